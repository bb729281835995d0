// Percentage-closer soft shadows: find how far off the blockers are, and filter over as much of the
// map as the lamp can see past them.
//
//      ---o---  lamp              By similar triangles, the penumbra's radius is
//        \ /
//    =====x     blocker               lamp radius * gap / (distance - gap)
//        / \       | gap
//    ---+---+---   receiver
#include "shadow/pcf.glsl"

uniform float uLampRadius;  // for parallel light, as a tangent
uniform int uPcssTaps;

// `nearness` is 1 / the distance to the light, which makes it 0 for parallel light.
float penumbraRadius(float gap, float nearness) {
#ifdef LIGHT_DIRECTIONAL
  return uLampRadius * gap;
#else
  float share = min(gap * nearness, 0.9);
  return uLampRadius * share / (1.0 - share);
#endif
}

// Turning by the golden angle each time spreads any number of taps evenly. The pattern is the same
// at every pixel, so there is no noise to hide.
const mat2 GOLDEN_TURN = mat2(-0.7373688, 0.6754903, -0.6754903, -0.7373688);

// How far towards the light a tap must go to stay above the receiver itself: up its slope, and a
// margin for what the normal does not tell.
float clearance(vec2 direction, float radius, vec2 slope) {
  return radius * (dot(direction, slope) + 0.5 + 0.5 * length(slope));
}

// The mean gap to the blockers that the lamp could shine past; 0 if there are none.
float findBlockers(mat4 mapFromLocal, float texelSize, float nearness, vec2 slope) {
  float widest = penumbraRadius(max(gapToDepth(mapFromLocal[3], 0.0, nearness), 0.0), nearness);
  int taps = uPcssTaps / 2;
  vec2 direction = vec2(1, 0);
  float gaps = 0.0;
  float weights = 0.0;
  for (int tap = 0; tap < taps; ++tap) {
    // They crowd towards the middle, where a low blocker's narrow penumbra is decided.
    float along = float(tap) / float(taps - 1);
    float radius = 1.5 * widest * along * (0.1 + 0.9 * along);
    vec4 pointMap = mapFromLocal[3] + mat2x4(mapFromLocal) * (direction * radius);
    float depth = seenDepth(pointMap);
    float gap = gapToDepth(pointMap, depth + uShadowBias, nearness);
    if (depth < 1.0 && gap > max(clearance(direction, radius, slope), 0.0)) {
      // A blocker counts for less, the further outside its own penumbra this point is.
      float weight = square(saturate(1.0 - radius / (5.0 * penumbraRadius(gap, nearness) + texelSize)));
      gaps += weight * gap;
      weights += weight;
    }
    direction = GOLDEN_TURN * direction;
  }
  return gaps / max(weights, 1e-9);
}

// `slope` is how fast the receiver rises towards the light along the local x and y.
float filterPcss(mat4 mapFromLocal, float texelSize, float nearness, vec2 slope) {
  float penumbra = penumbraRadius(findBlockers(mapFromLocal, texelSize, nearness, slope), nearness);
  if (penumbra <= uPcfRadius * texelSize) return filterPcf(mapFromLocal, texelSize);

  vec2 direction = vec2(1, 0);
  float lit = 0.0;
  for (int tap = 0; tap < uPcssTaps; ++tap) {
    float radius = penumbra * sqrt((float(tap) + 0.5) / float(uPcssTaps));
    float lift = clearance(direction, radius, slope);
    lift = nearness * lift > 0.5 ? 0.5 / nearness : lift;  // never past the light
    // Rays converge on the light, so a lifted tap moves inwards to stay on its own.
    lit += compareBlended(mapFromLocal * vec4(direction * radius * (1.0 - lift * nearness), lift, 1));
    direction = GOLDEN_TURN * direction;
  }
  return lit / float(uPcssTaps);
}
