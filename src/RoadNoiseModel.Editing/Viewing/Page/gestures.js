// Turns the pointer and the keys on the plan into what they mean.

/** @import { Point } from "./data.js" */
/** @import { PlanWindow } from "./window.js" */
import { byId } from "./elements.js";
import { distance } from "./numbers.js";

/**
 * @typedef {object} Listener
 * @property {() => void} windowMoved
 * @property {(end: number, to: Point) => void} cutMoved
 * @property {(index: number | null, at: Point) => void} clicked The index is that of an object.
 */

// In pixels.
const LONGEST_CLICK = 4;
const KEY_STEP = 60;

/** The scroll, in pixels, that doubles the scale. */
const DOUBLING_SCROLL = 300;

/** @type {Record<string, number[] | undefined>} */
const KEY_MOVES = {
  ArrowLeft: [KEY_STEP, 0],
  ArrowRight: [-KEY_STEP, 0],
  ArrowUp: [0, KEY_STEP],
  ArrowDown: [0, -KEY_STEP],
};

/** @type {Record<string, number | undefined>} */
const KEY_ZOOMS = { "+": 1.5, "=": 1.5, "-": 1 / 1.5 };

/**
 * @param {PlanWindow} view
 * @param {Listener} listener
 */
export function listen(view, listener) {
  const plan = byId("plan");
  const drawButton = byId("draw-section");

  /** @type {{ start: number[], last: number[], end: number | null, index: number | null, hasMoved: boolean } | null} */
  let drag = null;

  /** @param {MouseEvent} event */
  function pixelOf(event) {
    const frame = plan.getBoundingClientRect();
    return [event.clientX - frame.left, event.clientY - frame.top];
  }

  drawButton.addEventListener("click", () => {
    drawButton.ariaPressed = String(drawButton.ariaPressed !== "true");
  });

  plan.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) {
      return;
    }
    const start = pixelOf(event);
    drag = { start, last: start, end: numberOn(event, "end"), index: numberOn(event, "index"), hasMoved: false };
    if (drawButton.ariaPressed === "true") {
      drawButton.ariaPressed = "false";
      drag.end = 1;
      listener.cutMoved(0, view.toSite(start));
    }
    plan.setPointerCapture(event.pointerId);
  });

  plan.addEventListener("pointermove", (event) => {
    const pixel = pixelOf(event);
    if (!drag || (!drag.hasMoved && distance(drag.start, pixel) <= LONGEST_CLICK)) {
      return;
    }
    if (drag.end === null) {
      view.move([pixel[0] - drag.last[0], pixel[1] - drag.last[1]]);
      listener.windowMoved();
    } else {
      listener.cutMoved(drag.end, view.toSite(pixel));
    }
    drag = { ...drag, last: pixel, hasMoved: true };
  });

  plan.addEventListener("pointerup", () => {
    if (drag && !drag.hasMoved && drag.end === null) {
      listener.clicked(drag.index, view.toSite(drag.start));
    }
    drag = null;
  });

  plan.addEventListener("pointercancel", () => {
    drag = null;
  });

  plan.addEventListener("wheel", (event) => {
    event.preventDefault();
    view.zoom(2 ** (-event.deltaY / DOUBLING_SCROLL), pixelOf(event));
    listener.windowMoved();
  });

  plan.addEventListener("keydown", (event) => {
    const move = KEY_MOVES[event.key];
    const zoom = KEY_ZOOMS[event.key];
    if ((move || zoom) && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      view.move(move ?? [0, 0]);
      view.zoom(zoom ?? 1, view.toPixels(view.middle));
      listener.windowMoved();
    }
  });
}

/**
 * A data attribute of what is under the pointer.
 * @param {Event} event
 * @param {string} name
 */
function numberOn(event, name) {
  const holder = /** @type {Element} */ (event.target).closest(`[data-${name}]`);
  return holder ? Number(holder.getAttribute(`data-${name}`)) : null;
}
