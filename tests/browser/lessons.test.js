import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { open } from "../support/page.js";
import { path } from "../support/site.js";

async function titles(page, menu) {
  await page.push(menu);
  const found = await page
    .locator(".menu .item")
    .evaluateAll((items) => items.map((item) => item.firstChild.textContent));
  await page.keyboard.press("Escape");
  return found;
}

test("every example gives a residue", async () => {
  const page = await open();
  const examples = await titles(page, "Examples");
  expect(examples.length).toBeGreaterThanOrEqual(12);
  for (const title of examples) {
    await page.choose("Examples", title);
    await page.settled();
    await page.residue().toBeTruthy();
    expect(
      await page.locator("[data-testid=refusal], [data-testid=fault], .error, .katex-error").allTextContents(),
      title,
    ).toEqual([]);
  }
});

test("a clicker steps through every lesson, and every number is filled in", async () => {
  const page = await open();
  const lessons = (await titles(page, "Lessons")).slice(0, -1);
  expect(lessons).toHaveLength(7);
  await page.push(/^Present$/);
  await page.count(".presenting").toBe(1);
  for (const title of lessons) {
    await page.choose("Lessons", title);
    const count = Number((await page.id("step").textContent()).split("/")[1]);
    for (let step = 1; step <= count; step++) {
      await page.text("step").toBe(`${step} / ${count}`);
      await page.settled();
      await page.text("caption").not.toMatch(/[…@$]/);
      expect(
        await page.locator("[data-testid=refusal], [data-testid=fault], .katex-error").allTextContents(),
        `${title} ${step}`,
      ).toEqual([]);
      await page.keyboard.press("PageDown");
    }
  }
  await page.keyboard.press("PageUp");
  await page.text("step").toBe("3 / 4");
  await page.keyboard.press("Escape");
  await page.count(".presenting").toBe(0);
});

test("a recorded lesson survives a reload, a file and a link, and its text stays text", async () => {
  const page = await open();
  const caption = String.raw`<img src=x> & $\href{javascript:0}{a}$ has @rows rows`;
  await page.choose("Lessons", "Record your own");
  await page.vertex("2,1").press("ArrowRight");
  await page.push("Add the page as a step");
  await page.getByLabel("Caption").fill(caption);
  const file = await page.saved(() => page.push("Save lesson"));
  await page.push("Copy its link");
  await page.text("notice").toContain("copied");
  const [linked, dropped] = [
    await open({ url: await page.evaluate(() => navigator.clipboard.readText()) }),
    await open(),
  ];
  await dropped.drop("lesson.json", file);
  for (const other of [linked, dropped]) await other.push(/^Next$/);
  await page.reload();
  for (const other of [linked, dropped, page]) {
    await other.text("caption").toMatch(/<img src=x> &.* has 20 rows/s);
    await other.count(".lesson :is(img, a)").toBe(0);
  }
});

test("the shortcut list, and the theme", async () => {
  const page = await open();
  await page.keyboard.press("?");
  await page.getByRole("dialog").getByText("Page Down").waitFor();
  await page.keyboard.press("Escape");
  await page.push("Use the dark theme");
  await page.reload();
  await page.count("html[data-theme=dark]").toBe(1);
});

test.each(["kept", "blocked"])("a closed lesson can be opened again, with storage %s", async (storage) => {
  const block = () => Object.defineProperty(window, "localStorage", { get: () => undefined.blocked });
  const page = await open({ before: (page) => storage === "blocked" && page.addInitScript(block) });
  await page.choose("Lessons", "Record your own");
  await page.push("Add the page as a step");
  await page.getByLabel("Caption").fill("Second");
  await page.push("Delete step");
  await page.push("Undelete");
  await page.push(/^Done$/);
  await page.choose("Examples", "One variable");
  if (storage === "kept") await page.reload();
  await page.choose("Lessons", /^My lesson/);
  await page.push(/^Next$/);
  await page.text("caption").toContain("Second");
  await page.choose("Lessons", "Euler");
  await page.push("Close the lesson");
  expect((await titles(page, "Lessons")).slice(7)).toEqual(["My lesson", "Record your own"]);
  page.once("dialog", (dialog) => dialog.accept());
  await page.choose("Lessons", "Remove My lesson");
  await page.count(".menu .kept").toBe(0);
});

test("a caption keeps to its step while the page is changed in front of a class", async () => {
  const page = await open();
  await page.push(/^Present$/);
  await page.choose("Lessons", "When genericity fails");
  for (const _ of [1, 2]) await page.keyboard.press("PageDown");
  await page.count(".tiles .figure").toBe(2);
  await page.getByLabel("Slider for s").fill("1");
  await page.text("root-count").toContain("2 of 4");
  await page.count("[data-testid=caption].left").toBe(1);
  expect(await page.id("caption").locator("annotation").first().textContent()).toBe("4");
  await page.push("Reset step");
  await page.residue().toBe("121");
  await page.count("[data-testid=caption].left").toBe(0);
  await page.push(/^Editor$/);
  expect(await page.id("g").inputValue()).toBe("x^5*y^4");
});

test("a version 1 lesson in storage is offered", async () => {
  const stored = JSON.stringify([readFileSync(path("tests/frozen/lesson-1.json"), "utf8")]);
  const keep = (text) => localStorage.setItem("toric-residues-lessons", text);
  const page = await open({ before: (page) => page.addInitScript(keep, stored) });
  const { title, steps } = JSON.parse(JSON.parse(stored)[0]);
  await page.choose("Lessons", title);
  await page.text("step").toBe(`1 / ${steps.length}`);
});
