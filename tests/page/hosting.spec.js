// The page where a host restricts it: in a sandboxed frame, and under a Content-Security-Policy.

import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { test as plainTest } from "@playwright/test";
import { expect, PAGE, test } from "./explorer.js";

const html = readFileSync(new URL(PAGE), "utf8");
const [POLICY] = readFileSync(new URL("../../docs/hosting.md", import.meta.url), "utf8").match(
  /default-src .*/,
);

let [server, address] = [];
test.beforeAll(async () => {
  server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, address);
    const policy = searchParams.get("policy");
    response.writeHead(200, {
      "content-type": "text/html",
      ...(policy && { "content-security-policy": policy }),
    });
    response.end(
      pathname === "/frame"
        ? '<iframe sandbox="allow-scripts" src="/#n=30" width="1300" height="700"></iframe>'
        : html,
    );
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  address = `http://127.0.0.1:${server.address().port}/`;
});
test.afterAll(() => server.close());

const under = (policy) => `${address}?policy=${encodeURIComponent(policy)}`;

test("in a frame that allows only scripts, a dialog closes by its button", async ({ page }) => {
  await page.goto(`${address}frame`);
  const frame = page.frameLocator("iframe");
  await expect(frame.locator("#plane")).toHaveAttribute("aria-busy", "false");
  for (const name of ["share", "export"]) {
    await frame.locator(`#${name}`).click();
    await frame.locator("dialog[open]").getByRole("button", { name: "Close" }).click();
    await expect(frame.locator("dialog[open]")).toHaveCount(0);
  }
});

test("under the documented policy the page runs and exports, and nothing is blocked", async ({
  explorer,
}) => {
  await explorer.open("n=30&samples=20", under(POLICY));
  for (const kind of ["PNG", "SVG"])
    expect(readFileSync(await explorer.save(kind)).length).toBeGreaterThan(10_000);
});

const CAUSES = [
  ["default-src 'self'", "#not-started", /Content-Security-Policy/],
  [POLICY.replace(" 'wasm-unsafe-eval'", ""), "#failure", /Content-Security-Policy.*wasm-unsafe-eval/],
  [
    POLICY.replace("worker-src blob:", "worker-src 'none'"),
    "#plane .activity",
    /Content-Security-Policy.*worker-src blob:/,
  ],
  [
    POLICY.replace("style-src 'unsafe-inline'", "style-src 'none'"),
    "#failure",
    /Content-Security-Policy.*style-src/,
  ],
];
for (const [policy, place, cause] of CAUSES) {
  plainTest(`a policy that is too strict is named as the cause: ${cause.source}`, async ({ page }) => {
    await page.goto(under(policy));
    await expect(page.locator(place)).toBeVisible();
    await expect(page.locator(place)).toContainText(cause);
    await expect(page.getByText("lack of memory")).toHaveCount(0);
  });
}

test("the style has no nested rules, which Safari before 17.2 would drop", async ({ explorer, page }) => {
  await explorer.open("n=30");
  const counts = await page.evaluate(() => {
    const within = (parent) => [...(parent.cssRules ?? [])].flatMap((rule) => [rule, ...within(rule)]);
    const rules = [...document.styleSheets].flatMap(within).filter((rule) => rule instanceof CSSStyleRule);
    return { all: rules.length, nesting: rules.filter((rule) => rule.cssRules.length > 0).length };
  });
  expect(counts.all).toBeGreaterThan(200);
  expect(counts.nesting).toBe(0);
});
