// When a step's task is done.

import { core } from "../engine/core.js";
import { readCell } from "../state/entries.js";
import { isKey, modelOf, type State } from "../state/state.js";

/** What a condition can name besides the keys of the link. */
function measure(name: string, state: State): number {
  const [, row, col] = /^entry(\d)(\d)$/.exec(name) ?? [];
  if (row && col) return Number(readCell(state.entries[Number(row) - 1]?.[Number(col) - 1] ?? "?")[0]);
  if (isKey(name)) return Number(state[name]);
  if (!state.at) return Number.NaN;
  const [law, { re, im }] = [modelOf(state), state.at];
  if (name === "answer") return core.sizeOfAnswer(core.shakenGraph(law), [re, im]);
  return name === "inside" ? Number(core.fateOfWave({ law, at: [re, im] }) === "grows") : Number.NaN;
}

/** Whether any of these conditions holds, as in "tm>=140 tm<=-140". */
export function holds(conditions: string, state: State): boolean {
  return conditions.split(" ").some((condition) => {
    const [name = "", relation, bound] = condition.split(/([<>]=)/);
    const value = measure(name, state);
    return relation === ">=" ? value >= Number(bound) : value <= Number(bound);
  });
}
