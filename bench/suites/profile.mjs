// Where a frame of the hall goes: it is drawn again with parts of its work taken out.
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { ROOT } from '../../tests/browser/support/server.mjs';
import { spread } from '../support/figures.mjs';
import { HALL, interleave, Side } from '../support/sides.mjs';

const MATERIAL = 'surface/material.glsl';

async function dropColorMaps(page) {
  const text = await readFile(path.join(ROOT, 'shaders', MATERIAL), 'utf8');
  const edited = text.replace('#ifdef HAS_COLOR_MAP', '#if 0');
  await page.evaluate((...edit) => framelab.testing.editShader(...edit), MATERIAL, edited);
}

// A GPU would then shade none of them.
const failEveryDepthTest = (page) =>
  page.evaluate(() => {
    const gl = document.querySelector('canvas').getContext('webgl2');
    gl.depthFunc = (test) => WebGL2RenderingContext.prototype.depthFunc.call(gl, test === gl.LESS ? gl.NEVER : test);
  });

const UNLIT = { 'lights.count': 0 };
const CASES = [
  { frame: '200 lights of radius 2', values: { 'lights.count': 200, 'lights.radius': 2 } },
  { frame: 'no point lights', values: UNLIT },
  { frame: 'nor normal maps', values: { ...UNLIT, 'bump.source': 'none' } },
  { frame: 'nor colour maps', values: { ...UNLIT, 'bump.source': 'none' }, change: dropColorMaps },
  { frame: 'no point lights, and every fragment failing the depth test', values: UNLIT, change: failEveryDepthTest },
];

export async function run(bench) {
  const sides = [];
  for (const { values, change } of CASES) {
    // A context of its own, or the browser's storage would hand its edit on to other tabs.
    const browser = await bench.browser.createBrowserContext();
    const side = await Side.framelab({ ...bench, browser }, { ...HALL, ...values });
    await change?.(side.page);
    await side.set({});
    sides.push(side);
  }
  await interleave(sides, 15);
  for (const { page } of sides) await page.browserContext().close();
  return { profile: CASES.map(({ frame }, index) => ({ frame, ms: spread(sides[index].frames) })) };
}
