// Draws the 3-D view, with plotly.js.

/** @import { Model, Point, SiteObject, Surface } from "./data.js" */
import { byId } from "./elements.js";
import { rangeOf } from "./numbers.js";
import { styleOf, WARNING_COLOR } from "./styles.js";

/** The box is never taller than this share of its length, however far out an elevation is. */
const TALLEST_BOX = 0.7;

/** A box that is lower than this share of its length has no room for numbers. */
const LOWEST_NUMBERED_BOX = 0.08;

/** A point of no number breaks a line. */
const BREAK = [NaN, NaN, NaN];

/** In feet or meters. */
const LEAST_RISE = 10;

/** The library is large, and the plan need not wait for it. */
const library = new Promise((resolve, reject) => {
  document.head.append(
    Object.assign(document.createElement("script"), { src: "plotly.js", onload: resolve, onerror: reject }),
  );
});

/**
 * @param {Model} model
 * @param {Surface} ground Under the part of the site that is drawn.
 * @param {number} stretch How many times heights are enlarged.
 */
export async function drawScene(model, ground, stretch) {
  await library;
  const [xs, ys] = [rangeOf(ground.x), rangeOf(ground.y)];
  /** @param {Point} point */
  const isInside = ([x, y]) => x >= xs[0] && x <= xs[1] && y >= ys[0] && y <= ys[1];
  /** @param {SiteObject} item */
  const elevationsOf = (item) => {
    const points = [...item.line, ...item.faces];
    const [[west, east], [south, north]] = [0, 1].map((axis) => rangeOf(points.map((point) => point[axis])));
    const isNear = west <= xs[1] && east >= xs[0] && south <= ys[1] && north >= ys[0];
    // A long road may pass through with none of its corners inside.
    const counted = points.some(isInside) ? points.filter(isInside) : points;
    return isNear ? counted.map(([, , z]) => z) : [];
  };

  const [lowest, highest] = rangeOf([...ground.z.flat(), ...model.objects.flatMap(elevationsOf)]);
  const rise = Math.max(highest - lowest, LEAST_RISE);
  const zs = [lowest - 0.05 * rise, lowest + 1.05 * rise];
  const longest = Math.max(xs[1] - xs[0], ys[1] - ys[0]);
  const aspectratio = {
    x: (xs[1] - xs[0]) / longest,
    y: (ys[1] - ys[0]) / longest,
    z: Math.min((stretch * (zs[1] - zs[0])) / longest, TALLEST_BOX),
  };

  const drawnStretch = Number(((aspectratio.z * longest) / (zs[1] - zs[0])).toPrecision(2));
  const caption = `Elevations run from ${lowest.toFixed(1)} to ${highest.toFixed(1)} ${model.unit}, drawn × ${drawnStretch}.`;
  const bare = { showticklabels: false, showspikes: false, showgrid: false, zeroline: false };
  const layout = {
    margin: { l: 0, r: 0, t: 0, b: 0 },
    showlegend: false,
    annotations: [{ text: caption, xref: "paper", yref: "paper", x: 0.01, y: 0, showarrow: false, bgcolor: "white" }],
    scene: {
      // The camera stays where the user put it.
      uirevision: "kept",
      camera: { eye: { x: -0.35, y: -0.85, z: 0.45 }, center: { x: 0, y: 0, z: -0.1 } },
      aspectmode: "manual",
      aspectratio,
      xaxis: { ...bare, range: xs, title: { text: "x" } },
      yaxis: { ...bare, range: ys, title: { text: "y" } },
      zaxis: {
        range: zs,
        title: { text: "" },
        nticks: 3,
        showticklabels: aspectratio.z > LOWEST_NUMBERED_BOX,
        showspikes: false,
        ticksuffix: ` ${model.unit}`,
      },
    },
  };

  const colors = new Set(model.objects.map((item) => styleOf(item).color));
  const traces = [...colors].flatMap((color) => {
    const items = model.objects.filter((item) => styleOf(item).color === color);
    return [solidsOf(items, color), linesOf(items, color), earsOf(items, color)].filter((trace) => trace.x.length > 0);
  });
  await Plotly.react(
    byId("solid"),
    /** @type {Plotly.Data[]} */ ([...traces, dropsOf(model.objects), groundOf(ground, model.unit)]),
    /** @type {Partial<Plotly.Layout>} */ (layout),
    { responsive: true, displayModeBar: false },
  );
}

/**
 * What lies under it shows through.
 * @param {Surface} ground
 * @param {string} unit
 */
function groundOf(ground, unit) {
  const colorscale = [
    [0, "#9dbb8a"],
    [1, "#e8dcb5"],
  ];
  const contours = { x: { highlight: false }, y: { highlight: false }, z: { highlight: false } };
  const hovertemplate = `ground at %{z:.1f} ${unit}<extra></extra>`;
  return { type: "surface", ...ground, colorscale, contours, hovertemplate, showscale: false, opacity: 0.6 };
}

/**
 * @param {SiteObject[]} items
 * @param {string} color
 */
function solidsOf(items, color) {
  const corners = items.flatMap((item) => item.faces.map((point) => ({ item, point })));
  const [i, j, k] = [0, 1, 2].map((corner) =>
    Array.from({ length: corners.length / 3 }, (_, face) => 3 * face + corner),
  );
  const opacity = items.every((item) => item.kind === "trees") ? 0.4 : 1;
  const lighting = { ambient: 0.7, diffuse: 0.5, facenormalsepsilon: 0 };
  return { type: "mesh3d", ...columnsOf(corners), i, j, k, color, opacity, lighting, flatshading: true };
}

/**
 * Lines also keep a wall or a road in sight where it is thinner than a pixel.
 * @param {SiteObject[]} items
 * @param {string} color
 */
function linesOf(items, color) {
  const corners = items.flatMap((item) => {
    const closing = item.isArea ? [item.line[0]] : [];
    return [...item.line, ...closing, BREAK].map((point) => ({ item, point }));
  });
  return { type: "scatter3d", mode: "lines", ...columnsOf(corners), line: { color, width: 2 } };
}

/**
 * @param {SiteObject[]} items
 * @param {string} color
 */
function earsOf(items, color) {
  const ears = items.filter((item) => item.kind === "receiver").map((item) => ({ item, point: item.line[1] }));
  return { type: "scatter3d", mode: "markers", ...columnsOf(ears), marker: { color, size: 2.5 } };
}

/**
 * Ties what floats, or is buried, to the ground.
 * @param {SiteObject[]} items
 */
function dropsOf(items) {
  const corners = items.flatMap((item) =>
    item.drops.flatMap((drop) => [...drop, BREAK]).map((point) => ({ item, point })),
  );
  return {
    type: "scatter3d",
    name: "drops",
    mode: "lines",
    ...columnsOf(corners),
    line: { color: WARNING_COLOR, width: 6 },
  };
}

/** @param {{ item: SiteObject, point: Point }[]} corners */
function columnsOf(corners) {
  const [x, y, z] = [0, 1, 2].map((axis) => corners.map(({ point }) => point[axis]));
  // Plotly reads tags in its labels.
  const text = corners.map(({ item }) => `${item.kind} ${item.name}`.replaceAll("&", "&amp;").replaceAll("<", "&lt;"));
  return { x, y, z, text, hovertemplate: "%{text}<br>elevation %{z:.1f}<extra></extra>" };
}
