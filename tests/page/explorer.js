// The built page as the tests see it. Any test fails on a console error or a network request.

import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { interpolateViridis } from "d3-scale-chromatic";
import { SCREENS } from "./table.js";

export const PAGE = new URL("../../dist/index.html", import.meta.url).href;
export const WHITE = [255, 255, 255];

export const viridis = (share) =>
  [1, 3, 5].map((place) => Number.parseInt(interpolateViridis(share).slice(place, place + 2), 16));
export const colourDistance = (a, b) => Math.max(...a.map((channel, place) => Math.abs(channel - b[place])));

export class Explorer {
  constructor(page) {
    this.page = page;
    this.faults = [];
    page.on("pageerror", (error) => this.faults.push(error.stack));
    page.on("console", (message) => message.type() === "error" && this.faults.push(message.text()));
    page.on(
      "request",
      (request) => /^https?:\/\/(?!127\.0\.0\.1)/.test(request.url()) && this.faults.push(request.url()),
    );
  }

  /** Loads the page afresh, and waits for nothing. */
  async start(fragment = "", address = PAGE) {
    await this.page.goto("about:blank");
    await this.page.goto(`${address}#${fragment}`);
  }

  async open(fragment, address) {
    await this.start(fragment, address);
    await this.settled();
  }

  /** Goes to another link without loading the page again, which is quicker. */
  async follow(fragment) {
    if (!this.page.url().startsWith(PAGE)) return this.open(fragment);
    await this.page.evaluate(
      (fragment) =>
        new Promise((arrived) => {
          addEventListener("hashchange", arrived, { once: true });
          location.assign(`#${fragment}`);
        }),
      fragment,
    );
    await this.nextFrames();
    await this.settled();
  }

  nextFrames() {
    return this.page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
  }

  /** Waits until the screen has its results too. */
  idle() {
    return this.settled("[aria-busy=true]");
  }

  /** Waits until the plane matches the controls and has stopped moving. */
  async settled(busy = "#plane[aria-busy=true]") {
    let before;
    do {
      await this.page.waitForFunction((busy) => !document.querySelector(busy), busy);
      before = await this.page.locator("#plane").getAttribute("data-frame");
      await this.nextFrames();
    } while (before !== (await this.page.locator("#plane").getAttribute("data-frame")));
  }

  async frame(figure = "#plane") {
    return JSON.parse(await this.page.locator(figure).getAttribute("data-frame"));
  }

  /** Where data coordinates lie on a figure's canvas, in CSS pixels. */
  async place([x, y], figure = "#plane") {
    const { rect, ...range } = await this.frame(figure);
    const share = (value, [low, high]) => (value - low) / (high - low);
    return [
      rect.left + share(x, range.x) * (rect.right - rect.left),
      rect.bottom - share(y, range.y) * (rect.bottom - rect.top),
    ];
  }

  /** The same, in the window. */
  async onScreen(point, figure = "#plane") {
    const [[x, y], box] = [
      await this.place(point, figure),
      await this.page.locator(`${figure} canvas`).boundingBox(),
    ];
    return [box.x + x, box.y + y];
  }

  async colourAt(point, [right, down] = [0, 0], figure = "#plane") {
    const [x, y] = await this.place(point, figure);
    const read = (canvas, at) =>
      [
        ...canvas
          .getContext("2d")
          .getImageData(...at.map((part) => Math.floor(part * devicePixelRatio)), 1, 1).data,
      ].slice(0, 3);
    return this.page.locator(`${figure} canvas`).evaluate(read, [x + right, y + down]);
  }

  picture(figure = "#plane") {
    return this.page.locator(`${figure} canvas`).evaluate((canvas) => canvas.toDataURL());
  }

  async type(key, text) {
    await this.page.locator(`#${key}-field`).fill(text);
    await this.page.keyboard.press("Enter");
  }

  /** Presses a slider's thumb, and returns what moves it to a share of the track. */
  async grab(key) {
    const slider = this.page.locator(`#${key}`);
    await slider.scrollIntoViewIfNeeded();
    const box = await slider.boundingBox();
    const moveTo = (share, steps = 1) =>
      this.page.mouse.move(box.x + 8 + share * (box.width - 16), box.y + box.height / 2, { steps });
    await moveTo(await slider.evaluate((range) => (range.value - range.min) / (range.max - range.min)));
    await this.page.mouse.down();
    return moveTo;
  }

  async value(key) {
    return Number(await this.page.locator(`#${key}`).inputValue());
  }

  /** Those of the elements that are off the screen, cut off, or covered by something else. */
  outOfSight(selector) {
    return this.page.locator(selector).evaluateAll((all) => {
      const isSeen = (element) => {
        const { left, top, right, bottom } = element.getBoundingClientRect();
        const corners = [left + 4, right - 4].flatMap((x) => [top + 4, bottom - 4].map((y) => [x, y]));
        return corners.every((corner) => element.contains(document.elementFromPoint(...corner)));
      };
      return all.length === 0
        ? ["none found"]
        : all.filter((one) => !isSeen(one)).map((one) => one.outerHTML.slice(0, 60));
    });
  }

  /** Goes to a screen as a reader does: by its tab, and then its button. */
  async visit(screen) {
    await this.page.locator(`#${SCREENS[screen].question}-tab`).click();
    await this.page.locator(`[data-screen=${screen}]`).click();
  }

  /** Opens the rest of the screen's words. */
  async more() {
    await this.page.locator(".more:visible > summary").click();
    await this.idle();
  }

  /** Moves fingers over the screen. `fingersAt` gives their positions, from 0 to 1 of the way. */
  async touch(fingersAt) {
    const session = await this.page.context().newCDPSession(this.page);
    for (let step = 0; step <= 12; step++) {
      const touchPoints = fingersAt(step / 12).map(([x, y], id) => ({ x, y, id }));
      await session.send("Input.dispatchTouchEvent", {
        type: step ? "touchMove" : "touchStart",
        touchPoints,
      });
      await this.nextFrames();
    }
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await this.settled();
  }

  /** Presses a button of the Export dialog, and returns the path of the file that it saves. */
  async save(name) {
    if (!(await this.page.locator("#export-dialog").isVisible())) await this.page.locator("#export").click();
    const download = this.page.waitForEvent("download");
    await this.page.locator("#export-dialog").getByRole("button", { name, exact: true }).click();
    const path = test.info().outputPath((await download).suggestedFilename());
    await (await download).saveAs(path);
    return path;
  }

  /** The header and the numbers of a table that Export saves. */
  async table(name) {
    const [header, ...rows] = readFileSync(await this.save(name), "utf8")
      .trim()
      .split("\n");
    await this.page.keyboard.press("Escape");
    return { header, rows: rows.map((row) => row.split(",").map(Number)) };
  }

  /** The words in a figure, as its exported SVG has them. */
  async wordsOf(figure) {
    await this.page.locator("#export").click();
    await this.page.locator("#export-figure").selectOption(figure);
    await this.page.locator("#export-editable").check();
    const svg = readFileSync(await this.save("SVG"), "utf8");
    await this.page.keyboard.press("Escape");
    return svg.replace(/<\/text>/g, "|").replace(/<[^>]*>/g, "");
  }

  async paste(text) {
    await this.page.getByRole("button", { name: "Paste…" }).click();
    await this.page.locator("#pasted").fill(text);
    await this.page.getByRole("button", { name: "Read it" }).click();
  }

  expectLink(pattern) {
    return expect(this.page).toHaveURL(pattern);
  }
}

export const test = base.extend({
  explorer: async ({ page }, use) => {
    const explorer = new Explorer(page);
    await use(explorer);
    expect(explorer.faults).toEqual([]);
  },
});

export { expect };
