// What an engine is asked to draw, and where its pictures go.

/** @typedef {import("../interop/plain-room.js").Camera} Camera */

/**
 * @typedef {{ width: number, height: number, prepare?: boolean, lamp?: number[] }} Look `prepare` runs
 *   the engine's script of that name after importing. The light is even, unless `lamp` places one that
 *   casts shadows.
 * @typedef {Look & { cameras: Camera[] }} Job
 * @typedef {(file: string, cameras: Record<string, Camera>, look: Look) => Promise<string[]>} Draw
 *   Draws a GLB from each camera into a PNG beside it, and gives their paths.
 */

/**
 * @param {string} file
 * @param {string} engine
 * @param {Record<string, Camera>} cameras
 * @param {Look} look
 */
export function picturePaths(file, engine, cameras, { prepare }) {
  const stem = file.replace(/\.glb$/, prepare ? "-prepared" : "");
  return Object.keys(cameras).map((camera) => `${stem}.${engine}.${camera}.png`);
}
