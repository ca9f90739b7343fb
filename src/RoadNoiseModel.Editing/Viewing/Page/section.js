// Draws the cross-section.

/** @import { Level, Model, Point } from "./data.js" */
import { strokesOf } from "./cuts.js";
import { byId, fill, Labels, pathData, svg } from "./elements.js";
import { distance, lettered, rangeOf, roundValues } from "./numbers.js";
import { styleOf } from "./styles.js";

// In pixels.
const MARGIN = { left: 56, right: 20, top: 8, bottom: 38 };
const ACROSS_PER_TICK = 80;
const UP_PER_TICK = 32;

/** In feet or meters, so that flat ground does not look rough. */
const LEAST_RISE = 10;

/**
 * @param {Model} model
 * @param {Map<string, Level>} levels
 * @param {Point[]} cut
 * @param {Point[]} ground The surface along the cut.
 */
export function drawSection(model, levels, cut, ground) {
  const frame = byId("section");
  const length = distance(cut[0], cut[1]);
  const width = frame.clientWidth - MARGIN.left - MARGIN.right;
  const height = frame.clientHeight - MARGIN.top - MARGIN.bottom;
  if (length === 0 || width <= 0 || height <= 0) {
    fill(frame, []);
    return;
  }

  const cuts = model.objects
    .map((item, index) => ({ item, index, strokes: strokesOf(item, cut) }))
    .filter(({ strokes }) => strokes.length > 0);
  const [lowest, highest] = rangeOf([...ground, ...cuts.flatMap(({ strokes }) => strokes.flat())].map(([, z]) => z));
  const rise = Math.max(highest - lowest, LEAST_RISE);
  const bottom = lowest - 0.1 * rise;
  const top = lowest + 1.25 * rise;

  /** @param {Point} point */
  const toPixels = ([along, z]) => [(along / length) * width, ((top - z) / (top - bottom)) * height];

  // A nested drawing cuts off what reaches beyond A or B.
  const plot = svg("svg", { x: MARGIN.left, y: MARGIN.top, width, height });
  const earth = pathData([[0, bottom], ...ground, [length, bottom]].map(toPixels), true);
  const labels = new Labels(width);
  fill(plot, [
    svg("path", { d: earth, fill: "#e6dfcf", stroke: "#a1785c" }),
    ...cuts.flatMap(({ item, index, strokes }) => {
      const d = strokes.map((stroke) => pathData(stroke.map(toPixels), false)).join("");
      const paint = { stroke: styleOf(item).color, "data-index": index };
      const [cx, cy] = toPixels(strokes[0][1]);
      return item.kind === "receiver"
        ? [svg("path", { d, ...paint }), svg("circle", { cx, cy, r: 4, fill: paint.stroke, ...paint })]
        : [svg("path", { d, "stroke-width": 4, "stroke-linecap": "round", ...paint })];
    }),
    ...cuts.toReversed().flatMap(({ item, strokes }) => {
      const pixels = strokes.flat().map(toPixels);
      const [left, right] = rangeOf(pixels.map(([x]) => x));
      const [above] = rangeOf(pixels.map(([, y]) => y));
      const leq = item.kind === "receiver" ? levels.get(item.name)?.leq : null;
      const text = typeof leq === "number" ? `${item.name}: ${leq.toFixed(1)} dBA` : item.name;
      return labels.place(text, [(left + right) / 2, above - 8]);
    }),
  ]);

  const stretch = height / (top - bottom) / (width / length);
  const base = MARGIN.top + height;
  const caption = `Distance from A and elevation, in ${model.unit}. Heights are drawn × ${Number(stretch.toPrecision(2))}.`;
  fill(frame, [
    ...roundValues(bottom, top, height / UP_PER_TICK).flatMap((z) => {
      const y = MARGIN.top + toPixels([0, z])[1];
      return [
        svg("path", { d: `M${MARGIN.left} ${y}h${width}`, stroke: "#e3e7eb" }),
        svg("text", { x: MARGIN.left - 6, y: y + 4, "text-anchor": "end" }, lettered(z)),
      ];
    }),
    ...roundValues(0, length, width / ACROSS_PER_TICK).map((along) => {
      const x = MARGIN.left + toPixels([along, 0])[0];
      return svg("text", { x, y: base + 14, "text-anchor": "middle" }, lettered(along));
    }),
    svg("text", { x: MARGIN.left + width / 2, y: base + 30, "text-anchor": "middle" }, caption),
    plot,
  ]);
}
