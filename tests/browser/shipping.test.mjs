import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import { it } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { inBrowser } from './support/harness.mjs';
import { nativePicture, run, scratchFolder } from './support/native.mjs';
import { assertAgree } from './support/pictures.mjs';
import { ROOT } from './support/server.mjs';

const FRAME = { width: 160, height: 96, time: 1 };
const PAPERS = ['LICENSE', 'THIRD-PARTY-NOTICES.md'];

const script = (name) => path.join(ROOT, 'scripts', name);
const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

inBrowser('chromium', (open) => {
  it('packages a site and a program that run elsewhere', async (t) => {
    const [zip, tar] = (await run(script('package'), ['--out', scratchFolder()])).trim().split('\n');
    const [site, native] = [scratchFolder(), scratchFolder()];
    await run('unzip', ['-q', zip, '-d', site]);
    await run('tar', ['-xzf', tar, '-C', native, '--strip-components=1']);
    assert.deepEqual(readdirSync(native).sort(), [...PAPERS, 'command-line.md', 'framelab']);

    const app = readdirSync(site).find((name) => name.startsWith('app'));
    assert.deepEqual(readdirSync(site).sort(), [...PAPERS, app, 'index.html', 'learn']);
    const listing = readdirSync(path.join(site, app), { recursive: true })
      .filter((name) => statSync(path.join(site, app, name)).isFile())
      .sort()
      .map((name) => `${sha256(readFileSync(path.join(site, app, name)))}  app/${name}\n`);
    assert.equal(app, `app-${sha256(listing.join('')).slice(0, 12)}`, 'a change to any file renames them all');

    let requests;
    const prepare = (tab) => (requests = tab.watchRequests());
    const tab = await open(t, { site, prepare, fragment: 'mode=shadows&time=0' });
    const expected = await nativePicture('mode=shadows', FRAME, path.join(native, 'framelab'));
    assertAgree(await tab.render(FRAME), expected, 'the packages');
    const release = new URL(`${app}/`, tab.server.url).href;
    assert.deepEqual(requests.filter((url) => !url.startsWith(release)), [tab.server.url]);
    const papers = await tab.run(() => Promise.all([...document.querySelectorAll('a[href$=".txt"]')].map(
      async ({ href }) => (await fetch(href)).text())));
    assert.deepEqual(papers, PAPERS.map((name) => readFileSync(path.join(ROOT, name), 'utf8')));
  });

  it('scripts/run serves the page', async (t) => {
    const port = String(await freePort());
    const server = spawn(script('run'), ['--port', port, '--no-browser'], { stdio: 'ignore' });
    t.after(() => server.kill());
    const url = `http://127.0.0.1:${port}/index.html`;
    while (!(await fetch(url).then((response) => response.text(), () => false))) {
      assert.equal(server.exitCode, null, 'it has stopped');
      await setTimeout(100);
    }
    const tab = await open(t, { url });
    assert.equal((await tab.get()).mode, 'mario-cube');

    await assert.rejects(run(script('run'), ['--port', port, '--no-browser']), /in use/);
    await assert.rejects(run(script('run'), ['--port', 'http']), { code: 2 });
  });
});
