// The loading bar: a cover at the start, and afterwards a card over the picture.
import { byId } from './dom.js';

const card = byId('progress', HTMLElement);
const label = byId('progress-text', HTMLElement);
const bar = byId('progress-bar', HTMLElement);

/**
 * @param {string} text
 * @param {number} [done] from 0 to 1; without it the bar keeps moving by itself
 */
export function showProgress(text, done) {
  card.hidden = false;
  if (label.textContent !== text) label.textContent = text; // screen readers announce each change
  if (done === undefined) {
    bar.removeAttribute('aria-valuenow');
  } else {
    bar.setAttribute('aria-valuenow', String(Math.round(100 * done)));
    bar.style.setProperty('--done', String(done));
  }
}

export function hideProgress() {
  card.hidden = true;
  card.classList.remove('cover');
}

/**
 * Resolves once the browser has shown the bar, which it must before a long call into the core.
 * @returns {Promise<void>}
 */
export function progressPainted() {
  return new Promise((resolve) => {
    requestAnimationFrame(() => requestAnimationFrame(() => resolve()));
    setTimeout(resolve, 100); // a hidden tab has no frames
  });
}
