// A ruler across the spectral gap.

import { modelOf } from "../state/state.js";
import type { Layer, Scene } from "./layer.js";

export const gapLayer = ({ state }: Scene): Layer => ({ marks: { gap: { law: modelOf(state) } } });
