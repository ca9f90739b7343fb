const SVG_NAMESPACE = "http://www.w3.org/2000/svg";

// Adds an HTML or SVG element to a parent. Text is only ever set as text, so a name cannot become markup.
function element(parent, name, attributes = {}, text = "") {
  const isSvg = name === "svg" || parent instanceof SVGElement;
  const child = isSvg ? document.createElementNS(SVG_NAMESPACE, name) : document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) {
    child.setAttribute(key, value);
  }
  child.textContent = text;
  return parent.appendChild(child);
}

function centredText(svg, x, y, text) {
  element(svg, "text", { x, y, "text-anchor": "middle" }, text);
}
