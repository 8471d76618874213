// A sweep: a grid of winners and a row of plots for each measure.
const measures = [
  {winners: "least_cost", key: "cost_per_character", title: tr("cost"), unit: "",
   axis: tr("cost for each text character")},
  ...data.timed_with
    ? [{winners: "fastest", key: "nanoseconds_per_character", title: tr("nanoseconds"), unit: " ns",
        axis: tr("nanoseconds for each text character")}]
    : [],
];
const distinct = key => [...new Set(data.cells.map(cell => cell[key]))];
const lengths = distinct("pattern_length");
const alphabets = distinct("alphabet_size");
const cellAt = (size, length) =>
  data.cells.find(cell => cell.alphabet_size === size && cell.pattern_length === length);
const resultsIn = cell => [...cell.results, ...cell.libraries];
const resultOf = (cell, id) => resultsIn(cell).find(result => result.id === id);
const letters = size => trn("{} letter", "{} letters", size);
const contenders = resultsIn(data.cells[0]).filter(result => !result.problem);

function winnerCell(cell, {winners, key, unit}) {
  const [first, ...tied] = cell[winners];
  const label = {"data-label": "m = " + cell.pattern_length};
  if (first === undefined) return html("td", label, "-");
  return html("td", {...label, title: cell[winners].join(", ")},
              html("span", {}, first + (tied.length ? ` +${tied.length}` : "")),
              html("span", {class: "faint"}, figure(resultOf(cell, first)[key]) + unit));
}

function drawWinners(measure) {
  const headings = lengths.map(length => html("th", {scope: "col"}, "m = " + length));
  const rows = alphabets.map(size =>
    html("tr", {}, html("th", {scope: "row"}, letters(size)),
         ...lengths.map(length => winnerCell(cellAt(size, length), measure))));
  byId(measure.winners).append(
    html("thead", {}, html("tr", {}, html("th", {scope: "col"}, tr("Alphabet")), ...headings)),
    html("tbody", {}, ...rows));
}

// The student's files, the first matcher as a yardstick, and those that win most often.
function firstChoice() {
  const most = 7;
  if (contenders.length <= most) return contenders.map(result => result.id);
  const wins = ({id}) => data.cells.flatMap(cell => measures.map(({winners}) => cell[winners][0]))
                                   .filter(winner => winner === id).length;
  const files = contenders.filter(result => result.kind === "file");
  const matchers = contenders.filter(result => result.kind === "reference");
  const best = [...matchers].sort((a, b) => wins(b) - wins(a));
  const ids = [...files, ...matchers.slice(0, 1), ...best].map(result => result.id);
  return [...[...new Set(ids)].slice(0, Math.max(most - 1, files.length)),
          ...data.cells[0].libraries.slice(0, 1).map(result => result.id)];
}

// Lines differ in their dashes too, and each ends in its name.
const colours = ["#1f77c9", "#d55e00", "#00946b", "#b8579b", "#a67c00", "#7d6bd6", "#7a828c"];
const dashes = ["none", "7 3", "2 3", "9 3 2 3"];
const chosen = new Set(firstChoice());

function linePlot(size, measure) {
  const box = {left: 56, right: isNarrow ? 225 : 385, top: 8, bottom: Math.max(260, 13 * chosen.size + 10)};
  const plot = svg("svg", {viewBox: `0 0 ${box.right + 175} ${box.bottom + 44}`, role: "img"});
  const series = [...chosen].map((id, index) => ({
    id, index,
    points: lengths.map(length => [length, resultOf(cellAt(size, length), id)[measure.key]])
                   .filter(([, value]) => value > 0),
  })).filter(({points}) => points.length > 0);
  if (series.length === 0) return "";
  const x = logScale(lengths, box.left, box.right, 1.1);
  x.ticks = lengths.filter((_, i) => i % Math.ceil(lengths.length / (isNarrow ? 4 : 10)) === 0);
  const y = logScale(series.flatMap(({points}) => points.map(([, value]) => value)),
                     box.bottom, box.top);
  drawAxes(plot, box, x, y, tr("pattern length"), measure.axis);
  for (const line of series) line.y = y(line.points.at(-1)[1]);
  for (const {id, index, points, y: labelY} of spread(series, 13, box.bottom)) {
    const corners = points.map(([length, value]) => [x(length), y(value)]);
    const [lastX, lastY] = corners.at(-1);
    plot.append(svg("g", {class: "series", style: "color: " + colours[index % colours.length]},
      svg("polyline", {points: corners.join(" "), "stroke-dasharray": dashes[index % dashes.length]}),
      ...corners.map(([cx, cy], i) => svg("circle", {cx, cy, r: 2.8},
        svg("title", {}, `${id}, m = ${points[i][0]}: ${figure(points[i][1])}${measure.unit}`))),
      svg("line", {class: "leader", x1: lastX, y1: lastY, x2: box.right + 12, y2: labelY}),
      svg("text", {x: box.right + 14, y: labelY + 4}, id.replace("std::boyer_moore_h", "std::...h"))));
  }
  const caption = `${letters(size)}: ${measure.title}`;
  plot.setAttribute("aria-label", caption);
  return html("figure", {}, html("figcaption", {}, caption), plot);
}

function drawPlots() {
  byId("plots").replaceChildren(
    ...alphabets.flatMap(size => measures.map(measure => linePlot(size, measure))));
}

for (const {id} of contenders) {
  const box = html("input", {type: "checkbox"});
  box.checked = chosen.has(id);
  box.onchange = () => {
    if (box.checked) chosen.add(id); else chosen.delete(id);
    drawPlots();
  };
  byId("choices").append(html("label", {}, box, " " + id));
}
measures.forEach(drawWinners);
drawPlots();
