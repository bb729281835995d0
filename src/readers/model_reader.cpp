#include "framelab/readers/model_reader.h"

#include <tiny_obj_loader.h>

#include "framelab/base/error.h"
#include "framelab/math/color.h"
#include "framelab/readers/image_reader.h"

namespace framelab {

void declare(Parameters&, ReadOptions&) {}

Model readModel(const std::vector<File>& files, const ReadOptions&) {
  const auto ending = [&](const std::string& suffix) -> const File& {
    for (const File& file : files) {
      if (file.path.ends_with(suffix)) return file;
    }
    throw ResourceError("there is no " + suffix + " file");
  };
  tinyobj::ObjReader reader;
  if (!reader.ParseFromString(ending(".obj").bytes, ending(".mtl").bytes))
    throw ResourceError(reader.Error());
  const tinyobj::attrib_t& data = reader.GetAttrib();

  std::vector<Mesh> meshes(reader.GetMaterials().size());
  for (const tinyobj::shape_t& shape : reader.GetShapes()) {
    for (size_t corner = 0; corner < shape.mesh.indices.size(); ++corner) {
      Mesh& mesh = meshes.at(shape.mesh.material_ids[corner / 3]);
      const auto [v, n, t] = shape.mesh.indices[corner];
      mesh.indices.push_back(mesh.positions.size());
      mesh.positions.emplace_back(data.vertices.at(3 * v), data.vertices.at(3 * v + 1),
                                  data.vertices.at(3 * v + 2));
      mesh.normals.emplace_back(data.normals.at(3 * n), data.normals.at(3 * n + 1),
                                data.normals.at(3 * n + 2));
      mesh.uvs.emplace_back(data.texcoords.at(2 * t), data.texcoords.at(2 * t + 1));
    }
  }

  Model model{.name = ending(".obj").path};
  for (size_t i = 0; i < meshes.size(); ++i) {
    const tinyobj::material_t& source = reader.GetMaterials()[i];
    Material material{
        .color = toLinear(vec3(source.diffuse[0], source.diffuse[1], source.diffuse[2])),
        .specular = source.specular[0],
        .shininess = source.shininess};
    if (!source.diffuse_texname.empty()) {
      material.colorMap.image = std::make_shared<Image>(readImage(ending(source.diffuse_texname)));
    }
    meshes[i].finish();
    model.parts.push_back(
        {std::make_shared<Mesh>(std::move(meshes[i])), std::make_shared<Material>(material)});
  }
  model.measure();
  return model;
}

}  // namespace framelab
