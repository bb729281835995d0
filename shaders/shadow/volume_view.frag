// Tints a volume's sides: amber where the eye's ray enters it, blue where it leaves.
out vec4 oColor;

void main() { oColor = gl_FrontFacing ? vec4(1.0, 0.55, 0.08, 0.05) : vec4(0.05, 0.3, 1.0, 0.05); }
