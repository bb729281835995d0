// Defines window.framelab and starts the page. This is a classic script, not a module, so that it
// runs where modules cannot be fetched, and can say why.
'use strict';

(() => {
  /** @typedef {import('./api.js').Api} Api */
  /** @type {Api | undefined} */
  let api;

  /** @param {unknown} reason */
  function explain(reason) {
    const [failure, text] = ['failure', 'failure-text'].map((id) => document.getElementById(id));
    if (text) text.textContent = reason instanceof Error ? reason.message : String(reason);
    if (failure) failure.hidden = false;
    document.getElementById('progress')?.setAttribute('hidden', '');
  }

  async function start() {
    if (location.protocol === 'file:') {
      throw new Error(
        'Browsers do not let a page opened as a file load its WebAssembly, so it has to be served. ' +
          'In the folder that holds index.html, run\n\n' +
          'python3 -m http.server --bind 127.0.0.1 8000\n\nand open http://127.0.0.1:8000/',
      );
    }
    const main = await import('./main.js').catch((cause) => {
      throw new Error(`A script could not be loaded. Check the connection and reload the page.\n(${cause})`);
    });
    return (api = await main.start(explain));
  }

  const started = start();
  const ready = started.then(({ firstFrame }) => firstFrame);
  ready.catch(explain);

  /**
   * For a command, which waits for the start if need be.
   * @template T
   * @param {(api: Api) => Promise<T>} command
   */
  const whenStarted = (command) => (api ? command(api) : started.then(command));

  /** For a question, which cannot wait. */
  function running() {
    if (!api) throw new Error('Framelab has not started; await framelab.ready first');
    return api;
  }

  /** @param {boolean} paused */
  function setPaused(paused) {
    if (api) api.setPaused(paused);
    else started.then(() => setPaused(paused), () => {}); // `ready` carries the reason
  }

  window.framelab = {
    ready,
    describe: () => running().describe(),
    report: () => running().report(),
    get: () => running().get(),
    set: (values) => whenStarted(({ set }) => set(values)),
    load: (files) => whenStarted(({ load }) => load(files)),
    pause: () => setPaused(true),
    play: () => setPaused(false),
    render: (options) => whenStarted(({ render }) => render(options)),
    draw: (options) => running().draw(options),
    get testing() {
      return api?.testing;
    },
  };
})();
