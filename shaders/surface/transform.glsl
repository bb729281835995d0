// Every pass that draws an object places it by this one expression, and `invariant` holds the
// compiler to it, so that a later pass finds exactly the depths that an earlier one left.
uniform mat4 uClipFromModel;

invariant gl_Position;

vec4 clipFromModel(vec4 positionModel) { return uClipFromModel * positionModel; }
