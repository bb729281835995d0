import assert from 'node:assert/strict';
import { it } from 'node:test';
import { BAD_FILES, PYRAMID, TRIANGLE } from './support/fixtures.mjs';
import { inBrowser } from './support/harness.mjs';
import { BROWSERS } from './support/launch.mjs';

const SEED = Number(process.env.FRAMELAB_SEED ?? 1);
// Programs and built-in scenes are kept once made, so the first round of actions rightly adds to
// what is held. The rounds after it repeat those actions, and so must add nothing.
const [ROUNDS, ACTIONS] = [4, 250];

function randomActions({ modes, parameters }, seed) {
  const random = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const pick = (items) => items[Math.floor(random() * items.length)];
  const numberFor = ({ min, max, type }) => {
    // Counts and sizes stay small, or software GL would take minutes over them.
    if (type === 'integer') return Math.round(min + random() * Math.min(max - min, 16));
    if (max - min > 1e6) return Math.max(min, 20 * random() - 10);
    return pick([min, max, min + random() * (max - min)]);
  };
  const valueFor = (parameter) => {
    if (parameter.type === 'list') return [pick(parameter.choices), pick(parameter.choices)];
    if (parameter.choices) return pick(parameter.choices);
    const count = ['vector', 'color'].includes(parameter.type) ? 3 : 1;
    return Array.from({ length: count }, () => numberFor(parameter));
  };
  const set = () => {
    const parameter = pick(parameters);
    return { set: { [parameter.id]: valueFor(parameter) } };
  };
  const large = parameters.filter(({ type, max }) => type === 'integer' && max > 256);
  // Three times in four, the user's few triangles stand in for the mode's scene.
  const setMode = () => ({
    set: {
      mode: pick(modes).id,
      'model.role': pick(['scene', 'scene', 'scene', 'subject']),
      ...Object.fromEntries(large.map((parameter) => [parameter.id, numberFor(parameter)])),
    },
  });
  const resize = () => ({ resize: [pick([0, 1, 2, 17, 40]), pick([0, 1, 3, 24])] });
  const kinds = [
    ...Array(8).fill(set),
    ...Array(3).fill(resize),
    ...Array(2).fill(setMode),
    () => ({ set: { time: 100 * random() } }),
    () => ({ set: { [pick(parameters).id]: 'nonsense' }, fails: true }),
    () => ({ load: Object.keys(pick([PYRAMID, TRIANGLE])) }),
    () => ({ load: [pick(Object.keys(BAD_FILES))], fails: true }),
  ];
  return Array.from({ length: ACTIONS }, (_, index) => (index === 0 ? setMode : pick(kinds))());
}

/** In the page: does each action and draws a frame. Returns what went wrong. */
async function perform(actions, contents) {
  const canvas = document.querySelector('canvas');
  const gl = canvas.getContext('webgl2');
  const faults = [];
  for (const action of actions) {
    let error;
    try {
      if (action.set) await framelab.set(action.set);
      if (action.load) await framelab.load(action.load.map((name) => new File([new Uint8Array(contents[name])], name)));
    } catch (caught) {
      error = caught;
    }
    if (Boolean(error) !== Boolean(action.fails)) faults.push(`${JSON.stringify(action)}: ${error ?? 'no error'}`);
    if (action.resize) {
      [canvas.style.width, canvas.style.height] = action.resize.map((side) => `${side}px`);
      await new Promise(requestAnimationFrame);
    }
    framelab.report(); // draws what has changed
    const code = gl.getError();
    if (code) faults.push(`GL error ${code} after ${JSON.stringify(action)} at ${location.hash}`);
  }
  return faults;
}

/** In the page: goes to one state, and draws until every cache has let go of what it no longer needs. */
async function comeToRest(triangle) {
  document.querySelector('canvas').style.cssText = 'width: 8px; height: 8px';
  await framelab.load([new File([triangle], 'triangle.obj')]);
  await framelab.set({ mode: 'mario-cube', 'model.role': 'scene', 'cube.resolution': 32, time: 0 });
  framelab.report();
  for (let frame = 0; frame < 64; ++frame) framelab.draw();
  return framelab.testing.counters();
}

for (const browser of BROWSERS) {
  inBrowser(browser, (open) => {
    it(`${ROUNDS * ACTIONS} random actions from seed ${SEED} leave no GL error and no growth`, async (t) => {
      const tab = await open(t, { width: 40, height: 24, fragment: 'time=0' });
      const actions = randomActions(await tab.run(() => framelab.describe()), SEED);
      const files = Object.entries({ ...PYRAMID, ...TRIANGLE, ...BAD_FILES });
      const contents = Object.fromEntries(files.map(([name, content]) => [name, [...Buffer.from(content)]]));

      const rests = [];
      await tab.run(comeToRest, TRIANGLE['triangle.obj']);
      for (let round = 0; round < ROUNDS; ++round) {
        for (let start = 0; start < ACTIONS; start += 10) {
          assert.deepEqual(await tab.run(perform, actions.slice(start, start + 10), contents), []);
        }
        rests.push(await tab.run(comeToRest, TRIANGLE['triangle.obj']));
      }
      const [objects, heap] = ['liveObjects', 'heapBytes'].map((name) => rests.map((rest) => rest[name]));
      t.diagnostic(`GL objects ${objects}; heap ${heap}`);
      assert.ok(objects.at(-1) <= objects[0], `live GL objects grew: ${objects}`);
      // Notices come and go with the clock, and vectors keep their largest size. This is 44 bytes an action.
      assert.ok(heap.at(-1) - heap[0] < 32 << 10, `the heap grew: ${heap}`);
      assert.ok(await tab.run(() => document.getElementById('failure').hidden));
    });
  });
}
