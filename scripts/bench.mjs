// `npm run bench`: the solver natively and in Chromium, and the latency of a drag.

import { page, wasm } from "./products.mjs";
import { browser } from "./setup.mjs";

wasm();
page();
const { measure } = await import("../bench/measure.mjs");
await measure(await browser());
