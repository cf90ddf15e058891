import { XzReadableStream } from "xz-decompress";
import load from "../wasm/core";
import address from "../wasm/core_bg.wasm.xz?url";

let compiled: WebAssembly.Module | undefined;

/**
 * Compiles the module once. The page and every Worker make their own instance of it.
 * It comes packed with xz, which is a quarter smaller than the gzip of a static host.
 */
export async function loadCore(): Promise<void> {
  const response = await fetch(address);
  if (!response.ok || !response.body) throw new Error(`HTTP status ${response.status}`);
  compiled = await WebAssembly.compile(await new Response(new XzReadableStream(response.body)).arrayBuffer());
  await load({ module_or_path: compiled });
}

export const compiledCore = (): WebAssembly.Module | undefined => compiled;
