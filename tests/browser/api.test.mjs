import assert from 'node:assert/strict';
import { it } from 'node:test';
import { countGlCalls } from './support/gl_calls.mjs';
import { inBrowser } from './support/harness.mjs';
import { PROGRAM, run } from './support/native.mjs';
import { assertSame, difference } from './support/pictures.mjs';

const SMALL = { width: 64, height: 48 };

inBrowser('chromium', (open) => {
  it('exists before the core has arrived, and keeps early commands in order', async (t) => {
    let release;
    const held = new Promise((resolve) => (release = resolve));
    const prepare = ({ server }) => (server.intercept = (name) => name.endsWith('.wasm') && held);
    const tab = await open(t, { fragment: 'ui=false', ready: false, prepare });

    assert.deepEqual(
      await tab.run(() => Object.keys(framelab)),
      ['ready', 'describe', 'report', 'get', 'set', 'load', 'pause', 'play', 'render', 'draw', 'testing'],
    );
    await assert.rejects(tab.get(), /await framelab\.ready/);
    await tab.until(() => document.getElementById('progress-bar').ariaValueNow > 0);
    await tab.run(() => {
      framelab.pause();
      framelab.set({ 'camera.fov': 20.5 });
      framelab.set({ 'camera.fov': 30.5 });
    });
    release(false);
    await tab.run(() => framelab.ready);
    assert.equal(await tab.run(() => location.hash), '#mode=mario-cube&camera.fov=30.5&time=0&ui=false');
    assert.ok(await tab.run(() => document.getElementById('progress').hidden));
  });

  it('answers as the command line does', async (t) => {
    const tab = await open(t, SMALL);
    assert.deepEqual(await tab.run(() => framelab.describe()), JSON.parse(await run(PROGRAM, ['--describe'])));

    const shape = ({ passes, model }) => [passes.map(({ name, draws }) => [name, draws]), model];
    const native = JSON.parse(await run(PROGRAM, ['--mode', 'shadows', '--size', '64x48', '--report']));
    await tab.set({ mode: 'shadows' });
    await tab.render({ ...SMALL, time: 0 });
    assert.deepEqual(shape(await tab.report()), shape(native));

    const passes = await tab.run(() => {
      framelab.set({ post: 'blur' });
      return framelab.report().passes.map(({ name }) => name);
    });
    assert.match(passes.join(), /blur/, 'report() is of the values just set');
  });

  it('gets and sets values', async (t) => {
    const tab = await open(t, SMALL);
    const ids = await tab.run(() => framelab.describe().parameters.map(({ id }) => id));
    assert.deepEqual(Object.keys(await tab.get()), ['mode', ...ids]);

    await tab.set({
      'lights.count': 7,
      'lights.markers': false,
      'camera.position': [1, 2.5, 3],
      post: ['sepia', 'invert'],
      mode: 'shadows',
    });
    const values = await tab.get();
    assert.deepEqual(
      [values.mode, values['lights.count'], values['lights.markers'], values['camera.position'], values.post],
      ['shadows', '7', 'false', '1,2.5,3', 'sepia,invert'],
    );

    await assert.rejects(tab.set({ 'lights.count': 9, 'lights.cont': 1 }), /did you mean 'lights\.count'/);
    await assert.rejects(tab.set({ mode: 'toon', 'camera.fov': 900 }), /camera\.fov.* from .* to /);
    await assert.rejects(tab.set({ 'lights.count': null }), /lights\.count must be given as/);
    await assert.rejects(tab.set('mode=toon'), /takes an object/);
    assert.deepEqual(await tab.get(), values, 'a bad entry changes nothing');

    await tab.set({ mode: 'mario-cube' });
    await tab.set(values);
    assert.deepEqual(await tab.get(), values, 'set() takes what get() gives');
  });

  it('renders the same picture for the same time, whatever is on the screen', async (t) => {
    const tab = await open(t, { ...SMALL, fragment: 'mode=motion-blur&ui=false' });
    const first = await tab.render({ width: 33, height: 21, time: 1 });
    assert.deepEqual([first.width, first.height], [33, 21]);
    assert.ok(difference(await tab.render({ width: 33, height: 21, time: 2.3 }), first) > 0);
    assertSame(await tab.render({ width: 33, height: 21, time: 1 }), first);
    assert.doesNotMatch(await tab.run(() => location.hash), /time=/, 'render() does not pause');

    for (const bad of [{ width: 0, height: 4 }, { width: 2.5, height: 4 }, { width: 4 }]) {
      await assert.rejects(tab.render(bad), /whole numbers above 0/);
    }
    await assert.rejects(tab.render({ width: 1e12, height: 4 }), /at most \d+ pixels a side/);
    await assert.rejects(tab.render({ time: 'soon' }), /time must be/);
  });

  it('draws on the canvas what render() returns, without the panel', async (t) => {
    const tab = await open(t, { ...SMALL, fragment: 'time=0' });
    const expected = await tab.render({ time: 2 });
    const drawn = await tab.run(() => {
      framelab.draw({ time: 2 });
      const copy = new OffscreenCanvas(64, 48).getContext('2d');
      copy.drawImage(document.querySelector('canvas'), 0, 0);
      return [...copy.getImageData(0, 0, 64, 48).data];
    });
    assertSame({ ...SMALL, data: drawn }, expected);
  });

  it('finishes a ray-traced picture while the page stays alive', async (t) => {
    const tab = await open(t, { width: 16, height: 16 });
    const turns = await tab.run(async () => {
      await framelab.set({ mode: 'ray-tracing', 'trace.samples': 48, 'trace.bounces': 0 });
      let turns = 0;
      const timer = setInterval(() => ++turns);
      await framelab.render({ width: 16, height: 16, time: 0 });
      clearInterval(timer);
      return [turns, framelab.report().figures['trace.samples']];
    });
    assert.ok(turns[0] > 0, 'timers ran meanwhile');
    assert.equal(turns[1], 48);
  });

  it('draws nothing while paused or hidden', async (t) => {
    const prepare = ({ page }) => page.evaluateOnNewDocument(countGlCalls);
    const tab = await open(t, { ...SMALL, fragment: 'mode=mario-cube', prepare });
    const draws = async (wait = () => tab.refreshes(10)) => {
      await tab.run(() => (window.glCalls = {}));
      await wait();
      return tab.run(() => Object.keys(window.glCalls).some((name) => name.startsWith('draw')));
    };
    assert.ok(await draws());
    await tab.run(() => framelab.pause());
    await tab.settled();
    assert.ok(!(await draws()));
    assert.ok(await draws(() => tab.set({ 'camera.fov': 33.5 }).then(() => tab.refreshes())));

    await tab.run(() => framelab.play());
    const other = await tab.page.browser().newPage();
    await other.bringToFront();
    await tab.until(() => document.hidden);
    const otherRefreshes = () =>
      other.evaluate(async () => {
        for (let i = 0; i < 10; ++i) await new Promise(requestAnimationFrame);
      });
    assert.ok(!(await draws(otherRefreshes)));
    assert.equal((await tab.render({ width: 8, height: 8 })).width, 8, 'a script can still ask for a picture');
    await other.close();
    await tab.page.bringToFront();
    assert.ok(await draws());
  });
});
