// One search: a table with bars, and a plot of time against cost.
// The message "Cost" is a heading of the statements, where it means the complexity.
const capitalised = word => word[0].toUpperCase() + word.slice(1);
const columns = [
  {title: tr("Matcher"), key: "id"},
  {title: tr("Matches"), key: "matches", show: whole},
  {title: tr("Comparisons"), key: "comparisons", show: whole},
  {title: tr("Reads"), key: "reads", show: whole},
  {title: tr("Preprocessing"), key: "preprocessing", show: whole},
  {title: capitalised(tr("cost")), key: "cost_per_character", show: figure, bars: true},
  ...data.timed_with ? [{title: tr("Time"), key: "nanoseconds", show: duration, bars: true}] : [],
];
const everyone = [...data.results, ...data.libraries];
const ranked = (result, key) => result.problem ? null : result[key];

function resultRow(result) {
  const name = html("th", {scope: "row"}, result.id);
  if (result.problem) name.append(" ", html("span", {class: "bad"}, `(${result.problem})`));
  const row = html("tr", {class: result.kind}, name);
  for (const {title, key, show, bars} of columns.slice(1)) {
    row.append(html("td", {class: bars ? "number barred" : "number", "data-label": title}, show(result[key])));
    if (!bars) continue;
    const share = ranked(result, key) / Math.max(...everyone.map(other => ranked(other, key)));
    const bar = share > 0 ? html("div", {class: "bar", style: `width: ${100 * share}%`}) : "";
    row.append(html("td", {class: "bars"}, bar));
  }
  return row;
}

function drawTable(sortKey) {
  const headings = columns.flatMap(({title, key, show, bars}) => {
    const button = html("button", {id: "by-" + key}, title);
    button.onclick = () => {
      drawTable(key);
      byId(button.id).focus();
    };
    const heading = html("th", {scope: "col", class: show ? "number" : ""}, button);
    if (key === sortKey) heading.setAttribute("aria-sort", "ascending");
    return bars ? [heading, html("th")] : [heading];
  });
  const value = result => ranked(result, sortKey) ?? Number.MAX_VALUE;
  const order = (a, b) => sortKey === "id" ? a.id.localeCompare(b.id) : value(a) - value(b);
  byId("results").replaceChildren(
    html("thead", {}, html("tr", {}, ...headings)),
    html("tbody", {}, ...[...everyone].sort(order).map(resultRow)));
}

// Puts each name in the free place nearest to its point, and draws a line to it if that is far.
function labelPoints(plot, points, box) {
  const taken = points.map(({x, y}) => ({left: x - 5, right: x + 5, y, height: 8}));
  const isFree = place => place.left > box.left && place.right < box.right &&
    place.y > box.top + 6 && place.y < box.bottom - 6 &&
    taken.every(other => place.right < other.left || place.left > other.right ||
                         Math.abs(place.y - other.y) >= (place.height + other.height) / 2);
  for (const {x, y, result} of points) {
    const label = plot.appendChild(svg("text", {}, result.id));
    const width = label.getComputedTextLength();
    const places = [];
    for (const across of [8, 30, 70, 130]) {
      for (let down = -140; down <= 140; down += 7) {
        for (const left of [x + across, x - across - width]) {
          places.push({left, right: left + width, y: y + down, height: 13,
                       distance: Math.hypot(across, down)});
        }
      }
    }
    places.sort((a, b) => a.distance - b.distance);
    const place = places.find(isFree) ?? places[0];
    taken.push(place);
    fill(label, {x: place.left, y: place.y + 4});
    if (place.distance < 10) continue;
    const edge = place.left > x ? place.left - 1 : place.right + 1;
    plot.append(svg("line", {class: "leader", x1: x, y1: y, x2: edge, y2: place.y}));
  }
}

function drawScatter() {
  const timeOf = result => ranked(result, "nanoseconds_per_character");
  const shown = data.results.filter(result => timeOf(result) && result.cost_per_character);
  byId("against").hidden = shown.length === 0;
  if (shown.length === 0) return;
  const libraries = data.libraries.filter(timeOf);
  const plot = byId("scatter");
  // On a phone the plot stands upright, and the libraries' names lie on their lines.
  const [width, height] = isNarrow ? [380, Math.max(420, 20 * shown.length)] : [1000, 620];
  plot.setAttribute("viewBox", `0 0 ${width} ${height}`);
  const box = {left: isNarrow ? 48 : 60, right: isNarrow ? 376 : 790, top: 10, bottom: height - 50};
  const x = logScale(shown.map(result => result.cost_per_character), box.left, box.right, 1.4);
  const y = logScale([...shown, ...libraries].map(timeOf), box.bottom, box.top);
  drawAxes(plot, box, x, y, tr("cost for each text character"),
           tr("nanoseconds for each text character"));

  const lines = libraries.map(result => ({result, y: y(timeOf(result))}));
  for (const line of spread(lines, 14, box.bottom)) {
    const level = y(timeOf(line.result));
    const leader = isNarrow ? "" : `l10 ${line.y - level}`;
    const place = isNarrow ? {class: "tick end", x: box.right, y: line.y - 3}
                           : {class: "tick", x: box.right + 12, y: line.y + 4};
    plot.append(svg("path", {class: "library", d: `M${box.left} ${level}H${box.right}${leader}`}),
                svg("text", {...place, "font-size": 10.5}, line.result.id));
  }
  const points = shown.map(result =>
    ({result, x: x(result.cost_per_character), y: y(timeOf(result))}));
  for (const {result, x: cx, y: cy} of points) {
    const tip = svg("title", {}, tr("{}: cost {}, {}", result.id, figure(result.cost_per_character),
                                    duration(result.nanoseconds)));
    plot.append(result.kind === "file"
      ? svg("rect", {class: "point file", x: cx - 5, y: cy - 5, width: 10, height: 10}, tip)
      : svg("circle", {class: "point", cx, cy, r: 3.5}, tip));
  }
  labelPoints(plot, points, box);
}

drawTable({cost: "cost_per_character", time: "nanoseconds", name: "id"}[data.rank]);
drawScatter();
