// What all charts share. An axis has round `ticks`, and `at(value)`, the pixel at which a value lies.

// Okabe and Ito's colours, which differ with any colour vision.
const PALETTE = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#777777"];
const GRID_COLOUR = "#e2e6eb";

// Pixels: right of a chart, for the last tick's label, and under it, for the ticks and the title of the axis.
const RIGHT_MARGIN = 24;
const BOTTOM_MARGIN = 38;

// The least of 1, 2, 5, 10, 20 ... that is no less than a value.
function roundStep(value) {
  const nearly = 0.999; // A round value stays as it is, in spite of rounding errors.
  const power = 10 ** Math.floor(Math.log10(value));
  const digit = [1, 2, 5, 10].find(digit => digit * power >= value * nearly);
  return power * digit;
}

// Math.min(...values) would overflow the stack on a long series.
function extent(values) {
  return {
    least: values.reduce((a, b) => Math.min(a, b)),
    most: values.reduce((a, b) => Math.max(a, b)),
  };
}

function linearAxis(values, firstPixel, lastPixel, mostIntervals) {
  const slack = 1e-9; // Of a step, so that a value on a tick does not add another.
  const { least, most } = extent(values);
  const range = most > least ? most - least : 1;
  const step = roundStep(range / mostIntervals);
  const low = Math.floor(least / step + slack) * step;
  let high = Math.ceil(most / step - slack) * step;
  if (high === low) {
    high += step;
  }

  const ticks = [];
  for (let i = 0; low + i * step <= high + step / 2; i++) {
    ticks.push(low + i * step);
  }
  const at = value => firstPixel + (lastPixel - firstPixel) * (value - low) / (high - low);
  return { ticks, at };
}

function logAxis(values, firstPixel, lastPixel) {
  const room = 1.2; // The ratio that is left free at each end.
  const { least, most } = extent(values);
  const low = least / room;
  const high = most * room;

  const candidates = [];
  for (let power = 1; power < high; power *= 10) {
    candidates.push(power, 2 * power, 5 * power);
  }
  const ticks = candidates.filter(tick => tick >= low && tick <= high);
  const span = Math.log(high) - Math.log(low);
  const at = value => firstPixel + (lastPixel - firstPixel) * (Math.log(value) - Math.log(low)) / span;
  return { ticks, at };
}

function tickText(value) {
  const decimals = 6;
  const rounded = Number(value.toFixed(decimals)) + 0; // Adding zero turns -0 into 0.
  return rounded.toLocaleString("en-US", { maximumFractionDigits: decimals });
}

// Writes 2000 as 2k, where ticks lie close together.
function shortTickText(value) {
  return value >= 1000 ? `${value / 1000}k` : tickText(value);
}
