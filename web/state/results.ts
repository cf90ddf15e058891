import { computed } from "@preact/signals";
import { FRAME_STEPS, Task } from "../engine/task";
import type { Layout, Problem, Refusal } from "../wasm/core";
import { problem, withAnyDelta0 } from "./problem";
import { camera, layers } from "./settings";

export const stage = new Task<"stageView">(
  "stageView",
  () => {
    const bases = layers.value.flatMap((name) => (/^basis\d$/.test(name) ? [Number(name.slice(5))] : []));
    return [problem.value, { summands: layers.value.includes("summands"), bases }, camera.value];
  },
  FRAME_STEPS,
);

/** The last layout that could be made. */
export const layout = computed<Layout | undefined>(() => stage.state.value.value?.report);

/** The residue does not depend on Δ0, so moving Δ0 leaves it standing. */
export const residue = new Task<"residue">("residue", () => [withAnyDelta0()]);

export const smallest = new Task<"delta0">("delta0", () => [{ ...problem.value, delta0: "smallest" }]);

/** What is wrong with the input itself. It is shown at the input, and everything else keeps its last picture. */
export const inputError = computed<Refusal | undefined>(() => {
  const { refusal } = stage.state.value;
  return refusal && /^(f\d+|g|variables|system|values\..*)$/.test(refusal.field ?? "") ? refusal : undefined;
});

/** Whether two problems differ at most in Δ0. */
export const sameSystem = (a: Problem, b: Problem): boolean =>
  JSON.stringify({ ...a, delta0: 0 }) === JSON.stringify({ ...b, delta0: 0 });
