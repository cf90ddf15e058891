import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { Prose } from "../figure/Tex";
import { shortened } from "../results/Value";
import { linkTo } from "../shell/address";
import { writeLesson } from "../shell/fragment";
import { share } from "../shell/Header";
import { download } from "../shell/output";
import { residue, smallest, stage } from "../state/results";
import { writeLessonFile } from "./file";
import { currentStep, type Lesson, lesson, place, revise, turn } from "./lesson";

/** The numbers that a caption may name. Each is absent until it has been computed for the state on screen. */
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

const filled = (caption: string): string =>
  caption.replace(new RegExp(`@(${Object.keys(QUANTITIES).join("|")})\\b`, "g"), (_, name: string) =>
    String(QUANTITIES[name]?.() ?? "…"),
  );

function Recorder({ own }: { own: Lesson }): JSX.Element {
  const [at, { steps }] = [place.value, own];
  const step = steps[at] ?? currentStep();
  const add = (): void =>
    batch(() => {
      revise({ steps: steps.toSpliced(at + 1, 0, currentStep()) });
      place.value++;
    });
  const remove = (): void =>
    batch(() => {
      revise({ steps: steps.toSpliced(at, 1) });
      place.value = Math.max(0, at - 1);
      turn(0);
    });
  return (
    <div class="recorder">
      <input
        aria-label="Title of the lesson"
        value={own.title}
        onInput={(event) => revise({ title: event.currentTarget.value })}
      />
      <input
        aria-label="Caption"
        placeholder="Caption for this step. $…$ is mathematics, and @rows or @residue is computed."
        value={step.caption}
        onInput={(event) => revise({ steps: steps.with(at, { ...step, caption: event.currentTarget.value }) })}
      />
      <div class="row">
        <button type="button" class="primary" onClick={add}>
          Add the page as a step
        </button>
        <button
          type="button"
          onClick={() => revise({ steps: steps.with(at, { ...currentStep(), caption: step.caption }) })}
        >
          Update this step
        </button>
        <button type="button" disabled={steps.length < 2} onClick={remove}>
          Delete step
        </button>
        <span class="gap" />
        <button type="button" onClick={() => download("lesson.json", writeLessonFile(own))}>
          Save lesson
        </button>
        <button type="button" onClick={() => share("The lesson's link", () => linkTo(writeLesson(own)))}>
          Copy its link
        </button>
      </div>
    </div>
  );
}

export function LessonBar(): JSX.Element | null {
  const [own, at] = [lesson.value, place.value];
  if (!own) return null;
  return (
    <section class="lesson" aria-label="Lesson">
      {own.isRecording ? (
        <Recorder own={own} />
      ) : (
        <p data-testid="caption" aria-live="polite">
          <b>{own.title}.</b> <Prose text={filled(own.steps[at]?.caption ?? "")} />
        </p>
      )}
      <div class="row">
        <button type="button" disabled={at === 0} onClick={() => turn(-1)}>
          Back
        </button>
        <span class="count" data-testid="step">
          {at + 1} / {own.steps.length}
        </span>
        <button type="button" class="primary" disabled={at + 1 >= own.steps.length} onClick={() => turn(1)}>
          Next
        </button>
        <button type="button" onClick={() => revise({ isRecording: !own.isRecording })}>
          {own.isRecording ? "Done" : "Edit"}
        </button>
        <button type="button" aria-label="Close the lesson" onClick={() => (lesson.value = undefined)}>
          ×
        </button>
      </div>
    </section>
  );
}
