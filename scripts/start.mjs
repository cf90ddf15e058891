// `npm start`: builds the page and serves it on loopback.

import { page, wasm } from "./products.mjs";

wasm();
page();
await import("../package/serve.mjs");
