import assert from 'node:assert/strict';
import { it } from 'node:test';
import { inBrowser } from './support/harness.mjs';
import { BROWSERS } from './support/launch.mjs';

const CAMERA = 'camera.position=0,2,8&camera.target=0,2,0';
const SCENE = { width: 120, height: 90, fragment: `mode=shadows&${CAMERA}&ui=false&time=0` };
const MIDDLE = { x: 60, y: 45 };

async function cameraOf(tab) {
  const values = await tab.get();
  const [position, target] = ['camera.position', 'camera.target'].map((id) => values[id].split(',').map(Number));
  return { position, target, arm: Math.hypot(...position.map((x, axis) => x - target[axis])) };
}

// A dragged camera is rounded to five digits at each step.
const assertNear = (actual, expected) => assert.ok(Math.abs(actual - expected) < 0.01, `${actual} is not ${expected}`);

for (const browser of BROWSERS) {
  inBrowser(browser, (open) => {
    it('orbits with the left button, pans with the right and zooms with the wheel', async (t) => {
      const tab = await open(t, SCENE);
      await tab.drag(MIDDLE, { x: 105, y: 45 }); // half the picture's height is a quarter turn
      const orbited = await cameraOf(tab);
      orbited.position.forEach((x, axis) => assertNear(x, [-8, 2, 0][axis]));
      assert.deepEqual(orbited.target, [0, 2, 0]);

      await tab.drag(MIDDLE, { x: 60, y: 65 }, 'right');
      const panned = await cameraOf(tab);
      assert.ok(panned.target[1] > 2.1, 'the scene follows the pointer down');
      assertNear(panned.arm, 8);

      await tab.page.mouse.wheel({ deltaY: 100 });
      await tab.until((before) => framelab.get()['camera.position'] !== before, panned.position.join());
      const { arm } = await cameraOf(tab);
      assert.ok(arm > 8.4 && arm < 10.4, `a notch moves away by 5 to 30 per cent, not to ${arm}`);
    });

    it('turns the cube', async (t) => {
      const tab = await open(t, { ...SCENE, fragment: 'cube.yaw=0&ui=false&time=0' });
      await tab.drag(MIDDLE, { x: 75, y: 45 });
      assertNear(Number((await tab.get())['cube.yaw']), 30);
    });

    it("takes its own keys, and leaves the browser's", async (t) => {
      const tab = await open(t, SCENE);
      await tab.run(() => {
        window.taken = {};
        addEventListener('keydown', (event) => (window.taken[event.key] = event.defaultPrevented));
      });
      await tab.page.keyboard.press('ArrowLeft');
      await tab.page.keyboard.down('Control');
      await tab.page.keyboard.press('c');
      await tab.page.keyboard.up('Control');
      assert.deepEqual(await tab.run(() => window.taken), { ArrowLeft: true, Control: false, c: false });
      assert.notDeepEqual((await cameraOf(tab)).position, [0, 2, 8]);
    });

    if (browser !== 'chromium') return; // what follows needs its protocol

    it('ends a drag that leaves the window', async (t) => {
      const tab = await open(t, SCENE);
      await tab.drag(MIDDLE, { x: 150, y: 45 });
      const released = await cameraOf(tab);
      assertNear(released.position[2], -8);
      await tab.page.mouse.move(30, 30);
      assert.deepEqual(await cameraOf(tab), released);
    });

    it('orbits with one finger and zooms with two', async (t) => {
      const tab = await open(t, { ...SCENE, touch: true });
      const session = await tab.page.createCDPSession();
      const gesture = async (from, to) => {
        for (const [type, xs] of [['touchStart', from], ['touchMove', to], ['touchEnd', []]]) {
          const touchPoints = xs.map((x, id) => ({ x, y: 45, id }));
          await session.send('Input.dispatchTouchEvent', { type, touchPoints });
          await tab.refreshes();
        }
      };
      await gesture([30], [75]);
      assertNear((await cameraOf(tab)).position[0], -8);
      await gesture([40, 80], [20, 100]);
      assertNear((await cameraOf(tab)).arm, 4);
      assert.equal(await tab.run(() => visualViewport.scale), 1, 'the page itself is not zoomed');
    });
  });
}
