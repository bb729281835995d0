// Builds examples/composer outside the checkout, against an installed Framelab and a fetched one,
// natively and with Emscripten, and runs each.
import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { before, describe, it, test } from 'node:test';
import { launch } from '../browser/support/launch.mjs';
import { run as runProgram, scratchFolder } from '../browser/support/native.mjs';
import { ROOT, serve } from '../browser/support/server.mjs';
import { mirrorUpstream } from './upstream.mjs';

const scratch = scratchFolder();
const run = (command, ...words) => runProgram(command, words, { cwd: scratch });

async function copyProject() {
  cpSync(path.join(ROOT, 'examples/composer'), path.join(scratch, 'example'), { recursive: true });
  // A repository of the working tree, so that uncommitted changes are tested too.
  for (const entry of ['CMakeLists.txt', 'LICENSE', 'cmake', 'shaders', 'src']) {
    cpSync(path.join(ROOT, entry), path.join(scratch, 'origin', entry), { recursive: true });
  }
  const git = (...words) =>
    run('git', '-C', 'origin', '-c', 'user.name=test', '-c', 'user.email=test@example.org', ...words);
  await git('init', '--initial-branch=main');
  await git('add', '.');
  await git('commit', '--no-gpg-sign', '--message=Framelab');
}

async function printedInBrowser(folder) {
  const [server, browser] = [await serve(folder), await launch('chromium')];
  try {
    const page = await browser.newPage();
    const printed = new Promise((resolve, reject) => {
      page.on('console', (message) => message.text().includes('passes') && resolve(message.text()));
      page.on('pageerror', reject);
    });
    await page.goto(server.url.replace('index.html', 'composer_example.html'));
    return await printed;
  } finally {
    await browser.close();
    server.close();
  }
}

async function buildAndRun(platform, route) {
  const build = path.join(scratch, `${platform}-${route}`);
  const options = [];
  if (route === 'find_package') {
    await run('cmake', '--install', path.join(ROOT, 'build', platform), '--prefix', `${build}-prefix`);
    options.push(`-DCMAKE_${platform === 'wasm' ? 'FIND_ROOT' : 'PREFIX'}_PATH=${build}-prefix`);
  } else {
    options.push(`-DFRAMELAB_GIT=file://${scratch}/origin`);
    // One build gets Framelab's own libraries as this system does, and the other as from upstream.
    if (platform === 'wasm') options.push(...mirrorUpstream(path.join(scratch, 'github')));
  }
  const cmake = platform === 'wasm' ? ['emcmake', 'cmake'] : ['cmake'];
  await run(...cmake, '-S', 'example', '-B', build, '-G', 'Ninja', ...options);
  await run('cmake', '--build', build);
  return platform === 'wasm' ? printedInBrowser(build) : run(`${build}/composer_example`, 'once');
}

// Configuring and linking use one core, so the builds run side by side.
describe('the example', { concurrency: true }, () => {
  before(copyProject);
  for (const platform of ['native', 'wasm']) {
    for (const route of ['find_package', 'FetchContent']) {
      it(`${platform}, by ${route}`, { timeout: 900_000 }, async () => {
        const printed = await buildAndRun(platform, route);
        const [passes, red, green, blue] = printed.match(/\d+/g).map(Number);
        assert.ok(passes > 8, printed); // three of SSAO, a mip chain, and the fused ones
        assert.ok(red > 60 && red > green && green > blue, `the lamp's orange glow is missing: ${printed}`);
      });
    }
  }
});

test('the example is under 100 lines', () => {
  assert.ok(readFileSync(path.join(ROOT, 'examples/composer/main.cpp'), 'utf8').split('\n').length <= 100);
});
