// Runs in the browser: draws a file as three.js does when it is told nothing.

import * as THREE from "three";
import { MeshoptDecoder } from "three/addons/libs/meshopt_decoder.module.js";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";

/**
 * Gives a PNG's data URL for each camera. The light is even, and shows each colour as it is,
 * unless `sun` asks for some that shows shape.
 * @param {string} address
 * @param {import("./plain-room.js").Camera[]} cameras
 * @param {{ width: number, height: number, sun?: boolean }} look
 */
export async function draw(address, cameras, { width, height, sun }) {
  const loader = new GLTFLoader().setMeshoptDecoder(MeshoptDecoder);
  const scene = new THREE.Scene().add((await loader.loadAsync(address)).scene);
  scene.traverse((object) => (object.visible &&= !(object instanceof THREE.Light)));
  scene.background = new THREE.Color(0x20242c);
  if (sun) {
    const key = new THREE.DirectionalLight(0xfff0dd, 1.8);
    key.position.set(-2, 3, 1.2);
    scene.add(key, new THREE.HemisphereLight(0xffffff, 0xbbaa99, 1.9));
  } else {
    scene.add(new THREE.AmbientLight(0xffffff, Math.PI));
  }
  const renderer = new THREE.WebGLRenderer();
  renderer.setSize(width, height);
  return cameras.map(({ position, target, fov }) => {
    const camera = new THREE.PerspectiveCamera(THREE.MathUtils.radToDeg(fov), width / height);
    camera.position.fromArray(position);
    camera.lookAt(new THREE.Vector3().fromArray(target));
    renderer.render(scene, camera);
    return renderer.domElement.toDataURL();
  });
}
