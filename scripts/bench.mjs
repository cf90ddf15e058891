// `npm run bench`: the solver natively and in Chromium, and the latency of a drag.

import { page, wasm } from "./products.mjs";
import { browser } from "./setup.mjs";
import { run } from "./system.mjs";

wasm();
page();
run("cargo", ["build", "--release", "--locked"]);
const { measure } = await import("../bench/measure.mjs");
await measure(await browser());
