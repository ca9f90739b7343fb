// The words on the page: its heading, the problems, and what was clicked.

/** @import { Level, Model, Place, SiteObject, State } from "./data.js" */
import { byId, fill, html } from "./elements.js";

let shownProblems = "";

/** @param {Model} model */
export function showHeading(model) {
  document.title = model.title;
  byId("title").textContent = model.title;
  byId("notes").textContent = model.notes.join(" ");
  byId("cases").hidden = model.cases.length < 2;
  fill(
    byId("case"),
    model.cases.map((name) => new Option(name, name, false, name === model.case)),
  );
}

/** @param {string} words */
export function showWork(words) {
  byId("work").textContent = words;
}

/**
 * Errors open the list. Warnings leave it to the user.
 * @param {State} state
 */
export function showProblems({ problems, isStale, model }) {
  const now = JSON.stringify([problems, model === null]);
  if (now === shownProblems) {
    return;
  }
  shownProblems = now;

  const box = /** @type {HTMLDetailsElement} */ (byId("problems"));
  const hasTurned = isStale !== box.classList.contains("stale");
  box.open = isStale || (box.open && !hasTurned);
  box.hidden = problems.length === 0;
  box.classList.toggle("stale", isStale);

  const count = problems.filter((problem) => problem.isError === isStale).length;
  const counted = `${count} ${isStale ? "error" : "warning"}${count === 1 ? "" : "s"}`;
  const meanwhile = model === null ? "There is no model to show yet." : "The last good model is shown.";
  byId("problem-count").textContent = isStale ? `${counted}. ${meanwhile}` : counted;
  fill(
    byId("problem-list"),
    problems.map((problem) => html("pre", problem.text, problem.isError ? "error" : "warning")),
  );
}

/**
 * @param {SiteObject} item
 * @param {Level | undefined} level
 */
export function showObject(item, level) {
  const sound = typeof level?.leq === "number" ? `${level.leq.toFixed(1)} dBA` : level?.reason;
  fill(byId("chosen"), [
    html("strong", `${item.kind} ${item.name}`),
    html("span", [sound, item.about].filter(Boolean).join("; ")),
    ...toCopy(item.place),
    html("code", item.source, "source"),
  ]);
}

/** @param {Place} place */
export function showPlace(place) {
  const station = place.station ? toCopy(place.station) : [];
  fill(byId("chosen"), [html("strong", "Ground"), ...toCopy(place.coordinates), ...station]);
}

export function showNothing() {
  byId("chosen").textContent = "Click an object for its line, or the ground for its coordinates.";
}

/** @param {string} text */
function toCopy(text) {
  const button = html("button", "Copy");
  button.addEventListener("click", () => {
    navigator.clipboard.writeText(text).then(
      () => button.replaceChildren("Copied"),
      () => button.replaceChildren("Select it to copy it"),
    );
  });
  return [html("code", text), button];
}
