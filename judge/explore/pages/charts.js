// Numbers, scales and axes for the pages of `compare`.

// The parser has given the template's <svg> elements their namespace.
const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS(document.querySelector("svg").namespaceURI, tag),
       attributes, children);

const isNarrow = innerWidth < 700;

const whole = value => value === null ? "-" : grouped(value);
const figure = value =>
  value === null ? "-" : value >= 1000 ? whole(Math.round(value)) : value.toPrecision(3);

function duration(nanoseconds) {
  if (nanoseconds === null) return "-";
  const step = Math.max(0, Math.min(3, Math.floor(Math.log10(nanoseconds / 0.9995) / 3)));
  return figure(nanoseconds / 1000 ** step) + " " + ["ns", "\u00B5s", "ms", "s"][step];
}

// Maps positive values to pixels. Its ticks are 1, 2 and 5 times the powers of ten.
function logScale(values, from, to, margin = 1.25) {
  const low = Math.min(...values) / margin;
  const high = Math.max(...values) * margin;
  const scale = value => from + (to - from) * Math.log(value / low) / Math.log(high / low);
  const factors = high / low > 3000 ? [1] : high / low > 5 ? [1, 2, 5] : [1, 1.5, 2, 3, 5, 7];
  scale.ticks = [];
  for (let power = Math.floor(Math.log10(low)); 10 ** power <= high; ++power) {
    scale.ticks.push(...factors.map(factor => Number(factor + "e" + power))
                               .filter(tick => tick >= low && tick <= high));
  }
  return scale;
}

function drawAxes(plot, box, x, y, xTitle, yTitle) {
  for (const tick of x.ticks) {
    plot.append(svg("line", {class: "grid", x1: x(tick), x2: x(tick), y1: box.top, y2: box.bottom}),
                svg("text", {class: "tick middle", x: x(tick), y: box.bottom + 16}, tick));
  }
  for (const tick of y.ticks) {
    plot.append(svg("line", {class: "grid", x1: box.left, x2: box.right, y1: y(tick), y2: y(tick)}),
                svg("text", {class: "tick end", x: box.left - 6, y: y(tick) + 4}, tick));
  }
  const upright = `translate(12 ${(box.top + box.bottom) / 2}) rotate(-90)`;
  plot.append(
    svg("path", {class: "axis", d: `M${box.left} ${box.top}V${box.bottom}H${box.right}`}),
    svg("text", {class: "middle", x: (box.left + box.right) / 2, y: box.bottom + 36}, xTitle),
    svg("text", {class: "middle", transform: upright}, yTitle));
}

// Moves labels, given in any order, apart until each has `gap` pixels and none is below `bottom`.
function spread(labels, gap, bottom) {
  labels.sort((a, b) => a.y - b.y);
  labels.forEach((label, i) => { if (i > 0) label.y = Math.max(label.y, labels[i - 1].y + gap); });
  let limit = bottom;
  for (const label of [...labels].reverse()) {
    label.y = Math.min(label.y, limit);
    limit = label.y - gap;
  }
  return labels;
}
