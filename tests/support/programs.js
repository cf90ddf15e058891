import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { onTestFinished } from "vitest";

/** What a program prints. It throws, with the output, if the program fails. */
export async function run(program, args, options = {}) {
  const running = promisify(execFile)(program, args, { maxBuffer: 1 << 26, ...options });
  running.child.stdin.end(options.input);
  const failure = (error) => Promise.reject(new Error(`${error.message.slice(-3000)}\n${error.stdout?.slice(-1500)}`));
  return (await running.catch(failure)).stdout.trim();
}

/** A folder outside the checkout, removed after the test. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "toric-residues-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
