// The latency of a drag: from the handling of a pointer event until the frame with the new size has been painted.

import { setTimeout as pause } from "node:timers/promises";
import { toLink } from "../package/index.mjs";

const MOVES = 200;
const LARGE = {
  system: ["2x+3y+5x^2y^2", "7x+11xy^2+13x^2y^2"],
  g: "x^5y^4",
  delta0: [
    [-21, 0],
    [0, -21],
    [31, 28],
  ],
};

/** Runs in the page. A message posted from an animation frame arrives once that frame is painted. */
const watch = () => {
  const [size, channel] = [document.querySelector("[data-testid=matrix-size]"), new MessageChannel()];
  let start = 0;
  const begin = () => {
    start = performance.now();
  };
  addEventListener("pointermove", begin, true);
  channel.port1.onmessage = () => performance.measure("drag", { start });
  const observer = new MutationObserver(() => requestAnimationFrame(() => channel.port2.postMessage(0)));
  if (size) observer.observe(size, { subtree: true, characterData: true, childList: true });
};

/** @type {(page: import("playwright-core").Page, rate: number) => Promise<number[]>} */
const latencies = async (page, rate) => {
  const box = await page.getByTestId("delta0-vertex").last().boundingBox();
  const [x, y] = [(box?.x ?? 0) + 22, (box?.y ?? 0) + 22];
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate });
  await page.evaluate(watch);
  await page.mouse.move(x, y);
  await page.mouse.down();
  for (let k = 1; k <= MOVES; k++) {
    // Playwright's own moves run scripts in the page while a button is down.
    const to = { x: x + (k % 2) * 66, y: y - (k % 2) * 66 };
    await session.send("Input.dispatchMouseEvent", { type: "mouseMoved", ...to, button: "left", buttons: 1 });
    await pause(30 * rate);
  }
  return page.evaluate(() => performance.getEntriesByName("drag").map((entry) => entry.duration));
};

/** @type {(browser: import("playwright-core").Browser, url: string) => Promise<void>} */
export const dragging = async (browser, url) => {
  console.log("\n| Drag | Matrix | Moves | Median, ms | 95th percentile, ms |\n|---|---|--:|--:|--:|");
  for (const { name, link, rate } of [
    { name: "The paper's example", link: url, rate: 1 },
    { name: "A large Δ0", link: `${url}#p=${toLink(LARGE)}`, rate: 1 },
    { name: "The example, CPU slowed 4×", link: url, rate: 4 },
  ]) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.goto(link);
    await page.locator("[data-value]").waitFor();
    await page.getByTestId("optimum").waitFor();
    const size = (await page.getByTestId("matrix-size").textContent())?.replace("Matrix size ", "");
    const times = (await latencies(page, rate)).sort((a, b) => a - b);
    const quantiles = [0.5, 0.95].map((share) => times[Math.floor(share * times.length)]?.toFixed(1));
    console.log(`| ${[name, size, times.length, ...quantiles].join(" | ")} |`);
    await page.close();
  }
};
