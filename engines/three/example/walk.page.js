// Moves a camera with the keyboard, and turns it with a drag.

import { MathUtils, Raycaster, Vector2, Vector3 } from "three";

/** Metres a second. */
const SPEED = 2.5;
/** Radians a pixel. */
const TURN = 0.004;

/**
 * Gives the function to call before each frame, with its time in milliseconds.
 * @param {import("three").Camera} camera
 * @param {HTMLElement} canvas
 * @param {(ray: Raycaster) => void} onClick
 */
export function walk(camera, canvas, onClick) {
  const held = new Set();
  let [dragged, last] = [0, 0];
  camera.rotation.reorder("YXZ");
  addEventListener("keydown", ({ code }) => held.add(code));
  addEventListener("keyup", ({ code }) => held.delete(code));
  addEventListener("blur", () => held.clear());
  canvas.onpointerdown = () => (dragged = 0);
  canvas.onpointermove = ({ buttons, movementX, movementY }) => {
    if (buttons === 0) return;
    dragged += Math.hypot(movementX, movementY);
    camera.rotation.y += movementX * TURN;
    camera.rotation.x = MathUtils.clamp(camera.rotation.x + movementY * TURN, -1.5, 1.5);
  };
  canvas.onclick = ({ clientX, clientY }) => {
    const ray = new Raycaster();
    ray.setFromCamera(new Vector2((2 * clientX) / innerWidth - 1, 1 - (2 * clientY) / innerHeight), camera);
    if (dragged < 4) onClick(ray);
  };
  const axis = (/** @type {string} */ more, /** @type {string} */ less) => Number(held.has(more)) - Number(held.has(less));
  return (/** @type {number} */ time) => {
    const way = new Vector3(axis("KeyD", "KeyA"), 0, axis("KeyS", "KeyW")).applyAxisAngle(camera.up, camera.rotation.y);
    camera.position.addScaledVector(way, SPEED * Math.min((time - last) / 1000, 0.1));
    last = time;
  };
}
