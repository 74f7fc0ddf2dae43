// Reads the files of a baked folder, and names the file in any error.

import { ensure, GrimeError } from "../error.js";

/**
 * The address of a baked folder, or a function from a path within it to that file's bytes.
 * @typedef {string | URL | ((path: string) => Promise<ArrayBuffer | Uint8Array>)} Folder
 */

/** @param {string} address */
async function download(address) {
  const response = await fetch(address);
  ensure(response.ok, `the server answered ${response.status}`);
  return response.arrayBuffer();
}

/**
 * @template T
 * @param {Folder} folder
 * @param {string} path
 * @param {(bytes: Uint8Array<ArrayBuffer>) => Promise<T>} parse
 */
export async function readFile(folder, path, parse) {
  const steps = path.split("/");
  const isInside = steps.every((step) => !["", ".", ".."].includes(step) && !/[\\:\0]/.test(step));
  ensure(isInside, `${JSON.stringify(path)} is not a path inside the baked folder`);
  const isRemote = typeof folder !== "function";
  const name = isRemote ? String(folder).replace(/([^/])$/, "$1/") + steps.map(encodeURIComponent).join("/") : path;
  /** @param {string} advice */
  const fail = (advice) => (/** @type {unknown} */ cause) => {
    throw new GrimeError(`${name}: ${cause instanceof Error ? cause.message : cause}. ${advice}`, { cause });
  };
  const read = async () => new Uint8Array(await (isRemote ? download(name) : folder(path)));
  const bytes = await read().catch(fail("Check the name, and that the folder is the one that `grime bake` wrote."));
  return parse(bytes).catch(fail("Bake again, and check that the file is served unchanged."));
}
