// A picture is {width, height, data}: RGBA bytes, top row first.
import assert from 'node:assert/strict';

export function pixelAt({ width, data }, x, y) {
  return [...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 4)];
}

/** The mean difference of red, green and blue, in 8-bit steps, after averaging squares of `block` pixels. */
export function difference(a, b, block = 1) {
  assert.deepEqual([a.width, a.height], [b.width, b.height]);
  const columns = Math.ceil(a.width / block);
  const sums = new Float64Array(3 * columns * Math.ceil(a.height / block));
  for (let y = 0; y < a.height; ++y) {
    for (let x = 0; x < a.width; ++x) {
      const [from, to] = [4 * (y * a.width + x), 3 * (Math.floor(y / block) * columns + Math.floor(x / block))];
      for (const channel of [0, 1, 2]) sums[to + channel] += a.data[from + channel] - b.data[from + channel];
    }
  }
  return sums.reduce((total, sum) => total + Math.abs(sum), 0) / (3 * a.width * a.height);
}

/** How far the picture is from its own mean colour: what a blank picture would get wrong, at best. */
export function contrast(picture, block = 1) {
  const mean = [0, 0, 0, 0];
  picture.data.forEach((byte, i) => (mean[i % 4] += byte / (picture.width * picture.height)));
  return difference(picture, { ...picture, data: picture.data.map((_, i) => Math.round(mean[i % 4])) }, block);
}

export function assertSame(actual, expected, message = 'the pictures differ') {
  assert.equal(difference(actual, expected), 0, message);
}

/**
 * For pictures from two GL implementations. Those place samples, choose mip levels and round half
 * floats differently, which moves single pixels at edges but not the mean of 4 x 4 of them: that is
 * held to 2 steps of 255. A wrong or missing pass is far beyond it.
 */
export function assertAgree(actual, expected, name) {
  assert.ok(contrast(expected) > 2, `${name}: the reference is blank`);
  const error = difference(actual, expected, 4);
  assert.ok(error <= 2, `${name}: the pictures differ by ${error.toFixed(2)} steps`);
}
