// `npm test`: lint, types, the Rust tests, the cases in wasm, and the browser tests on the production build.

import { page, wasm } from "./products.mjs";
import { browser, linters } from "./setup.mjs";
import { run, tool } from "./system.mjs";

wasm();
linters();
await browser();
run("cargo", ["fmt", "--all", "--check"]);
run("cargo", ["clippy", "--locked", "--workspace", "--all-targets", "--", "-D", "warnings"]);
tool("biome", "ci", "--error-on-warnings");
tool("tsc");
run("cargo", ["test", "--locked", "--workspace", "--exclude", "xtask", "--exclude", "toric-residues-wasm"]);
page();
tool("vitest", "run", "tests/wasm", "tests/browser");
