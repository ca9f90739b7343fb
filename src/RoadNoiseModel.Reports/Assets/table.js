// Sorts a table by a column: rising at first, and falling at the next click. Empty cells stay last.
function sortTable(heading) {
  const table = heading.closest("table");
  const isFalling = heading.ariaSort === "ascending";
  for (const other of table.querySelectorAll("th")) {
    other.removeAttribute("aria-sort");
  }
  heading.setAttribute("aria-sort", isFalling ? "descending" : "ascending");

  const compareNumbers = (a, b) => Number(a) - Number(b);
  const compareWords = new Intl.Collator("en", { numeric: true }).compare;
  const compare = heading.classList.contains("number") ? compareNumbers : compareWords;
  const text = row => row.cells[heading.cellIndex].textContent;

  const body = table.tBodies[0];
  const filled = [...body.rows].filter(row => text(row) !== "");
  const empty = [...body.rows].filter(row => text(row) === "");
  filled.sort((a, b) => isFalling ? compare(text(b), text(a)) : compare(text(a), text(b)));
  body.append(...filled, ...empty);
}

for (const button of document.querySelectorAll("th button")) {
  button.addEventListener("click", () => sortTable(button.parentElement));
}
