import { expect, test } from "vitest";
import { open } from "../support/page.js";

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
