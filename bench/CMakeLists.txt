add_executable(framelab_export_hall programs/export_hall.cpp)
target_link_libraries(framelab_export_hall PRIVATE framelab_headless framelab_json framelab_fmt)

# scripts/bench compiles this one to WebAssembly. It is built here too, for the warnings and the linter.
add_executable(framelab_time_binning programs/time_binning.cpp)
target_link_libraries(framelab_time_binning PRIVATE framelab_scene)

foreach(program framelab_export_hall framelab_time_binning)
  target_compile_options(${program} PRIVATE ${FRAMELAB_WARNINGS})
endforeach()
