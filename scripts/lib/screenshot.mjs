// Saves a picture of the built page with its panel: screenshot.mjs FRAGMENT FILE
import { launch } from '../../tests/browser/support/launch.mjs';
import { serve, SITE } from '../../tests/browser/support/server.mjs';

const [fragment, file] = process.argv.slice(2);
const [server, browser] = [await serve(SITE), await launch('chromium')];
const page = await browser.newPage();
await page.setViewport({ width: 1366, height: 768 });
await page.goto(`${server.url}#${fragment}`);
await page.evaluate('framelab.ready');
// On a slow device the first frames are scaled down, and a picture at rest is then drawn in full.
await page.evaluate(async () => {
  for (let before = -1, draws = 0; draws !== before; [before, draws] = [draws, framelab.testing.counters().draws]) {
    await new Promise((resolve) => setTimeout(resolve, 3000));
  }
});
await page.screenshot({ path: file });
await browser.close();
server.close();
