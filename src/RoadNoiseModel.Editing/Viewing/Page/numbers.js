/** @import { Point } from "./data.js" */

/**
 * The least and the greatest, or zeros if there are none.
 * @param {number[]} values
 */
export function rangeOf(values) {
  const first = values[0] ?? 0;
  return [values.reduce((a, b) => Math.min(a, b), first), values.reduce((a, b) => Math.max(a, b), first)];
}

/**
 * The least of 1, 2, 5, 10, 20 and so on that is as great.
 * @param {number} value
 */
export function roundStep(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([1, 2, 5].find((digit) => digit * power >= value) ?? 10);
}

/**
 * At most that many round values, and one more, from low to high.
 * @param {number} low
 * @param {number} high
 * @param {number} count
 */
export function roundValues(low, high, count) {
  const step = roundStep((high - low) / Math.max(count, 1));
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, index) => (first + index) * step);
}

/** @param {number} value */
export function lettered(value) {
  return (value + 0).toLocaleString("en-US", { maximumFractionDigits: 2 });
}

/**
 * In plan.
 * @param {Point} from
 * @param {Point} to
 */
export function distance(from, to) {
  return Math.hypot(to[0] - from[0], to[1] - from[1]);
}

/**
 * @param {Point} from
 * @param {Point} to
 * @param {number} share 0 at the one, and 1 at the other.
 */
export function between(from, to, share) {
  return from.map((value, axis) => value + share * (to[axis] - value));
}
