// Temporal anti-aliasing: sample another point of each pixel in every frame, and keep a running mean.

// Pass 1: the scene, shifted by less than a pixel, and how far each point has moved since the last frame.
#pragma pass color,motion draw=scene clear=background depth=depth filter=nearest
#pragma vertex
uniform float jitter;  // 1 in 0..4: How wide a square the samples cover, in pixels.
uniform mat4 clipFromModel, earlierClipFromModel, worldFromModel;
uniform mat3 normalWorldFromModel;
uniform vec2 resolution;
uniform int frame;
in vec3 aPosition, aNormal;
in vec2 aUv;
in vec4 aColor;
out vec3 vPositionWorld, vNormalWorld;
out vec2 vUv;
out vec4 vColor, vNowClip, vEarlierClip;

// The index's digits, mirrored at the point. Each new value falls in a gap that the earlier ones left.
float halton(int index, int base) {
  float value = 0.0;
  for (float place = 1.0 / float(base); index > 0; index /= base, place /= float(base)) {
    value += place * float(index % base);
  }
  return value;
}

void main() {
  vNowClip = clipFromModel * vec4(aPosition, 1.0);
  vEarlierClip = earlierClipFromModel * vec4(aPosition, 1.0);
  vPositionWorld = (worldFromModel * vec4(aPosition, 1.0)).xyz;
  vNormalWorld = normalWorldFromModel * aNormal;
  vUv = aUv;
  vColor = aColor;
  vec2 shift = jitter * (vec2(halton(frame % 20 + 1, 2), halton(frame % 20 + 1, 3)) - 0.5);
  gl_Position = vNowClip + vec4(2.0 * shift / resolution * vNowClip.w, 0.0, 0.0);
}

#pragma fragment
uniform sampler2D colorMap;
uniform vec4 lightPosition, materialColor;
uniform vec3 lightColor, ambientSky, ambientGround, cameraPosition, materialEmissive;
uniform float materialSpecular, materialShininess, materialCutoff, frameSeconds, earlierSeconds;
in vec3 vPositionWorld, vNormalWorld;
in vec2 vUv;
in vec4 vColor, vNowClip, vEarlierClip;
layout(location = 0) out vec4 oColor;
layout(location = 1) out vec4 oMotion;

vec3 blinnPhong(vec3 albedo) {
  vec3 n = normalize(gl_FrontFacing ? vNormalWorld : -vNormalWorld);
  vec3 l = normalize(lightPosition.xyz - vPositionWorld * lightPosition.w);
  vec3 h = normalize(l + normalize(cameraPosition - vPositionWorld));
  float diffuse = max(dot(n, l), 0.0);
  float highlight = pow(max(dot(n, h), 1e-6), materialShininess) * min(8.0 * diffuse, 1.0);
  vec3 ambient = mix(ambientGround, ambientSky, n.y * 0.5 + 0.5);
  return albedo * ambient + lightColor * (albedo * diffuse + materialSpecular * highlight);
}

void main() {
  vec4 albedo = materialColor * vColor * texture(colorMap, vUv);
  if (albedo.a < materialCutoff) discard;
  oColor = vec4(materialEmissive + blinnPhong(albedo.rgb), 1.0);
  vec2 movedNdc = vNowClip.xy / vNowClip.w - vEarlierClip.xy / vEarlierClip.w;  // free of the jitter
  oMotion = vec4(0.5 * movedNdc * frameSeconds / earlierSeconds, 0.0, 1.0);
}

// Pass 2: the running mean. It reads its own buffer, and so gets what that held in the frame before.
#pragma pass resolved
uniform float blend;     // 0.1 in 0.01..1: The newest frame's share.
uniform bool reproject;  // true: Looks for each point's history where the point was.
uniform bool clamped;    // true: Keeps the history within the colours round the pixel.
uniform sampler2D color, motion, depth, resolved;
uniform vec2 resolution;
uniform int frame;
in vec2 vUv;
out vec4 oColor;

vec2 neighborUv(int i) { return vUv + vec2(i % 3 - 1, i / 3 - 1) / resolution; }

// An edge moves with the object in front, so take the motion of the nearest of the 3 x 3 pixels.
vec2 nearestMotion() {
  vec2 nearestUv = vUv;
  for (int i = 0; i < 9; ++i) {
    vec2 uv = neighborUv(i);
    if (textureLod(depth, uv, 0.0).r < textureLod(depth, nearestUv, 0.0).r) nearestUv = uv;
  }
  vec4 moved = textureLod(motion, nearestUv, 0.0);
  return moved.xy * moved.a;  // alpha is 0 where nothing was drawn
}

// The new mean, given how far this pixel's point has moved in texture coordinates.
vec3 accumulate(vec2 movedUv) {
  vec3 now = texture(color, vUv).rgb, low = now, high = now;
  for (int i = 0; i < 9; ++i) {
    low = min(low, textureLod(color, neighborUv(i), 0.0).rgb);
    high = max(high, textureLod(color, neighborUv(i), 0.0).rgb);
  }
  vec2 beforeUv = vUv - movedUv;
  vec3 history = texture(resolved, beforeUv).rgb;
  if (clamped) history = clamp(history, low, high);
  if (beforeUv != clamp(beforeUv, 0.0, 1.0)) return now;  // it has only just come into view
  return mix(history, now, max(blend, 1.0 / float(frame + 1)));
}

void main() { oColor = vec4(accumulate(reproject ? nearestMotion() : vec2(0.0)), 1.0); }
