export * from "../web/wasm/core.js";
