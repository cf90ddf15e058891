// Prints the tables of docs/benchmarks.md.

import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { staticFiles } from "../package/static-files.mjs";
import { fail, output, root } from "../scripts/system.mjs";

/** @typedef {import("playwright-core").Page} Page */

const BINARY = join(root, "target", "release", "toric-residues");
const PAPER = ["a1*x + a2*y + a3*x^2*y^2", "b1*x + b2*x*y^2 + b3*x^2*y^2"];

/** The least time of a whole process, in milliseconds. @type {(args: string[], input?: string) => number} */
const native = (args, input) => {
  const one = () => {
    const start = performance.now();
    if (spawnSync(BINARY, args, { input, maxBuffer: 1 << 28 }).status !== 0) fail(`The command failed on ${input}`);
    return performance.now() - start;
  };
  return Math.min(...Array.from({ length: 9 }, one));
};

/** @type {(page: Page, url: string) => Promise<void>} */
const solving = async (page, url) => {
  const folder = join(root, "bench", "problems");
  const problems = readdirSync(folder).map((name) => [
    name.replace(".json", ""),
    readFileSync(join(folder, name), "utf8"),
  ]);
  const idle = native(["--version"]);
  console.log(
    `Starting the process takes ${idle.toFixed(1)} ms, which is subtracted.\n\n| Problem | Native, ms | Wasm, ms | Ratio | First call, ms | Memory, MB |\n|---|--:|--:|--:|--:|--:|`,
  );
  for (const [name, file = ""] of [["paper", JSON.stringify({ system: PAPER, g: "x^5*y^4" })], ...problems]) {
    await page.goto(`${url}wasm/built-from`);
    const { times, bytes } = await page.evaluate(async (text) => {
      const core = await import(`${location.origin}/wasm/core.js`);
      const { memory } = await core.default({ module_or_path: "/wasm/core_bg.wasm" });
      const times = [];
      for (let k = 0; k < 15; k++) {
        const start = performance.now();
        core.residue(JSON.parse(text));
        times.push(performance.now() - start);
        // Time for the optimising compiler.
        await new Promise((resolve) => setTimeout(resolve, 30));
      }
      return { times, bytes: Number(memory.buffer.byteLength) };
    }, file);
    const [own, best] = [native(["residue", "-", "--json"], file) - idle, Math.min(...times)];
    console.log(
      `| ${name} | ${own.toFixed(1)} | ${best.toFixed(1)} | ${(best / own).toFixed(1)} | ${times[0]?.toFixed(0)} | ${Math.ceil(bytes / 2 ** 20)} |`,
    );
  }
};

/** From a pointer event's handling until the frame that shows the new size has been painted. @type {(page: Page, name: string) => Promise<void>} */
const dragging = async (page, name) => {
  await page.locator("[data-value]").waitFor();
  const [size, box] = [
    await page.getByTestId("matrix-size").textContent(),
    await page.getByTestId("delta0-vertex").last().boundingBox(),
  ];
  const [x, y] = [(box?.x ?? 0) + 22, (box?.y ?? 0) + 22];
  await page.evaluate(() => {
    const [shown, channel] = [document.querySelector("[data-testid=matrix-size]"), new MessageChannel()];
    let start = 0;
    addEventListener(
      "pointermove",
      () => {
        start = performance.now();
      },
      true,
    );
    channel.port1.onmessage = () => performance.measure("drag", { start });
    if (shown)
      new MutationObserver(() => requestAnimationFrame(() => channel.port2.postMessage(0))).observe(shown, {
        subtree: true,
        characterData: true,
        childList: true,
      });
  });
  await page.mouse.move(x, y);
  await page.mouse.down();
  for (let k = 1; k <= 100; k++) {
    await page.mouse.move(x + (k % 2) * 66, y - (k % 2) * 66);
    await page.waitForTimeout(70);
  }
  await page.mouse.up();
  const times = (await page.evaluate(() => performance.getEntriesByName("drag").map((entry) => entry.duration))).sort(
    (a, b) => a - b,
  );
  console.log(
    `| ${name} | ${size?.replace("Matrix size ", "")} | ${times.length} | ${[0.5, 0.95].map((q) => times[Math.floor(q * times.length)]?.toFixed(1)).join(" | ")} |`,
  );
};

/** @type {(executablePath: string) => Promise<void>} */
export const measure = async (executablePath) => {
  const [site, module] = [staticFiles(join(root, "dist")), staticFiles(join(root, "web", "wasm"), "/wasm/")];
  const server = createServer((request, response) =>
    (request.url?.startsWith("/wasm/") ? module : site)(request, response),
  ).listen(0, "127.0.0.1");
  await once(server, "listening");
  const address = server.address();
  const url = `http://127.0.0.1:${typeof address === "object" ? address?.port : ""}/`;
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-background-networking"] });
  await solving(await browser.newPage(), url);

  console.log("\n| Drag | Matrix | Moves | Median, ms | 95th percentile, ms |\n|---|---|--:|--:|--:|");
  const large = output(
    BINARY,
    "link",
    "--page",
    url,
    "-f",
    "2x+3y+5x^2y^2",
    "-f",
    "7x+11xy^2+13x^2y^2",
    "-g",
    "x^5y^4",
    "--delta0",
    "[[-17,0],[0,-17],[25,22]]",
  );
  for (const { name, link, rate } of [
    { name: "The paper's example", link: url, rate: 1 },
    { name: "A large Δ0", link: large, rate: 1 },
    { name: "The example, CPU slowed 4×", link: url, rate: 4 },
  ]) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.goto(link);
    await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate });
    await dragging(page, name);
    await page.close();
  }
  await browser.close();
  server.close();
};
