// Opens the page for a test:
//
//   inBrowser('chromium', (open) => {
//     it('does something', async (t) => {
//       const tab = await open(t, { fragment: 'mode=bloom&time=0' });
//     });
//   });
//
// The tab closes with the test, and fails it if the console has shown a warning or an error.
import assert from 'node:assert/strict';
import { after, before, describe } from 'node:test';
import { PNG } from 'pngjs';
import { launch, PATIENCE_MS } from './launch.mjs';
import { serve, SITE } from './server.mjs';

// ANGLE says this of any readPixels, which is what render() is asked for.
const HARMLESS = [/GPU stall due to ReadPixels/];

export class Tab {
  problems = [];
  #allowed = [...HARMLESS];

  constructor(page, server) {
    this.page = page;
    this.server = server;
    page.on('pageerror', (error) => this.problems.push(`uncaught: ${error?.message}`));
    page.on('console', (message) => {
      if (['error', 'warn', 'assert'].includes(message.type())) this.problems.push(message.text());
    });
  }

  /** For console messages that the test provokes. */
  allow(...patterns) {
    this.#allowed.push(...patterns);
  }

  /** Returns a list that fills with each address that the page or its workers ask for, on any host. */
  watchRequests() {
    const urls = [];
    this.page.on('request', (request) => urls.push(request.url().split('#')[0]));
    return urls;
  }

  async close() {
    const allowed = (text) => this.#allowed.some((pattern) => pattern.test(text));
    await this.page.collectProblems?.();
    const problems = this.problems.filter((text) => !allowed(text));
    await this.page.close();
    assert.deepEqual([...new Set(problems)], [], 'the console is not clean');
  }

  /** Runs a function in the page. */
  run(action, ...values) {
    return this.page.evaluate(action, ...values);
  }

  /** Waits until a function in the page returns something true. */
  async until(condition, ...values) {
    await this.page.waitForFunction(condition, { polling: 20, timeout: PATIENCE_MS }, ...values);
  }

  /** Waits for some refreshes of the screen, at each of which the page may draw. Those spent linking do not count. */
  refreshes(count = 2) {
    return this.run(async (count) => {
      while (count > 0) {
        await new Promise(requestAnimationFrame);
        if (!window.framelab?.testing?.linking?.()) --count;
      }
    }, count);
  }

  /** Waits until a paused page has stopped drawing. */
  async settled() {
    for (let frames = -1; frames !== (frames = (await this.counters()).frames); ) await this.refreshes(4);
  }

  get() {
    return this.run(() => framelab.get());
  }

  set(values) {
    return this.run((values) => framelab.set(values), values);
  }

  report() {
    return this.run(() => framelab.report());
  }

  modes() {
    return this.run(() => framelab.describe().modes.map(({ id }) => id));
  }

  counters() {
    return this.run(() => framelab.testing.counters());
  }

  notices() {
    return this.run(() => framelab.testing.notices());
  }

  widgets() {
    return this.run(() => framelab.testing.widgets());
  }

  /** The middle of one of the panel's widgets, once it is on show. */
  async centreOf(label) {
    await this.until((label) => label in framelab.testing.widgets(), label);
    await this.refreshes();
    const [x, y, width, height] = (await this.widgets())[label];
    return { x: x + width / 2, y: y + height / 2 };
  }

  async click(label) {
    const { x, y } = await this.centreOf(label);
    await this.page.mouse.click(x, y);
    await this.refreshes();
  }

  async drag(from, to, button = 'left') {
    const { mouse } = this.page;
    await mouse.move(from.x, from.y);
    await mouse.down({ button });
    await mouse.move(to.x, to.y, { steps: 3 });
    await mouse.up({ button });
    await this.refreshes();
  }

  /** Calls framelab.load() with {name: text or Buffer}. Resolves to the error's message, or null. */
  load(files) {
    const entries = Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString('base64')]);
    return this.run((entries) => {
      const decode = (text) => Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
      const files = entries.map(([name, text]) => new File([decode(text)], name));
      return framelab.load(files).then(() => null, (error) => error.message);
    }, entries);
  }

  /** framelab.render(), as {width, height, data}. */
  async render(options) {
    const { width, height, data } = await this.run(async (options) => {
      const { width, height, data } = await framelab.render(options);
      return { width, height, data: btoa(Array.from(data, (byte) => String.fromCharCode(byte)).join('')) };
    }, options);
    return { width, height, data: Buffer.from(data, 'base64') };
  }

  /** What the user sees, as {width, height, data}. */
  async screenshot() {
    return PNG.sync.read(Buffer.from(await this.page.screenshot()));
  }

  /** The page's explanation of why it cannot run, once it shows one. */
  async failure() {
    await this.until(() => !document.getElementById('failure').hidden);
    return this.run(() => document.getElementById('failure').innerText);
  }
}

/**
 * `prepare(tab)` runs before the page loads. `site` is another folder to serve, and `url` another
 * address to open. With `ready: false` it does not wait for the first frame.
 */
async function openTab(browser, test, options = {}) {
  const { fragment = 'ui=false&time=0', width = 160, height = 120, ratio = 1, touch = false } = options;
  const server = await serve(options.site ?? SITE); // a new port is a new origin, with empty storage
  const tab = new Tab(await browser.newPage(), server);
  test.after(() => tab.close().finally(() => server.close()));
  tab.page.setDefaultTimeout(PATIENCE_MS);
  const viewport = { width, height, deviceScaleFactor: ratio, ...(touch && { hasTouch: true }) };
  await tab.page.setViewport(viewport).catch((error) => {
    // Firefox ESR 140 takes the size, but not the screen orientation that Puppeteer sends with it.
    if (!/unknown command emulation.setScreenOrientationOverride/.test(error.message)) throw error;
  });
  await options.prepare?.(tab);
  await tab.page.goto(`${options.url ?? server.url}${fragment && '#'}${fragment}`);
  if (options.ready ?? true) await tab.run(() => framelab.ready);
  return tab;
}

/** A suite whose tests share one launch of 'chromium', 'firefox' or 'webkit', with launch()'s options. */
export function inBrowser(name, defineTests, options = {}) {
  describe(options.driver ? `${name} on ${options.driver}` : name, () => {
    let browser;
    before(async () => (browser = await launch(name, options)));
    after(() => browser?.close());
    defineTests((test, tabOptions) => openTab(browser, test, tabOptions));
  });
}
