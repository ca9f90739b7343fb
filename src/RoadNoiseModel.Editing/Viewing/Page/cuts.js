// Finds what a section cuts. A point of a section is its distance from A, and its elevation.

/** @import { Model, Point, SiteObject } from "./data.js" */
import { between, distance } from "./numbers.js";

/** A receiver is shown if it is nearer to the section than this share of its length. */
const NEAR = 0.03;

/**
 * From a little behind a receiver to a little beyond the nearest road, or else across the middle.
 * @param {Model} model
 * @param {Point[]} corners Of the plan.
 */
export function firstCut(model, corners) {
  const receivers = model.objects.filter((item) => item.kind === "receiver").map((item) => item.line[0]);
  const middle = between(corners[0], corners[1], 0.5);
  const receiver = nearest(receivers, middle)?.slice(0, 2);
  const roads = model.objects.filter((item) => item.kind === "roadway");
  const edges = roads.flatMap((road) => road.line.slice(1).map((to, index) => [road.line[index], to]));
  const feet = receiver ? edges.map(([from, to]) => footOn(from, to, receiver)) : [];
  const road = nearest(feet, receiver ?? middle);
  if (receiver && road && distance(receiver, road) > 0) {
    const beyond = Math.max(distance(receiver, road), model.unit === "ft" ? 200 : 60) / distance(receiver, road);
    return [between(road, receiver, -beyond), between(receiver, road, -beyond)];
  }
  return [0.2, 0.8].map((share) => [middle[0], between(corners[0], corners[1], share)[1]]);
}

/**
 * The strokes of an object in the section. A receiver's goes from its foot to its ear.
 * @param {SiteObject} item
 * @param {Point[]} cut
 */
export function strokesOf(item, [from, to]) {
  const length = distance(from, to);
  const east = (to[0] - from[0]) / length;
  const north = (to[1] - from[1]) / length;

  /** @param {Point} point @returns {Point} Along the section, up, and to its side. */
  const turned = ([x, y, z]) => {
    const [dx, dy] = [x - from[0], y - from[1]];
    return [dx * east + dy * north, z, dy * east - dx * north];
  };
  /** @param {Point[]} stroke */
  const isWithin = (stroke) => stroke.some(([along]) => along >= 0) && stroke.some(([along]) => along <= length);

  if (item.kind === "receiver") {
    return [item.line.map(turned)].filter((stroke) => Math.abs(stroke[0][2]) <= NEAR * length && isWithin(stroke));
  }

  const strokes = [];
  for (let first = 0; first < item.faces.length; first += 3) {
    const corners = item.faces.slice(first, first + 3).map(turned);
    strokes.push(corners.flatMap((corner, index) => crossing(corner, corners[(index + 1) % 3])));
  }
  return strokes.filter(isWithin);
}

/**
 * Where an edge passes from one side of the section to the other, if it does.
 * @param {Point} from
 * @param {Point} to
 */
function crossing(from, to) {
  return from[2] > 0 === to[2] > 0 ? [] : [between(from, to, from[2] / (from[2] - to[2]))];
}

/**
 * The point of an edge that is nearest to a place, in plan.
 * @param {Point} from
 * @param {Point} to
 * @param {Point} place
 */
function footOn(from, to, place) {
  const along = (place[0] - from[0]) * (to[0] - from[0]) + (place[1] - from[1]) * (to[1] - from[1]);
  const share = along / distance(from, to) ** 2 || 0;
  return between(from, to, Math.min(Math.max(share, 0), 1)).slice(0, 2);
}

/**
 * @param {Point[]} points
 * @param {Point} place
 * @returns {Point | undefined}
 */
function nearest(points, place) {
  return points.reduce((best, point) => (distance(point, place) < distance(best, place) ? point : best), points[0]);
}
