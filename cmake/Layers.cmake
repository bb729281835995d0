# Reading these headers takes longer than compiling most layers, so it is done once. A project that
# fetches the library may give each target other options, and goes without.
if(PROJECT_IS_TOP_LEVEL)
  file(CONFIGURE OUTPUT precompiled.cpp CONTENT "")
  add_library(framelab_precompiled OBJECT "${PROJECT_BINARY_DIR}/precompiled.cpp")
  target_link_libraries(framelab_precompiled PRIVATE framelab_fmt framelab_glm)
  target_compile_options(framelab_precompiled PRIVATE ${FRAMELAB_LAYER_OPTIONS})
  target_precompile_headers(framelab_precompiled PRIVATE <algorithm> <array> <chrono> <functional> <map>
    <memory> <optional> <span> <string> <variant> <vector> <fmt/core.h> <glm/glm.hpp> <glm/gtc/matrix_transform.hpp>)
endif()

# framelab_sources(<target> <folder>...) gives a target every .cpp file below the folders.
#
# All the files below one folder compile together, so the libraries' templates are read and optimised
# once. That makes a cold build and clang-tidy several times faster. The price: names in unnamed
# namespaces must differ between those files.
function(framelab_sources target)
  foreach(folder IN LISTS ARGN)
    get_filename_component(folder "${folder}" ABSOLUTE)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${folder}/*.cpp")
    target_sources(${target} PRIVATE ${sources})
    # These compile a library's implementation, whose macros must reach no other file.
    list(FILTER sources EXCLUDE REGEX "/libraries/[^/]*$")
    get_filename_component(group "${folder}" NAME)
    set_source_files_properties(${sources} PROPERTIES UNITY_GROUP "${group}")
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${FRAMELAB_UNITY} UNITY_BUILD_MODE GROUP)
  target_compile_options(${target} PRIVATE ${FRAMELAB_WARNINGS})
  target_link_libraries(${target} PRIVATE $<BUILD_INTERFACE:framelab_fmt>)
endfunction()

# framelab_layer(<name> [USES <layer>...] [PUBLIC <library>...] [PRIVATE <library>...]) makes
# src/framelab/<name> the library framelab_<name>.
function(framelab_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "USES;PUBLIC;PRIVATE")
  add_library(framelab_${name} STATIC)
  framelab_sources(framelab_${name} "${PROJECT_SOURCE_DIR}/src/framelab/${name}")
  target_compile_features(framelab_${name} PUBLIC cxx_std_20)
  target_compile_options(framelab_${name} PRIVATE ${FRAMELAB_LAYER_OPTIONS})
  target_include_directories(framelab_${name} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src>)
  if(TARGET framelab_precompiled AND NOT name MATCHES "^(base|math)$") # below glm, and built for speed
    target_precompile_headers(framelab_${name} REUSE_FROM framelab_precompiled)
  endif()
  list(TRANSFORM arg_USES PREPEND framelab_)
  target_link_libraries(framelab_${name} PUBLIC ${arg_USES} ${arg_PUBLIC})
  foreach(library IN LISTS arg_PRIVATE)
    target_link_libraries(framelab_${name} PRIVATE $<BUILD_INTERFACE:${library}>)
  endforeach()
endfunction()
