// tinyobjloader appends each character of a file to a std::string. Emscripten's ready-built string
// functions are so slow that this took half of a load, so they are compiled afresh here. The macro
// must precede every header.
#define _LIBCPP_DISABLE_EXTERN_TEMPLATE

#define TINYOBJLOADER_IMPLEMENTATION
#include "framelab/readers/libraries/tinyobjloader.h"
