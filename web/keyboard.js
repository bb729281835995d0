// Keys, typing and pasting, from the DOM to the core. While one of the panel's text fields is active,
// an unseen <textarea> has the focus: that brings up a phone's keyboard, and composes accents and CJK.
import { byId, isEmbedded, modifiersOf } from './dom.js';

/** @import { Core } from './core.js' */

// Kept in the textarea, because a phone reports a backspace only when there is something to delete.
const FILLER = '\u200b';

export class Keyboard {
  pastedText = '';
  #core;
  #canvas;
  #typing = byId('typing', HTMLTextAreaElement);

  /**
   * @param {Core} core
   * @param {HTMLCanvasElement} canvas
   */
  constructor(core, canvas) {
    this.#core = core;
    this.#canvas = canvas;
    const stage = byId('stage', HTMLElement);
    stage.addEventListener('keydown', (event) => this.#onKey(event));
    stage.addEventListener('keyup', (event) => this.#onKey(event));
    stage.addEventListener('focusout', ({ relatedTarget }) => {
      if (relatedTarget !== canvas && relatedTarget !== this.#typing) core.releaseInput();
    });
    canvas.addEventListener('mousedown', (event) => {
      event.preventDefault(); // or a click within a text field would close a phone's keyboard
      this.#takeFocus();
    });
    canvas.addEventListener('pointerup', () => this.#takeFocus()); // iOS shows a keyboard only in a gesture

    this.#typing.addEventListener('input', (event) => {
      if (!(/** @type {InputEvent} */ (event).isComposing)) this.#sendTyped();
    });
    this.#typing.addEventListener('compositionend', () => this.#sendTyped());
    this.#typing.addEventListener('paste', (event) => {
      event.preventDefault();
      this.pastedText = event.clipboardData?.getData('text/plain').replaceAll('\r\n', '\n') ?? '';
      this.#press('v', true);
    });

    this.#clearTyped();
    if (!isEmbedded) this.#takeFocus();
  }

  /** Call it after each frame, which may have opened or closed a text field. */
  followFocus() {
    const focused = document.activeElement;
    if (focused === this.#canvas || focused === this.#typing) this.#takeFocus();
  }

  #takeFocus() {
    const wanted = this.#core.wantsText() ? this.#typing : this.#canvas;
    if (document.activeElement !== wanted) wanted.focus({ preventScroll: true });
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    if (event.isComposing) return;
    const down = event.type === 'keydown';
    const modifiers = modifiersOf(event);
    // Windows reports AltGr, which types characters, as Control with Alt.
    if (event.getModifierState('AltGraph')) modifiers.control = modifiers.alt = false;

    const inField = event.target === this.#typing;
    // Only a paste event may read the clipboard without asking, so the core hears of the keys then.
    const pastes = modifiers.control ? event.key.toLowerCase() === 'v' : modifiers.shift && event.key === 'Insert';
    if (inField && pastes) return;

    const used = this.#core.key({ down, key: event.key, ...modifiers });
    const types = inField && !modifiers.control && ([...event.key].length === 1 || event.key === 'Dead');
    if (used && !types) event.preventDefault();
    // macOS sends no keyup for a key that is released while Command is held.
    if (down && event.metaKey && event.key !== 'Meta') this.#core.key({ down: false, key: event.key, ...modifiers });
    this.followFocus();
  }

  #sendTyped() {
    const { value } = this.#typing;
    if (value === '') this.#press('Backspace', false);
    else if (value !== FILLER) this.#core.type(value.replace(FILLER, ''));
    this.#clearTyped();
  }

  #clearTyped() {
    this.#typing.value = FILLER;
    this.#typing.setSelectionRange(1, 1);
  }

  /**
   * @param {string} key
   * @param {boolean} control
   */
  #press(key, control) {
    this.#core.key({ down: true, key, control, shift: false, alt: false });
    this.#core.key({ down: false, key, control: false, shift: false, alt: false });
  }
}
