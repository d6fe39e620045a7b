// Moving between matrices, screens and scenes, and what is then in sight. None of it needs a browser.

import assert from "node:assert/strict";
import { test } from "node:test";
import { pageLogic } from "./support.js";

const { changed, differences, formatFragment, initialState, navigate, parseFragment, ...page } = pageLogic();
const { SCENES, SCREENS, STEPS, sceneOf, stateOfLink, whatIsInSight } = page;

const SOURCES = ["lattice", "disordered", "random", "ring", "typed", "file"];
const VIEWPORTS = ["phone", "tablet", "small desktop", "desktop"];
const NAMES = Object.keys(SCREENS);

const open = (link) => stateOfLink(parseFragment(link).values);
const after = (state, ...destinations) => destinations.reduce(navigate, state);
const scene = (name) => ({ scene: SCENES.find((one) => one.name === name) });
const selectors = ({ controls }) => Object.values(controls).flatMap((all) => all.map((one) => one.selector));

const PIN = open("pins=4,1,0.1,0,0,0,50,7").pins[0];
const ENTRIES = [
  ["1", "2"],
  ["3", "4"],
];

test("a look at any other screen or matrix changes nothing that the reader has set", () => {
  const own = { k: 5, pm: 0.45, seed: 9, degree: 4, damping: 2.6, pins: [PIN], entries: ENTRIES, eta: 0.3 };
  for (const home of NAMES) {
    const start = changed(after(initialState, { screen: home }), { ...own, hide: ["outline"] });
    for (const screen of NAMES)
      for (const source of SOURCES) {
        const back = after(start, { screen }, { source }, { source: "lattice" }, { screen: home });
        assert.deepEqual(differences(back, start), [], `${home}, by ${screen} with ${source}`);
      }
  }
});

test("pins, a typed damping and a typed matrix outlast every scene and every step", () => {
  const start = changed(initialState, { pins: [PIN], damping: 2.6, entries: ENTRIES });
  const detours = [...SCENES.map((one) => [{ scene: one }]), ...STEPS.map((step) => [{ step }])];
  for (const detour of detours) {
    const { pins, damping, entries } = after(start, ...detour, scene("disc"), { screen: "chance" });
    assert.deepEqual({ pins, damping, entries }, { pins: [PIN], damping: 2.6, entries: ENTRIES });
  }
  for (const one of SCENES) assert.ok(after(start, { scene: one }).pins.includes(PIN), one.name);
});

test("ending the race or backing out of the tour brings back what was there", () => {
  const start = changed(after(initialState, { screen: "mixing" }), { k: 5, n: 100, pins: [PIN] });
  for (const detour of [[scene("race")], [{ step: STEPS[1] }, { step: STEPS[0] }]])
    assert.deepEqual(differences(after(start, ...detour, { undo: "scene" }), start), []);
  const typed = changed(initialState, { entries: ENTRIES });
  assert.equal(after(typed, { step: STEPS[0] }, { explore: true }).entries, ENTRIES);
});

test("with one picture in sight, a scene opens on the figure that its caption is about", () => {
  for (const layout of ["projector=1", "embed=presets"]) {
    const state = after(open(layout), scene("race"));
    assert.equal(sceneOf(state).name, "race");
    assert.ok(selectors(whatIsInSight(state, "desktop", true)).includes("[data-slider=t]"));
    assert.equal(after(state, { screen: "kick" }).figure, "motion");
  }
});

test("a scene is the same whatever came before it", () => {
  const before = [
    ...SCENES.map((one) => after(initialState, { scene: one })),
    ...STEPS.map((step) => after(initialState, { step, answered: true })),
    changed(initialState, {
      tm: 40,
      k: 9,
      arrows: true,
      zoom: { re: 0, im: 0, halfWidth: 9, halfHeight: 9 },
    }),
  ];
  for (const one of SCENES) {
    const fresh = after(initialState, { scene: one });
    assert.equal(sceneOf(fresh), one);
    for (const state of before)
      assert.deepEqual(differences(after(state, { scene: one }), fresh), [], one.name);
  }
});

test("how a scene or a step shows the plane stays behind on its screen", () => {
  const looks = ({ arrows, hide, zoom, orbit }) => ({ arrows, hide, zoom, orbit });
  const starts = [
    ...SCENES.map((one) => ({ scene: one })),
    ...STEPS.map((step) => ({ step, answered: true })),
  ];
  for (const start of starts)
    for (const screen of NAMES) {
      const state = after(initialState, start);
      if (screen !== state.screen) assert.deepEqual(looks(after(state, { screen })), looks(initialState));
    }
});

test("another matrix or form is fitted anew, and another file is taken as it is", () => {
  const zoomed = open("screen=law&source=file&form=generator&zoom=0,0,50,50&pick=1,0");
  for (const destination of [{ form: "normalised" }, { source: "ring" }, { file: "another" }]) {
    const { zoom, pick } = after(zoomed, destination, { screen: "kick" });
    assert.deepEqual([zoom, pick], [null, null]);
  }
  assert.equal(after(zoomed, { file: "another" }).form, "given");
  assert.equal(after(zoomed, { file: "first" }).form, "generator");
  assert.equal(after(zoomed, { source: "typed" }, { file: "first" }).form, "given");
  assert.equal(after(open("screen=edge"), { file: "first" }).screen, "law");
});

test("a tab opens its first screen that suits the matrix", () => {
  assert.equal(after(initialState, { question: "method" }).screen, "ring");
  assert.equal(after(initialState, { source: "random" }, { question: "method" }).screen, "smoothing");
});

test("every state on the way is the one that its link opens", () => {
  const states = [
    ...NAMES.flatMap((screen) => SOURCES.map((source) => after(initialState, { source }, { screen }))),
    ...SCENES.map((one) => after(initialState, { scene: one })),
    ...STEPS.flatMap((step) => [false, true].map((answered) => after(initialState, { step, answered }))),
  ];
  for (const state of states)
    for (const change of [{}, { cutb: 0.5 }, { damping: 2 }, { map: "pseudospectrum" }, { embed: ["n"] }]) {
      const link = formatFragment({ ...state, ...change });
      assert.deepEqual(differences(open(link), { ...state, ...change }), [], link);
    }
});

test("a link that names no screen opens what it always has", () => {
  const expected = {
    "": "lattice law plane",
    "source=ring": "lattice law plane",
    "figure=cut": "lattice cut cut",
    "figure=charges&loop=1": "lattice charges charges",
    "figure=rim": "lattice rim rim",
    "cutb=0.5": "lattice finite plane",
    "show=residual": "lattice finite plane",
    "figure=marginal": "lattice finite marginal",
    "topic=law&figure=marginal": "lattice law marginal",
    "topic=repulsion&figure=scatter": "lattice repulsion scatter",
    "topic=rightmost": "lattice chance plane",
    "figure=footprint": "lattice localisation footprint",
    "figure=decay": "lattice law plane",
    "view=lattice&figure=tree": "lattice graph tree",
    "view=lattice&topic=ring": "lattice ring plane",
    "view=lattice&topic=tree": "lattice edge plane",
    "view=lattice&figure=motion": "lattice kick motion",
    "view=diffusion&figure=gap-dip": "lattice mixing gap-dip",
    "view=resolvent": "lattice shake plane",
    "view=resolvent&k=2": "lattice smoothing plane",
    "view=resolvent&topic=first&pm=0.5": "lattice shake plane",
    "view=resolvent&at=3,0&figure=wave": "lattice edge wave",
    "view=resolvent&layer=sensitivity": "lattice sensitivity plane",
    "view=resolvent&layer=pseudospectrum&figure=section": "lattice pseudospectra section",
    "view=matrix": "random law plane",
    "view=matrix&source=typed&figure=own-graph": "typed law graph",
    "view=matrix&source=ring&map=pseudospectrum": "ring pseudospectra plane",
    "view=matrix&source=file&topic=motion": "file kick plane",
    "view=matrix&topic=repulsion": "random repulsion plane",
  };
  for (const [link, place] of Object.entries(expected)) {
    const { source, screen, figure } = open(link);
    assert.equal([source, screen, figure].join(" "), place, link);
  }
  assert.equal(open("view=lattice&topic=tree").circling, true);
  assert.equal(open("damping=2").line, true);
});

test("the projector and a frame show every slider and button that the explorer gives a figure", () => {
  for (const screen of NAMES)
    for (const source of SOURCES) {
      const state = after(initialState, { source }, { screen });
      for (const { id, controls = [] } of whatIsInSight(state, "desktop", true).offered)
        for (const layout of [{ projector: true }, { embed: ["pm"] }]) {
          const shown = { ...changed(state, { figure: id }), ...layout };
          const sight = whatIsInSight(shown, "desktop", true);
          const needed = [...(sight.view.controls ?? []), ...controls].filter(
            ({ isDetail, when }) => !isDetail && (when?.(shown) ?? true),
          );
          assert.equal(sight.large[0].id, id);
          for (const selector of ["#figure", ...needed.map((one) => one.selector)])
            assert.ok(selectors(sight).includes(selector), `${screen} ${source} ${id} ${selector}`);
        }
    }
});

test("a control stands in one place, a screen opens with two figures at most, and a phone projects nothing", () => {
  for (const screen of NAMES)
    for (const source of SOURCES)
      for (const viewport of VIEWPORTS)
        for (const layout of ["", "projector=1", "embed=view,presets,source", "embed=1&projector=1"]) {
          const sight = whatIsInSight(after(open(layout), { source }, { screen }), viewport, true);
          assert.deepEqual(selectors(sight), [...new Set(selectors(sight))]);
          assert.ok(sight.small.length <= 2);
          if (viewport === "phone") assert.equal(sight.scale, 1);
        }
});

test("a step keeps its controls in any frame", () => {
  for (const step of STEPS) {
    const sight = whatIsInSight(after(open("embed=none"), { step }), "tablet", true);
    assert.deepEqual(sight.controls, { bar: step.controls });
  }
});
