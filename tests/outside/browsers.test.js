import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import puppeteer from "puppeteer-core";
import { expect, onTestFinished, test } from "vitest";
import { onPath } from "../../scripts/system.mjs";
import { PAPER, serve } from "../support/site.js";

/** Load, drag, and type, through a driver with `visit`, `evaluate`, `drag`, `release` and `type`. */
async function mainFlow(driver) {
  const site = await serve();
  onTestFinished(site.close);
  const of = (id, rest) => driver.evaluate(`document.querySelector('[data-testid=${id}]')?.${rest}`);
  const centre = (point) =>
    driver.evaluate(
      `(({x, y}) => [x + 22, y + 22])(document.querySelector('[data-testid=delta0-vertex][data-point="${point}"]').getBoundingClientRect())`,
    );
  await driver.visit(site.url);
  await expect.poll(() => of("residue", "dataset.value")).toBe(PAPER);
  const [[x, y], [left]] = [await centre("2,1"), await centre("0,-1")];
  await driver.drag([x, y].map(Math.round), [x + (x - left) / 2, y - (x - left) / 2].map(Math.round));
  await expect.poll(() => of("matrix-size", "textContent")).toContain("18 × 20");
  await driver.release();
  await of("g", "focus()");
  await of("g", "setSelectionRange(0, 0)");
  await driver.type("3");
  await expect.poll(() => of("residue", "dataset.value")).toBe(`3*${PAPER}`);
}

test("Firefox", async () => {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: onPath("firefox-esr"),
    defaultViewport: { width: 1280, height: 720 },
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await mainFlow({
    visit: (url) => page.goto(url),
    evaluate: (source) => page.evaluate(source),
    async drag(from, to) {
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to);
    },
    release: () => page.mouse.up(),
    type: (text) => page.keyboard.type(text),
  });
});

test("WebKitGTK", async () => {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  const server = spawn("xvfb-run", ["-a", "-s", "-screen 0 1400x900x24", "WebKitWebDriver", `--port=${port}`], {
    detached: true,
    stdio: "ignore",
  });
  onTestFinished(() => process.kill(-server.pid));
  let base = `http://127.0.0.1:${port}`;
  const post = async (route, body) => {
    const { value } = await (await fetch(base + route, { method: "POST", body: JSON.stringify(body) })).json();
    if (value?.error) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  await expect.poll(async () => (await fetch(`${base}/status`)).ok).toBe(true);
  base += `/session/${(await post("/session", { capabilities: {} })).sessionId}`;
  await post("/window/rect", { width: 1300, height: 850 });
  const mouse = (...actions) => post("/actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
  const move = ([x, y]) => ({ type: "pointerMove", x, y });
  await mainFlow({
    visit: (url) => post("/url", { url }),
    evaluate: (source) => post("/execute/sync", { script: `return ${source}`, args: [] }),
    drag: (from, to) => mouse(move(from), { type: "pointerDown", button: 0 }, move(to)),
    release: () => mouse({ type: "pointerUp", button: 0 }),
    type: (value) =>
      post("/actions", {
        actions: [{ type: "key", id: "keys", actions: ["keyDown", "keyUp"].map((type) => ({ type, value })) }],
      }),
  });
});
