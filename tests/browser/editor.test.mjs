import assert from 'node:assert/strict';
import path from 'node:path';
import { it } from 'node:test';
import { code, insert, painting, press, reload, selectAll, status, textOf, write } from './support/editor.mjs';
import { inBrowser } from './support/harness.mjs';
import { BROWSERS } from './support/launch.mjs';
import { nativePicture, scratchFolder } from './support/native.mjs';
import { choose, colorOnScreen, DESK, enter, placeIn, PLAIN, pressWith, readout } from './support/panel.mjs';
import { assertAgree, pixelAt } from './support/pictures.mjs';

const PLAIN_COLORS = `${PLAIN}&tonemap=none`;
const NEW = { ...DESK, fragment: `${PLAIN_COLORS}&sketch=new` };
const GREEN = [0, 255, 0];
const BLUE = [0, 0, 255];
const RAMP = 'in vec2 vUv; out vec4 o;\nuniform float blue; // 0 in 0..1\nvoid main() { o = vec4(vUv, blue, 1); } // 影';

const drawn = async (tab) => pixelAt(await tab.render({ width: 8, height: 8 }), 4, 4).slice(0, 3);
const untilKept = (tab) => tab.until(() => location.hash.includes('own='));

inBrowser('chromium', (open) => {
  it('opens the textbook sketch in one click, fetches the editor only then, compares, and leaves', async (t) => {
    const tab = await open(t, { width: 1200, height: 900, ratio: 0.25, fragment: 'mode=shadows&time=0' });
    assert.deepEqual(tab.server.requests.filter((url) => url.includes('/editor/')), []);
    await tab.click('Open the sketch');
    await code(tab, /#pragma pass shadowMap/);
    await readout(tab, 'showing', /shadows\.glsl/);
    await enter(tab, 'sketch.radius', '2');
    assert.equal((await tab.get())['sketch.radius'], '2');
    await enter(tab, 'sketch.radius', '1');

    await press(tab, 'Built-in');
    await tab.click('Compare');
    assert.match(await readout(tab, 'changed sketch'), /^built-in/);
    assert.ok(Number(await readout(tab, 'error.mean')) < 1);
    await tab.click('Sketch');
    await press(tab, 'Leave');
    await tab.until(() => location.hash === '#mode=shadows&time=0');
  });

  it('completes a name with its type, and searches', async (t) => {
    const tab = await open(t, NEW);
    await write(tab, 'uniform cameraPos');
    await textOf(tab, '.cm-completionInfo', /Where the camera is/);
    await tab.page.click('.cm-tooltip-autocomplete li');
    await code(tab, /^uniform vec3 cameraPosition$/);
    await tab.page.keyboard.type(';\n#pragma pass a for');
    await textOf(tab, '.cm-tooltip-autocomplete', /format=/);

    await selectAll(tab);
    await pressWith(tab, 'Control', 'f');
    await tab.page.keyboard.type('pragma');
    await textOf(tab, '.cm-searchMatch', /^pragma$/);
  });

  it('keeps both versions when two tabs edit one sketch', async (t) => {
    const first = await open(t, NEW);
    await insert(first, painting('1, 1, 1'));
    await untilKept(first);
    const [url, fragment] = first.page.url().split('#');
    const second = await open(t, { ...DESK, url, fragment });
    await insert(second, painting('0, 0, 1'));
    await status(second, /^Running/);
    await first.page.bringToFront();
    await insert(first, painting('0, 1, 0'));
    await status(first, /^Running/);

    for (const [name, color] of [['my sketch', BLUE], ['my sketch 2', GREEN]]) {
      await press(first, 'All');
      await press(first, name);
      assert.deepEqual(await drawn(first), color);
    }
  });

  it('says so when the storage is blocked', async (t) => {
    const block = () => Object.defineProperty(window, 'localStorage', { get: () => undefined.denied });
    const tab = await open(t, { ...NEW, prepare: ({ page }) => page.evaluateOnNewDocument(block) });
    await insert(tab, painting('0, 1, 0'));
    await pressWith(tab, 'Control', 'Enter');
    await status(tab, /^Your work is not kept/);
    assert.deepEqual(await drawn(tab), GREEN);
  });

  it('loads a sketch, and refuses a mistake by file and line', async (t) => {
    const tab = await open(t, { fragment: `${PLAIN_COLORS}&ui=false` });
    assert.equal(await tab.load({ 'a.glsl': painting('0, 1, 0') }), null);
    assert.match(await tab.load({ 'b.glsl': painting('0, oops, 0') }), /^b\.glsl:3: .*oops/);
    assert.deepEqual(await drawn(tab), GREEN);
    assert.equal(await tab.page.$('.cm-editor'), null);
  });

  it("shows a link's code and asks, even without the panel; the command line runs it", async (t) => {
    const frame = { width: 64, height: 48 };
    const author = await open(t, { fragment: `${PLAIN_COLORS}&ui=false` });
    const without = await author.render(frame);
    await author.load({ '<b>ramp.glsl': RAMP });
    await author.set({ 'sketch.blue': 0.5 });
    const expected = await author.render(frame);
    const link = await author.run(() => location.href);
    assertAgree(await nativePicture(link, frame), expected, 'the link');

    const visitor = await open(t, { width: 480, height: 320, fragment: link.split('#')[1] });
    assert.equal(await textOf(visitor, '#consent-code'), RAMP);
    assert.equal(await textOf(visitor, '#consent-title'), 'Run <b>ramp.glsl?');
    assert.deepEqual(await visitor.render(frame), without);
    await press(visitor, 'Run it');
    assert.deepEqual(await visitor.render(frame), expected);
    assert.equal(await visitor.run(() => localStorage.length), 0);
  });

  it('asks after a reload before it runs a sketch that lost the context', async (t) => {
    const tab = await open(t, { width: 480, height: 320, fragment: `${PLAIN_COLORS}&ui=false` });
    tab.allow(/CONTEXT_LOST_WEBGL/);
    await tab.load({ 'a.glsl': painting('0, 1, 0') });
    await tab.run(() => {
      const canvas = document.querySelector('canvas');
      canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext();
      return new Promise((resolve) => canvas.addEventListener('webglcontextlost', () => resolve()));
    });
    await reload(tab);
    await textOf(tab, '#consent-reason', /context was lost/);
    assert.notDeepEqual(await drawn(tab), GREEN);
    await press(tab, 'Run it');
    assert.deepEqual(await drawn(tab), GREEN);
  });

  it("moves a Shadertoy sketch's iMouse by dragging, and not the camera", async (t) => {
    const tab = await open(t, { ...DESK, fragment: PLAIN });
    const text = 'void mainImage(out vec4 c, vec2 p) { c = vec4(iMouse.xy / iResolution.xy, iMouse.z > 0.0, 1); }';
    await tab.load({ 'toy.glsl': text });
    await code(tab, /mainImage/);
    await tab.drag(await placeIn(tab, 'picture', 0.5, 0.5), await placeIn(tab, 'picture', 0.2, 0.4));
    const [red, green, blue] = await drawn(tab);
    assert.ok(Math.abs(red - 0.2 * 255) < 3 && Math.abs(green - 0.6 * 255) < 3 && blue === 0, `${[red, green, blue]}`);
    assert.equal((await tab.get())['camera.position'], '0,3,4');
  });

  it("lists a sketch's passes in the inspector, and its buffers in the probe", async (t) => {
    const tab = await open(t, NEW);
    await tab.click('Inspect');
    await readout(tab, 'pass scene/forward');
    await readout(tab, 'pass bright');
    await tab.click('Probe');
    await readout(tab, 'stored bright');
    assert.ok(parseFloat(await readout(tab, 'probe.distance')) > 4);
  });

  it('opens a file that is dropped on the code, and pastes nothing', async (t) => {
    const tab = await open(t, NEW);
    await code(tab, /#pragma/);
    const files = [path.join(scratchFolder({ 'blue.glsl': painting('0, 0, 1') }), 'blue.glsl')];
    const session = await tab.page.createCDPSession();
    const data = { items: [], files, dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop']) {
      await session.send('Input.dispatchDragEvent', { type, x: 900, y: 300, data });
    }
    await readout(tab, 'showing', /blue\.glsl/);
    assert.equal(await code(tab, /^uniform float level/), painting('0, 0, 1'));
    assert.equal(await tab.run(() => localStorage.length), 1);
  });

  it("shows an edit that was set aside whole, beside today's file", async (t) => {
    const edit = { path: 'post/invert.glsl', text: 'the old\ntext', reason: 'It does not compile.' };
    const tab = await open(t, { ...DESK, fragment: PLAIN });
    const stored = JSON.stringify({ version: 1, edits: {}, aside: [edit] });
    await tab.run((stored) => localStorage.setItem('framelab/shader-edits', stored), stored);
    await reload(tab);
    await tab.click('Shaders');
    await choose(tab, 'shader pass', (await tab.report()).passes.at(-1).name);
    await choose(tab, 'shader file', 'post/invert.glsl (set aside)');
    await code(tab, /vec3 invert/);
    assert.equal(await textOf(tab, '.column + .column .cm-content', /old/), edit.text);
  });

  it('fits a phone, and takes a tap', async (t) => {
    const phone = { width: 390, height: 844, ratio: 0.5, touch: true };
    const tab = await open(t, { ...phone, fragment: 'exercise=shadows-1&time=0' });
    await code(tab, /Your code/);
    const outside = () =>
      [...document.querySelectorAll('.pane.shown :is(header, footer) button')]
        .map((button) => button.getBoundingClientRect().toJSON())
        .filter(({ right, bottom }) => right > innerWidth || bottom > innerHeight);
    assert.deepEqual(await tab.run(outside), []);
    await tab.page.tap('.cm-scroller');
    assert.ok(await tab.run(() => document.activeElement.matches('.cm-content')));
  });
});

for (const browser of BROWSERS) {
  inBrowser(browser, (open) => {
    it('runs what is typed, marks a mistake on its line, undoes, and outlasts a reload', async (t) => {
      const tab = await open(t, NEW);
      await write(tab, painting('0, 1, 0'));
      await status(tab, /^Running, and kept/);
      assert.deepEqual(await colorOnScreen(tab, 0.5, 0.5), GREEN);

      await tab.page.keyboard.press('ArrowUp');
      await tab.page.keyboard.press('End');
      await tab.page.keyboard.type(' 7;');
      await status(tab, /^my sketch\.glsl:2: /);
      assert.match(await textOf(tab, '.cm-line:has(.cm-lintRange-error)'), /^out vec4 o; 7;/);
      await untilKept(tab);
      await reload(tab);
      await status(tab, /^my sketch\.glsl:2: /);
      assert.deepEqual(await colorOnScreen(tab, 0.5, 0.5), GREEN);

      const nan = painting('sqrt(-level), 0, 0');
      await write(tab, nan);
      await status(tab, /writes NaN/);
      await textOf(tab, '.cm-lintRange-warning');
      for (let key = 0; key < nan.length; ++key) await pressWith(tab, 'Control', 'z'); // each undoes one or more
      await code(tab, /o; 7;/);
    });
  });
}
