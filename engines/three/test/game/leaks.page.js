// Loads, draws and disposes a room many times, and counts what is left.

import * as THREE from "three";

import { openGame } from "./game.page.js";

/** Counts the GPU's objects as the browser makes and frees them, whatever three.js believes. */
function watchGpu() {
  const live = new Set();
  /** @type {(type: string, name: string, after: (self: unknown, argument: unknown, result: unknown) => void) => void} */
  const watch = (type, name, after) => {
    const { prototype } = Reflect.get(globalThis, type);
    const original = prototype[name];
    prototype[name] = function (/** @type {unknown[]} */ ...args) {
      const result = original.apply(this, args);
      after(this, args[0], result);
      return result;
    };
  };
  for (const kind of ["Buffer", "Texture"]) {
    watch("WebGL2RenderingContext", `create${kind}`, (_, __, made) => live.add(made));
    watch("WebGL2RenderingContext", `delete${kind}`, (_, gone) => live.delete(gone));
    watch("GPUDevice", `create${kind}`, (_, __, made) => live.add(made));
    watch(`GPU${kind}`, "destroy", (gone) => live.delete(gone));
  }
  return live;
}

/**
 * @param {import("./game.page.js").Kind} kind
 * @param {number} rounds
 */
export async function churn(kind, rounds) {
  const live = watchGpu();
  const game = await openGame(kind, { width: 16, height: 9 });
  game.look({ position: [0, 1.6, 2.6], target: [0, 0, 0], fov: 1 });
  /** @type {Map<string, Promise<ArrayBuffer>>} */
  const files = new Map();
  const folder = (/** @type {string} */ path) => {
    const bytes = files.get(path) ?? fetch(`out/${path}`).then((response) => response.arrayBuffer());
    files.set(path, bytes);
    return bytes;
  };
  const visit = async (/** @type {ReturnType<typeof game.grime>} */ grime, /** @type {THREE.Object3D} */ level) => {
    const room = await grime.load("plain");
    game.scene.add(room);
    room.dress(level);
    room.addDecal({ name: "soot-deposit", position: new THREE.Vector3(), normal: new THREE.Vector3(0, 1, 0), size: 1 });
    await game.draw();
    return room;
  };
  // A room that stays keeps the programs alive, which take a software renderer seconds to compile.
  const other = game.level.clone();
  other.traverse((it) => it instanceof THREE.Mesh && (it.material = it.material.clone()));
  game.scene.add(other);
  await visit(game.grime(folder, { maxTextureSize: 16 }), other);

  const grime = game.grime(folder, { maxTextureSize: 16 });
  const [rooms, counts] = [/** @type {WeakRef<object>[]} */ ([]), /** @type {number[]} */ ([])];
  let loaded = 0;
  const round = async () => {
    const room = await visit(grime, game.level);
    loaded = live.size;
    rooms.push(new WeakRef(room), new WeakRef(room.info));
    room.dispose();
    counts.push(live.size);
  };
  for (let each = 0; each < rounds; each++) await round();
  await game.draw();
  await Object(globalThis).gc({ type: "major", execution: "async" });
  return { loaded, first: counts[0], last: counts[rounds - 1], reachable: rooms.filter((it) => it.deref()).length };
}
