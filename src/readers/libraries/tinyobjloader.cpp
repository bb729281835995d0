#define TINYOBJLOADER_IMPLEMENTATION
#include "framelab/readers/libraries/tinyobjloader.h"
