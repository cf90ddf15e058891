#!/usr/bin/env node
// Serves the built page on loopback.

import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { staticFiles } from "./static-files.mjs";

const USAGE =
  "Usage: toric-residues-page [--port NUMBER]\nServes the page on 127.0.0.1, at port 5173 or else at a free one.";

/** @returns {string | undefined} */
function askedPort() {
  try {
    const { values } = parseArgs({
      options: { port: { type: "string", default: process.env.PORT }, help: { type: "boolean", short: "h" } },
    });
    if (values.help) {
      console.log(USAGE);
      process.exit(0);
    }
    if (values.port === undefined || (/^\d+$/.test(values.port) && Number(values.port) < 65536)) return values.port;
    throw new Error("The port must be a number below 65536.");
  } catch (error) {
    console.error(`${error instanceof Error ? error.message : error}\n${USAGE}`);
    process.exit(2);
  }
}

const port = askedPort();
const server = createServer(staticFiles(fileURLToPath(new URL("../dist", import.meta.url))));
server.on("listening", () => {
  const address = server.address();
  if (address && typeof address === "object") console.log(`Toric Residues is at http://127.0.0.1:${address.port}/`);
});
server.on("error", (error) => {
  if (port === undefined && "code" in error && error.code === "EADDRINUSE") return void server.listen(0, "127.0.0.1");
  console.error(`Cannot serve the page: ${error.message}`);
  process.exit(1);
});
server.listen(Number(port ?? 5173), "127.0.0.1");
