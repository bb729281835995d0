// Starts the system's Chromium, Firefox or WebKit, drawing with software GL and talking to nobody.
import { existsSync } from 'node:fs';
import path from 'node:path';
import puppeteer from 'puppeteer-core';
import { launchWebKit } from './webkit.mjs';

// Only a hang should reach this, however busy the machine is.
export const PATIENCE_MS = 180_000;

function findProgram(variable, names) {
  const candidates = names.flatMap((name) => process.env.PATH.split(path.delimiter).map((dir) => path.join(dir, name)));
  const found = process.env[variable] ?? candidates.find(existsSync);
  if (!found) throw new Error(`${names[0]} is not installed; or name it in $${variable}`);
  return found;
}

// Mesa draws in less than half of SwiftShader's time, and through EGL it needs no display.
const DRIVERS = {
  mesa: ['--use-angle=gl-egl', '--enable-gpu', '--ignore-gpu-blocklist'],
  swiftshader: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'],
};

const chromium = ({ driver = process.platform === 'linux' ? 'mesa' : 'swiftshader' }) => ({
  executablePath: findProgram('CHROMIUM', ['chromium', 'chromium-browser', 'google-chrome']),
  args: [
    ...DRIVERS[driver],
    '--disable-gpu-watchdog', // it would take a slow software frame for a hang
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ],
});

function firefox() {
  if (!process.env.DISPLAY) throw new Error('Firefox has no WebGL2 without a display; run this under xvfb-run -a');
  return {
    browser: 'firefox',
    executablePath: findProgram('FIREFOX', ['firefox-esr', 'firefox']),
    headless: false,
    extraPrefsFirefox: {
      'webgl.force-enabled': true,
      'network.dns.disabled': true,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'dom.push.connection.enabled': false,
      'app.normandy.enabled': false,
      'app.update.enabled': false,
      'browser.region.network.url': '',
      'browser.safebrowsing.provider.mozilla.updateURL': '',
      'datareporting.policy.dataSubmissionEnabled': false,
      'extensions.systemAddon.update.enabled': false,
      'media.gmp-manager.updateEnabled': false,
      'toolkit.telemetry.enabled': false,
    },
  };
}

// Those that Puppeteer drives, with a mouse and a keyboard. WebKit only runs functions in the page.
export const BROWSERS = ['chromium', 'firefox'];

/** `options.driver` chooses what Chromium draws with: 'mesa' or 'swiftshader'. */
export function launch(name, options = {}) {
  if (name === 'webkit') return launchWebKit(findProgram('WEBKIT_DRIVER', ['WebKitWebDriver']), PATIENCE_MS);
  const settings = { chromium, firefox }[name](options);
  return puppeteer.launch({ ...settings, timeout: PATIENCE_MS, protocolTimeout: PATIENCE_MS });
}
