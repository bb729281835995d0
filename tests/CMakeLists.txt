# One test program for each folder of tests/ that has *_test.cpp files below it, so that a change to
# one area relinks only its own: tests/techniques becomes framelab_techniques_tests.

framelab_fetch(googletest)
set(gtest "${FRAMELAB_googletest_DIR}/googletest")
set(gmock "${FRAMELAB_googletest_DIR}/googlemock")
add_library(framelab_gtest STATIC "${gtest}/src/gtest-all.cc" "${gmock}/src/gmock-all.cc"
  "${gtest}/src/gtest_main.cc")
target_include_directories(framelab_gtest SYSTEM
  PUBLIC "${gtest}/include" "${gmock}/include" PRIVATE "${gtest}" "${gmock}")
target_compile_options(framelab_gtest PRIVATE -O0 -w)

add_library(framelab_test_support STATIC)
framelab_sources(framelab_test_support support)
target_include_directories(framelab_test_support PUBLIC .)
target_compile_definitions(framelab_test_support PUBLIC FRAMELAB_ROOT="${PROJECT_SOURCE_DIR}")
target_link_libraries(framelab_test_support PUBLIC framelab_headless framelab_gtest)

target_compile_options(framelab_test_support PRIVATE -O0)
target_precompile_headers(framelab_test_support PRIVATE <gmock/gmock.h> <glm/glm.hpp>
  <glm/gtc/matrix_transform.hpp> <deque> <list> <optional> <span> <variant>)

file(GLOB_RECURSE areas RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" CONFIGURE_DEPENDS *_test.cpp)
list(TRANSFORM areas REPLACE "/.*" "")
list(REMOVE_DUPLICATES areas)
foreach(area IN LISTS areas)
  set(program framelab_${area}_tests)
  add_executable(${program})
  framelab_sources(${program} ${area})
  target_link_libraries(${program} PRIVATE framelab_test_support)
  # Optimising test code costs more time than it saves.
  target_compile_options(${program} PRIVATE -O0)
  target_precompile_headers(${program} REUSE_FROM framelab_test_support)
  add_test(NAME ${area} COMMAND ${program} --gtest_brief=1)
endforeach()

target_link_libraries(framelab_compat_tests PRIVATE framelab::framelab)
add_dependencies(framelab_platform_tests framelab)
target_link_libraries(framelab_lab_tests PRIVATE framelab_json)
target_link_libraries(framelab_studio_tests PRIVATE framelab_studio)
target_link_libraries(framelab_platform_tests PRIVATE framelab_json)
# The slowest start first.
set_tests_properties(course modes techniques PROPERTIES COST 100)

# tests/project builds the example outside the checkout. It is named here for the linter's sake.
add_subdirectory("${PROJECT_SOURCE_DIR}/examples/composer" example EXCLUDE_FROM_ALL)
