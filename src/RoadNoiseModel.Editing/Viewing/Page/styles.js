/** @import { SiteObject } from "./data.js" */

/** In the order of drawing. Widths are in pixels, and the opacity is that of an area in plan. */
export const KINDS = new Map([
  ["zone", { name: "Ground zone", color: "#8a9a5b", width: 1, opacity: 0.15 }],
  ["trees", { name: "Trees", color: "#2e7d32", width: 1, opacity: 0.3 }],
  ["terrain", { name: "Terrain line", color: "#a1785c", width: 1, opacity: 0 }],
  ["roadway", { name: "Roadway", color: "#4a4f57", width: 1, opacity: 0.85 }],
  ["berm", { name: "Berm", color: "#7a5c1e", width: 5, opacity: 0 }],
  ["building", { name: "Building", color: "#8d8478", width: 1, opacity: 0.9 }],
  ["building_row", { name: "Building row", color: "#b0a08a", width: 4, opacity: 0 }],
  ["barrier", { name: "Barrier", color: "#00a3a3", width: 3, opacity: 0 }],
  ["receiver", { name: "Receiver", color: "#0b5cad", width: 1, opacity: 1 }],
]);

export const WARNING_COLOR = "#e00000";

/** @param {SiteObject} item */
export function styleOf(item) {
  const style = KINDS.get(item.kind) ?? { name: item.kind, color: "black", width: 1, opacity: 0 };
  return item.hasWarning ? { ...style, color: WARNING_COLOR } : style;
}
