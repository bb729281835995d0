# libFuzzer programs, one for each *_fuzzer.cpp. scripts/fuzz builds and runs them.
#
# Other builds only compile them, so that they are kept in step with the code and linted.
file(GLOB fuzzers CONFIGURE_DEPENDS *_fuzzer.cpp)
if(NOT FRAMELAB_SANITIZE MATCHES "fuzzer")
  add_library(framelab_fuzzers OBJECT ${fuzzers})
  target_link_libraries(framelab_fuzzers PRIVATE framelab_exercise)
  target_compile_options(framelab_fuzzers PRIVATE ${FRAMELAB_WARNINGS})
  target_precompile_headers(framelab_fuzzers REUSE_FROM framelab_precompiled)
  return()
endif()

foreach(source IN LISTS fuzzers)
  get_filename_component(program "${source}" NAME_WE)
  add_executable(${program} "${source}")
  target_link_libraries(${program} PRIVATE framelab_exercise)
  target_precompile_headers(${program} REUSE_FROM framelab_precompiled)
  target_link_options(${program} PRIVATE -fsanitize=fuzzer)
endforeach()
