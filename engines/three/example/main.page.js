// Walks through the sample rooms. Each level is an ordinary GLB, which grime dresses once it is loaded.

import { Grime } from "grime-three";
import * as THREE from "three";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";

import { walk } from "./walk.page.js";

const form = /** @type {Record<string, HTMLInputElement>} */ (/** @type {unknown} */ (document.forms[0].elements));
const { renderer, grime } = await openRenderer();
renderer.toneMapping = THREE.ACESFilmicToneMapping;
document.body.prepend(renderer.domElement);
const scene = new THREE.Scene();
const camera = new THREE.PerspectiveCamera(60, 1, 0.05, 200);
const step = walk(camera, renderer.domElement, addDecal);

/** @type {{ room: import("grime-three").Room, level: THREE.Object3D } | undefined} */
let shown;

async function openRenderer() {
  if (!new URLSearchParams(location.search).has("webgpu")) {
    const renderer = new THREE.WebGLRenderer({ antialias: true, outputBufferType: THREE.HalfFloatType });
    return { renderer, grime: new Grime(renderer, "out") };
  }
  const [{ WebGPURenderer }, nodes] = await Promise.all([import("three/webgpu"), import("grime-three/webgpu")]);
  const renderer = await new WebGPURenderer({ antialias: true }).init();
  return { renderer, grime: new nodes.Grime(renderer, "out") };
}

/** @param {string} name */
async function enter(name) {
  const [room, { scene: level }] = await Promise.all([grime.load(name), new GLTFLoader().loadAsync(`levels/${name}.glb`)]);
  // An export brings its own copy of the dirt, for engines without the runtime.
  ["coat", "decals"].forEach((layer) => level.getObjectByName(layer)?.removeFromParent());
  leave();
  scene.add(room, level);
  room.dress(level);
  // Columns are props, which the baked level lacks, so they would be taken for furniture.
  const columns = level.getObjectByName("columns");
  if (columns) room.dress(columns, { role: "structure" });

  shown = { room, level };
  form.decal.replaceChildren(...room.decalNames.map((it) => new Option(it, it, false, it === "blood-stain")));
  if (room.stage) setStage(room.stage, new THREE.Vector3(...room.info.origin));
}

function leave() {
  shown?.room.dispose();
  scene.traverse((object) => {
    if (!(object instanceof THREE.Mesh)) return;
    const maps = Object.values(object.material).filter((it) => it instanceof THREE.Texture);
    [object.geometry, object.material, ...maps].forEach((it) => it.dispose());
  });
  scene.clear();
}

/**
 * @param {NonNullable<import("grime-three").Room["stage"]>} stage
 * @param {THREE.Vector3} origin
 */
function setStage({ lights, cameras }, origin) {
  const at = (/** @type {number[]} */ point) => new THREE.Vector3().fromArray(point).add(origin);
  scene.add(new THREE.HemisphereLight(0xdfe6f5, 0x9a9088, 2.2));
  for (const { position, color, intensity, distance } of lights.filter((it) => it.kind === "point")) {
    const lamp = new THREE.PointLight(new THREE.Color(...color), 1.5 * intensity, distance, 1);
    scene.add(lamp);
    lamp.position.copy(at(position));
  }
  camera.position.copy(at(cameras["eye-level"].position));
  camera.lookAt(at(cameras["eye-level"].target));
}

/** @param {THREE.Raycaster} ray */
function addDecal(ray) {
  const hit = shown && ray.intersectObject(shown.level).at(0);
  if (!hit?.face) return;
  const normal = hit.face.normal.clone().transformDirection(hit.object.matrixWorld);
  shown?.room.addDecal({ name: form.decal.value, position: hit.point, normal, size: 0.9 });
}

async function choose() {
  form.status.value = "Loading…";
  form.room.disabled = true;
  form.status.value = await enter(form.room.value).then(() => "Drag to look, and walk with W, A, S and D", String);
  form.room.disabled = false;
}

function resize() {
  renderer.setSize(innerWidth, innerHeight);
  camera.aspect = innerWidth / innerHeight;
  camera.updateProjectionMatrix();
}

const { rooms } = await (await fetch("out/manifest.json")).json();
form.room.append(...Object.keys(rooms).map((name) => new Option(name, name, false, name === "great-hall")));
form.room.onchange = choose;
form.age.oninput = () => (grime.age = form.age.valueAsNumber);
form.quality.onchange = () => (grime.quality = Number(form.quality.value));
grime.age = form.age.valueAsNumber;
addEventListener("resize", resize);
resize();
await choose();
renderer.setAnimationLoop((time) => {
  step(time);
  renderer.render(scene, camera);
});
