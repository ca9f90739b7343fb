// What the server sends; PageData.cs says what each member means.

/** @typedef {number[]} Point x and y from the middle of the site, and perhaps z, in the scenario's unit. */
/** @typedef {{ isError: boolean, text: string }} Problem */
/** @typedef {{ label: string, number: number, at: Point }} Tick */
/** @typedef {{ name: string, leq: number | null, reason: string | null }} Level */
/** @typedef {{ label: string, color: string, rings: Point[][] }} Band */
/** @typedef {{ coordinates: string, station: string | null }} Place */
/** @typedef {{ x: number[], y: number[], z: number[][] }} Surface */

/**
 * @typedef {object} State
 * @property {string | null} model
 * @property {boolean} hasLevels
 * @property {boolean} hasContours
 * @property {boolean} isStale
 * @property {string} work
 * @property {Problem[]} problems
 */

/**
 * @typedef {object} SiteObject
 * @property {string} kind
 * @property {string} name
 * @property {string} place
 * @property {string} source
 * @property {string} about
 * @property {boolean} hasWarning
 * @property {boolean} isArea
 * @property {Point[]} line
 * @property {Point[]} faces
 * @property {Point[][]} drops
 * @property {Tick[]} ticks
 */

/**
 * @typedef {object} Model
 * @property {string} id
 * @property {string} title
 * @property {string} unit
 * @property {Point} origin
 * @property {string[]} cases
 * @property {string} case
 * @property {string[]} notes
 * @property {SiteObject[]} objects
 */

/**
 * @template T
 * @param {string} address
 * @returns {Promise<T>}
 */
async function ask(address, method = "GET") {
  const reply = await fetch(address, { method });
  if (!reply.ok) {
    throw new Error(await reply.text());
  }
  return reply.json();
}

export const server = {
  /** @type {() => Promise<State>} */
  state: () => ask("state"),
  /** @type {() => Promise<Model>} */
  model: () => ask("model"),
  /** @type {() => Promise<Level[] | null>} */
  levels: () => ask("levels"),
  /** @type {() => Promise<Band[] | null>} */
  contours: () => ask("contours"),
  /** @type {(at: Point) => Promise<Place>} */
  place: (at) => ask(`point?at=${at}`),
  /** @type {(from: Point, to: Point) => Promise<Point[]>} */
  section: (from, to) => ask(`section?at=${from},${to}`),
  /** @type {(low: Point, high: Point) => Promise<Surface>} */
  ground: (low, high) => ask(`ground?at=${low},${high}`),
  /** @type {(name: string) => Promise<State>} */
  showCase: (name) => ask(`case?name=${encodeURIComponent(name)}`, "POST"),
};
