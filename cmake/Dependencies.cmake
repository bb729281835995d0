# What the library needs. Each dependency comes from the system where it is installed, from the
# sources that scripts/build unpacks, or else by FetchContent at the version Debian 12 ships.
include(FetchContent)

set(FRAMELAB_UNPACKED "${PROJECT_SOURCE_DIR}/build/sources" CACHE PATH
  "Where scripts/build unpacks Debian's source packages")

# Sets <name>_SOURCE_DIR to the sources of github.com/<repository> at <tag>.
function(framelab_find_sources name repository tag)
  if(EXISTS "${FRAMELAB_UNPACKED}/${name}")
    set(${name}_SOURCE_DIR "${FRAMELAB_UNPACKED}/${name}" PARENT_SCOPE)
    return()
  endif()
  # SOURCE_SUBDIR names no folder: we want the files, not the project's own targets.
  FetchContent_Declare(framelab_${name}
    URL "https://github.com/${repository}/archive/${tag}.tar.gz" SOURCE_SUBDIR none)
  FetchContent_MakeAvailable(framelab_${name})
  set(${name}_SOURCE_DIR "${framelab_${name}_SOURCE_DIR}" PARENT_SCOPE)
endfunction()

# framelab_headers(<name> ENTRIES <file or folder>... FROM <repository> <tag> <folder>) makes the
# interface target framelab_<name>.
#
# The entries are linked into a folder of their own, because em++ must never see the system's
# include folder: it would take the host's C library from there.
function(framelab_headers name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "ENTRIES;FROM")
  list(GET arg_ENTRIES 0 first)
  find_path(FRAMELAB_${name}_HEADERS "${first}" PATHS /usr/include /usr/local/include
    PATH_SUFFIXES ${name} NO_CMAKE_FIND_ROOT_PATH)
  set(found "${FRAMELAB_${name}_HEADERS}")
  if(NOT found)
    list(POP_FRONT arg_FROM repository tag folder)
    framelab_find_sources(${name} ${repository} ${tag})
    set(found "${${name}_SOURCE_DIR}/${folder}")
  endif()

  set(root "${PROJECT_BINARY_DIR}/third-party/${name}")
  file(MAKE_DIRECTORY "${root}")
  foreach(entry IN LISTS arg_ENTRIES)
    file(CREATE_LINK "${found}/${entry}" "${root}/${entry}" SYMBOLIC)
  endforeach()
  add_library(framelab_${name} INTERFACE)
  target_include_directories(framelab_${name} SYSTEM INTERFACE $<BUILD_INTERFACE:${root}>)
endfunction()

set(CMAKE_FIND_USE_SYSTEM_ENVIRONMENT_PATH OFF) # or /usr/bin/fmt would pass for the headers
framelab_headers(glm ENTRIES glm FROM g-truc/glm 0.9.9.8 .)
framelab_headers(fmt ENTRIES fmt FROM fmtlib/fmt 9.1.0 include)
framelab_headers(fast_float ENTRIES fast_float FROM fastfloat/fast_float v3.9.0 include)
unset(CMAKE_FIND_USE_SYSTEM_ENVIRONMENT_PATH)

if(NOT EMSCRIPTEN)
  set(FRAMELAB_GLES GLESv2)
endif()
