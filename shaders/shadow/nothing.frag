// For a draw that changes only the stencil.
void main() {}
