// What the panel draws as pixels, again as HTML for screen readers: the modes, a summary and notices.
import { byId, withText } from './dom.js';

/** @import { Core, Mode } from './core.js' */

export class Outline {
  #core;
  /** @type {{mode: Mode, link: HTMLAnchorElement}[]} */
  #entries;
  #shownMode = '';

  /** @param {Core} core */
  constructor(core) {
    this.#core = core;
    /** @type {Mode[]} */
    const modes = JSON.parse(core.modesJson());
    this.#entries = modes.map((mode) => {
      const link = Object.assign(withText('a', mode.title), { href: `#mode=${mode.id}` });
      byId('modes', HTMLElement).appendChild(document.createElement('li')).append(link);
      return { mode, link };
    });
  }

  /** Call it at each refresh: a notice can come without changing a pixel. */
  update() {
    this.#showNotices(this.#core.notices());
    const id = this.#core.mode();
    if (id === this.#shownMode) return;
    this.#shownMode = id;
    for (const { mode, link } of this.#entries) {
      if (mode.id === id) {
        link.setAttribute('aria-current', 'page');
        this.#showLesson(mode);
      } else {
        link.removeAttribute('aria-current');
      }
    }
  }

  /** @param {Mode} mode */
  #showLesson({ id, title, summary }) {
    document.title = `${title} · Framelab`;
    const chapter = Object.assign(withText('a', 'Read the chapter'), { href: `learn/${id}.html` });
    byId('lesson', HTMLElement).replaceChildren(withText('h1', title), withText('p', summary), chapter);
  }

  /**
   * Only what is new is added, because a screen reader announces each addition.
   * @param {string[]} notices
   */
  #showNotices(notices) {
    const log = byId('notices', HTMLElement);
    const fresh = new Set(notices);
    for (const shown of [...log.children]) {
      if (!fresh.delete(shown.textContent ?? '')) shown.remove();
    }
    for (const notice of fresh) log.append(withText('p', notice));
  }
}
