// Holds what is written here by hand to the Rust, on values that `shared_values` prints.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";

import { Color, Triangle, Vector3 } from "three";

import { texelsOf } from "../src/files/blocks.js";
import { parseKtx2 } from "../src/files/ktx2.js";
import { crc32 } from "../src/files/zlib.js";
import { FIELDS } from "../src/generated/layout.js";
import { FOLDER, openLoader, playedRecords, read } from "./baked.js";

/**
 * The area of some triangles, and the means over it of position, normal, tangent and UV.
 * @param {Uint32Array} records
 */
function moments(records) {
  const [floats, signed, unsigned] = [Float32Array, Int16Array, Uint16Array].map((Type) => new Type(/** @type {ArrayBuffer} */ (records.buffer)));
  const sums = Array(11).fill(0);
  for (let first = 0; first < records.length; first += 24) {
    const corners = [first, first + 8, first + 16];
    const area = new Triangle(...corners.map((at) => new Vector3().fromArray(floats, at))).getArea();
    for (const at of corners) {
      const direction = (/** @type {number} */ word) => {
        const [x, y] = [0, 1].map((half) => signed[2 * (at + word) + half] / 32767);
        const z = 1 - Math.abs(x) - Math.abs(y);
        return z < 0 ? [(1 - Math.abs(y)) * Math.sign(x), (1 - Math.abs(x)) * Math.sign(y), z] : [x, y, z];
      };
      const uv = [0, 1].map((half) => unsigned[2 * (at + 5) + half] / 65535);
      const values = [...floats.subarray(at, at + 3), ...direction(3), ...direction(4), ...uv];
      values.forEach((value, which) => (sums[which] += (value * area) / 3));
    }
    sums[11] = (sums[11] ?? 0) + area;
  }
  return [...sums.slice(0, 11).map((sum) => sum / sums[11]), sums[11]];
}

for (const name of ["great-hall", "crypt", "courtyard"]) {
  const rust = JSON.parse(execFileSync(process.env.SHARED_VALUES ?? "", [FOLDER, name], { encoding: "utf8", maxBuffer: 2 ** 28 }));

  test(`${name}: the uniform at every quality and age`, async () => {
    for (const anisotropy of [1, 2]) {
      const { grime, bindings } = openLoader(read, { anisotropy });
      await grime.load(name);
      for (const { quality, age, words } of rust.uniforms.filter((/** @type {any} */ it) => it.anisotropy === anisotropy)) {
        Object.assign(grime, { quality, age });
        const both = [bindings[0].words, Uint32Array.from(words)];
        for (const [field, { start, count, float }] of Object.entries(FIELDS)) {
          const Type = float ? Float32Array : field === "atlas_outlines" ? Uint8Array : Uint32Array;
          const [found, wanted] = both.map((it) => new Type(it.slice(start, start + count).buffer));
          // Only the slots that are shown have an outline here, and its last bit is a matter of rounding.
          const isAlike = (/** @type {number} */ value, /** @type {number} */ at) =>
            Type === Uint8Array
              ? Math.abs(value - wanted[at]) <= 1 || both[1][FIELDS.atlas_layers.start + (at >> 3)] % 1024 === 0
              : Math.abs(value - wanted[at]) <= (float ? 1e-3 * Math.abs(value) + 1e-6 : 0);
          assert([...found].every(isAlike), `${field} at quality ${quality} and age ${age}: ${found}, not ${wanted}`);
        }
      }
    }
  });

  test(`${name}: the wear's textures and the decoded blocks`, async () => {
    const { grime, bindings } = openLoader();
    await grime.load(name);
    const found = [bindings[0].textures.grime_lookup, bindings[0].textures.grime_wear_tiles].map(({ value }) => {
      const { width, height, data } = /** @type {{ width: number, height: number, data: Uint8Array }} */ (value.image);
      return { size: [width, height], crc: crc32(new Uint8Array(data.buffer)) };
    });
    assert.deepEqual(found, rust.wear);
    assert.equal(rust.mips.length, 10);
    for (const { path, level, layers, texels } of rust.mips) {
      const decoded = texelsOf(await parseKtx2(await read(path)), level, layers);
      assert.equal(decoded.length, texels.length);
      assert(decoded.every((byte, at) => Math.abs(byte - texels[at]) <= 1), `${path}, mip ${level}`);
    }
  });

  test(`${name}: marks lie alike`, async () => {
    const room = await openLoader().grime.load(name);
    for (const { position, normal, tint, records, ...decal } of rust.marks) {
      room.clearDecals();
      room.addDecal({ ...decal, position: new Vector3(...position), normal: new Vector3(...normal), tint: new Color(...tint) });
      const [found, wanted] = [playedRecords(room), Uint32Array.from(records)];
      assert.deepEqual(found.slice(6, 8), wanted.slice(6, 8), `the style at ${position}`);
      const [ours, theirs] = [found, wanted].map(moments);
      assert(wanted.length === 0 || ours.every((value, at) => Math.abs(value - theirs[at]) < 0.01), `at ${position}: ${ours}, not ${theirs}`);
    }
  });
}
