// The native program, as the reference for what the page draws.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { PNG } from 'pngjs';
import { ROOT } from './server.mjs';

export const PROGRAM = process.env.FRAMELAB_PROGRAM ?? path.join(ROOT, 'build/native/framelab');

export async function run(program, words, options = {}) {
  return (await promisify(execFile)(program, words, { maxBuffer: 1 << 26, ...options })).stdout;
}

/** A folder that holds {path: content}, and goes when the process ends. */
export function scratchFolder(files = {}) {
  const folder = mkdtempSync(path.join(tmpdir(), 'framelab-'));
  process.setMaxListeners(0).on('exit', () => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

export async function nativePicture(link, { width, height, time }, program = PROGRAM) {
  const cwd = scratchFolder();
  const instant = time === undefined ? [] : ['--time', String(time)];
  await run(program, ['--link', link, '--size', `${width}x${height}`, ...instant, '--out', 'out.png'], { cwd });
  return PNG.sync.read(readFileSync(path.join(cwd, 'out.png')));
}
