import * as THREE from 'three/webgpu';
import { ClusteredLighting } from 'three/addons/lighting/ClusteredLighting.js';
import { canvas } from './hall.js';
import { threeHall } from './three_hall.js';

export async function start({ lights }) {
  const { scene, camera } = await threeHall(THREE, lights);
  const renderer = new THREE.WebGPURenderer({ canvas, antialias: false, forceWebGL: true });
  renderer.lighting = new ClusteredLighting();
  await renderer.init();
  return () => renderer.render(scene, camera);
}
