import { defineConfig, type Plugin } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";

/** KaTeX lists three formats of twenty fonts. One format is enough, and the page uses only some families. */
const leanFonts: Plugin = {
  name: "lean-katex-fonts",
  enforce: "pre",
  transform(code, id) {
    if (!id.endsWith("katex.min.css")) return null;
    const isUsed = (rule: string): boolean => /KaTeX_(Main-(Regular|Italic)|Math-Italic|Size\d|AMS)/.test(rule);
    return code.replace(/@font-face\{.*?\}/g, (rule) =>
      isUsed(rule) ? rule.replace(/,url\([^)]*\) format\("(woff|truetype)"\)/g, "") : "",
    );
  },
};

export default defineConfig(({ mode }) => ({
  base: "./",
  logLevel: "warn",
  plugins: [leanFonts, mode === "single" && viteSingleFile()],
  server: { host: "127.0.0.1", watch: { ignored: ["**/target/**"] } },
  // Only a classic Worker from a Blob starts on file://.
  worker: { format: "iife" },
  build: {
    outDir: mode === "single" ? "target/single" : "dist",
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 800,
    license: mode !== "single" && { fileName: "licenses.md" },
  },
}));
