import * as THREE from 'three';
import { canvas } from './hall.js';
import { threeHall } from './three_hall.js';

export async function start({ lights }) {
  const { scene, camera } = await threeHall(THREE, lights);
  const renderer = new THREE.WebGLRenderer({ canvas, antialias: false });
  renderer.debug.onShaderError = () => {
    throw new Error('its shader does not compile with this many lights');
  };
  return () => renderer.render(scene, camera);
}
