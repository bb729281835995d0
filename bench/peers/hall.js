// The hall as export_hall.cpp wrote it. Each peer's module turns this into its own scene, and
// exports `async function start(options)`, which returns a function that draws one frame.

export const canvas = document.querySelector('canvas');
export const AMBIENT = 0.06;

/** @param {string} name */
const fetched = (name) => fetch(`../data/${name}`);

/** @param {number} lightCount */
export async function loadHall(lightCount) {
  const gltf = await (await fetched('hall.gltf')).json();
  const bytes = await (await fetched('hall.bin')).arrayBuffer();
  const { camera, lights } = await (await fetched('cases.json')).json();

  const values = (accessor, Type = Float32Array) => {
    const view = gltf.bufferViews[gltf.accessors[accessor]?.bufferView];
    return view && new Type(bytes, view.byteOffset, view.byteLength / 4);
  };
  const url = (map) => map && `../data/${gltf.images[map.index].uri}`;
  return {
    camera,
    lights: lights[lightCount] ?? [],
    materials: gltf.materials.map((material) => ({
      ...material.extras,
      doubleSided: material.doubleSided,
      colorMap: url(material.pbrMetallicRoughness.baseColorTexture),
      normalMap: url(material.normalTexture),
    })),
    meshes: gltf.meshes.map(({ primitives: [{ attributes, indices, material }] }) => ({
      material,
      indices: values(indices, Uint32Array),
      positions: values(attributes.POSITION),
      normals: values(attributes.NORMAL),
      tangents: values(attributes.TANGENT),
      uvs: values(attributes.TEXCOORD_0),
      colors: values(attributes.COLOR_0),
    })),
  };
}
