#pragma once

#include <fmt/core.h>

#include <map>

#include "framelab/base/text.h"
#include "samples.h"

namespace framelab {

// A glTF of one mesh, to be altered before it is written. Accessor 0 holds the corners of a unit
// square in the order of a strip, and accessor 1 their UVs.
struct GltfSample {
  static constexpr int kInt8 = 5120, kUint8 = 5121, kInt16 = 5122, kUint16 = 5123, kFloat = 5126;

  std::string buffer;
  std::vector<std::string> views;
  std::vector<std::string> accessors;
  std::string attributes = R"("POSITION":0,"TEXCOORD_0":1)";
  std::string primitive = R"("mode":5)";
  std::map<std::string, std::string> members = {{"nodes", R"([{"mesh":0}])"},
                                                {"scenes", R"([{"nodes":[0]}])"}};
  std::vector<File> sideFiles;

  GltfSample() {
    add(packed<float>({0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0}), kFloat, "VEC3", 4);
    add(packed<float>({0, 1, 1, 1, 0, 0, 1, 0}), kFloat, "VEC2", 4);
  }

  void addView(const std::string& bytes, const std::string& more = "") {
    views.push_back(fmt::format(R"({{"buffer":0,"byteOffset":{},"byteLength":{}{}}})",
                                buffer.size(), bytes.size(), more));
    buffer += bytes;
    buffer.resize((buffer.size() + 3) / 4 * 4);
  }
  void addAccessor(int componentType, const char* type, int count, const std::string& more) {
    accessors.push_back(fmt::format(R"({{"componentType":{},"type":"{}","count":{}{}}})",
                                    componentType, type, count, more));
  }
  void add(const std::string& bytes, int componentType, const char* type, int count,
           const std::string& more = "") {
    addAccessor(componentType, type, count,
                fmt::format(R"(,"bufferView":{}{})", views.size(), more));
    addView(bytes);
  }
  // The picture is texture 0.
  void setMaterial(const std::string& material, const std::string& png = pngOf(vec4(1))) {
    primitive += R"(,"material":0)";
    members["materials"] = "[{" + material + "}]";
    members["textures"] = R"([{"source":0}])";
    members["images"] = R"([{"uri":"my%20m\u00e4p.png"}])";
    sideFiles.push_back({"my m\xC3\xA4p.png", png});
  }

  // A member to a line: the mesh is on line 2, the accessors on 3, and the nodes on 6 or later.
  std::string json(const std::string& uri = R"("uri":"a.bin",)") const {
    std::string text = fmt::format(
        "{{\"asset\":{{\"version\":\"2.0\"}},\n"
        "\"meshes\":[{{\"primitives\":[{{\"attributes\":{{{}}},{}}}]}}],\n"
        "\"accessors\":[{}],\n\"bufferViews\":[{}],\n\"buffers\":[{{{}\"byteLength\":{}}}]",
        attributes, primitive, join(accessors, ","), join(views, ","), uri, buffer.size());
    for (const auto& [name, value] : members) text += fmt::format(",\n\"{}\":{}", name, value);
    return text + "}";
  }
  std::string glb() const {
    const std::string text = json("");
    const auto size = [](size_t bytes) { return packed<uint32_t>({static_cast<uint32_t>(bytes)}); };
    return "glTF" + size(2) + size(28 + text.size() + buffer.size()) + size(text.size()) + "JSON" +
           text + size(buffer.size()) + std::string("BIN\0", 4) + buffer;
  }
  std::vector<File> files() const {
    std::vector<File> all = sideFiles;
    all.insert(all.end(), {{"a.gltf", json()}, {"a.bin", buffer}});
    return all;
  }

  Model read() const { return readModel(files()); }
  Mesh mesh() const { return *read().parts.at(0).mesh; }
  Material material() const { return *read().parts.at(0).material; }
};

}  // namespace framelab
