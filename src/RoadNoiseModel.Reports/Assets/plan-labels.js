// Draws the labels that ScreenPlan.cs has placed. Text is only ever set as text, so a name cannot become markup.
const SVG_NAMESPACE = "http://www.w3.org/2000/svg";

function addSvg(parent, name, attributes) {
  const child = document.createElementNS(SVG_NAMESPACE, name);
  for (const [key, value] of Object.entries(attributes)) {
    child.setAttribute(key, value);
  }
  return parent.appendChild(child);
}

// Each label is a group about its own point, so that it can keep its size on the screen.
function drawLabels(layer, labels) {
  layer.replaceChildren();
  for (const label of labels) {
    const group = addSvg(layer, "g", { "data-place": label.place.join(" ") });
    if (label.leader) {
      addSvg(group, "path", { d: `M${label.leader.join(" ")}` });
    }

    const [x, y] = label.start;
    const emphasis = label.color ? { fill: label.color, "font-weight": 700 } : {};
    addSvg(group, "text", { x, y, "font-size": label.size, ...emphasis }).textContent = label.text;
  }
}
