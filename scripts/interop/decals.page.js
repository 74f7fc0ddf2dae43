// Runs in the browser: draws an export, with and without its decals.

import * as THREE from "three";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";

const [WIDTH, HEIGHT] = [960, 540];
/** A pixel has changed if a channel has by more than this, of 255. */
const NOTICEABLE = 6;
const DEPTH_BIAS = { polygonOffset: true, polygonOffsetFactor: -1, polygonOffsetUnits: -1 };
/** Metres from the spot that is looked at. */
const [EYE_HEIGHT, EYE_DISTANCE] = [2.2, 3];

/**
 * @typedef {{ picture: string, changed: number }} Shot A data URL, and the share of its pixels
 *   that differ from the bare room's.
 * @typedef {{ bare: Shot, dressed: Shot, uncolored: Shot, opaque: Shot }} Findings
 */

/**
 * Looks outwards at the floor decal that is nearest the middle of the room.
 * @param {THREE.Mesh} decals
 */
function cameraOver(decals) {
  const { position, normal } = decals.geometry.attributes;
  const bounds = new THREE.Box3().setFromObject(decals);
  const middle = bounds.getCenter(new THREE.Vector3()).setY(bounds.min.y);
  const [spot] = Array.from({ length: position.count }, (_, index) => index)
    .filter((index) => normal.getY(index) > 0.9)
    .map((index) => decals.localToWorld(new THREE.Vector3().fromBufferAttribute(position, index)))
    .sort((a, b) => a.distanceTo(middle) - b.distanceTo(middle));
  const camera = new THREE.PerspectiveCamera(60, WIDTH / HEIGHT, 0.1, 200);
  camera.position.copy(spot).add(new THREE.Vector3(0.3, EYE_HEIGHT, EYE_DISTANCE / 2));
  camera.lookAt(spot.x, spot.y + 0.6, spot.z - EYE_DISTANCE / 2);
  return camera;
}

/**
 * @param {Uint8Array} a
 * @param {Uint8Array} b
 */
function shareChanged(a, b) {
  let changed = 0;
  for (let at = 0; at < a.length; at += 4) {
    changed += Number([0, 1, 2].some((part) => Math.abs(a[at + part] - b[at + part]) > NOTICEABLE));
  }
  return changed / (WIDTH * HEIGHT);
}

/**
 * @param {string} address
 * @returns {Promise<Findings>}
 */
export async function examine(address) {
  const { scene: room } = await new GLTFLoader().loadAsync(address);
  const decals = room.getObjectByName("decals");
  if (!(decals instanceof THREE.Mesh)) {
    throw new Error("the export has no mesh called decals");
  }
  Object.assign(decals.material, DEPTH_BIAS);
  const sun = new THREE.DirectionalLight(0xffe8cc, 2.2);
  sun.position.set(-2, 2, 1.5);
  const scene = new THREE.Scene().add(room, sun, new THREE.HemisphereLight(0xffffff, 0x887766, 1.4));
  scene.updateMatrixWorld();
  const camera = cameraOver(decals);
  const renderer = new THREE.WebGLRenderer();
  renderer.setSize(WIDTH, HEIGHT);

  const draw = () => {
    const [gl, pixels] = [renderer.getContext(), new Uint8Array(WIDTH * HEIGHT * 4)];
    renderer.render(scene, camera);
    gl.readPixels(0, 0, WIDTH, HEIGHT, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    return pixels;
  };
  decals.visible = false;
  const reference = draw();
  /** @returns {Shot} */
  const shoot = () => ({
    changed: shareChanged(draw(), reference),
    picture: renderer.domElement.toDataURL(),
  });
  const bare = shoot();
  decals.visible = true;
  const dressed = shoot();
  Object.assign(decals.material, { vertexColors: false, needsUpdate: true });
  const uncolored = shoot();
  Object.assign(decals.material, { transparent: false, depthWrite: true, needsUpdate: true });
  return { bare, dressed, uncolored, opaque: shoot() };
}
