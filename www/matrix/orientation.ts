// A file that is written as a walk, by its rows or by its columns: the remark, and the way to turn it round.

import type { Form } from "../../build/core.js";
import { assessmentOf } from "../layers/assessment.js";
import type { Control } from "../screens/screen.js";
import { find, setText, show, showText } from "../ui/dom.js";

const sumOf = (form: Form | undefined): number => (form === "generator" ? 0 : 1);

export const orientation: Control = {
  selector: "#orientation",
  needsMatrix: true,
  when: ({ source }) => source === "file",
  plan(context) {
    const {
      state: { form },
      store,
      reader,
    } = context;
    const { byColumns, byRows } = assessmentOf(context).fresh ?? {};
    const draw = (): void => {
      show(find("#by-columns"), byColumns !== undefined);
      setText(
        find("#by-columns p"),
        `Its columns sum to ${sumOf(byColumns)}, or nearly, and its rows do not.`,
      );
      setText(find("#transpose"), form === "given" ? "Transpose it into a walk" : "Transpose it");
      const isTransposed = reader.file?.options.transpose;
      show(find("#oriented"), isTransposed !== undefined);
      setText(find("#oriented span"), `Your matrix is ${isTransposed ? "" : "not "}transposed.`);
      const choice = byRows && form === "given" && find(`#form [value=${byRows}]`).textContent;
      showText(
        find("#by-rows"),
        choice
          ? `Its rows sum to ${sumOf(byRows)}, or nearly. If it is a walk, choose “${choice}”.`
          : undefined,
      );
    };
    const transpose = (): void => {
      store.go({ form: byColumns ?? form });
      reader.orient(true);
    };
    return {
      draw,
      buttons: {
        "#transpose": transpose,
        "#keep-rows": () => reader.orient(false),
        "#oriented button": () => reader.orient(undefined),
      },
    };
  },
};
