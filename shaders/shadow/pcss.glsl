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

// The other way round: how far off a blocker must be for its penumbra to reach so far.
float gapForPenumbra(float radius, float nearness) {
#ifdef LIGHT_DIRECTIONAL
  return radius / uLampRadius;
#else
  return radius / ((uLampRadius + radius) * nearness);
#endif
}

// Turning by the golden angle each time spreads any number of taps evenly over a disc.
const mat2 GOLDEN_TURN = mat2(-0.7373688, 0.6754903, -0.6754903, -0.7373688);

// Each pixel starts its spiral differently, or every tap would draw a faint copy of the shadow.
// Steps of an irrational size keep neighbours far apart, which makes the finest grain.
vec2 spiralStart() {
  float angle = 2.0 * PI * fract(dot(vec2(0.7548777, 0.5698403), floor(gl_FragCoord.xy)));
  return vec2(cos(angle), sin(angle));
}

// How far towards the light a tap must go to stay above the receiver itself: up its slope, and a
// margin for what the normal does not tell.
float clearance(vec2 direction, float radius, vec2 slope) {
  return radius * (dot(direction, slope) + 0.5 + 0.5 * length(slope));
}

// The mean gap to the blockers that the lamp could shine past; 0 if there are none. The mean is
// harmonic, so that a far blocker does not wash out the crisp shadow of a near one.
float findBlockers(mat4 mapFromLocal, float texelSize, float nearness, vec2 slope) {
  float widest = penumbraRadius(max(gapToDepth(mapFromLocal[3], 0.0, nearness), 0.0), nearness);
  int taps = uPcssTaps / 2;
  vec2 direction = spiralStart();
  float weights = 0.0;
  float inverseGaps = 0.0;
  for (int tap = 0; tap < taps; ++tap) {
    // They crowd towards the middle, where a low blocker's narrow penumbra is decided, and
    // reach beyond the widest, so that a point at its very rim still finds the blocker.
    float along = float(tap) / float(taps - 1);
    float radius = 1.75 * widest * along * (0.1 + 0.9 * along);
    vec4 pointMap = mapFromLocal[3] + mat2x4(mapFromLocal) * (direction * radius);
    float depth = seenDepth(pointMap);
    float gap = gapToDepth(pointMap, depth + uShadowBias, nearness);
    if (depth < 1.0 && gap > max(clearance(direction, radius, slope), texelSize)) {
      // A blocker counts for less, the further outside its own penumbra this point is.
      float outside = radius / (penumbraRadius(gap, nearness) + texelSize);
      float weight = square(square(saturate(1.0 - outside / 4.0)));
      weights += weight;
      inverseGaps += weight / gap;
    }
    direction = GOLDEN_TURN * direction;
  }
  return weights / max(inverseGaps, 1e-30);
}

// `slope` is how fast the receiver rises towards the light along the local x and y.
float filterPcss(mat4 mapFromLocal, float texelSize, float nearness, vec2 slope) {
  float penumbra = penumbraRadius(findBlockers(mapFromLocal, texelSize, nearness, slope), nearness);
  if (penumbra <= uPcfRadius * texelSize) return filterPcf(mapFromLocal, texelSize);

  vec2 direction = spiralStart();
  float lit = 0.0;
  for (int tap = 0; tap < uPcssTaps; ++tap) {
    float radius = penumbra * sqrt((float(tap) + 0.5) / float(uPcssTaps));
    // The tap is lifted over the receiver, and over whatever is far too low to hide the lamp.
    float lift = max(clearance(direction, radius, slope), 0.4 * gapForPenumbra(radius, nearness));
    if (lift * nearness > 0.5) lift = 0.5 / nearness;  // never past the light
    // Rays converge on the light, so a lifted tap moves inwards to stay on its own.
    vec2 offset = direction * radius * (1.0 - lift * nearness);
    lit += compareBlended(mapFromLocal * vec4(offset, lift, 1));
    direction = GOLDEN_TURN * direction;
  }
  return lit / float(uPcssTaps);
}
