cmake_minimum_required(VERSION 3.22)
project(framelab VERSION 1.0.0 LANGUAGES CXX)

option(FRAMELAB_APP "Build the laboratory, not just the library" ${PROJECT_IS_TOP_LEVEL})
option(FRAMELAB_TESTS "Build the tests, benchmarks and asset generators" OFF)
option(FRAMELAB_WERROR "Treat warnings as errors" OFF)
option(FRAMELAB_UNITY "Compile each folder as one translation unit" ON)
set(FRAMELAB_SANITIZE "" CACHE STRING "Sanitizers, as for -fsanitize=")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake")
include(CompilerOptions)
include(Dependencies)
include(Embed)
include(Layers)

# A layer can include only the layers that it USES, and theirs.
framelab_layer(base PRIVATE framelab_fast_float)
framelab_layer(math USES base PUBLIC framelab_glm)
framelab_layer(params USES math)
framelab_layer(asset USES math)
framelab_layer(scene USES asset params)
framelab_layer(gl USES math PUBLIC ${FRAMELAB_GLES})
framelab_layer(graph USES gl)
framelab_layer(techniques USES graph scene)
framelab_embed(framelab_gl embeddedShaders FOLDER shaders PATTERNS *.vert *.frag *.glsl)
include(Library)

if(FRAMELAB_APP)
  include(AppDependencies)
  framelab_layer(readers USES asset params
    PRIVATE framelab_cgltf framelab_earcut framelab_fast_float framelab_meshoptimizer
            framelab_stb framelab_tinyobjloader framelab_utfcpp)
  framelab_layer(modes USES params)
  framelab_embed(framelab_modes embeddedLessons FOLDER src/modes/lessons PATTERNS *.md)
  framelab_layer(app USES modes readers techniques PRIVATE framelab_json)
  add_subdirectory(src/platform)
endif()

if(FRAMELAB_TESTS)
  enable_testing()
  add_subdirectory(assets)
  add_subdirectory(tests)
  add_subdirectory(tests/fuzz)
  add_subdirectory(bench)
endif()
