// Draws a room bare and dressed.

import { openGame } from "./game.page.js";

/** Gives a function that tells whether the GPU has been given a compressed texture since. */
function watchCompression() {
  let seen = false;
  const [gl, device] = ["WebGL2RenderingContext", "GPUDevice"].map((type) => Reflect.get(globalThis, type).prototype);
  /** @type {(original: Function, isCompressed: (first: any) => boolean) => Function} */
  const watch = (original, isCompressed) =>
    new Proxy(original, { apply: (call, self, args) => ((seen ||= isCompressed(args[0])), call.apply(self, args)) });
  gl.compressedTexSubImage3D = watch(gl.compressedTexSubImage3D, () => true);
  device.createTexture = watch(device.createTexture, ({ format }) => format.startsWith("bc"));
  return () => seen;
}

/**
 * Gives a PNG's data URL for each view.
 * @param {import("./game.page.js").Kind} kind
 * @param {string} name
 * @param {import("./game.page.js").View[]} views
 * @param {{ width: number, height: number }} size
 * @param {import("grime-three").Options} options
 */
export async function draw(kind, name, views, size, options) {
  const wasCompressed = watchCompression();
  const game = await openGame(kind, size);
  const pictures = async () => {
    const all = [];
    for (const view of views) {
      game.look(view);
      await game.draw();
      all.push(game.picture());
    }
    return all;
  };
  const bare = await pictures();

  const room = await game.grime("out", options).load(name);
  game.scene.add(room);
  room.dress(game.level);

  return { bare, dressed: await pictures(), compressed: wasCompressed() };
}
