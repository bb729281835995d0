#pragma once

#include "framelab/scene/kit/placing.h"

namespace framelab::plumber {

inline const vec3 kSkin = kit::rgb(0xf6bd96);
inline const vec3 kBlush = kit::rgb(0xf08a74);
inline const vec3 kHair = kit::rgb(0x5e2f1a);
inline const vec3 kTeal = kit::rgb(0x14959c);
inline const vec3 kDeepTeal = kit::rgb(0x0d5f6e);
inline const vec3 kRust = kit::rgb(0xd2531f);
inline const vec3 kPaleRust = kit::rgb(0xe97a3c);
inline const vec3 kCream = kit::rgb(0xfbefd5);
inline const vec3 kLeather = kit::rgb(0x553527);
inline const vec3 kBrass = kit::rgb(0xf7c948);

}  // namespace framelab::plumber
