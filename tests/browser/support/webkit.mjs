// WebKit, Safari's engine, through its WebDriver server. Puppeteer cannot drive it, so this offers
// the few of Puppeteer's calls that opening a page and running functions in it need.
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Runs in the page. WebDriver has no console, so this sees only what comes after the load. */
function watchForProblems() {
  window.problems = [];
  addEventListener('error', ({ message }) => window.problems.push(message));
  addEventListener('unhandledrejection', ({ reason }) => window.problems.push(String(reason)));
  for (const level of ['warn', 'error']) console[level] = (...words) => window.problems.push(words.join(' '));
}

/** Runs in the page. */
function sizePicture({ width, height }) {
  Object.assign(document.getElementById('picture').style, { width: `${width}px`, height: `${height}px` });
}

class Page extends EventEmitter {
  #send;
  #size;

  constructor(send) {
    super();
    this.#send = send;
  }

  setDefaultTimeout() {} // the session has one

  /** The window has a tool bar and a least size, so it is the canvas that gets this size, in goto(). */
  async setViewport({ width, height }) {
    this.#size = { width, height };
    await this.#send('/window/rect', { width, height: height + 50 });
  }

  async goto(url) {
    await this.#send('/url', { url });
    await this.evaluate(watchForProblems);
    await this.evaluate(sizePicture, this.#size);
  }

  evaluate(action, ...args) {
    return this.#send('/execute/sync', { script: `return (${action})(...arguments)`, args });
  }

  async collectProblems() {
    for (const message of await this.evaluate(() => window.problems ?? [])) this.emit('pageerror', { message });
  }

  async close() {
    await this.#send('/url', { url: 'about:blank' });
  }
}

/** One window, which serves each new page in turn. */
export async function launchWebKit(driverPath, patience) {
  if (!process.env.DISPLAY) throw new Error('WebKit needs a display; run this under xvfb-run -a');
  const port = await freePort();
  const driver = spawn(driverPath, ['--host=127.0.0.1', `--port=${port}`], { stdio: 'ignore' });
  process.on('exit', () => driver.kill());

  async function request(route, body, method = 'POST') {
    const response = await fetch(`http://127.0.0.1:${port}${route}`, {
      method,
      headers: { 'content-type': 'application/json' }, // WebKit 2.54 refuses any other
      body: body && JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }

  try {
    while (!(await request('/status', undefined, 'GET').catch(() => false))) {
      if (driver.exitCode !== null) throw new Error(`${driverPath} stopped with status ${driver.exitCode}`);
      await sleep(50);
    }
    // With no browser named, the driver starts the MiniBrowser that it was packaged with.
    const timeouts = { script: patience, pageLoad: patience };
    const { sessionId } = await request('/session', { capabilities: { alwaysMatch: { timeouts } } });
    const session = `/session/${sessionId}`;
    return {
      newPage: async () => new Page((route, body) => request(session + route, body)),
      close: () => request(session, undefined, 'DELETE').finally(() => driver.kill()),
    };
  } catch (error) {
    driver.kill();
    throw error;
  }
}
