// Starts the system's Chromium or Firefox, drawing with software GL and talking to nobody.
import { existsSync } from 'node:fs';
import path from 'node:path';
import puppeteer from 'puppeteer-core';

// Only a hang should reach this, however busy the machine is.
export const PATIENCE_MS = 180_000;

function findProgram(variable, names) {
  const candidates = names.flatMap((name) => process.env.PATH.split(path.delimiter).map((dir) => path.join(dir, name)));
  const found = process.env[variable] ?? candidates.find(existsSync);
  if (!found) throw new Error(`${names[0]} is not installed; or name it in $${variable}`);
  return found;
}

const chromium = () => ({
  executablePath: findProgram('CHROMIUM', ['chromium', 'chromium-browser', 'google-chrome']),
  args: [
    '--use-angle=swiftshader',
    '--enable-unsafe-swiftshader',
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

export const BROWSERS = ['chromium', 'firefox'];

export function launch(name) {
  return puppeteer.launch({ ...{ chromium, firefox }[name](), timeout: PATIENCE_MS, protocolTimeout: PATIENCE_MS });
}
