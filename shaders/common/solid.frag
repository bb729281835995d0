uniform vec4 uSolidColor;

out vec4 oColor;

void main() { oColor = uSolidColor; }
