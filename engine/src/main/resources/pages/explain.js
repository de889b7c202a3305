// Marks a source line together with the rows of code that came from it.
"use strict";
const main = document.querySelector("main");
const source = document.getElementById("source");
const code = document.getElementById("code");

const rowsOf = new Map();
for (const row of code.querySelectorAll("p")) {
  const key = row.dataset.line;
  if (!rowsOf.has(key)) rowsOf.set(key, []);
  rowsOf.get(key).push(row);
}

let current = null;
let marked = [];

/** Scrolls a pane, and never the page, until a line of it is in view. */
function reveal(line) {
  const pane = line.closest(".pane");
  const view = pane.getBoundingClientRect();
  const top = line.getBoundingClientRect().top - view.top;
  if (top < 24 || top > view.height - 24) pane.scrollTop += top - view.height / 3;
}

/** Marks a line of either pane, and brings its counterparts in the other into view. */
function mark(line) {
  const key = line.dataset.line ?? line.id.slice(1);
  const written = document.getElementById("s" + key);
  const rows = rowsOf.get(key) ?? [];
  marked.forEach((old) => old.classList.remove("marked"));
  current = line;
  marked = [written, ...rows];
  marked.forEach((each) => each.classList.add("marked"));
  const other = line === written ? rows[0] : written;
  if (other) reveal(other);
}

// The library's code comes first, but the program's own is what one came for.
const own = [...source.querySelectorAll("p")].flatMap((line) => rowsOf.get(line.id.slice(1)) ?? []);
const first = own.find((row) => row.querySelector("u")?.textContent);
if (first) reveal(first);

function hold(line) {
  main.classList.add("held");
  mark(line);
  reveal(line);
}

for (const pane of [source, code]) {
  const lines = [...pane.querySelectorAll("p")];
  pane.addEventListener("mousemove", (event) => {
    const line = event.target.closest("p");
    if (line && line !== current && !main.classList.contains("held")) mark(line);
  });
  pane.addEventListener("click", (event) => {
    const line = event.target.closest("p");
    if (line === current && main.classList.contains("held")) main.classList.remove("held");
    else if (line) hold(line);
  });
  pane.addEventListener("keydown", (event) => {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (event.key === "Escape") main.classList.remove("held");
    if (!step) return;
    event.preventDefault();
    const from = pane.contains(current) ? current : marked.find((line) => pane.contains(line));
    hold(lines[lines.indexOf(from) + step] ?? from ?? lines[0]);
  });
}

// A link to a line, from the map, the symbols or another page, holds that line.
function follow() {
  const line = document.getElementById(location.hash.slice(1));
  if (line?.closest(".pane")) hold(line);
}
addEventListener("hashchange", follow);
follow();

document.querySelector("#symbols input").addEventListener("input", (event) => {
  const wanted = event.target.value.trim().toUpperCase();
  for (const symbol of document.querySelectorAll("#symbols li")) {
    symbol.hidden = !symbol.textContent.toUpperCase().includes(wanted);
  }
});
