// One side of a trace: the text, the pattern under it, and what has been compared so far.
// A moment is {step, shown}: how many of that step's events are shown, and one more for its outcome.
const m = data.pattern.length;
const n = data.text.length;
// A short text is shown whole; of a long one, enough for the pattern to slide by its own length.
function columnsFor(width) {
  const usual = n <= 36 ? Math.max(n, Math.min(m, 36), 12) : Math.min(Math.max(2 * m + 2, 26), 40);
  return Math.min(usual, Math.max(Math.floor(width / 22), 12));
}

// As the tables name it.
function letterName(byte) {
  const named = {9: "\\t", 10: "\\n", 13: "\\r"}[byte];
  if (byte > 32 && byte < 127) return String.fromCharCode(byte);
  return named ?? "\\x" + byte.toString(16).toUpperCase().padStart(2, "0");
}
const spoken = byte => byte === undefined ? "?" : byte === 32 ? tr("space") : letterName(byte);
const comparisonsText = count => trn("{} comparison", "{} comparisons", count);
const readsText = count => trn("{} read", "{} reads", count);
const probesText = count => trn("{} probe", "{} probes", count);
const placed = (at, kind, text, span = 1) =>
  html("span", {class: kind, style: `--at: ${at}; --span: ${span}`}, text);

// The character of several bytes that starts here, if there is one and it can be shown.
function characterAt(bytes, start) {
  const size = Math.clz32(~bytes[start] << 24);
  if (size < 2 || size > 4) return null;
  const text = new TextDecoder().decode(Uint8Array.from(bytes.slice(start, start + size)));
  if (!/^[^\p{C}\uFFFD]$/u.test(text)) return null;
  return {size, text: /\p{M}/u.test(text) ? "\u25CC" + text : text};
}

// A cell for each byte, so that rows stay aligned. A longer character spans the cells of its bytes.
function cells(bytes, from, to, origin, kindOf) {
  const made = [];
  const characters = [];
  let characterEnd = 0;
  for (let i = Math.max(from - 3, 0); i < Math.min(to, bytes.length); ++i) {
    const character = characterAt(bytes, i);
    if (character) {
      characterEnd = i + character.size;
      characters.push(placed(i - origin, "character", character.text, character.size));
    }
    const name = bytes[i] === 32 ? "\u2423" : letterName(bytes[i]).replace("\\x", "");
    const part = `part ${character ? "" : "follows"} ${i + 1 < characterEnd ? "leads" : ""}`;
    const shape = i < characterEnd ? part : name.length > 1 ? "named" : "";
    made.push(placed(i - origin, `cell ${shape} ${kindOf(i)}`, name));
  }
  return [...made, ...characters];
}

// Adds to each step its events as objects, where the pattern stands, and the counts before it.
function prepareSteps(lane) {
  const hasWindows = lane.steps.some(step => step && step.window !== null);
  let [standsAt, comparisons, reads] = [0, 0, 0];
  const steps = lane.steps.map(step => {
    const events = (step?.events ?? []).map(([kind, position, index, line]) => ({kind, position, index: index ?? undefined, line}));
    // A search that only reads asks whether the pattern ends at the character in hand.
    const window = hasWindows || !events.length ? step?.window : events[0].position - m + 1;
    standsAt = window ?? standsAt;
    const prepared = {...step, missing: !step, events, window, standsAt, comparisons, reads};
    for (const {kind} of events) kind === "read" ? ++reads : ++comparisons;
    return prepared;
  });
  let following;
  for (const step of [...steps].reverse()) {
    step.following = following;
    following = step.window ?? following;
  }
  return steps;
}

class Lane {
  constructor(lane) {
    this.steps = prepareSteps(lane);
    // A match is known at the last step in its window, and otherwise when the search ends.
    const lastIn = new Map(this.steps.map((step, index) => [step.window, index]));
    const unseen = data.complete ? this.steps.length : Infinity;
    this.matches = lane.matches.map(start => ({start, step: lastIn.get(start) ?? unseen}));
    this.fault = lane.fault;
    this.parts = {};
    const part = (tag, name) => this.parts[name] = html(tag, {class: name});
    const rows = ["indices", "text", "marks", "pattern"].map(name => part("div", name));
    const tallest = data.lanes.length > 1 || data.figures.length > 0 ? 5.4 : 10;
    this.strip = html("div", {class: "strip", style: `--tallest: ${tallest}vh`, "aria-hidden": true}, ...rows);
    this.element = html("section", {class: "panel lane"},
      html("h2", {}, html("span", {class: "name"}, lane.name), part("span", "count")),
      this.strip, fill(part("p", "says"), {"aria-live": "polite"}));
  }

  // Before the first step and after the last, the nearest one lends its place and its counts.
  view({step: index, shown}) {
    const step = this.steps[Math.max(0, Math.min(index, this.steps.length - 1))] ??
                 {events: [], standsAt: 0, comparisons: 0, reads: 0};
    const running = index >= 0 && index < this.steps.length;
    const done = step.events.slice(0, index < 0 ? 0 : running ? shown : undefined);
    const over = running && shown > step.events.length;
    const found = this.matches.filter(match => match.step < index || match.step === index && (over || !running));
    return {index, step, running, over, done, found, events: running ? done : [],
            now: running && !over ? done.at(-1) : undefined};
  }

  show(moment) {
    const view = this.view(moment);
    this.drawStrip(view);
    const reads = view.done.filter(event => event.kind === "read").length;
    this.parts.count.textContent = [
      data.counts_comparisons && comparisonsText(view.step.comparisons + view.done.length - reads),
      data.counts_reads && readsText(view.step.reads + reads),
      data.is_search && trn("{} match", "{} matches", view.found.length),
    ].filter(Boolean).join(", ");
    this.parts.says.textContent = this.sentence(view);
    const isAtFault = this.fault && (view.step.missing || view.index >= this.steps.length);
    if (isAtFault) this.parts.says.textContent = this.fault;
    return {...view, line: isAtFault ? data.source.fault_line : view.events.at(-1)?.line};
  }

  drawStrip({step, events, now, found, running}) {
    const columns = columnsFor(this.strip.clientWidth);
    this.strip.style.setProperty("--columns", columns);
    // The view turns like a page, so that it is the pattern that is seen to move.
    const half = Math.floor(columns / 2);
    const focus = events.at(-1)?.position ?? step.standsAt;
    const fits = m <= half && focus >= step.standsAt && focus <= step.standsAt + m;
    const anchor = fits ? step.standsAt : focus - half / 2;
    const from = Math.max(0, Math.min(Math.floor(anchor / half) * half, n - columns));
    const to = Math.min(from + columns, n);

    const inText = new Map();
    const inPattern = new Map();
    for (const event of events) {
      if (event.kind !== "read") inPattern.set(event.index, event);
      if (event.kind !== "read" || !inText.has(event.position)) inText.set(event.position, event);
    }
    const kindIn = (map, key) => at => (map.get(at)?.kind ?? "") + (now?.[key] === at ? " now" : "");
    const starts = new Set(found.map(match => match.start));
    const signs = {match: "=", mismatch: "\u2260", read: "\u25B2"};
    const label = at => n > 9999 && at % 2 && !starts.has(at) ? "" : at;
    const positions = Array.from({length: to - from}, (_, i) => from + i);
    const {indices, text, marks, pattern} = this.parts;
    indices.replaceChildren(
      ...positions.map(at => placed(at - from, starts.has(at) ? "found" : "", label(at))));
    text.replaceChildren(...cells(data.text, from, to, from, kindIn(inText, "position")));
    marks.replaceChildren(
      ...[...inText].map(([at, {kind}]) => placed(at - from, kind, signs[kind])));
    pattern.replaceChildren(...cells(data.pattern, 0, m, 0, kindIn(inPattern, "index")));
    pattern.style.setProperty("--at", step.standsAt - from);
    pattern.classList.toggle("resting", running && (step.window ?? null) === null);
  }

  sentence({index, step, running, over, now, found}) {
    if (index < 0) return tr("Press \u2192 to begin, or Space to play.");
    if (!running) {
      const starts = found.slice(0, 12).map(match => match.start).join(", ");
      const more = found.length > 12 ? " ..." : ".";
      return (data.complete ? tr("Done.") : tr("The page ends here.")) + " " +
             (starts ? tr("Found at {}", starts + more) : tr("No match."));
    }
    if (step.missing) return tr("This search has ended.");
    if (!over) {
      const letter = [now.position, spoken(data.text[now.position])];
      if (now.kind === "read") return tr("Read text[{}] = {}", ...letter);
      const both = [now.index, spoken(data.pattern[now.index]), ...letter];
      return now.kind === "match" ? tr("pattern[{}] = {} equals text[{}] = {}", ...both)
                                  : tr("pattern[{}] = {} differs from text[{}] = {}", ...both);
    }
    const match = found.find(({step: at}) => at === index);
    const shift = (step.following ?? step.standsAt) - step.standsAt;
    return (match ? tr("A match at {}.", match.start) + " " : "") +
           (step.remark || (shift ? tr("shift by {}", shift) : ""));
  }
}
