import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { inBrowser } from './support/harness.mjs';
import { SITE } from './support/server.mjs';

const canvasSize = (tab) => tab.run(() => ['width', 'height'].map((side) => document.querySelector('canvas')[side]));

async function assertExplains(tab, pattern) {
  assert.match(await tab.failure(), pattern);
  await assert.rejects(tab.run(() => framelab.ready), pattern);
  await assert.rejects(tab.set({ mode: 'toon' }), pattern);
}

const DOWNLOAD_BUDGET = 1_500_000;

inBrowser('chromium', (open) => {
  const openAfter = (t, script, ...values) =>
    open(t, { ready: false, prepare: ({ page }) => page.evaluateOnNewDocument(script, ...values) });

  it('draws its first frame within the download budget', async (t) => {
    const fetched = new Set();
    const prepare = ({ server }) => (server.intercept = (name) => void fetched.add(name));
    await open(t, { width: 900, height: 300, fragment: 'time=0', prepare });
    assert.ok(fetched.has('app/core.wasm'));
    const bytes = [...fetched].reduce((sum, name) => sum + gzipSync(readFileSync(path.join(SITE, name))).length, 0);
    t.diagnostic(`${bytes} bytes gzipped`);
    assert.ok(bytes <= DOWNLOAD_BUDGET, `it is ${bytes} bytes gzipped, and may be ${DOWNLOAD_BUDGET}`);
  });

  it('parses no exercise when it starts without the panel', async (t) => {
    const tab = await open(t, { fragment: 'ui=false&time=0' });
    const { growth, textBytes } = await tab.run(() => {
      const before = framelab.testing.counters().heapBytes;
      const texts = framelab.describe().exercises.map(({ starter, solution }) => starter + solution);
      return { growth: framelab.testing.counters().heapBytes - before, textBytes: texts.join('').length };
    });
    assert.ok(growth > textBytes, `the heap grew by ${growth} bytes, for texts of ${textBytes}`);
  });

  it('draws the same from a pack of texts that has CRLF', async (t) => {
    const read = (name) => readFileSync(path.join(SITE, name), 'utf8');
    const pack = read('app/texts.pack').replaceAll('\n', '\r\n');
    // The build writes each download's size into the page.
    const page = read('index.html').replace(/("texts\.pack" *: *)\d+/, (_, key) => key + Buffer.byteLength(pack));
    const changed = { 'app/texts.pack': pack, 'index.html': page };
    const prepare = ({ server }) => {
      server.intercept = (name, response) => name in changed && response.end(changed[name]);
    };
    const picture = async (options) => (await open(t, options)).render({ width: 48, height: 36 });
    assert.deepEqual(await picture({ prepare }), await picture());
  });

  it('fills the window with one pixel for each of the screen, up to a limit', async (t) => {
    const tab = await open(t, { width: 101, height: 60, ratio: 2 });
    assert.deepEqual(await canvasSize(tab), [202, 120]);
    const { alpha, depth, stencil, antialias } = await tab.run(() =>
      document.querySelector('canvas').getContext('webgl2').getContextAttributes(),
    );
    assert.deepEqual([alpha, depth, stencil, antialias], [false, false, false, false]);

    await tab.page.setViewport({ width: 80, height: 100, deviceScaleFactor: 1.25 });
    await tab.until(() => document.querySelector('canvas').width === 100);
    assert.deepEqual(await canvasSize(tab), [100, 125]);

    // The canvas is small again before the next frame, which software GL would take long over.
    const capped = await tab.run(async () => {
      const canvas = document.querySelector('canvas');
      canvas.style.cssText = 'width: 6144px; height: 3456px';
      await framelab.render({ width: 1, height: 1 });
      canvas.style.cssText = '';
      return [canvas.width, canvas.height];
    });
    assert.deepEqual(capped, [3840, 2160]);
  });

  it('says when WebGL2 is missing', async (t) => {
    const tab = await openAfter(t, () => void (HTMLCanvasElement.prototype.getContext = () => null));
    await assertExplains(tab, /no WebGL2/);
  });

  it('says when WebAssembly, or a part of it, is missing', async (t) => {
    await assertExplains(await openAfter(t, () => delete window.WebAssembly), /no WebAssembly/);
    const refuse = (opcode) => void (WebAssembly.validate = (bytes) => !bytes.includes(opcode));
    await assertExplains(await openAfter(t, refuse, 0xfd), /lacks SIMD/);
    await assertExplains(await openAfter(t, refuse, 0x19), /lacks exception handling/);
  });

  const faults = [
    ['core.wasm', (response) => response.writeHead(404).end(), /core\.wasm could not be downloaded.*404/],
    ['text.otf', (response) => response.writeHead(200).end('<html>'), /text\.otf could not be downloaded.*6 bytes/],
    ['.obj', (response) => response.destroy(), /\.obj could not be downloaded/],
    ['core.js', (response) => response.writeHead(500).end(), /script could not be loaded/],
    ['boot.js', (response) => response.writeHead(404).end(), /script could not be downloaded/],
  ];
  for (const [ending, answer, explanation] of faults) {
    it(`says when the download of ${ending} fails`, async (t) => {
      const prepare = (tab) => {
        tab.allow(/Failed to load resource/);
        tab.server.intercept = (name, response) => name.endsWith(ending) && answer(response);
      };
      const tab = await open(t, { ready: false, prepare });
      if (ending === 'boot.js') assert.match(await tab.failure(), explanation);
      else await assertExplains(tab, explanation);
    });
  }

  it('says how to serve it when opened as a file', async (t) => {
    const url = pathToFileURL(path.join(SITE, 'index.html'));
    const tab = await open(t, { url, ready: false, prepare: (tab) => tab.allow(/CORS|Failed to load resource/) });
    await assertExplains(tab, /python3 -m http\.server/);
  });
});
