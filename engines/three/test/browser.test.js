// The packed package, installed in an empty project, in real renderers.

import assert from "node:assert/strict";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { after, test } from "node:test";

import { openChromium } from "../../../scripts/interop/chromium.js";
import { likeness } from "../../../scripts/interop/measure.js";
import { plainRoom, SIZE } from "../../../scripts/interop/plain-room.js";

const LEAST_LIKENESS = 0.9;
const FLAGS = [
  "--enable-unsafe-webgpu",
  "--use-webgpu-adapter=swiftshader",
  "--enable-features=Vulkan",
  "--use-vulkan=swiftshader",
  "--js-flags=--expose-gc",
];
/** @type {import("./game/game.page.js").Kind[]} */
const KINDS = ["WebGLRenderer", "WebGPURenderer", "WebGPURenderer on WebGL"];

const { CHROMIUM, GRIME_VIEWER, WORK } = process.env;
assert(CHROMIUM && GRIME_VIEWER && WORK, "run this through run.sh");
const game = join(WORK, "game");
const plain = await plainRoom(GRIME_VIEWER, game);
const TRIALS = [
  { room: "plain", viewer: plain.viewer, decode: true },
  { room: "aged", viewer: await plain.aged(), decode: false },
];
const chromium = await openChromium(CHROMIUM, game, FLAGS);
after(() => chromium.close());

for (const kind of KINDS) {
  for (const { room, viewer, decode } of TRIALS) {
    const name = `${kind} ${decode ? "without" : "with"} BC`;
    test(`${name} shows the viewer's change`, async (context) => {
      /** @type {Awaited<ReturnType<typeof import("./game/likeness.page.js").draw>>} */
      const pictures = await chromium.call("likeness.page.js", "draw", kind, room, Object.values(plain.cameras), SIZE, { decode });
      assert.equal(pictures.compressed, !decode);
      const pairs = Object.keys(plain.cameras).map(async (camera, at) => {
        const save = async (/** @type {"bare" | "dressed"} */ state) => {
          const path = join(game, `${name.replaceAll(" ", "-")}.${camera}.${state}.png`);
          await writeFile(path, pictures[state][at].split(",")[1], "base64");
          return path;
        };
        return { bare: await save("bare"), dressed: await save("dressed") };
      });
      const found = await likeness(viewer, await Promise.all(pairs));
      context.diagnostic(`${name}, ${room} room: ${found.toFixed(3)} of the viewer's change`);
      assert(found >= LEAST_LIKENESS, `it shows only ${found}`);
    });
  }

  test(`${kind} has every feature`, async (context) => {
    /** @type {Awaited<ReturnType<typeof import("./game/features.page.js").tryAll>>} */
    const found = await chromium.call("features.page.js", "tryAll", kind);
    const { settings, play, glowing, meshes, disposed } = found;
    const same = [settings.new, settings.cheapest, settings.restored, play.cleared, play.withoutOldest, disposed];
    const alike = [settings.moved, meshes.instanced, meshes.skinned, meshes.tilingOff];
    const differing = [settings.young, settings.cheap, play.one, play.two - play.one, glowing, meshes.plain, meshes.tiled];
    context.diagnostic(JSON.stringify(found, (_, it) => (typeof it === "number" ? Number(it.toFixed(2)) : it)));
    assert(Math.max(...same) < 0.02 && Math.max(...alike) < 0.2);
    assert(Math.min(...differing) > 0.2);
    assert(Math.max(settings.young, settings.cheap) < 0.9 * settings.dressed);
  });

  test(`${kind} leaks nothing over 100 loads`, async () => {
    /** @type {Awaited<ReturnType<typeof import("./game/leaks.page.js").churn>>} */
    const { loaded, first, last, reachable } = await chromium.call("leaks.page.js", "churn", kind, 100);
    assert(loaded > first, "a loaded room is not counted");
    assert.deepEqual({ objects: last, reachable }, { objects: first, reachable: 0 });
  });
}

test("a page in the place of a room is refused by name", async () => {
  const message = await chromium.call("features.page.js", "refusal", KINDS[0]);
  assert.match(message, /^GrimeError: rooms\/cellar.room: it is not a .room file. Bake again/);
});
