// A plain static server: no special headers, and the site below a sub-path.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
export const SITE = process.env.FRAMELAB_SITE ?? path.join(ROOT, 'build/web');

const PREFIX = '/some/sub-path/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** `server.intercept(name, response)` may answer a request itself, and then returns true. */
export async function serve(folder) {
  const http = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    server.requests.push(pathname);
    const name = pathname.startsWith(PREFIX) ? pathname.slice(PREFIX.length) || 'index.html' : 'outside';
    if (await server.intercept?.(name, response)) return;
    try {
      const bytes = await readFile(path.join(folder, name));
      response.writeHead(200, { 'content-type': TYPES[path.extname(name)] ?? 'application/octet-stream' }).end(bytes);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((resolve) => http.listen(0, '127.0.0.1', resolve));
  const server = {
    url: `http://127.0.0.1:${http.address().port}${PREFIX}index.html`,
    requests: [],
    intercept: undefined,
    close() {
      http.closeAllConnections();
      http.close();
    },
  };
  return server;
}
