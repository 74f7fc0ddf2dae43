// Refusals, sharing, and what becomes of the game's materials.

import assert from "node:assert/strict";
import { test } from "node:test";

import * as THREE from "three";

import { Container } from "../src/files/container.js";
import { parseRoom } from "../src/files/room.js";
import { ROLES, SUBSTANCES } from "../src/generated/layout.js";
import { Grime } from "../src/index.js";
import { openLoader, playedRecords, read } from "./baked.js";

const ROOM = "rooms/great-hall.room";
const { info } = await parseRoom(await read(ROOM));
const GRUNGE = info.layers.grunge?.texture ?? "";
const UP = new THREE.Vector3(0, 1, 0);

/**
 * @param {string} spoilt
 * @param {(bytes: Uint8Array<ArrayBuffer>) => Uint8Array} spoil
 */
const loadSpoilt = (spoilt, spoil) =>
  openLoader(async (path) => (path === spoilt ? spoil(await read(path)) : read(path))).grime.load("great-hall");

/** @param {THREE.Mesh} mesh */
function lookOf({ material }) {
  const look = Reflect.get(material, "look");
  return look && `${SUBSTANCES[look.substance]} ${ROLES[look.role]}`;
}

test("a file that is cut or changed is refused by name", async () => {
  for (const path of [ROOM, GRUNGE]) {
    const { length } = await read(path);
    const refusal = { name: "GrimeError", message: new RegExp(`^${path}: .+\\. Bake again`) };
    for (const at of [0, 5, 12, 21, 30, length >> 1, length - 1]) {
      await assert.rejects(loadSpoilt(path, (bytes) => bytes.slice(0, at)), refusal);
      await assert.rejects(loadSpoilt(path, (bytes) => bytes.with(at, bytes[at] ^ 0x55)), refusal);
    }
  }
  await assert.rejects(loadSpoilt(ROOM, (bytes) => bytes.with(8, 2)), /format version 2, and this package reads 1/);
  await assert.rejects(Container.open(await read(GRUNGE)), /not a .room file/);
});

test("a missing room, a path out of the folder and a wrong argument say what to do", async () => {
  const { grime } = openLoader();
  await assert.rejects(grime.load("cellar"), /rooms\/cellar.room: .+ Check the name/);
  await assert.rejects(grime.load("../manifest"), /not a path inside the baked folder/);
  assert.throws(() => (grime.age = NaN), /age must be from 0/);
  assert.throws(() => openLoader(read, { anisotropy: 0 }), /anisotropy must be from 1 to 16, and is 0/);
  assert.throws(() => new Grime(/** @type {any} */ ({}), "out"), /import it from "grime-three\/webgpu"/);

  const room = await grime.load("great-hall");
  const decal = { name: "blood-stain", position: new THREE.Vector3(), normal: UP, size: 1 };
  assert.throws(() => room.addDecal({ ...decal, name: "jam" }), /no decal called "jam"; choose from .*blood-stain/);
  assert.throws(() => room.addDecal({ ...decal, size: 0 }), /size must be from 0.001 to 100 m/);
  assert.throws(() => room.addDecal({ ...decal, normal: new THREE.Vector3() }), /normal must not be zero/);
  assert.throws(() => room.addDecal({ ...decal, on: new THREE.Group() }), /no triangle of `on` faces the decal/);
  assert.throws(() => room.dress(room, { substance: /** @type {any} */ ("cheese") }), /"cheese" is not a substance; choose from/);
  const late = grime.load("great-hall");
  grime.dispose();
  await assert.rejects(late, /disposed while it was loading/);
  assert.throws(() => room.addDecal(decal), /has been disposed/);
});

test("rooms share textures, which go with the last of them, and a failed load is not remembered", async () => {
  const reads = /** @type {string[]} */ ([]);
  const { grime, bindings } = openLoader((path) => (reads.push(path) === 3 ? Promise.reject(new Error("offline")) : read(path)));
  await assert.rejects(grime.load("great-hall"), /ktx2: offline/);
  reads.length = 4;
  const rooms = await Promise.all([grime.load("great-hall"), grime.load("great-hall")]);
  assert.equal(reads.length - 4, 2 + 5);

  const atlases = () => bindings.map((it) => it.textures.grime_atlas_color.value);
  const layers = () => /** @type {{ depth: number }} */ (atlases()[1].image).depth;
  const shown = layers();
  rooms[0].prepareDecals(rooms[0].decalNames);
  assert(shown < layers() && atlases()[0] === atlases()[1]);
  let freed = 0;
  atlases()[0].addEventListener("dispose", () => freed++);
  assert.deepEqual(rooms.map((room) => (room.dispose(), freed)), [0, 1]);
});

test("each mesh gets the look of where it lies, and its own material back", async () => {
  const room = await openLoader().grime.load("great-hall");
  const material = new THREE.MeshStandardMaterial();
  const keys = Object.keys(material);
  const [floor, crate, hill] = [0, 1, -40].map((height) => {
    const mesh = new THREE.Mesh(new THREE.PlaneGeometry().rotateX(-Math.PI / 2), material);
    mesh.position.fromArray(info.origin).y += height;
    return mesh;
  });
  const sign = new THREE.Mesh(floor.geometry, new THREE.MeshBasicMaterial());
  const level = new THREE.Group().add(floor, crate, hill, sign);
  assert.equal(room.dress(level), 3);
  assert.deepEqual([floor, crate, hill, sign].map(lookOf), ["stone structure", "unknown furnishing", "unknown backdrop", undefined]);
  assert(floor.material === material && crate.material !== material);
  room.dress(crate, { substance: "wood" });
  assert.equal(lookOf(crate), "wood furnishing");
  room.dispose();
  assert([floor, crate, hill].every((mesh) => mesh.material === material));
  assert.deepEqual(Object.keys(material), keys);
});

test("a level's meshes get the substances that the survey found", async () => {
  const { shell, info } = await parseRoom(await read("rooms/courtyard.room"));
  const room = await openLoader().grime.load("courtyard");
  const parts = shell.parts.filter((part) => !part.unseen && part.substance && !part.role);
  const position = new THREE.InterleavedBufferAttribute(new THREE.InterleavedBuffer(shell.vertices, 8), 3, 0);
  const meshes = parts.map(({ indices: { start, end } }) => {
    const geometry = new THREE.BufferGeometry().setAttribute("position", position).setIndex([...shell.indices.subarray(start, end)]);
    return new THREE.Mesh(geometry, new THREE.MeshStandardMaterial());
  });
  room.dress(new THREE.Group().add(...meshes).translateOnAxis(new THREE.Vector3(...info.origin), 1));
  assert(new Set(parts.map((part) => part.substance)).size > 1);
  assert.deepEqual(meshes.map(lookOf), parts.map((part) => `${part.substance} structure`));
});

test("a mark wraps over the game's own mesh, wherever the room has been put", async () => {
  const room = await openLoader().grime.load("great-hall");
  const barrel = new THREE.Mesh(new THREE.CylinderGeometry(0.5, 0.5, 1, 48));
  new THREE.Group().add(room, barrel).translateX(7).scale.setScalar(100);
  room.addDecal({ name: "blood-stain", position: new THREE.Vector3(7, 40, 50), normal: new THREE.Vector3(0, 0, 1), size: 0.6, on: barrel });
  const floats = new Float32Array(playedRecords(room).buffer);
  const points = Array.from({ length: floats.length / 8 }, (_, at) => new THREE.Vector3().fromArray(floats, 8 * at).add(new THREE.Vector3(...info.origin)));
  assert(points.every(({ x, z }) => Math.abs(Math.hypot(x, z) - 0.5) < 0.002));
  const { min, max } = new THREE.Box3().setFromPoints(points);
  assert.deepEqual([min.x, max.x, min.y, max.y].map((it) => it.toFixed(2)), ["-0.30", "0.30", "0.10", "0.50"]);
});
