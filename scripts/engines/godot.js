// Draws in Godot's web build, which runs the project in `godot/` in Chromium.

import { createHash } from "node:crypto";
import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

import { openChromium } from "../interop/chromium.js";
import { picturePaths } from "./job.js";

const HERE = fileURLToPath(new URL(".", import.meta.url));

/** @param {number[]} values */
const words = (...values) => Buffer.from(Uint32Array.from(values).buffer);

/**
 * A folder's files as a pack of format 2, since a build without the editor runs nothing else.
 * @param {string} folder
 */
async function pack(folder) {
  const names = (await readdir(folder)).sort();
  const bodies = await Promise.all(names.map((name) => readFile(join(folder, name))));
  // The editor would have written this list of named classes, and Godot reports its absence.
  names.push(".godot/global_script_class_cache.cfg");
  bodies.push(Buffer.from("list=[]\n"));
  let offset = 0;
  const entries = bodies.map((body, at) => {
    const path = Buffer.from(`res://${names[at]}`);
    const place = words(offset, 0, body.length, 0);
    offset += body.length;
    return Buffer.concat([words(path.length), path, place, createHash("md5").update(body).digest(), words(0)]);
  });
  const [format, engine, flags] = [2, [4, 0, 0], 0];
  const start = Buffer.concat([Buffer.from("GDPC"), words(format, ...engine, flags)]);
  const reserved = Buffer.alloc(64);
  const directory = Buffer.concat([reserved, words(names.length), ...entries]);
  const firstBody = start.length + 8 + directory.length;
  return Buffer.concat([start, words(firstBody, 0), directory, ...bodies]);
}

/**
 * @param {string} browser Chromium's executable.
 * @param {string} work A folder for the pack.
 */
export async function openGodot(browser, work) {
  const project = join(work, "draw.pck");
  await writeFile(project, await pack(join(HERE, "godot")));
  const chromium = await openChromium(browser, HERE);
  return {
    /** @type {import("./job.js").Draw} */
    async draw(file, cameras, look) {
      const job = { ...look, cameras: Object.values(cameras) };
      const pictures = await chromium.call("godot.page.js", "draw", chromium.offer(project), chromium.offer(file), job);
      const paths = picturePaths(file, "godot", cameras, look);
      await Promise.all(paths.map((path, at) => writeFile(path, pictures[at], "base64")));
      return paths;
    },
    close: chromium.close,
  };
}
