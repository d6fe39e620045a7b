// `npm test -- [part] [file] [name] [--quick]`: every check, or one part of them.

import { PARTS } from "./checks/parts.js";
import { select } from "./checks/selection.js";
import { checkRequirements } from "./lib/requirements.js";
import { main, say } from "./lib/shell.js";

await main(async () => {
  const chosen = select(process.argv.slice(2), PARTS);
  checkRequirements();
  const summary = [];
  for (const { title, part, narrowing } of chosen) {
    const began = performance.now();
    const skipped = (await part.run(narrowing)) ?? [];
    summary.push(`${title}: passed in ${Math.round((performance.now() - began) / 1000)} s`, ...skipped);
  }
  for (const line of summary) say(line);
});
