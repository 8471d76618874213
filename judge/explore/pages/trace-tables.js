// The preprocessing tables, and the entries of them that a step uses.
const shownLabel = label => label === "other" ? tr("other") : label;
const tables = data.tables.map(table => {
  const labelled = table.rows.some(row => row.label !== "");
  const headings = [table.columns, table.captions].filter(labels => labels.length > 0)
                                                  .map(labels => labels.map(label => html("th", {}, shownLabel(label))));
  const entries = table.rows.map(row => row.cells.map(cell => html("td", {}, cell)));
  const labels = [...headings.map(() => ""), ...table.rows.map(row => row.label)];
  const lines = [...headings, ...entries];
  // A single row comes in pieces, which wrap like words.
  const width = Math.max(1, ...lines.map(line => line.length));
  const piece = labelled ? width : 4;
  const pieces = [];
  for (let from = 0; from < width; from += piece) {
    pieces.push(html("table", {}, ...lines.map((line, i) =>
      html("tr", {}, labelled ? html("th", {}, shownLabel(labels[i])) : "", ...line.slice(from, from + piece)))));
  }
  const title = {reference: table.name, given: tr("given: {}", table.name),
                 submission: tr("yours: {}", table.name)}[table.owner];
  byId("tables").append(html("div", {class: table.owner},
    html("h2", {}, title), html("div", {class: "pieces"}, ...pieces)));
  return {...table, entries};
});

// A letter without a row or column of its own is among the "other" ones.
const placeOf = (labels, label) => labels.indexOf(labels.includes(label) ? label : "other");

// A remark calls good_suffix_table good_suffix, and failure_function failure.
function tablesCalled(name) {
  const exact = tables.filter(table => [name, name + "_table"].includes(table.name));
  const near = tables.filter(table => table.name.startsWith(name + "_"));
  return exact.length > 0 ? exact : near.filter(table => table.name === near[0].name);
}

function entriesNamedIn(remark) {
  return [...remark.matchAll(/(\w+)\[(.[^\]]*)\](?:\[(.[^\]]*)\])?/g)].flatMap(
    ([, name, first, second]) => tablesCalled(name).map(table => {
      const row = second === undefined ? 0 : placeOf(table.rows.map(({label}) => label), first);
      return table.entries[row]?.[placeOf(table.columns, second ?? first)];
    }));
}

// A read looks its letter up in each table that goes by letter.
function entriesFor(letter) {
  return tables.filter(table => table.columns.includes("other") && table.entries.length === 1)
               .map(table => table.entries[0][placeOf(table.columns, letter)]);
}

// An automaton's remark names the state that it leaves.
function transitionIn(remark, letter) {
  const state = remark.match(/from state (\d+) to/)?.[1];
  return tables.filter(table => state && table.columns.includes("other"))
               .map(table => table.entries[state]?.[placeOf(table.columns, letter)]);
}

// The first entry of each table of the submission's that is not the reference's.
for (const yours of tables.filter(table => table.owner === "submission")) {
  const theirs = tables.find(table => table.name === yours.name);
  const rightAt = (row, column) =>
    theirs.entries[placeOf(theirs.rows.map(({label}) => label), yours.rows[row].label)]
      ?.[yours.columns.length ? placeOf(theirs.columns, yours.columns[column]) : 0];
  const [entry, right] = yours.entries.flatMap((row, i) => row.map((each, j) => [each, rightAt(i, j)]))
    .find(([each, other]) => each.textContent !== other?.textContent) ?? [];
  entry?.classList.add("wrong");
  right?.classList.add("right");
}

/** Where no drawing needs the room, the tables take it. @param {boolean} mayGrow */
function sizeTables(mayGrow) {
  const box = byId("tables");
  for (const scale of mayGrow ? [1.7, 1.35, 1] : [1]) {
    box.style.setProperty("--scale", scale);
    if (box.scrollHeight <= box.clientHeight && box.scrollWidth <= box.clientWidth) break;
  }
}

function markEntries({step, over, done}) {
  for (const entry of document.querySelectorAll("#tables .used")) entry.classList.remove("used");
  if (!over || !step.remark) return;
  let used = entriesNamedIn(step.remark);
  const read = done.findLast(event => event.kind === "read");
  if (used.length === 0 && read && !data.counts_comparisons) {
    const letter = letterName(data.text[read.position]);
    used = [...entriesFor(letter), ...transitionIn(step.remark, letter)];
  }
  for (const entry of used.filter(Boolean)) {
    entry.classList.add("used");
    // Only the tables scroll: on a phone the whole page would, away from the picture.
    const [inner, outer] = [entry, byId("tables")].map(element => element.getBoundingClientRect());
    const beyond = (low, high) => Math.min(inner[low] - outer[low], 0) + Math.max(inner[high] - outer[high], 0);
    byId("tables").scrollBy(beyond("left", "right"), beyond("top", "bottom"));
  }
}
