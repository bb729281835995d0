// Compiles every shader with glslangValidator, and holds the source to the rules that real GPUs
// enforce and software ones do not.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { PROGRAM, run } from '../browser/support/native.mjs';
import { ROOT } from '../browser/support/server.mjs';
import { COMMON_DEFINES, DEFINE_SETS } from './shader_defines.mjs';

const FOLDER = path.join(ROOT, 'shaders');
const FILES = readdirSync(FOLDER, { recursive: true }).filter((file) => /\.(vert|frag|glsl)$/.test(file));
const read = (file) => readFileSync(path.join(FOLDER, file), 'utf8');
const included = (file) =>
  [...read(file).matchAll(/^#include "(.*)"/gm)].flatMap(([, name]) => [name, ...included(name)]);

function expand(file, seen = new Set()) {
  if (seen.has(file)) return '';
  seen.add(file);
  return read(file).replace(/^#include "(.*)"/gm, (_, name) => expand(name, seen));
}

function defineSets(file) {
  const sets = (DEFINE_SETS[file] ?? []).map((list) => list.split(', '));
  return sets.some((set) => set.some((define) => define.includes(' '))) ? sets : [[], ...sets];
}

test('every shader compiles', () => {
  for (const file of Object.keys(DEFINE_SETS)) assert.ok(FILES.includes(file), `there is no ${file}`);
  const stages = FILES.filter((file) => !file.endsWith('.glsl'));
  const covered = new Set(stages.flatMap(included));
  // The rest are the post effects' functions, which are included by generated shaders.
  for (const file of FILES.filter((name) => !covered.has(name) && name !== 'common/prelude.glsl')) {
    for (const defines of defineSets(file)) {
      const header = [...COMMON_DEFINES, ...defines].map((define) => `#define ${define}\n`).join('');
      const main = file.endsWith('.glsl') ? 'void main() {}' : '';
      const input = `#version 300 es\n${header}${read('common/prelude.glsl')}${expand(file)}${main}`;
      const stage = file.endsWith('.vert') ? 'vert' : 'frag';
      const result = spawnSync('glslangValidator', ['--stdin', '-S', stage], { input, encoding: 'utf8' });
      assert.equal(result.status, 0, `${file} with [${defines}]: ${result.error ?? result.stdout}`);
    }
  }
});

/** The text of each loop's body. */
function loopBodies(source) {
  return [...source.matchAll(/\b(for \(|while \(|do {)/g)].map(({ index }) => {
    let depth = 0;
    for (let end = index; ; ++end) {
      depth += '({'.includes(source[end]) - ')}'.includes(source[end]);
      if (depth === 0 && ';}'.includes(source[end])) return source.slice(index, end);
    }
  });
}

/** The names of the shadow samplers that a text declares, as uniforms or as arguments. */
function shadowSamplers(source) {
  return [...source.matchAll(/\bsampler\w+Shadow (\w+(?:, \w+(?=[,;]))*)/g)].flatMap(([, names]) => names.split(', '));
}

const SKETCHES = readdirSync(path.join(ROOT, 'sketches')).map((name) => `../sketches/${name}`);
const SHADOW_SAMPLERS = new Set(FILES.map(read).flatMap(shadowSamplers));
const NEEDS_DERIVATIVES = /\b(texture|textureProj|textureOffset|dFdx|dFdy|fwidth)\(/;
// A sketch is plain GLSL with no includes, so it cannot keep to these.
const USE_SAFE_FUNCTIONS = {
  'pow() of a negative is undefined: use safePow()': (source) => /\bpow\(/.test(source),
  'normalize() of zero is NaN: use safeNormalize()': (source) => /\bnormalize\(/.test(source),
};
const SKETCH_RULES = {
  'flat varyings are slow, or hang, on Metal and Direct3D': (source) => /\bflat\s+(in|out)\b/.test(source),
  'the prelude sets highp for everything': (source) => /\b(lowp|mediump)\b/.test(source),
  'isnan() may be compiled away: use finiteLight()': (source) => /\bis(nan|inf)\(/.test(source),
  'smoothstep() is undefined unless its edges rise': (source) =>
    [...source.matchAll(/smoothstep\((-?[\d.]+), (-?[\d.]+),/g)].some(([, low, high]) => Number(low) >= Number(high)),
  'a loop must sample with an explicit level': (source) =>
    loopBodies(source).some((body) => NEEDS_DERIVATIVES.test(body)),
  'on Direct3D an explicit level on a shadow sampler needs derivatives: use textureGrad() with zeros': (source) =>
    [...source.matchAll(/\btexture\w*Lod\w*\(\s*(\w+)/g)].some(
      ([, name]) => SHADOW_SAMPLERS.has(name) || shadowSamplers(source).includes(name),
    ),
  'derivatives are undefined after a discard': (source) =>
    [...source.matchAll(/\bdiscard\w*[;(](?!float)[^]*?\n}/g)].some(([rest]) => NEEDS_DERIVATIVES.test(rest)),
  'some compilers lower the precision of a position in a struct': (source) => /struct \w+ {[^}]*position/i.test(source),
  'a uniform block has size and alignment traps: use a data texture': (source) => /uniform \w+ {/.test(source),
  'there are only four draw buffers': (source) => /location = ([4-9]|\d\d)\) out/.test(source),
  'an #include belongs at the top, outside any #if': (source) => /^#if[^]*^#include/m.test(source),
};
const RULES = { ...SKETCH_RULES, ...USE_SAFE_FUNCTIONS };

function brokenRules(rules, name, text = read(name)) {
  const source = text.replace(/\/\/.*/g, '');
  return Object.keys(rules).filter((rule) => rules[rule](source)).map((rule) => `${name}: ${rule}`);
}

test('every shader keeps to the rules of real GPUs', () => {
  const files = FILES.filter((name) => name !== 'common/math.glsl');
  assert.deepEqual(files.flatMap((file) => brokenRules(RULES, file)), []);
  assert.match(read('surface/transform.glsl'), /^invariant gl_Position;/m);
});

test('every sketch keeps to them too', () => {
  assert.deepEqual(SKETCHES.flatMap((file) => brokenRules(SKETCH_RULES, file)), []);
});

test("so do every exercise's starter and solution", async () => {
  const { exercises } = JSON.parse(await run(PROGRAM, ['--describe']));
  assert.notEqual(exercises.length, 0);
  for (const { id, starter, solution } of exercises) {
    assert.deepEqual(brokenRules(SKETCH_RULES, `the starter of ${id}`, starter), []);
    assert.deepEqual(brokenRules(SKETCH_RULES, `the solution of ${id}`, solution), []);
  }
});

test('each rule catches what it is for', () => {
  const bad = `#if A\n#include "a"\nflat in mediump float a; struct S { vec3 positionView; }; uniform B { int b; };
    layout(location = 4) out vec4 o; float lit = textureLod(${[...SHADOW_SAMPLERS][0]}, p, 0.0);
    void main() { if (isnan(a)) discard; for (;;) { o = pow(normalize(texture(t, u)), smoothstep(1.0, 0.0, a)); }\n}`;
  for (const [rule, breaks] of Object.entries(RULES)) assert.ok(breaks(bad), rule);
  assert.ok(RULES['a loop must sample with an explicit level']('do { o = texture(t, u); } while (a);'));
});

/** The functions and uniforms that a text declares. */
function declaredNames(source) {
  const functions = [...source.matchAll(/^\w+ (\w+)\(/gm)].map(([, name]) => name);
  const uniforms = source.match(/^uniform [^;]*/gm)?.flatMap((line) => line.match(/\bu[A-Z]\w*/g)) ?? [];
  return [...functions, ...uniforms].filter((name) => name !== 'main');
}

// Users' effects include these. Every other shader is free to change.
test('shaders/common keeps the names that were released', () => {
  const released = JSON.parse(readFileSync(new URL('released_shaders.json', import.meta.url), 'utf8'));
  for (const [file, names] of Object.entries(released)) {
    assert.ok(FILES.includes(file), `${file} is gone`);
    const declared = declaredNames(expand(file));
    for (const name of names.match(/\w+/g) ?? []) assert.ok(declared.includes(name), `${file} has lost ${name}`);
  }
});
