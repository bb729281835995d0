// A stand-in for GitHub: the pinned libraries, as archives that are named and laid out as upstream's.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../browser/support/server.mjs';

const versions = readFileSync(path.join(ROOT, 'cmake/Versions.cmake'), 'utf8');
export const PINS = [...versions.matchAll(/^framelab_pin\((\S+) (\S+) (\S+)/gm)].map(([, name, repository, tag]) => ({
  name,
  repository,
  tag,
}));

/** The folder of a library's sources in a build. */
export function sourcesOf(name, build = path.join(ROOT, 'build/native')) {
  return readFileSync(path.join(build, 'CMakeCache.txt'), 'utf8').match(`\nFRAMELAB_${name}_DIR:\\w+=(.*)`)[1];
}

/** Fills `folder` with the libraries' archives, and returns the options that make CMake take them. */
export function mirrorUpstream(folder) {
  for (const { name, repository, tag } of PINS) {
    const archives = path.join(folder, repository, 'archive');
    const top = `${path.basename(repository)}-${tag.replace(/^v/, '')}`;
    const sources = sourcesOf(name);
    mkdirSync(archives, { recursive: true });
    // Debian's binary package has only the headers, which upstream keeps in source/.
    const packaged = path.join(sources, 'usr/include/utf8cpp');
    if (existsSync(packaged)) {
      mkdirSync(path.join(archives, top));
      symlinkSync(packaged, path.join(archives, top, 'source'));
    } else {
      symlinkSync(sources, path.join(archives, top));
    }
    const unused = ['doc', 'docs', 'test', 'testdata', 'tests'].map((part) => `--exclude=${top}/${part}`);
    execFileSync('tar', ['-czhf', `${tag}.tar.gz`, ...unused, top], { cwd: archives });
  }
  return ['-DFRAMELAB_FROM_DEBIAN=OFF', `-DFRAMELAB_UPSTREAM=${pathToFileURL(folder)}`];
}
