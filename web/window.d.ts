import type { Api } from './api.js';

declare global {
  interface Window {
    /** See docs/javascript.md. */
    framelab: Pick<Api, 'describe' | 'report' | 'get' | 'set' | 'load' | 'render' | 'draw'> & {
      ready: Promise<void>;
      pause(): void;
      play(): void;
      testing: Api['testing'] | undefined;
    };
  }
}
