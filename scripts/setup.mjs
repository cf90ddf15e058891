// Getting the packages, a compiler for wasm, and a browser.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { attempt, debian, fail, onPath, output, root, run } from "./system.mjs";

export const TARGET = "wasm32-unknown-unknown";

export function packages() {
  const [lock, stamp] = [join(root, "package-lock.json"), join(root, "node_modules", ".installed-from")];
  const wanted = existsSync(lock) ? readFileSync(lock, "utf8") : "";
  // npm itself has just installed them when it runs `prepare` for an install.
  const isInstalling =
    ["install", "ci"].includes(process.env.npm_command ?? "") && existsSync(join(root, "node_modules", "vite"));
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return;
  if (!isInstalling)
    run("npm", ["ci", "--ignore-scripts", "--include=dev", "--no-audit", "--no-fund", "--dry-run=false"]);
  writeFileSync(stamp, wanted);
}

/**
 * An installed target comes first, then rustup's, and last Debian's compiler, which builds the standard
 * library from source.
 * @returns {{cargo: string, flags: string[], env: Record<string, string>}}
 */
export function wasmCompiler() {
  const sysroot = output("rustc", "--print", "sysroot") || fail("Rust is needed. See https://rustup.rs");
  const hasTarget = () => existsSync(join(sysroot, "lib", "rustlib", TARGET));
  /** @type {(name: string, program: string) => string | undefined} */
  const debianFile = (name, program) =>
    output("dpkg", "-L", name)
      .split("\n")
      .find((path) => path.endsWith(`/bin/${program}`));
  if (!hasTarget() && !debianFile("cargo-web", "cargo")) output("rustup", "target", "add", TARGET);
  if (hasTarget()) return { cargo: "cargo", flags: [], env: {} };

  debian(`Rust's ${TARGET} target (rustup could not add it)`, ["rustc-web", "cargo-web", "rust-web-src"]);
  const host = /^host: (.*)$/m.exec(output("rustc", "-vV"))?.[1] ?? "";
  const linker = [join(sysroot, "lib", "rustlib", host, "bin", "rust-lld")].find(existsSync) ?? onPath("wasm-ld");
  return {
    cargo: debianFile("cargo-web", "cargo") ?? fail("The package cargo-web has no cargo."),
    flags: ["-Zbuild-std=std,panic_abort"],
    env: {
      RUSTC: debianFile("rustc-web", "rustc") ?? fail("The package rustc-web has no rustc."),
      RUSTC_BOOTSTRAP: "1",
      CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: linker ?? fail("A linker for wasm is needed. Install lld."),
    },
  };
}

export function linters() {
  if (!output("cargo", "fmt", "--version") || !output("cargo", "clippy", "--version"))
    run("rustup", ["component", "add", "rustfmt", "clippy"]);
}

/** The path of a Chromium: the one in $CHROMIUM, an installed one, Debian's, or Playwright's. @returns {Promise<string>} */
export async function browser() {
  const { chromium } = await import("playwright-core");
  const usual = ["/Applications/Google Chrome.app/Contents/MacOS/Google Chrome", chromium.executablePath()];
  const find = () =>
    process.env.CHROMIUM ?? onPath("chromium", "google-chrome", "chromium-browser") ?? usual.find(existsSync);
  const useDebian = onPath("apt-get") && process.getuid?.() === 0;
  if (!find() && (useDebian || !attempt("npm", ["exec", "--no", "--", "playwright-core", "install", "chromium"]))) {
    debian("Chromium", ["chromium", "fonts-dejavu-core"]);
  }
  return find() ?? fail("No Chromium was found. Set CHROMIUM to its path.");
}
