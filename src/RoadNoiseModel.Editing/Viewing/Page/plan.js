// Draws the plan. Shapes are in the site's coordinates, and marks in pixels, so that they keep their size.

/** @import { Band, Level, Model, Point, SiteObject } from "./data.js" */
/** @import { PlanWindow } from "./window.js" */
import { byId, fill, html, Labels, pathData, svg } from "./elements.js";
import { distance, lettered, roundStep } from "./numbers.js";
import { KINDS, styleOf, WARNING_COLOR } from "./styles.js";

// In pixels.
const STATION_SPACING = 70;
const SCALE_BAR = 60;
const CLICKABLE_WIDTH = 9;

/**
 * @param {Model} model
 * @param {number | null} selected
 */
export function drawObjects(model, selected) {
  const order = [...KINDS.keys()];
  const shapes = model.objects
    .map((item, index) => ({ item, index }))
    .filter(({ item }) => item.kind !== "receiver")
    .sort((one, other) => order.indexOf(one.item.kind) - order.indexOf(other.item.kind))
    .map(({ item, index }) => shapeOf(item, index, index === selected));
  fill(byId("objects"), shapes);
}

/**
 * @param {Model} model
 * @param {Band[]} bands
 */
export function drawContours(model, bands) {
  const shapes = bands.map((band) => {
    const d = band.rings.map((ring) => pathData(ring, true)).join("");
    return svg("path", { d, fill: band.color, "fill-rule": "evenodd", opacity: 0.7 });
  });
  fill(byId("contours"), shapes);

  const kinds = [...KINDS].filter(([kind]) => model.objects.some((item) => item.kind === kind));
  fill(byId("legend"), [
    ...kinds.map(([, style]) => keyOf(style.name, style.color)),
    ...(model.objects.some((item) => item.hasWarning) ? [keyOf("Has a warning", WARNING_COLOR)] : []),
    ...(bands.length > 0 ? [html("strong", "Leq, dBA")] : []),
    ...bands.map((band) => keyOf(band.label, band.color)),
  ]);
}

/**
 * @param {PlanWindow} view
 * @param {Model} model
 * @param {Map<string, Level>} levels
 * @param {number | null} selected
 */
export function drawMarks(view, model, levels, selected) {
  byId("site").setAttribute("transform", view.transform);
  const [width, height] = view.size;
  const [low, high] = view.corners;
  /** @param {Point} point */
  const isInSight = ([x, y]) => x >= low[0] && x <= high[0] && y >= low[1] && y <= high[1];
  const labels = new Labels(width);

  const ticks = model.objects.flatMap((road) => {
    const gap = road.ticks.length > 1 ? distance(road.ticks[0].at, road.ticks[1].at) * view.scale : 0;
    const every = gap > 0 ? Math.max(roundStep(STATION_SPACING / gap), 1) : 1;
    return road.ticks.filter((tick) => tick.number % every === 0 && isInSight(tick.at));
  });
  const stations = ticks.flatMap((tick) => {
    const [cx, cy] = view.toPixels(tick.at);
    const dot = svg("circle", { cx, cy, r: 2, fill: "white", "pointer-events": "none" });
    return [dot, ...labels.place(tick.label, [cx, cy + 14], "station")];
  });

  const receivers = model.objects
    .map((item, index) => ({ item, index }))
    .filter(({ item }) => item.kind === "receiver" && isInSight(item.line[0]))
    .map(({ item, index }) => ({ item, index, at: view.toPixels(item.line[0]) }));
  const dots = receivers.map(({ item, index, at: [cx, cy] }) => {
    const paint = { fill: styleOf(item).color, stroke: "white", class: index === selected ? "selected" : "" };
    return svg("circle", { cx, cy, r: 4.5, "data-index": index, ...paint });
  });
  const numbers = receivers.flatMap(({ item, at: [x, y] }) => {
    const leq = levels.get(item.name)?.leq;
    return typeof leq === "number" ? labels.place(leq.toFixed(1), [x, y - 7], "level") : [];
  });

  const length = roundStep(SCALE_BAR / view.scale);
  const bar = [
    svg("path", { d: `M12 ${height - 16}v5h${length * view.scale}v-5`, fill: "none", stroke: "black" }),
    svg("text", { x: 16, y: height - 16 }, `${lettered(length)} ${model.unit}`),
  ];
  fill(byId("marks"), [...stations, ...dots, ...numbers, ...bar]);
}

/**
 * @param {PlanWindow} view
 * @param {Point[]} cut The ends of the section.
 */
export function drawCut(view, cut) {
  const ends = cut.map((end) => view.toPixels(end));
  const line = { d: pathData(ends, false), stroke: "black", "stroke-dasharray": "8 4", "pointer-events": "none" };
  const handles = ends.flatMap(([x, y], end) => [
    svg("circle", { cx: x, cy: y, r: 9, fill: "white", stroke: "black", "data-end": end }),
    svg("text", { x, y: y + 4, "text-anchor": "middle" }, "AB"[end]),
  ]);
  fill(byId("cut"), [svg("path", line), ...handles]);
}

/**
 * A zone is picked by its edge, so that the ground inside it can be clicked.
 * @param {SiteObject} item
 * @param {number} index
 * @param {boolean} isSelected
 */
function shapeOf(item, index, isSelected) {
  const style = styleOf(item);
  const d = pathData(item.line, item.isArea);
  const isSolid = item.kind === "roadway" || item.kind === "building";
  const group = svg("g", { "data-index": index });
  group.append(
    svg("path", {
      d,
      fill: item.isArea ? style.color : "none",
      "fill-opacity": style.opacity,
      stroke: style.color,
      "stroke-width": style.width,
      "pointer-events": isSolid ? "all" : "none",
      class: isSelected ? "selected" : "",
    }),
  );
  if (!isSolid) {
    group.append(svg("path", { d, fill: "none", stroke: "transparent", "stroke-width": CLICKABLE_WIDTH }));
  }
  return group;
}

/**
 * @param {string} label
 * @param {string} color
 */
function keyOf(label, color) {
  const swatch = html("i", "");
  swatch.style.background = color;
  const key = html("span", label);
  key.prepend(swatch);
  return key;
}
