import "katex/dist/katex.min.css";
import "./styles/theme.css";
import "./styles/controls.css";
import "./styles/page.css";
import "./styles/figure.css";
import "./styles/editor.css";
import "./styles/results.css";
import "./styles/views.css";
import { render } from "preact";
import { loadCore } from "./engine/core";
import { startTasks } from "./engine/task";
import { followAddress } from "./shell/address";
import { listenForFiles } from "./shell/files";
import { Page } from "./shell/Page";
import { listenForShortcuts } from "./shell/shortcuts";

const root = document.getElementById("page") ?? document.body;

loadCore().then(
  () => {
    followAddress();
    startTasks();
    listenForShortcuts();
    listenForFiles();
    root.replaceChildren();
    render(<Page />, root);
  },
  (error: unknown) => {
    root.textContent = `Toric Residues could not start its WebAssembly module. Reload the page, or try a newer browser. (${error})`;
  },
);
