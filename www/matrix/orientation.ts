// Points out that a file looks like a random walk by its rows or by its columns, and offers to transpose it.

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
    const { store, reader } = context;
    const { form } = context.state;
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
      reader.setTranspose(true);
    };
    return {
      draw,
      buttons: {
        "#transpose": transpose,
        "#keep-rows": () => reader.setTranspose(false),
        "#oriented button": () => reader.setTranspose(undefined),
      },
    };
  },
};
