// How much of the main light reaches a point, from 0 to 1. addShadowMap() gives the uniforms.
float mainLightVisibility(vec3 positionView, vec3 normalView) { return 1.0; }

// Shadow removes direct light and keeps ambient.
vec3 shadowed(vec3 ambient, vec3 direct, float visibility) { return ambient + direct * visibility; }
