// Sorts a table by a column: rising at first, and falling at the next click. Empty cells stay last.
// Each group of rows is sorted apart, between its heading and its subtotal.
function sortTable(heading) {
  const table = heading.closest("table");
  const isFalling = heading.ariaSort === "ascending";
  for (const other of table.querySelectorAll("th")) {
    other.removeAttribute("aria-sort");
  }
  heading.setAttribute("aria-sort", isFalling ? "descending" : "ascending");

  const compareNumbers = (a, b) => numberIn(a) - numberIn(b);
  const compareWords = new Intl.Collator("en", { numeric: true }).compare;
  const compare = heading.classList.contains("number") ? compareNumbers : compareWords;
  const text = row => row.cells[heading.cellIndex].textContent;

  for (const body of table.tBodies) {
    const rows = [...body.rows].filter(row => !row.matches(".group, .sum"));
    const filled = rows.filter(row => text(row) !== "");
    const empty = rows.filter(row => text(row) === "");
    filled.sort((a, b) => isFalling ? compare(text(b), text(a)) : compare(text(a), text(b)));
    body.append(...filled, ...empty, ...body.querySelectorAll(".sum"));
  }
}

// The first number in a cell such as "-$1,250" or "12–16".
function numberIn(text) {
  const digits = text.replaceAll(",", "").match(/\d+(\.\d+)?(E[+-]?\d+)?/)?.[0] ?? 0;
  return text.startsWith("-") ? -Number(digits) : Number(digits);
}

for (const button of document.querySelectorAll("th button")) {
  button.addEventListener("click", () => sortTable(button.parentElement));
}
