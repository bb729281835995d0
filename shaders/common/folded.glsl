// A long array in a texture is folded into rows, because a texture may be only 2,048 texels wide.
ivec2 foldedTexel(int index) { return ivec2(index & ((1 << FOLD_BITS) - 1), index >> FOLD_BITS); }
