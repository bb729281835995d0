# framelab_embed(<target> <function> FOLDER <folder> PATTERNS <glob>...) compiles files into a
# target, as `std::span<const EmbeddedFile> framelab::<function>()`.
function(framelab_embed target function)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "FOLDER" "PATTERNS")
  get_filename_component(folder "${arg_FOLDER}" ABSOLUTE BASE_DIR "${PROJECT_SOURCE_DIR}")
  list(TRANSFORM arg_PATTERNS PREPEND "${folder}/")
  file(GLOB_RECURSE files CONFIGURE_DEPENDS ${arg_PATTERNS})
  set(output "${PROJECT_BINARY_DIR}/embedded/${function}.cpp")
  set(script "${PROJECT_SOURCE_DIR}/cmake/WriteEmbedded.cmake")
  add_custom_command(OUTPUT "${output}"
    COMMAND "${CMAKE_COMMAND}" "-DFUNCTION=${function}" "-DFOLDER=${folder}" "-DFILES=${files}"
            "-DOUTPUT=${output}" -P "${script}"
    DEPENDS ${files} "${script}"
    COMMENT "Embedding ${arg_FOLDER}"
    VERBATIM)
  target_sources(${target} PRIVATE "${output}")
  set_source_files_properties("${output}" PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings)
endfunction()
