import assert from 'node:assert/strict';
import path from 'node:path';
import { it } from 'node:test';
import { BAD_FILES, FLAG, gridObj, PYRAMID, PYRAMID_TRIANGLES, TRIANGLE } from './support/fixtures.mjs';
import { inBrowser } from './support/harness.mjs';
import { scratchFolder } from './support/native.mjs';
import { cancelProgress } from './support/panel.mjs';
import { assertSame, pixelAt } from './support/pictures.mjs';

const SMALL = { width: 64, height: 48 };
const AS_SCENE = { ...SMALL, fragment: 'mode=shadows&model.role=scene&ui=false&time=0' };

/** A real drag of files or folders from the disk. */
async function drop(tab, files) {
  const session = await tab.page.createCDPSession();
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    if (type === 'drop') await tab.until(() => !document.getElementById('drop-hint').hidden);
    await session.send('Input.dispatchDragEvent', { type, x: 20, y: 20, data });
  }
}

const untilTriangles = (tab, count) => tab.until((count) => framelab.report().model?.triangles === count, count);

/** The worker that reads the files, which starts with the first of them. */
async function readerOf(tab) {
  await tab.load(PYRAMID);
  return tab.page.workers().at(-1);
}

async function isGreen(tab) {
  const [red, green, blue] = pixelAt(await tab.render(SMALL), 32, 26);
  return green > 1.5 * Math.max(red, blue);
}

inBrowser('chromium', (open) => {
  it('opens dropped files and folders, and asks the network for nothing', async (t) => {
    const tab = await open(t, AS_SCENE);
    await tab.load(TRIANGLE); // which fetches the reader's scripts
    const requests = tab.watchRequests();
    const { 'paint.png': paint, ...rest } = PYRAMID;
    const clutter = Object.fromEntries([...Array(120).keys()].map((i) => [`${i}.txt`, 'notes'])); // above one batch
    const nested = scratchFolder({ ...clutter, ...rest, 'textures/paint.png': paint });
    const flat = scratchFolder({ ...PYRAMID, ...TRIANGLE });

    for (const files of [Object.keys(PYRAMID).map((name) => path.join(flat, name)), [nested]]) {
      await drop(tab, [path.join(flat, 'triangle.obj')]);
      await untilTriangles(tab, 1);
      await drop(tab, files);
      await untilTriangles(tab, PYRAMID_TRIANGLES);
      assert.deepEqual((await tab.report()).model.max, [1, 3, 1]);
      assert.ok(await isGreen(tab));
    }
    assert.deepEqual(requests.filter((url) => !url.endsWith('.svg')), []);
  });

  it("opens what is chosen with the panel's file button", async (t) => {
    const tab = await open(t, { width: 900, height: 300, fragment: 'time=0' });
    await tab.click('Files');
    const [dialog] = await Promise.all([tab.page.waitForFileChooser(), tab.click('Open files')]);
    const folder = scratchFolder(PYRAMID);
    await dialog.accept(Object.keys(PYRAMID).map((name) => path.join(folder, name)));
    await untilTriangles(tab, PYRAMID_TRIANGLES);
  });

  it('lists a missing texture, and takes it afterwards', async (t) => {
    const tab = await open(t, AS_SCENE);
    const { 'paint.png': paint, ...rest } = PYRAMID;
    assert.equal(await tab.load(rest), null);
    assert.match((await tab.report()).warnings.join(), /paint\.png/);
    assert.ok(!(await isGreen(tab)));
    assert.equal(await tab.load({ 'paint.png': paint }), null);
    assert.ok(await isGreen(tab));
  });

  it('puts a picture through the post chain, top row first', async (t) => {
    const tab = await open(t);
    await tab.load(FLAG);
    await tab.set({ post: 'invert' });
    const picture = await tab.render();
    assert.deepEqual([picture.width, picture.height], [5, 4]);
    assert.deepEqual([pixelAt(picture, 0, 0), pixelAt(picture, 4, 3)], [[0, 255, 255, 255], [255, 255, 0, 255]]);
    assert.equal((await tab.render({ width: 10, height: 3 })).width, 10);
  });

  it('names a bad file, and keeps the scene', async (t) => {
    const tab = await open(t, AS_SCENE);
    await tab.load(PYRAMID);
    const before = await tab.render(SMALL);
    for (const [name, content] of Object.entries(BAD_FILES)) {
      const message = await tab.load({ [name]: content });
      assert.ok(message?.includes(name), `${name} gave: ${message}`);
      await tab.until((name) => document.getElementById('notices').textContent.includes(name), name);
    }
    await drop(tab, [path.join(scratchFolder({ 'dropped.obj': '' }), 'dropped.obj')]);
    await tab.until(() => framelab.testing.notices().join().includes('dropped.obj'));
    assert.equal(await tab.run(() => document.querySelector('#notices img')), null);
    assert.match(await tab.load({}), /no files/);
    await assert.rejects(tab.run(() => framelab.load(['model.obj'])), /File objects/);
    assertSame(await tab.render(SMALL), before);
  });

  it('refuses a file above 256 MiB by name, without reading any', async (t) => {
    const tab = await open(t, SMALL);
    const reader = await readerOf(tab);
    await reader.evaluate(() => {
      self.reads = 0;
      Blob.prototype.arrayBuffer = () => ++self.reads;
    });
    const message = await tab.run(() => {
      const mebibyte = new Blob([new Uint8Array(1 << 20)]);
      const files = [new File(['newmtl a'], 'small.mtl'), new File([...Array(256).fill(mebibyte), 'v'], 'huge.obj')];
      return framelab.load(files).catch((error) => error.message);
    });
    assert.match(message, /huge\.obj.*256 MiB/);
    assert.equal(await reader.evaluate(() => self.reads), 0);
  });

  it('turns running out of memory into a message, and shows progress when there is enough', async (t) => {
    const tab = await open(t, AS_SCENE);
    const reader = await readerOf(tab);
    const before = await tab.render(SMALL);
    const refuseMemory = () => {
      self.grow = WebAssembly.Memory.prototype.grow;
      WebAssembly.Memory.prototype.grow = () => {
        throw new RangeError('out of memory');
      };
    };
    const allowMemory = () => void (WebAssembly.Memory.prototype.grow = self.grow);
    await reader.evaluate(refuseMemory);
    await tab.run((text) => (window.grid = new File([text], 'grid.obj')), gridObj(500));
    const messages = await tab.run(async () => {
      const wide = new File([new Uint8Array(100 << 20)], 'wide.obj');
      const failure = (file) => framelab.load([file]).then(() => 'it opened', (error) => error.message);
      return [await failure(wide), await failure(window.grid)]; // no room for the file; none for its mesh
    });
    assert.match(messages[0], /wide\.obj.*memory/);
    assert.match(messages[1], /grid\.obj.*memory/);
    await reader.evaluate(allowMemory);

    await tab.run(refuseMemory); // the worker can read it, and the page cannot take it
    const message = await tab.run(async () => {
      const blank = await new OffscreenCanvas(4096, 4096).getContext('2d').canvas.convertToBlob();
      return framelab.load([new File([blank], 'large.png')]).catch(String);
    });
    assert.match(message, /large\.png.*memory/);
    await tab.run(allowMemory);
    assertSame(await tab.render(SMALL), before);
    const { shown, triangles } = await tab.run(async () => {
      const shown = new Set();
      const card = document.getElementById('progress');
      const note = () => card.hidden || shown.add(document.getElementById('progress-text').textContent);
      new MutationObserver(note).observe(card, { subtree: true, childList: true, attributes: true });
      await framelab.load([window.grid]);
      const { triangles } = framelab.report().model;
      return { shown: [...shown], triangles };
    });
    assert.ok(shown.includes('Reading: grid.obj') && shown.includes('Opening grid.obj'), shown.join());
    assert.equal(triangles, 500_000);
    await tab.until(() => document.getElementById('progress').hidden);
  });

  it('cancels a reading, and can still complete and read again the model that was open', async (t) => {
    const tab = await open(t, { ...AS_SCENE, width: 400, height: 300 });
    const { 'paint.png': paint, ...rest } = PYRAMID;
    await tab.load(rest);
    await tab.page.workers()[0].evaluate(() => void (Blob.prototype.arrayBuffer = () => new Promise(() => {})));
    const loading = tab.load(TRIANGLE);
    await cancelProgress(tab);
    assert.equal(await loading, 'Opening triangle.obj was cancelled.');
    assert.equal((await tab.report()).model.triangles, PYRAMID_TRIANGLES);

    assert.equal(await tab.load({ 'paint.png': paint }), null);
    assert.ok(await isGreen(tab));
    await tab.set({ 'model.up': 'z' });
    assert.deepEqual((await tab.report()).model.min, [-1, -1, -3]);
  });

  it('reads files on the main thread where there can be no worker', async (t) => {
    const forbid = () => {
      window.Worker = function () {
        throw new DOMException('forbidden', 'SecurityError');
      };
    };
    const tab = await open(t, { ...AS_SCENE, prepare: (tab) => tab.page.evaluateOnNewDocument(forbid) });
    assert.equal(await tab.load(PYRAMID), null);
    assert.ok(await isGreen(tab));
  });
});
