// A chart with categories: a horizontal bar for each, under its name and value. Sizes are in pixels.
const RANKING = {
  left: 16,
  top: 4,
  rowHeight: 31,
  labelBaseline: 11, // From the top of a row, as is the next.
  barTop: 15,
  barHeight: 11,
  letterWidth: 7.5,
  lettersForValue: 8,
  mostIntervals: 5,
  zeroColour: "#aab2bd",
};

// Cuts the middle out of a long name, since names often differ only at an end.
function shortened(name, mostLetters) {
  if (name.length <= mostLetters) {
    return name;
  }
  return `${name.slice(0, mostLetters / 2 - 1)}…${name.slice(-mostLetters / 2)}`;
}

function drawRankingLabel(svg, name, value, rowTop, width) {
  const mostLetters = Math.floor(width / RANKING.letterWidth) - RANKING.lettersForValue;
  const place = { x: RANKING.left + 2, y: rowTop + RANKING.labelBaseline };
  const label = element(svg, "text", place, shortened(name, mostLetters));
  const decimals = Math.abs(value) < 1 ? 2 : 1;
  element(label, "tspan", { dx: 8, "font-weight": 700 }, value.toFixed(decimals));
  element(label, "title", {}, name);
}

function drawRanking(svg, chart, width) {
  const points = chart.series[0].points;
  const values = points.map(([, value]) => value);
  const axis = linearAxis([0, ...values], RANKING.left, width - RIGHT_MARGIN, RANKING.mostIntervals);
  const bottom = RANKING.top + RANKING.rowHeight * chart.categories.length;
  svg.setAttribute("viewBox", `0 0 ${width} ${bottom + BOTTOM_MARGIN}`);

  for (const tick of axis.ticks) {
    const stroke = tick === 0 ? RANKING.zeroColour : GRID_COLOUR;
    element(svg, "path", { d: `M${axis.at(tick)} 0V${bottom}`, stroke });
    centredText(svg, axis.at(tick), bottom + 14, tickText(tick));
  }

  for (const [category, value] of points) {
    const rowTop = RANKING.top + category * RANKING.rowHeight;
    drawRankingLabel(svg, chart.categories[category], value, rowTop, width);
    element(svg, "rect", {
      x: Math.min(axis.at(0), axis.at(value)),
      y: rowTop + RANKING.barTop,
      width: Math.abs(axis.at(value) - axis.at(0)),
      height: RANKING.barHeight,
      fill: PALETTE[0],
    });
  }
  centredText(svg, width / 2, bottom + 32, chart.y);
}
