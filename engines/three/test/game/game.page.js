// A game with the plain room in even light, on any of three.js's renderers.

import { Grime } from "grime-three";
import { Grime as NodeGrime } from "grime-three/webgpu";
import * as THREE from "three";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";
import { WebGPURenderer } from "three/webgpu";

/**
 * @typedef {"WebGLRenderer" | "WebGPURenderer" | "WebGPURenderer on WebGL"} Kind
 * @typedef {{ position: number[], target: number[], fov: number }} View
 */

/**
 * @param {Kind} kind
 * @param {{ width: number, height: number }} size
 */
export async function openGame(kind, { width, height }) {
  // three.js only warns of much that would spoil a picture.
  THREE.setConsoleFunction((type, ...message) => console[type === "log" ? "log" : "error"](...message));
  const renderer = kind === "WebGLRenderer" ? new THREE.WebGLRenderer() : new WebGPURenderer({ forceWebGL: kind !== "WebGPURenderer" });
  if (renderer instanceof WebGPURenderer) {
    await renderer.init();
    if ("isWebGPUBackend" in renderer.backend !== (kind === "WebGPURenderer")) throw new Error("this browser has no WebGPU");
  }
  renderer.setSize(width, height);
  const level = (await new GLTFLoader().loadAsync("bare.glb")).scene;
  const scene = new THREE.Scene().add(level, new THREE.AmbientLight(0xffffff, Math.PI));
  scene.background = new THREE.Color(0x20242c);
  const camera = new THREE.PerspectiveCamera(50, width / height);
  const copy = Object.assign(document.createElement("canvas"), { width, height });
  const context = /** @type {CanvasRenderingContext2D} */ (copy.getContext("2d", { willReadFrequently: true }));
  return {
    renderer,
    scene,
    level,
    camera,
    /**
     * The viewer filters without anisotropy on a CPU, and so does this.
     * @param {ConstructorParameters<typeof Grime>[1]} folder
     * @param {import("grime-three").Options} [more]
     */
    grime(folder, more) {
      const options = { anisotropy: 1, ...more };
      return renderer instanceof WebGPURenderer ? new NodeGrime(renderer, folder, options) : new Grime(renderer, folder, options);
    },
    /** @param {View} view */
    look({ position, target, fov }) {
      camera.fov = THREE.MathUtils.radToDeg(fov);
      camera.position.fromArray(position);
      camera.lookAt(new THREE.Vector3().fromArray(target));
      camera.updateProjectionMatrix();
    },
    /** Draws a frame, and gives its pixels. */
    async draw() {
      // Nodes are updated once for each of the browser's frames.
      await new Promise(requestAnimationFrame);
      renderer.render(scene, camera);
      context.drawImage(renderer.domElement, 0, 0);
      return context.getImageData(0, 0, width, height).data;
    },
    /** The last frame, as a PNG's data URL. */
    picture: () => copy.toDataURL(),
  };
}
