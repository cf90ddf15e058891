// Building the wasm module and the page.

import { createHash } from "node:crypto";
import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { packages, TARGET, wasmCompiler } from "./setup.mjs";
import { root, run, tool } from "./system.mjs";

export function wasm() {
  packages();
  const { cargo, flags, env } = wasmCompiler();
  // A folder of its own, so that two compilers never rebuild each other's output.
  const folder = join(root, "target", "for-wasm");
  const rustflags = ["-Ctarget-feature=+simd128", `--remap-path-prefix=${process.env.CARGO_HOME ?? homedir()}=`];
  const args = [
    "build",
    "--locked",
    "-p",
    "toric-residues-wasm",
    "--profile",
    "wasm",
    "--target",
    TARGET,
    "--target-dir",
    folder,
  ];
  run(cargo, [...args, ...flags], { ...env, CARGO_ENCODED_RUSTFLAGS: rustflags.join("\x1f") });

  const [built, out] = [join(folder, TARGET, "wasm", "toric_residues_wasm.wasm"), join(root, "web", "wasm")];
  const [stamp, digest] = [join(out, "built-from"), createHash("sha256").update(readFileSync(built)).digest("hex")];
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  const xtask = ["run", "--locked", "--quiet", "-p", "xtask", "--"];
  run("cargo", [...xtask, "bind", built, out]);
  const features = ["simd", "bulk-memory", "reference-types", "multivalue", "sign-ext", "nontrapping-float-to-int"].map(
    (name) => `--enable-${name}`,
  );
  // Higher levels give a file that compresses no better. Functions with like names have like code.
  const module = "web/wasm/core_bg.wasm";
  tool("wasm-opt", "-O1", "--reorder-functions-by-name", "--strip-debug", ...features, module, "-o", module);
  run("cargo", [...xtask, "pack", module, `${module}.xz`]);
  writeFileSync(stamp, digest);
}

export function page() {
  tool("vite", "build");
  tool("vite", "build", "--mode", "single");
  copyFileSync(join(root, "target", "single", "index.html"), join(root, "dist", "toric-residues.html"));
}
