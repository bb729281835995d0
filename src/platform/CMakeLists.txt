if(EMSCRIPTEN)
  return()
endif()

# What the program and the tests share: a context without a display, and the built-in figure.
add_library(framelab_headless STATIC)
framelab_sources(framelab_headless headless)
framelab_embed(framelab_headless embeddedFigure FOLDER assets/figure PATTERNS *.obj *.mtl *.png)
target_include_directories(framelab_headless PUBLIC .)
target_link_libraries(framelab_headless PUBLIC framelab_app PRIVATE EGL)

add_executable(framelab)
framelab_sources(framelab cli desktop)
target_link_libraries(framelab PRIVATE framelab_headless framelab_cli11)
set_target_properties(framelab PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
# CLI11 is slow to compile, so this file is not rebuilt with the rest of its folder.
set_source_files_properties(cli/arguments.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
