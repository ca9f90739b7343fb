/** @import { Point } from "./data.js" */
import { rangeOf } from "./numbers.js";

/** The part of the site that the plan shows. */
export class PlanWindow {
  /** Pixels to a foot or a meter. */
  static LEAST_SCALE = 1e-4;
  static MOST_SCALE = 100;

  /** In feet or meters, so that a site of one point has a size. */
  static SMALLEST_SITE = 50;

  middle = [0, 0];
  scale = 1;

  /** @param {Element} frame */
  constructor(frame) {
    this.frame = frame;
  }

  get size() {
    return [this.frame.clientWidth, this.frame.clientHeight];
  }

  /** Its south-west and north-east corners. */
  get corners() {
    const [width, height] = this.size;
    return [this.toSite([0, height]), this.toSite([width, 0])];
  }

  get transform() {
    return `matrix(${this.scale} 0 0 ${-this.scale} ${this.toPixels([0, 0]).join(" ")})`;
  }

  /** @param {Point} point */
  toPixels([x, y]) {
    const [width, height] = this.size;
    return [width / 2 + (x - this.middle[0]) * this.scale, height / 2 - (y - this.middle[1]) * this.scale];
  }

  /** @param {number[]} pixel */
  toSite([across, down]) {
    const [width, height] = this.size;
    return [this.middle[0] + (across - width / 2) / this.scale, this.middle[1] - (down - height / 2) / this.scale];
  }

  /** @param {Point[]} points */
  fit(points) {
    const ranges = [0, 1].map((axis) => rangeOf(points.map((point) => point[axis])));
    const scales = ranges.map(([low, high], axis) => this.size[axis] / Math.max(high - low, PlanWindow.SMALLEST_SITE));
    this.middle = ranges.map(([low, high]) => (low + high) / 2);
    this.scale = Math.max(0.9 * Math.min(...scales), PlanWindow.LEAST_SCALE);
  }

  /** @param {number[]} pixels */
  move([across, down]) {
    this.middle = [this.middle[0] - across / this.scale, this.middle[1] + down / this.scale];
  }

  /**
   * @param {number} factor
   * @param {number[]} pixel The one that stays where it is.
   */
  zoom(factor, pixel) {
    const held = this.toSite(pixel);
    this.scale = Math.min(Math.max(this.scale * factor, PlanWindow.LEAST_SCALE), PlanWindow.MOST_SCALE);
    const moved = this.toPixels(held);
    this.move([pixel[0] - moved[0], pixel[1] - moved[1]]);
  }
}
