// `npm run test:outside`: the exports in TeX and Singular, the page in other browsers, and the installed packages.

import { page, wasm } from "./products.mjs";
import { debian, onPath, run, tool } from "./system.mjs";

const NEEDS = {
  pdflatex: ["texlive-latex-base", "texlive-latex-recommended", "texlive-pictures"],
  Singular: ["singular"],
  "firefox-esr": ["firefox-esr"],
  WebKitWebDriver: ["webkit2gtk-driver"],
  "xvfb-run": ["xvfb", "xauth"],
};

wasm();
page();
const missing = Object.entries(NEEDS).flatMap(([program, names]) => (onPath(program) ? [] : names));
if (missing.length > 0) debian("TeX, Singular, Firefox and WebKitGTK", missing);
run("cargo", ["build", "--locked"]);
tool("vitest", "run", "--no-file-parallelism", "tests/outside");
