// Tries each feature, and gives how much it changes the picture.

import * as THREE from "three";

import { openGame } from "./game.page.js";

const SIZE = { width: 160, height: 90 };
const INTENSE_GLOW = 3 << 5;
const VIEW = { position: [0, 1.6, 2.6], target: [0, 0.8, -3], fov: 1 };

/**
 * The mean difference between two pictures' bytes.
 * @param {Uint8ClampedArray} a
 * @param {Uint8ClampedArray} b
 */
const difference = (a, b) => a.reduce((sum, byte, at) => sum + Math.abs(byte - b[at]), 0) / a.length;

/**
 * The same wall, 2 cm before the room's north one, as each kind of mesh.
 * @param {THREE.Material} material
 */
function walls(material) {
  const [plane, place] = [() => new THREE.PlaneGeometry(6, 3), new THREE.Vector3(0, 1.5, -2.98)];
  const plain = new THREE.Mesh(plane().translate(place.x, place.y, place.z), material);
  const instanced = new THREE.InstancedMesh(plane().rotateY(1), material, 1);
  instanced.setMatrixAt(0, new THREE.Matrix4().makeRotationY(-1).setPosition(place));
  const skinned = new THREE.SkinnedMesh(plane().rotateY(1), material);
  skinned.geometry.setAttribute("skinIndex", new THREE.Uint16BufferAttribute(Array(16).fill(0), 4));
  skinned.geometry.setAttribute("skinWeight", new THREE.Float32BufferAttribute(Array(4).fill([1, 0, 0, 0]).flat(), 4));
  const bone = new THREE.Bone();
  skinned.add(bone).bind(new THREE.Skeleton([bone]));
  bone.position.copy(place);
  bone.rotation.y = -1;
  return { plain, instanced, skinned };
}

/** A wall's colour and normal maps, which repeat in plain sight. */
function checkedMaterial() {
  const map = (/** @type {number[]} */ texels) => {
    const texture = new THREE.DataTexture(new Uint8Array(texels), 2, 1);
    Object.assign(texture, { wrapS: THREE.RepeatWrapping, wrapT: THREE.RepeatWrapping, magFilter: THREE.LinearFilter, needsUpdate: true });
    texture.repeat.set(5, 3);
    return texture;
  };
  return new THREE.MeshPhysicalMaterial({ map: map([20, 20, 20, 255, 200, 200, 200, 255]), normalMap: map([90, 128, 250, 255, 166, 128, 250, 255]) });
}

/** @param {import("./game.page.js").Kind} kind */
export async function tryAll(kind) {
  const { scene, level, camera, renderer, ...game } = await openGame(kind, SIZE);
  const lamp = new THREE.SpotLight(0xffffff, 12);
  Object.assign(lamp, { castShadow: true }).position.set(1, 2.5, 1);
  renderer.shadowMap.enabled = true;
  level.traverse((it) => (it.receiveShadow = true));
  const world = new THREE.Group().add(level, lamp, lamp.target, camera);
  scene.add(world);
  game.look(VIEW);
  const bare = await game.draw();
  const grime = game.grime("out", { decalPool: 2 });
  const room = await grime.load("plain");
  world.add(room);
  room.dress(level);
  const dressed = await game.draw();
  const from = async (/** @type {Uint8ClampedArray} */ picture, /** @type {() => unknown} */ change) => {
    change();
    return difference(picture, await game.draw());
  };

  const settings = {
    dressed: difference(bare, dressed),
    young: await from(bare, () => (grime.age = 0.4)),
    new: await from(bare, () => (grime.age = 0)),
    cheap: await from(bare, () => Object.assign(grime, { age: 3, quality: 9 })),
    cheapest: await from(bare, () => (grime.quality = 11)),
    restored: await from(dressed, () => (grime.quality = 0)),
    moved: await from(dressed, () => world.rotateY(1).rotateX(0.5).position.set(30, -4, 7)),
  };
  world.position.set(0, 0, 0);
  world.rotation.set(0, 0, 0);

  const up = new THREE.Vector3(0, 1, 0);
  const stain = (/** @type {number} */ x) => room.addDecal({ name: "soot-deposit", position: new THREE.Vector3(x, 0, -1), normal: up, size: 2 });
  const one = await from(dressed, () => stain(-2));
  const two = await from(dressed, () => stain(0));
  stain(2);
  const newest = await game.draw();
  const play = {
    one,
    two,
    cleared: await from(dressed, () => room.clearDecals()),
    withoutOldest: await from(newest, () => [0, 2].forEach(stain)),
  };

  const salt = () => room.addDecal({ name: "efflorescence", position: new THREE.Vector3(0, 0, -1), normal: up, size: 3 });
  room.clearDecals();
  salt();
  const unlit = await game.draw();
  room.clearDecals();
  // No mark of this template glows, so one is made to.
  Object(room.info.decalKinds).efflorescence.flags |= INTENSE_GLOW;
  const glowing = await from(unlit, salt);

  level.visible = room.visible = false;
  const { plain, instanced, skinned } = walls(checkedMaterial());
  const only = (/** @type {THREE.Mesh} */ mesh, tiling = false) => {
    world.remove(plain, instanced, skinned).add(mesh);
    room.dress(mesh, { role: "structure", substance: "stone", tiling });
  };
  world.add(plain);
  const bareWall = await game.draw();
  only(plain);
  const wall = await game.draw();
  const meshes = {
    plain: difference(bareWall, wall),
    instanced: await from(wall, () => only(instanced)),
    skinned: await from(wall, () => only(skinned)),
    tiled: await from(wall, () => only(plain, true)),
    tilingOff: await from(bareWall, () => (grime.age = 0)),
  };

  level.visible = true;
  world.remove(plain);
  grime.age = 3;
  return { settings, play, glowing, meshes, disposed: await from(bare, () => room.dispose()) };
}

/**
 * The message with which a room that is not there is refused.
 * @param {import("./game.page.js").Kind} kind
 */
export async function refusal(kind) {
  const game = await openGame(kind, SIZE);
  // Some servers answer every unknown address with a page.
  const folder = () => fetch("page.html").then((response) => response.arrayBuffer());
  return game.grime(folder).load("cellar").then(() => "it loaded", String);
}
