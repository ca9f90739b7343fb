// Keeps what is shown, and redraws it when the model changes or the user acts.

/** @import { Level, Model, Point } from "./data.js" */
import { firstCut } from "./cuts.js";
import { server } from "./data.js";
import { byId } from "./elements.js";
import { listen } from "./gestures.js";
import { rangeOf } from "./numbers.js";
import { showHeading, showNothing, showObject, showPlace, showProblems, showWork } from "./panels.js";
import { drawContours, drawCut, drawMarks, drawObjects } from "./plan.js";
import { drawScene } from "./scene.js";
import { drawSection } from "./section.js";
import { PlanWindow } from "./window.js";

// In milliseconds.
const POLL_INTERVAL = 250;
const SECTION_PAUSE = 30;
const SCENE_PAUSE = 300;

/** The 3-D view reaches beyond the site by this share of its length. */
const SCENE_MARGIN = 0.03;

const planWindow = new PlanWindow(byId("plan"));
const stretchMenu = /** @type {HTMLSelectElement} */ (byId("stretch"));
const caseMenu = /** @type {HTMLSelectElement} */ (byId("case"));

/** @type {Model | null} */
let model = null;
/** @type {Map<string, Level> | null} */
let levels = null;
/** @type {number | null} The index of the object that was clicked. */
let selected = null;
/** @type {Point[]} The ends of the section. */
let cut = [];
let hasContours = false;

/** Until the user moves the plan, it follows the site as that grows. */
let isWholeSite = true;
/** Until the user moves the section, it follows the receivers. */
let isFirstCut = true;

const redrawSection = afterPause(SECTION_PAUSE, async (shown) => {
  const ends = [...cut];
  const ground = await server.section(ends[0], ends[1]);
  drawSection(shown, levels ?? new Map(), ends, ground);
});

const redrawScene = afterPause(SCENE_PAUSE, async (shown) => {
  const [low, high] = sceneCorners(shown);
  await drawScene(shown, await server.ground(low, high), Number(stretchMenu.value));
});

/**
 * Does slow work once the calls for it pause, and never twice at once.
 * @param {number} pause
 * @param {(shown: Model) => Promise<void>} work
 */
function afterPause(pause, work) {
  let timer = 0;
  let queue = Promise.resolve();
  return () => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      queue = queue.then(() => (model ? work(model) : undefined)).catch(showFailure);
    }, pause);
  };
}

/** @param {unknown} error */
function showFailure(error) {
  showWork(`Not drawn: ${error instanceof Error ? error.message : "the viewer does not answer"}`);
}

/**
 * Those of the part of the site that the plan shows, or of the whole plan if it shows none.
 * @param {Model} shown
 */
function sceneCorners(shown) {
  const points = shown.objects.flatMap((item) => item.line);
  const site = [0, 1].map((axis) => rangeOf(points.map((point) => point[axis])));
  const margin = SCENE_MARGIN * Math.max(...site.map(([from, to]) => to - from));
  const [low, high] = planWindow.corners;
  const from = low.map((value, axis) => Math.max(value, site[axis][0] - margin));
  const to = high.map((value, axis) => Math.min(value, site[axis][1] + margin));
  return from.every((value, axis) => value < to[axis]) ? [from, to] : [low, high];
}

function redrawPlan() {
  if (model) {
    if (isWholeSite) {
      planWindow.fit(model.objects.flatMap((item) => item.line));
    }
    if (cut.length === 0) {
      cut = firstCut(model, planWindow.corners);
    }
    drawMarks(planWindow, model, levels ?? new Map(), selected);
    drawCut(planWindow, cut);
  }
}

/** @param {number | null} index */
function select(index) {
  selected = index;
  if (model) {
    drawObjects(model, selected);
    redrawPlan();
    const item = index === null ? null : model.objects[index];
    if (item) {
      showObject(item, item.kind === "receiver" ? levels?.get(item.name) : undefined);
    }
  }
}

/**
 * The plan, the section and the selection stay where they were. Levels go at once, since they are another model's.
 * @param {Model} next
 */
function replaceModel(next) {
  const before = model;
  const chosen = before && selected !== null ? before.objects[selected] : null;
  model = next;
  levels = null;
  hasContours = false;
  if (before?.unit === next.unit) {
    /** @param {Point} point */
    const shifted = (point) => point.map((value, axis) => value + before.origin[axis] - next.origin[axis]);
    planWindow.middle = shifted(planWindow.middle);
    cut = cut.map(shifted);
  } else {
    isWholeSite = true;
    isFirstCut = true;
  }

  showHeading(next);
  drawContours(next, []);
  const index = next.objects.findIndex((item) => item.kind === chosen?.kind && item.name === chosen.name);
  if (chosen && index < 0) {
    showNothing();
  }
  cut = isFirstCut ? [] : cut;
  select(index < 0 ? null : index);
  redrawSection();
  redrawScene();
}

async function catchUp() {
  const state = await server.state();
  showProblems(state);
  if (state.model !== null && state.model !== model?.id) {
    replaceModel(await server.model());
  } else if (state.hasLevels && !levels) {
    const found = await server.levels();
    levels = found && new Map(found.map((level) => [level.name, level]));
    select(selected);
    redrawSection();
  } else if (state.hasContours && !hasContours && model) {
    const bands = await server.contours();
    hasContours = bands !== null;
    drawContours(model, bands ?? []);
  }
  showWork(state.work);
}

async function poll() {
  try {
    await catchUp();
  } catch {
    showWork("The viewer has stopped, and this page no longer follows the files.");
  }
  setTimeout(poll, POLL_INTERVAL);
}

listen(planWindow, {
  windowMoved() {
    isWholeSite = false;
    redrawPlan();
    redrawScene();
  },
  cutMoved(end, to) {
    isFirstCut = false;
    cut[end] = to;
    drawCut(planWindow, cut);
    redrawSection();
  },
  clicked(index, at) {
    select(index);
    if (index === null && model) {
      server.place(at).then(showPlace, showFailure);
    }
  },
});

byId("fit").addEventListener("click", () => {
  isWholeSite = true;
  redrawPlan();
  redrawScene();
});
byId("section").addEventListener("click", (event) => {
  const index = /** @type {Element} */ (event.target).getAttribute("data-index");
  if (index !== null) {
    select(Number(index));
  }
});
stretchMenu.addEventListener("change", redrawScene);
caseMenu.addEventListener("change", () => server.showCase(caseMenu.value).catch(showFailure));
new ResizeObserver(() => {
  redrawPlan();
  redrawSection();
  redrawScene();
}).observe(byId("plan-pane"));
poll();
