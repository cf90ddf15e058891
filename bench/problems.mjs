// The problems that are timed.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../scripts/system.mjs";

/** @typedef {{ system: string[], g: string }} Problem */

const FOLDER = join(root, "bench", "problems");

/** @type {(name: string) => Problem} */
const read = (name) => JSON.parse(readFileSync(join(FOLDER, `${name}.json`), "utf8"));

/** @type {(variables: string[], degree: number) => string[]} */
const monomials = ([first, ...rest], degree) =>
  Array.from({ length: first ? degree + 1 : 1 }, (_, e) =>
    first ? monomials(rest, degree - e).map((tail) => `*${first}^${e}${tail}`) : [""],
  ).flat();

/** A system of one degree, with every coefficient from 1 to 99 in size. @type {(n: number, degree: number, g: string) => Problem} */
const dense = (n, degree, g) => {
  let seed = 1;
  const coefficient = () => {
    seed = (seed * 48_271) % 2_147_483_647;
    return (seed % 198) - 99 || 99;
  };
  const variables = ["x", "y", "z", "w"].slice(0, n);
  const equation = () => monomials(variables, degree).map((monomial) => `(${coefficient()})${monomial}`);
  return { system: variables.map(() => equation().join(" + ")), g };
};

const names = readdirSync(FOLDER).map((file) => file.replace(".json", ""));

/** @type {Record<string, Problem>} */
export const STANDARD = {
  paper: { ...read("symbolic-paper-far"), g: "x^5*y^4" },
  ...Object.fromEntries(names.map((name) => [name, read(name)])),
};

/** About ten times the rows: by a higher degree, or by a g that lies further out. @type {Record<string, Problem>} */
export const LARGER = {
  "dense-2x36": dense(2, 36, "x^39*y^37"),
  "dense-3x10": dense(3, 10, "x^11*y^11*z^10"),
  "dense-4x4": dense(4, 4, "x^5*y^5*z^4*w^4"),
  "paper-far, further": { ...read("paper-far"), g: "x^400*y^300" },
  "sparse-2, further": { ...read("sparse-2"), g: "x^130*y^125" },
  "sparse-3, further": { ...read("sparse-3"), g: "x^40*y^40*z^35" },
};
