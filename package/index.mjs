// The library. Importing it loads the wasm module, from disk in Node and by fetch elsewhere.

import load from "../web/wasm/core.js";

const url = new URL("../web/wasm/core_bg.wasm", import.meta.url);
const files = url.protocol === "file:" ? globalThis.process?.getBuiltinModule("node:fs") : undefined;
await load({ module_or_path: files ? files.readFileSync(url) : url });

export * from "../web/wasm/core.js";
