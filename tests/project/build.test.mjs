// The build gives the same program on every system.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { scratchFolder } from '../browser/support/native.mjs';
import { ROOT } from '../browser/support/server.mjs';
import { mirrorUpstream, PINS, sourcesOf } from './upstream.mjs';

const scratch = scratchFolder();
const run = (command, words, options) =>
  execFileSync(command, words, { encoding: 'utf8', stdio: 'pipe', maxBuffer: 1 << 28, ...options });

const HEADERS = {
  cli11: 'CLI/CLI.hpp',
  draco: 'draco/compression/decode.h',
  earcut: 'mapbox/earcut.hpp',
  fast_float: 'fast_float/fast_float.h',
  fmt: 'fmt/core.h',
  glm: 'glm/glm.hpp',
  googletest: 'gtest/gtest.h',
  imgui: 'imgui.h',
  json: 'nlohmann/json.hpp',
  meshoptimizer: 'meshoptimizer.h',
  stb: 'stb_image.h',
  tinyobjloader: 'tiny_obj_loader.h',
  utfcpp: 'utf8.h',
  webp: 'webp/decode.h',
};

// A target that forgets to link a library would otherwise build wherever that library is installed.
test('no file was compiled with a copy of a library other than the pinned one', () => {
  const build = path.join(ROOT, 'build/native');
  const included = [...new Set(run('ninja', ['-C', build, '-t', 'deps']).match(/(?<=^ {4}).*/gm))];
  assert.ok(included.some((file) => file.endsWith('/glm/glm.hpp')));
  for (const [name, header] of Object.entries(HEADERS)) {
    for (const file of included.filter((file) => file.endsWith(`/${header}`))) {
      assert.ok(path.resolve(build, file).startsWith(sourcesOf(name)), `${file} is not the pinned ${name}`);
    }
  }
});

test("every library can come from upstream's archive", () => {
  const build = path.join(scratch, 'build');
  const options = ['-DCMAKE_CXX_COMPILER=clang++', '-DFRAMELAB_TESTS=ON', '-DCMAKE_EXPORT_COMPILE_COMMANDS=ON'];
  run('cmake', ['-S', ROOT, '-B', build, '-G', 'Ninja', ...options, ...mirrorUpstream(path.join(scratch, 'github'))]);
  const commands = JSON.parse(readFileSync(path.join(build, 'compile_commands.json'), 'utf8'));
  for (const { name } of PINS) {
    const sources = sourcesOf(name, build);
    assert.ok(sources.startsWith(build), `${name} came from ${sources}`);
    const { command } = commands.find(({ command }) => command.includes(`-isystem ${sources}`));
    const folders = command.match(/(?<=-isystem )\S+/g).flatMap((folder) => ['-isystem', folder]);
    const input = `#include <${HEADERS[name]}>`;
    const found = run('clang++', ['-std=c++20', '-M', ...folders, '-xc++', '-'], { input });
    assert.ok(found.split(/\s+/).find((file) => file.endsWith(`/${HEADERS[name]}`)).startsWith(sources), name);
  }
});

test('without apt, one message names all that is missing and how to get it', () => {
  const tools = path.join(scratch, 'bin');
  mkdirSync(tools);
  for (const tool of ['bash', 'dirname']) {
    symlinkSync(run('sh', ['-c', `command -v ${tool}`]).trim(), path.join(tools, tool));
  }
  const options = { env: { PATH: tools }, encoding: 'utf8' };
  const { status, stderr } = spawnSync(path.join(ROOT, 'scripts/build'), ['web'], options);
  assert.equal(status, 1);
  assert.match(stderr, /brew install cmake ninja python node\n/);
  assert.ok(stderr.includes(`emsdk install ${readFileSync(path.join(ROOT, 'emsdk-version.txt'), 'utf8').trim()}`));
  assert.match(stderr, /wsl --install/);
});

test('a text with CRLF is embedded with LF, and a picture as it is', () => {
  const files = ['a.frag', 'b.png'].map((name) => path.join(scratch, name));
  for (const file of files) writeFileSync(file, 'a\r\nb');
  const settings = { FUNCTION: 'files', FOLDER: scratch, FILES: files.join(';'), OUTPUT: `${scratch}/files.cpp` };
  const options = Object.entries(settings).map(([name, value]) => `-D${name}=${value}`);
  run('cmake', [...options, '-P', path.join(ROOT, 'cmake/WriteEmbedded.cmake')]);
  const code = readFileSync(settings.OUTPUT, 'utf8');
  assert.ok(code.includes(String.raw`{"a.frag", {"\x61\x0a\x62", 3}}`), code);
  assert.ok(code.includes(String.raw`{"b.png", {"\x61\x0d\x0a\x62", 4}}`), code);
});
