// Lesson: the mode's chapter beside the picture. It is the course's own page in a frame, where
// learn/learn.js turns clicks on figures and files into events.
import { byId, isEmbedded } from './dom.js';

/** @import { Core, Host, Mode } from './core.js' */
/** @import { Panes } from './panes.js' */

const WELCOMED = 'welcomed';

export class Lesson {
  element = document.createElement('section');
  #core;
  #frame = Object.assign(document.createElement('iframe'), { id: 'chapter', title: 'The chapter' });
  #followedMode = '';
  #wantedPage = '';

  /**
   * @param {Core} core
   * @param {Panes} panes
   */
  constructor(core, panes) {
    this.#core = core;
    panes.add('lesson', this);

    this.#on('link', (fragment) => this.#openLink(fragment));
    this.#on('figure', (fragment) => {
      this.#openLink(fragment);
      core.openLesson(); // a sketch's link would bring up its editor
    });
    this.#on('chapter', ({ id, anchor }) => {
      /** @type {Mode[]} */
      const modes = JSON.parse(core.modesJson());
      if (id !== core.mode() && modes.some((mode) => mode.id === id)) this.#openLink(`#mode=${id}`);
      this.#wantedPage = `${id}.html${anchor}`;
    });
    this.#on('shader', (path) => core.openShader(path));
    this.#on('leave', () => panes.close());
    this.#openChapterInAddress();
  }

  update() {
    if (this.#core.mode() !== this.#followedMode) {
      this.#followedMode = this.#core.mode();
      this.#wantedPage = `${this.#followedMode}.html`;
    }
    if (!this.#wantedPage) return;
    const address = new URL(`learn/${this.#wantedPage}`, location.href).href;
    this.#wantedPage = '';
    // Back and forward move between modes, so the frame adds no history of its own.
    if (this.#frame.contentWindow) this.#frame.contentWindow.location.replace(address);
    else this.element.append(Object.assign(this.#frame, { src: address }));
  }

  /**
   * @param {string} type
   * @param {(detail: any) => void} listener
   */
  #on(type, listener) {
    this.#frame.addEventListener(type, (event) => listener(/** @type {CustomEvent} */ (event).detail));
  }

  /** The chapter stays, even if its figure is of another mode. @param {string} fragment */
  #openLink(fragment) {
    this.#core.openLink(fragment);
    this.#followedMode = this.#core.mode();
  }

  /** A chapter's own page leads here with ?lesson=ID. */
  #openChapterInAddress() {
    const address = new URL(location.href);
    const id = address.searchParams.get('lesson');
    if (!id || !/^[\w-]+$/.test(id)) return;
    address.searchParams.delete('lesson'); // or every shared link would carry it
    history.replaceState(null, '', address);
    this.#followedMode = this.#core.mode();
    this.#wantedPage = `${id}.html`;
    this.#core.openLesson();
  }
}

/**
 * Tells a newcomer of the course, until they answer. One who follows a link has come for its picture.
 * Call it before the address is first written.
 * @param {Core} core
 * @param {Host} host
 * @returns {() => void} to call at each refresh
 */
export function welcome(core, host) {
  const card = byId('welcome', HTMLElement);
  const dismiss = () => {
    card.hidden = true;
    host.store(WELCOMED, '1');
  };
  card.hidden = isEmbedded || location.hash !== '' || host.restore(WELCOMED) !== null;
  for (const answer of card.querySelectorAll('a, button')) answer.addEventListener('click', dismiss);
  return () => {
    if (!card.hidden && core.pane()) dismiss();
  };
}
