// `npm test`: lint, types, the Rust tests, the cases in wasm, and the browser tests on the production build.

import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { page, wasm } from "./products.mjs";
import { browser, linters } from "./setup.mjs";
import { root, run, tool } from "./system.mjs";

wasm();
linters();
await browser();
run("cargo", ["fmt", "--all", "--check"]);
run("cargo", ["clippy", "--locked", "--workspace", "--all-targets", "--", "-D", "warnings"]);
// The fuzz targets are a workspace apart. They are linted with the same dependencies, and without building libFuzzer.
const fuzz = ["--manifest-path", "fuzz/Cargo.toml"];
copyFileSync(join(root, "Cargo.lock"), join(root, "fuzz", "Cargo.lock"));
run("cargo", ["fmt", ...fuzz, "--check"]);
run("cargo", ["clippy", ...fuzz, "--target-dir", "target", "--", "-D", "warnings"], {
  CUSTOM_LIBFUZZER_PATH: "unused/libfuzzer.a",
});
tool("biome", "ci", "--error-on-warnings");
tool("tsc");
run("cargo", ["test", "--locked", "--workspace", "--exclude", "xtask", "--exclude", "toric-residues-wasm"]);
page();
tool("vitest", "run", "tests/wasm", "tests/browser");
