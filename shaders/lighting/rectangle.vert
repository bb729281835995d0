layout(location = 0) in vec2 aCorner;  // 0 or 1

uniform vec4 uCornersClip;  // lower left, upper right

void main() { gl_Position = vec4(mix(uCornersClip.xy, uCornersClip.zw, aCorner), 0.0, 1.0); }
