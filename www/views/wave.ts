// The wave on the tree, and its power by distance.

import type { Wave } from "../../build/core.js";
import { core } from "../engine/core.js";
import { lawClauses } from "../state/caption.js";
import { formatComplex } from "../state/numbers.js";
import { FigureCanvas } from "../ui/canvas.js";
import { find } from "../ui/dom.js";
import type { Context } from "./view.js";

export class WaveFigures {
  readonly tree: FigureCanvas;
  readonly power: FigureCanvas;

  constructor({ changed }: Context) {
    this.tree = new FigureCanvas(find("#wave"), changed);
    this.power = new FigureCanvas(find("#power"), changed);
  }

  /** `moment` is how far the swing has come, in whole turns. */
  drawTree(wave: Wave, moment: number): void {
    this.tree.draw({
      figure: { treeWave: { wave, moment } },
      description:
        "A wave leaves the shaken node at the centre of a tree, and is shared among ever more branches.",
      caption: captionOf(wave),
    });
  }

  drawPower(wave: Wave): void {
    this.power.draw({
      figure: { power: wave },
      description: `The power of the wave, added up at each distance from the shaken node. It ${core.fateOfWave(wave)}.`,
      caption: captionOf(wave),
    });
  }
}

const captionOf = ({ law, at }: Wave): string[] => [...lawClauses(law), `𝜆 = ${formatComplex(at)}`];
