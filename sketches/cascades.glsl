// Cascaded shadow maps for a sun. Two maps follow the camera, and a third holds every caster.
uniform float range;  // 256 in 4..512: The distance that the cascades share out, in metres.
uniform float split;  // 0.9 in 0..1: Spaces the joins: 0 is evenly, and 1 is in equal ratios.
uniform float blend;  // 0.2 in 0.001..0.5: The share of a cascade over which it fades into the next.
uniform float sceneUnit;
const float TEXELS = 1024.0;  // along a map's side

// The distance from the eye at which cascade 0 or 1 ends.
float cascadeEnd(int cascade) {
  float share = float(cascade + 1) / 3.0;
  return range * sceneUnit * mix(share, pow(100.0, share - 1.0), split);
}

// Pass 1: texels 0 and 1 hold the near cascades' windows: centre and radius, as the light sees them.
// The buffer has more, because only one of the picture's shape is given the picture's projection.
#pragma pass windows size=0.1 format=float filter=nearest
uniform bool snap;  // true: Moves the windows by whole texels, so that shadows do not shimmer.
uniform mat4 lightViewFromWorld, worldFromView, clipFromView;
out vec4 oWindow;

// Fits a sphere round all that the eye sees between two distances. It is as wide however the eye turns.
vec3 fitWindow(float from, float to, float cosCorner) {
  float ahead = min((from + to) / (2.0 * cosCorner), to * cosCorner);
  float radius = (1.0 + 10.0 / TEXELS) * sqrt(to * to + ahead * ahead - 2.0 * to * ahead * cosCorner);
  vec2 centreLight = (lightViewFromWorld * worldFromView * vec4(0.0, 0.0, -ahead, 1.0)).xy;
  float texel = 2.0 * radius / TEXELS;
  return vec3(snap ? round(centreLight / texel) * texel : centreLight, radius);
}

void main() {
  int cascade = min(int(gl_FragCoord.x), 1);
  float from = cascade == 0 ? 0.0 : cascadeEnd(0) * (1.0 - blend);
  float cosCorner = 1.0 / length(vec3(1.0 / clipFromView[0][0], 1.0 / clipFromView[1][1], 1.0));
  oWindow = vec4(fitWindow(from, cascadeEnd(cascade), cosCorner), 1.0);
}

// Passes 2 to 4: the maps. They store the same depths, and differ only in their windows.
#pragma pass nearMap draw=casters size=1024x1024 format=depth cull=none
#pragma vertex
uniform sampler2D windows;
uniform mat4 lightViewFromModel, lightClipFromModel;
in vec3 aPosition;
void main() {
  vec4 window = texelFetch(windows, ivec2(0, 0), 0), position = vec4(aPosition, 1.0);
  gl_Position = lightClipFromModel * position;
  gl_Position.xy = ((lightViewFromModel * position).xy - window.xy) / window.z;
}
#pragma pass middleMap draw=casters size=1024x1024 format=depth cull=none
#pragma vertex
uniform sampler2D windows;
uniform mat4 lightViewFromModel, lightClipFromModel;
in vec3 aPosition;
void main() {
  vec4 window = texelFetch(windows, ivec2(1, 0), 0), position = vec4(aPosition, 1.0);
  gl_Position = lightClipFromModel * position;
  gl_Position.xy = ((lightViewFromModel * position).xy - window.xy) / window.z;
}
#pragma pass farMap draw=casters size=1024x1024 format=depth cull=none
#pragma vertex
uniform mat4 lightClipFromModel;
in vec3 aPosition;
void main() { gl_Position = lightClipFromModel * vec4(aPosition, 1.0); }

// Pass 5: the scene from the eye. A fragment's distance chooses its map.
#pragma pass lit draw=scene samples=4 clear=background
#pragma vertex
uniform mat4 worldFromModel, clipFromModel;
uniform mat3 normalWorldFromModel;
in vec3 aPosition, aNormal; in vec2 aUv; in vec4 aColor;
out vec3 vPositionWorld, vNormalWorld; out vec2 vUv; out vec4 vColor;
void main() {
  gl_Position = clipFromModel * vec4(aPosition, 1.0);
  vPositionWorld = (worldFromModel * vec4(aPosition, 1.0)).xyz;
  vNormalWorld = normalWorldFromModel * aNormal;
  vUv = aUv;
  vColor = aColor;
}
#pragma fragment
uniform sampler2DShadow nearMap, middleMap, farMap;
uniform sampler2D windows, colorMap;
uniform mat4 lightViewFromWorld, lightClipFromWorld, lightViewFromLightClip;
uniform vec4 materialColor;
uniform vec3 lightDirection, lightColor, ambientSky, ambientGround, cameraPosition;
in vec3 vPositionWorld, vNormalWorld; in vec2 vUv; in vec4 vColor;
out vec4 oColor;

// Four filtered comparisons. The point is lifted by two texels of this very map, against acne.
float visibility(sampler2DShadow map, vec3 window, vec3 normalWorld) {
  vec4 liftedWorld = vec4(vPositionWorld + normalWorld * 4.0 * window.z / TEXELS, 1.0);
  vec2 uv = ((lightViewFromWorld * liftedWorld).xy - window.xy) / window.z * 0.5 + 0.5;
  float depth = min((lightClipFromWorld * liftedWorld).z * 0.5 + 0.5, 1.0), sum = 0.0;
  for (int i = 0; i < 4; ++i) {
    vec2 offset = (vec2(i & 1, i >> 1) - 0.5) / TEXELS;
    sum += textureGrad(map, vec3(uv + offset, depth), vec2(0), vec2(0));
  }
  return sum / 4.0;
}

void main() {
  vec3 normalWorld = normalize(gl_FrontFacing ? vNormalWorld : -vNormalWorld);
  vec2 ends = vec2(cascadeEnd(0), cascadeEnd(1));
  vec2 fade = clamp(1.0 + (distance(vPositionWorld, cameraPosition) / ends - 1.0) / blend, 0.0, 1.0);
  vec3 farWindow = vec3(lightViewFromLightClip[3].xy, lightViewFromLightClip[0][0]);
  float lit = visibility(nearMap, texelFetch(windows, ivec2(0, 0), 0).xyz, normalWorld);
  lit = mix(lit, visibility(middleMap, texelFetch(windows, ivec2(1, 0), 0).xyz, normalWorld), fade.x);
  lit = mix(lit, visibility(farMap, farWindow, normalWorld), fade.y);
  vec3 ambient = mix(ambientGround, ambientSky, normalWorld.y * 0.5 + 0.5);
  vec3 direct = lit * lightColor * max(dot(normalWorld, -lightDirection), 0.0);
  oColor = vec4((materialColor * vColor * texture(colorMap, vUv)).rgb * (ambient + direct), 1.0);
}
