/* global BABYLON */
import { AMBIENT, canvas, loadHall } from './hall.js';

function loadScript(src) {
  return new Promise((onload, onerror) =>
    document.head.append(Object.assign(document.createElement('script'), { src, onload, onerror })),
  );
}

// StandardMaterial is Blinn-Phong on sRGB values, and its cheapest lit material.
function makeMaterial(source, scene, depthPrepass) {
  const texture = (url) =>
    Object.assign(new BABYLON.Texture(url, scene, false, false), { anisotropicFilteringLevel: 1 });
  return Object.assign(new BABYLON.StandardMaterial('', scene), {
    diffuseTexture: texture(source.colorMap),
    bumpTexture: source.normalMap ? texture(source.normalMap) : null,
    ambientColor: BABYLON.Color3.White(),
    specularColor: new BABYLON.Color3(source.specular, source.specular, source.specular),
    specularPower: source.shininess,
    backFaceCulling: !source.doubleSided,
    sideOrientation: BABYLON.Material.CounterClockWiseSideOrientation,
    needDepthPrePass: depthPrepass,
  });
}

export async function start({ lights, depthPrepass = false, tiles = 64, slices = 16 }) {
  await loadScript('../node_modules/babylonjs/babylon.js');
  const hall = await loadHall(lights);
  const engine = new BABYLON.Engine(canvas, false, { alpha: false, stencil: false });
  const scene = Object.assign(new BABYLON.Scene(engine), { useRightHandedSystem: true, skipPointerMovePicking: true });
  scene.ambientColor = new BABYLON.Color3(AMBIENT, AMBIENT, AMBIENT).toGammaSpace();
  scene.setRenderingOrder(0, BABYLON.RenderingGroup.frontToBackSortCompare);

  const { position, target, fov, near, far } = hall.camera;
  const camera = new BABYLON.TargetCamera('', new BABYLON.Vector3(...position), scene);
  Object.assign(camera, { fov: (fov * Math.PI) / 180, minZ: near, maxZ: far }).setTarget(
    new BABYLON.Vector3(...target),
  );

  const materials = hall.materials.map((source) => makeMaterial(source, scene, depthPrepass));
  for (const { material, ...arrays } of hall.meshes) {
    const mesh = new BABYLON.Mesh('', scene);
    Object.assign(new BABYLON.VertexData(), arrays).applyToMesh(mesh);
    mesh.material = materials[material];
    mesh.freezeWorldMatrix();
  }

  const points = hall.lights.map(({ position: at, color, radius }) =>
    Object.assign(new BABYLON.PointLight('', new BABYLON.Vector3(...at), scene, true), {
      diffuse: new BABYLON.Color3(...color).scale(0.6),
      specular: new BABYLON.Color3(...color).scale(0.6),
      range: radius,
    }),
  );
  const clustered = new BABYLON.ClusteredLightContainer('', points, scene);
  if (!clustered.isSupported) throw new Error('clustered lighting is not supported here');
  Object.assign(clustered, { horizontalTiles: tiles, verticalTiles: tiles, depthSlices: slices });

  const draw = () => {
    engine.beginFrame();
    scene.render();
    engine.endFrame();
  };
  await scene.whenReadyAsync(true);
  // Some programs are made only once a frame has been drawn, and are compiled in the background.
  for (let frame = 0; frame < 2; ++frame) {
    draw();
    await new Promise((resolve) => setTimeout(resolve, 500));
  }
  return draw;
}
