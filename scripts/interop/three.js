// Checks in three.js: that an export's decals show, and that a dressed room looks as in the viewer.

import assert from "node:assert/strict";
import { writeFile } from "node:fs/promises";

import { likeness } from "./measure.js";
import { SIZE } from "./plain-room.js";

/** The share of a picture that decals must change. */
const LEAST_SHARE = 0.004;
/** The most that they may change, beside what they would as opaque squares. */
const MOST_OF_OPAQUE = 0.9;
const LEAST_LIKENESS = 0.9;

/** @typedef {import("./chromium.js").Chromium} Chromium */

/**
 * @param {string} path
 * @param {string} dataUrl
 */
async function save(path, dataUrl) {
  await writeFile(path, dataUrl.split(",")[1], "base64");
  return path;
}

/**
 * Draws a GLB from each camera into a PNG beside it, and gives their paths.
 * @param {Chromium} chromium
 * @param {string} file
 * @param {Record<string, import("./plain-room.js").Camera>} cameras
 * @param {Parameters<typeof import("./stock.page.js").draw>[2]} look
 */
export async function drawInThree(chromium, file, cameras, look = SIZE) {
  /** @type {string[]} */
  const pictures = await chromium.call("stock.page.js", "draw", chromium.offer(file), Object.values(cameras), look);
  const stem = file.replace(/\.glb$/, "");
  return Promise.all(Object.keys(cameras).map((name, at) => save(`${stem}.three.${name}.png`, pictures[at])));
}

/**
 * @param {Chromium} chromium
 * @param {Awaited<ReturnType<typeof import("./plain-room.js").plainRoom>>} room
 * @param {Record<string, string>} files The room, dressed in each mode.
 */
export async function checkLikeness(chromium, room, files) {
  const bare = await drawInThree(chromium, room.bare, room.cameras);
  for (const [mode, file] of Object.entries(files)) {
    const dressed = await drawInThree(chromium, file, room.cameras);
    const found = await likeness(room.viewer, dressed.map((it, at) => ({ bare: bare[at], dressed: it })));
    console.log(`three.js: ${mode} mode shows ${found.toFixed(3)} of the viewer's change`);
    assert(found >= LEAST_LIKENESS, `${mode} mode must show ${LEAST_LIKENESS}`);
  }
}

/**
 * Leaves its pictures beside the export.
 * @param {Chromium} chromium
 * @param {string} file
 * @param {string} room
 */
export async function checkDecals(chromium, file, room) {
  /** @type {import("./decals.page.js").Findings} */
  const findings = await chromium.call("decals.page.js", "examine", chromium.offer(file));
  for (const [name, { picture }] of Object.entries(findings)) {
    await save(file.replace(/\.glb$/, `.${name}.png`), picture);
  }
  const { bare, dressed, uncolored, opaque } = findings;
  assert.equal(bare.changed, 0, `${room} does not draw the same twice`);
  for (const { changed } of [dressed, uncolored]) {
    assert(changed > LEAST_SHARE, `decals change only ${changed} of ${room}`);
    assert(changed < opaque.changed * MOST_OF_OPAQUE, `decals are opaque in ${room}`);
  }
  const [full, plain] = [dressed, uncolored].map(({ changed }) => (changed * 100).toFixed(1));
  console.log(`three.js: decals change ${full}% of ${room}, ${plain}% without vertex colour`);
}
