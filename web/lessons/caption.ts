// A caption's numbers are those of its own step, so it stays true of that step when the page is changed.

import { FRAME_STEPS, Task } from "../engine/task";
import { shortened } from "../results/Value";
import { camera } from "../state/settings";
import type { Problem } from "../wasm/core";
import { shownStep } from "./lesson";

/** The step's problem, if its caption has one of these names. */
function asking(names: RegExp): Problem | undefined {
  const step = shownStep.value;
  return step && names.test(step.caption) ? step.problem : undefined;
}

const stage = new Task<"stageView">(
  "stageView",
  () => {
    const problem = asking(/@(rows|columns|interior|volume)/);
    return problem && [problem, { summands: false, bases: [] }, camera.peek()];
  },
  FRAME_STEPS,
);

const smallest = new Task<"delta0">(
  "delta0",
  () => {
    const problem = asking(/@(fewest|least)/);
    return problem && [{ ...problem, delta0: "smallest" }];
  },
  FRAME_STEPS,
);

const residue = new Task<"residue">(
  "residue",
  () => {
    const problem = asking(/@(roots|residue)/);
    return problem && [{ ...problem, delta0: "narrow" }];
  },
  FRAME_STEPS,
);

/** Each is absent until it has been computed. */
const QUANTITIES: Record<string, () => number | string | undefined> = {
  rows: () => stage.current?.report.pattern?.size.rows,
  columns: () => stage.current?.report.pattern?.size.columns,
  interior: () => stage.current?.report.pattern?.size.blocks[0],
  volume: () => stage.current?.report.mixed_volume,
  fewest: () => smallest.current?.rows,
  least: () => smallest.current?.segment_added_volume,
  roots: () => residue.current?.roots,
  residue: () => residue.current && shortened(residue.current.latex),
};

/** The caption of the step on show, with its numbers filled in. */
export const caption = (): string =>
  (shownStep.value?.caption ?? "").replace(
    new RegExp(`@(${Object.keys(QUANTITIES).join("|")})\\b`, "g"),
    (_, name: string) => String(QUANTITIES[name]?.() ?? "…"),
  );
