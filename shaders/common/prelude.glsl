// Comes before every shader. Left to the defaults, samplers are lowp and a fragment shader's
// integers mediump, which desktop GPUs ignore and phones do not.
precision highp float;
precision highp int;
precision highp sampler2D;
precision highp usampler2D;
precision highp samplerCube;
precision highp sampler2DShadow;
precision highp samplerCubeShadow;
