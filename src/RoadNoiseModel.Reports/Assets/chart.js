// Draws the charts that Chart.cs describes.
const CHART_WIDTH = 520; // In pixels, before the page scales it.

function drawChart(figure, chart, width) {
  const against = chart.x ? ` against ${chart.x}` : "";
  element(figure, "figcaption", {}, chart.title);
  const svg = element(figure, "svg", { role: "img", "aria-label": `${chart.title}: ${chart.y}${against}` });
  const legend = element(figure, "div", { class: "legend" });
  if (chart.categories) {
    drawRanking(svg, chart, width);
  } else {
    drawPlot(svg, chart, width, legend);
  }
}

for (const figure of document.querySelectorAll("figure[data-chart]")) {
  const chart = JSON.parse(figure.firstChild.textContent);
  drawChart(figure, chart, CHART_WIDTH);
}
