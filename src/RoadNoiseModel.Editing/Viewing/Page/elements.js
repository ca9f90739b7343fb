// Makes elements. A user's words only ever go in as text.

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {string} tag
 * @param {string} text
 */
export function html(tag, text, className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 */
export function svg(tag, attributes, text = "") {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, String(value));
  }
  element.textContent = text;
  return element;
}

/**
 * @param {number[][]} points
 * @param {boolean} isClosed
 */
export function pathData(points, isClosed) {
  return `M${points.map(([x, y]) => `${x} ${y}`).join("L")}${isClosed ? "Z" : ""}`;
}

/**
 * Works where there are too many children to pass as arguments.
 * @param {Element} parent
 * @param {Node[]} children
 */
export function fill(parent, children) {
  const all = document.createDocumentFragment();
  for (const child of children) {
    all.append(child);
  }
  parent.replaceChildren(all);
}

/** Places labels in the order given, and leaves out one that would cover another. */
export class Labels {
  /** Pixels, at the size that view.css gives. */
  static LETTER_WIDTH = 6.8;
  static LINE_HEIGHT = 13;

  /** @type {{ x: number, y: number, width: number }[]} */
  #taken = [];

  /** @param {number} width Of the drawing, in pixels. */
  constructor(width) {
    this.width = width;
  }

  /**
   * @param {string} text
   * @param {number[]} at The middle of its base line, in pixels.
   */
  place(text, [middle, y], className = "") {
    const width = text.length * Labels.LETTER_WIDTH + 4;
    const x = Math.max(width / 2, Math.min(middle, this.width - width / 2));
    const isCovered = this.#taken.some(
      (other) => Math.abs(other.x - x) < (other.width + width) / 2 && Math.abs(other.y - y) < Labels.LINE_HEIGHT,
    );
    if (isCovered) {
      return [];
    }
    this.#taken.push({ x, y, width });
    return [svg("text", { x, y, class: className, "text-anchor": "middle" }, text)];
  }
}
