// Draws in Blender, which runs as a Python module.

import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

import { picturePaths } from "./job.js";

const SCRIPT = fileURLToPath(new URL("blender/draw.py", import.meta.url));

/**
 * @param {string} python An interpreter that can import `bpy`.
 * @returns {import("./job.js").Draw}
 */
export function drawInBlender(python) {
  return async (file, cameras, look) => {
    const job = JSON.stringify({ ...look, cameras: Object.values(cameras) });
    const paths = picturePaths(file, "blender", cameras, look);
    await promisify(execFile)(python, [SCRIPT, file, job, ...paths]);
    return paths;
  };
}
