import load from "../wasm/core";
import address from "../wasm/core_bg.wasm?url";

let compiled: WebAssembly.Module | undefined;

/** Compiles the module once. The page and every Worker make their own instance of it. */
export async function loadCore(): Promise<void> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`HTTP status ${response.status}`);
  const canStream = response.headers.get("content-type") === "application/wasm" && !address.startsWith("data:");
  compiled = await (canStream
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer()));
  await load({ module_or_path: compiled });
}

export const compiledCore = (): WebAssembly.Module | undefined => compiled;
