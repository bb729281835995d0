# What the laboratory needs beyond the library. See Dependencies.cmake for where each comes from.

framelab_headers(json ENTRIES nlohmann FROM nlohmann/json v3.11.2 include)
framelab_headers(stb ENTRIES stb_image.h stb_image_write.h stb_image_resize.h
  FROM nothings/stb 8b5f1f37b5b75829fc72d38e7b5d4bcbf8a26d55 .)
framelab_headers(tinyobjloader ENTRIES tiny_obj_loader.h
  FROM tinyobjloader/tinyobjloader v2.0.0rc10 .)
framelab_headers(utfcpp ENTRIES utf8.h utf8 FROM nemtrif/utfcpp v3.2.3 source)

framelab_find_sources(earcut skogler/mapbox_earcut_python v1.0.1)
add_library(framelab_earcut INTERFACE)
target_include_directories(framelab_earcut SYSTEM INTERFACE "${earcut_SOURCE_DIR}/include")

framelab_find_sources(meshoptimizer zeux/meshoptimizer v0.18)
set(sources allocator indexcodec indexgenerator vcacheoptimizer vertexcodec vertexfilter
  vfetchoptimizer)
list(TRANSFORM sources REPLACE ".+" "${meshoptimizer_SOURCE_DIR}/src/\\0.cpp")
add_library(framelab_meshoptimizer STATIC ${sources})
target_include_directories(framelab_meshoptimizer SYSTEM PUBLIC "${meshoptimizer_SOURCE_DIR}/src")

add_library(framelab_cgltf INTERFACE)
target_include_directories(framelab_cgltf SYSTEM INTERFACE "${meshoptimizer_SOURCE_DIR}/extern")

framelab_find_sources(imgui ocornut/imgui v1.86)
set(sources imgui imgui_tables imgui_widgets misc/cpp/imgui_stdlib)
list(TRANSFORM sources REPLACE ".+" "${imgui_SOURCE_DIR}/\\0.cpp")
# The panel brings its own fonts, and this version has no switch to leave out the built-in one. With
# its only call gone, the linker drops it.
file(READ "${imgui_SOURCE_DIR}/imgui_draw.cpp" text)
string(REPLACE "        AddFontDefault();" "        return false;" text "${text}")
set(patched "${PROJECT_BINARY_DIR}/third-party/imgui_draw.cpp")
file(CONFIGURE OUTPUT "${patched}" CONTENT "@text@" @ONLY)
add_library(framelab_imgui STATIC ${sources} "${patched}")
target_include_directories(framelab_imgui SYSTEM PUBLIC "${imgui_SOURCE_DIR}")
target_compile_definitions(framelab_imgui PUBLIC IMGUI_IMPL_OPENGL_ES3 IMGUI_DEFINE_MATH_OPERATORS=
  IMGUI_DISABLE_DEMO_WINDOWS IMGUI_DISABLE_METRICS_WINDOW IMGUI_DISABLE_OBSOLETE_FUNCTIONS
  IMGUI_DISABLE_FILE_FUNCTIONS)
target_compile_options(framelab_imgui PRIVATE -Os -w) # the panel is never what makes a frame slow

if(NOT EMSCRIPTEN)
  framelab_headers(cli11 ENTRIES CLI FROM CLIUtils/CLI11 v2.1.2 include)
endif()
