// Mouse, pen, touch and wheel, from the DOM to the core.
import { modifiersOf } from './dom.js';

/** @import { Core, Pointer } from './core.js' */

// The bit of `buttons` for each `button`: left, middle, right.
const BUTTON_BITS = [1, 4, 2];
// For each `deltaMode`: pixels, lines (three to a notch), pages.
const WHEEL_POINTS = [1, 100 / 3, 800];

/**
 * @param {Core} core
 * @param {HTMLCanvasElement} canvas
 */
export function forwardPointers(core, canvas) {
  /** @param {MouseEvent} event */
  const placed = (event) => ({ x: event.clientX, y: event.clientY, ...modifiersOf(event) });

  /**
   * @param {Pointer['action']} action
   * @param {PointerEvent} event
   */
  function send(action, event) {
    if (event.button >= BUTTON_BITS.length) return; // back and forward are the browser's
    const touch = event.pointerType === 'touch';
    core.pointer({ ...placed(event), action, id: event.pointerId, touch, button: Math.max(event.button, 0) });
  }

  canvas.addEventListener('pointerdown', (event) => {
    // A drag goes on, and ends, outside the window too. A script's event has no pointer to capture.
    if (event.isTrusted) canvas.setPointerCapture(event.pointerId);
    send('down', event);
  });
  canvas.addEventListener('pointermove', (event) => {
    // While one button is held, the DOM reports the others as moves.
    if (event.button < 0 || !event.isTrusted) send('move', event);
    else send(event.buttons & BUTTON_BITS[event.button] ? 'down' : 'up', event);
  });
  canvas.addEventListener('pointerup', (event) => send('up', event));
  canvas.addEventListener('pointercancel', (event) => send('cancel', event));
  canvas.addEventListener('pointerleave', (event) => {
    if (event.pointerType !== 'touch') send('cancel', event); // nothing is hovered any more
  });
  canvas.addEventListener('contextmenu', (event) => event.preventDefault()); // the right button pans

  canvas.addEventListener(
    'wheel',
    (event) => {
      event.preventDefault();
      const points = WHEEL_POINTS[event.deltaMode];
      core.wheel({ ...placed(event), deltaX: event.deltaX * points, deltaY: event.deltaY * points });
    },
    { passive: false },
  );
}
