// The hall under many lights, in Framelab and in each engine at the fastest of its settings.
import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { median, plot, ratio, spread } from '../support/figures.mjs';
import { HALL, interleave, Side } from '../support/sides.mjs';

const CASES = [
  { lights: 20, radius: 4, target: '1.5 ×' },
  { lights: 200, radius: 2, target: '3 ×' },
  { lights: 1000, radius: 2, target: '5 ×' },
];

const PEERS = [
  {
    name: 'Babylon.js',
    module: 'babylon',
    rival: true,
    settings: [{}, { tiles: 128, slices: 64 }, { tiles: 128, slices: 64, depthPrepass: true }],
  },
  {
    name: 'PlayCanvas',
    module: 'playcanvas',
    rival: true,
    settings: [
      {},
      ...[{ cells: [24, 16, 36] }, { cells: [48, 32, 64] }].map((grid) => ({ ...grid, colorMaps: 'RGBA8' })),
      { cells: [48, 32, 64] },
    ],
  },
  { name: 'three.js forward', module: 'three_forward', settings: [{}], mostLights: 20 },
  { name: 'three.js clustered', module: 'three_clustered', settings: [{}] },
];

async function fastestSetting(bench, { module, settings }, lights) {
  const tried = [];
  for (const options of settings)
    tried.push(Object.assign(await Side.peer(bench, module, { lights, ...options }), { options }));
  if (tried.length > 1) await interleave(tried, 2);
  tried.sort((a, b) => median(a.frames) - median(b.frames));
  for (const slower of tried.slice(1)) await slower.close();
  return Object.assign(tried[0], { frames: [], cpu: [] });
}

export async function run(bench) {
  const [summary, details, lines] = [[], [], {}];
  for (const { lights, radius, target } of CASES) {
    const ours = await Side.framelab(bench, { ...HALL, 'lights.count': lights, 'lights.radius': radius });
    const sides = [Object.assign(ours, { name: 'Framelab' })];
    const failures = [];
    for (const peer of PEERS.filter(({ mostLights = Infinity }) => lights <= mostLights)) {
      try {
        sides.push(Object.assign(await fastestSetting(bench, peer, lights), peer));
      } catch (error) {
        if (peer.rival) throw error;
        failures.push({
          lights,
          engine: peer.name,
          settings: `does not run: ${error.message.split('\n')[0].slice(0, 90)}`,
        });
      }
    }
    // three.js is only listed, and is slow enough to take most of the time.
    await interleave(sides, 3);
    await interleave(
      sides.filter((side) => side === ours || side.rival),
      6,
    );

    const [best] = sides.filter(({ rival }) => rival).sort((a, b) => median(a.frames) - median(b.frames));
    summary.push({
      work: `${lights} lights of radius ${radius}`,
      'Framelab ms': spread(ours.frames),
      'faster peer': best.name,
      'its ms': spread(best.frames),
      ratio: ratio(best.frames, ours.frames),
      target,
    });
    for (const side of sides) {
      await side.savePicture(`${lights}-lights-${side.module ?? 'framelab'}`);
      const { draws, calls } = await side.countCalls();
      const settings =
        Object.entries(side.options ?? {})
          .map((entry) => entry.join(' '))
          .join('; ') || 'default';
      details.push({
        lights,
        engine: side.name,
        'frame ms': spread(side.frames),
        'CPU ms': median(side.cpu),
        draws,
        'GL calls': calls,
        settings,
      });
      (lines[side.name] ??= []).push([lights, median(side.frames)]);
      await side.close();
    }
    details.push(...failures);
  }
  await writeFile(path.join(bench.folder, 'lights.svg'), plot(lines));
  return { lights: summary, 'lights in detail': details };
}
