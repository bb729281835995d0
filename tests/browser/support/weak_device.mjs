/**
 * Runs in the page before its scripts, and turns WebGL2 into that of a weak device: only the given
 * extensions, the least limits that such devices have, and points of at most 64 pixels. Each use
 * beyond a limit is added to `window.excesses`. An extension that was never enabled needs no such
 * watch, because the browser refuses its use with an error.
 */
export function becomeWeakDevice(extensions) {
  const proto = WebGL2RenderingContext.prototype;
  const GL = WebGL2RenderingContext;
  const SIDE = 2048;
  const LIMITS = {
    MAX_TEXTURE_SIZE: SIDE,
    MAX_CUBE_MAP_TEXTURE_SIZE: SIDE,
    MAX_RENDERBUFFER_SIZE: SIDE,
    MAX_VIEWPORT_DIMS: new Int32Array([SIDE, SIDE]),
    ALIASED_POINT_SIZE_RANGE: new Float32Array([1, 64]),
    MAX_SAMPLES: 4,
    MAX_DRAW_BUFFERS: 4,
    MAX_COLOR_ATTACHMENTS: 4,
    MAX_VERTEX_ATTRIBS: 16,
    MAX_TEXTURE_IMAGE_UNITS: 16,
    MAX_VERTEX_TEXTURE_IMAGE_UNITS: 16,
    MAX_COMBINED_TEXTURE_IMAGE_UNITS: 32,
    MAX_VARYING_VECTORS: 15,
    MAX_VERTEX_UNIFORM_VECTORS: 256,
    MAX_FRAGMENT_UNIFORM_VECTORS: 224,
    MAX_UNIFORM_BLOCK_SIZE: 16384,
  };

  window.excesses = [];
  const hold = (limit, used) => used > LIMITS[limit] && window.excesses.push(`${used} is beyond ${limit}`);
  const wrap = (name, wrapper) => {
    const real = proto[name];
    proto[name] = function (...values) {
      return wrapper.call(this, (...given) => real.apply(this, given), ...values);
    };
  };
  const watch = (name, check) =>
    wrap(name, function (real, ...values) {
      const result = real(...values);
      check.apply(this, values);
      return result;
    });

  wrap('getSupportedExtensions', (real) => real()?.filter((name) => extensions.includes(name)));
  wrap('getExtension', (real, name) => (extensions.includes(name) ? real(name) : null));
  const limitsByValue = new Map(Object.entries(LIMITS).map(([name, limit]) => [GL[name], limit]));
  wrap('getParameter', (real, name) => limitsByValue.get(name) ?? real(name));
  wrap('getInternalformatParameter', (real, ...values) => real(...values)?.filter((n) => n <= LIMITS.MAX_SAMPLES));

  for (const name of ['texStorage2D', 'texImage2D']) {
    watch(name, (_target, _levels, _format, width, height) => hold('MAX_TEXTURE_SIZE', Math.max(width, height)));
  }
  watch('renderbufferStorage', (_target, _format, ...size) => hold('MAX_RENDERBUFFER_SIZE', Math.max(...size)));
  watch('renderbufferStorageMultisample', (_target, samples, _format, ...size) => {
    hold('MAX_SAMPLES', samples);
    hold('MAX_RENDERBUFFER_SIZE', Math.max(...size));
  });
  watch('viewport', (_x, _y, ...size) => hold('MAX_RENDERBUFFER_SIZE', Math.max(...size)));
  watch('drawBuffers', (buffers) => hold('MAX_DRAW_BUFFERS', buffers.length));
  watch('enableVertexAttribArray', (index) => hold('MAX_VERTEX_ATTRIBS', index + 1));
  watch('activeTexture', (unit) => hold('MAX_COMBINED_TEXTURE_IMAGE_UNITS', unit - GL.TEXTURE0 + 1));

  // Such a device does not refuse a large point: it draws a small one, which the picture then shows.
  wrap('shaderSource', (real, shader, text) => {
    if (!/gl_PointSize\s*=/.test(text)) return real(shader, text);
    const clamping = 'void main() { unclampedMain(); gl_PointSize = min(gl_PointSize, 64.0); }';
    return real(shader, `${text.replaceAll(/void main\(/g, 'void unclampedMain(')}\n${clamping}\n`);
  });

  const SAMPLERS = Object.keys(GL).filter((name) => /SAMPLER_(2D|3D|CUBE)/.test(name)).map((name) => GL[name]);
  const VECTORS = { [GL.FLOAT_MAT2]: 2, [GL.FLOAT_MAT3]: 3, [GL.FLOAT_MAT4]: 4 };
  const indices = (count) => [...Array(count ?? 0).keys()];

  // Each uniform and varying is counted as a whole vector, since a driver need not pack them better.
  watch('linkProgram', function (program) {
    if (!this.getProgramParameter(program, GL.LINK_STATUS)) return;
    const uniforms = indices(this.getProgramParameter(program, GL.ACTIVE_UNIFORMS))
      .map((index) => this.getActiveUniform(program, index))
      .filter(({ name }) => this.getUniformLocation(program, name));
    for (const shader of this.getAttachedShaders(program)) {
      const text = this.getShaderSource(shader);
      const isVertex = this.getShaderParameter(shader, GL.SHADER_TYPE) === GL.VERTEX_SHADER;
      let [samplers, vectors] = [0, 0];
      for (const { name, type, size } of uniforms) {
        if (!text.includes(name.match(/\w+/)[0])) continue;
        if (SAMPLERS.includes(type)) samplers += size;
        else vectors += size * (VECTORS[type] ?? 1);
      }
      hold(isVertex ? 'MAX_VERTEX_TEXTURE_IMAGE_UNITS' : 'MAX_TEXTURE_IMAGE_UNITS', samplers);
      hold(isVertex ? 'MAX_VERTEX_UNIFORM_VECTORS' : 'MAX_FRAGMENT_UNIFORM_VECTORS', vectors);
      if (!isVertex) continue;
      const outputs = [...text.matchAll(/^\s*(?:centroid |flat )?out [\w ]*?(?:mat(\d) )?\w+(?:\[(\d+)\])?;/gm)];
      hold('MAX_VARYING_VECTORS', outputs.reduce((sum, [, columns = 1, length = 1]) => sum + columns * length, 0));
    }
    for (const block of indices(this.getProgramParameter(program, GL.ACTIVE_UNIFORM_BLOCKS))) {
      hold('MAX_UNIFORM_BLOCK_SIZE', this.getActiveUniformBlockParameter(program, block, GL.UNIFORM_BLOCK_DATA_SIZE));
    }
  });
}
