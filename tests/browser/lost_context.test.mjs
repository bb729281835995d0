import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { it } from 'node:test';
import { PYRAMID, QUICK, TRIANGLE } from './support/fixtures.mjs';
import { inBrowser } from './support/harness.mjs';
import { assertSame, difference } from './support/pictures.mjs';
import { ROOT } from './support/server.mjs';

const FRAME = { width: 48, height: 32, time: 1.5 };

/** In the page, before its scripts: lose() and restore() resolve when the page has been told. */
function defineContextSwitches() {
  let extension;
  const canvas = () => document.querySelector('canvas');
  const told = (type) =>
    new Promise((resolve) => canvas().addEventListener(type, () => setTimeout(resolve), { once: true }));
  window.lose = () => {
    extension = canvas().getContext('webgl2').getExtension('WEBGL_lose_context');
    extension.loseContext();
    return told('webglcontextlost');
  };
  window.restore = () => {
    extension.restoreContext();
    return told('webglcontextrestored');
  };
}

function prepare(tab) {
  tab.allow(/CONTEXT_LOST_WEBGL/);
  return tab.page.evaluateOnNewDocument(defineContextSwitches);
}

inBrowser('chromium', (open) => {
  it("brings every mode back, with the user's model and settings", async (t) => {
    const tab = await open(t, { ...FRAME, prepare });
    await tab.load(PYRAMID);
    for (const mode of await tab.modes()) {
      await t.test(mode, async () => {
        await tab.set({ mode, 'camera.fov': 47.5, ...QUICK });
        const before = await tab.render(FRAME);
        await tab.run(() => window.lose());
        assert.equal((await tab.counters()).liveObjects, 0);
        await tab.run(() => window.restore());
        assertSame(await tab.render(FRAME), before);
      });
    }
  });

  it("brings back the panel's font and an edited shader, and says what it waits for", async (t) => {
    const tab = await open(t, { width: 640, height: 360, fragment: 'time=0', prepare });
    const unedited = await tab.render(FRAME);
    const shader = 'surface/mesh.vert';
    const text = readFileSync(path.join(ROOT, 'shaders', shader), 'utf8').replace('void main(', 'void unedited(');
    const edited = `${text}\nvoid main() { unedited(); gl_Position.x *= 0.5; }`;
    await tab.run((shader, edited) => framelab.testing.editShader(shader, edited), shader, edited);
    const picture = await tab.render(FRAME);
    assert.ok(difference(picture, unedited) > 1);
    await tab.settled();
    const before = await tab.screenshot();

    await tab.run(() => window.lose());
    assert.match(await tab.run(() => document.getElementById('progress').innerText), /graphics context/);
    await tab.page.mouse.click(600, 20); // input needs no context
    await tab.run(() => window.restore());
    await tab.until(() => document.getElementById('progress').hidden);
    await tab.settled();
    assertSame(await tab.render(FRAME), picture);
    // The frame time's few digits may differ. The panel without its text is off by several steps.
    assert.ok(difference(await tab.screenshot(), before) < 0.2);
  });

  it('finishes a load and a render that the loss interrupts', async (t) => {
    const tab = await open(t, { ...FRAME, prepare });
    await tab.load(TRIANGLE);
    const expected = await tab.render(FRAME);
    await tab.load(PYRAMID);

    await tab.run(async ([[name, text]]) => {
      const loading = framelab.load([new File([text], name)]);
      await Promise.all([window.lose(), loading]);
    }, Object.entries(TRIANGLE));
    const rendering = tab.render(FRAME);
    await tab.run(() => window.restore());
    assertSame(await rendering, expected);
  });

  it('survives a loss in the middle of a frame', async (t) => {
    const tab = await open(t, { ...FRAME, prepare });
    // As older browsers do on a lost context, it returns no program, and so the core's GL layer throws.
    const loseAtNextProgram = () => {
      const proto = WebGL2RenderingContext.prototype;
      const { createProgram } = proto;
      proto.createProgram = () => {
        proto.createProgram = createProgram;
        window.recovered = window.lose().then(window.restore);
        return null;
      };
    };
    await tab.run(loseAtNextProgram);
    await tab.set({ post: 'sepia' });
    await tab.until(() => window.recovered?.then(() => true));
    await tab.settled();
    assertSame(await tab.screenshot(), await tab.render());

    await tab.run(loseAtNextProgram);
    const interrupted = await tab.run(async (frame) => {
      window.recovered = undefined;
      await framelab.set({ post: 'invert' });
      return { data: [...(await framelab.render(frame)).data], wasLost: Boolean(window.recovered) };
    }, FRAME);
    assert.ok(interrupted.wasLost);
    assertSame({ ...FRAME, data: interrupted.data }, await tab.render(FRAME));
    assert.ok(await tab.run(() => document.getElementById('failure').hidden));
  });

  it('starts although the context is lost during the download', async (t) => {
    let release;
    const held = new Promise((resolve) => (release = resolve));
    const hold = (tab) => {
      tab.server.intercept = (name) => name.endsWith('.wasm') && held;
      return prepare(tab);
    };
    const tab = await open(t, { ...FRAME, ready: false, prepare: hold });
    await tab.until(() => document.getElementById('progress-bar').ariaValueNow > 0);
    await tab.run(() => window.lose());
    release(false);
    await tab.until(() => framelab.testing);
    await tab.run(() => window.restore());
    await tab.run(() => framelab.ready);
    assert.ok((await tab.report()).passes.length > 0);
  });
});
