// The text field for the λ at which the resolvent is evaluated.

import type { Complex64 } from "../../../build/core.js";
import type { Context } from "../../layers/layer.js";
import { formatComplex } from "../../state/numbers.js";
import { find, setFieldValue } from "../../ui/dom.js";
import type { Control } from "../screen.js";

export const probeField = (pointOf: (context: Context) => Complex64): Control => ({
  selector: "#at-row",
  plan: (context) => ({ draw: () => setFieldValue(find("#at-field"), formatComplex(pointOf(context))) }),
});
