/* global data, html, Sheet, Canvas, sizeOf, letterName, spoken, tr */
// An automaton beside a search: the pattern's states in a row, and the way that the letters take.

/** @typedef {{from: number, to: number, taken: SceneEdge[], says: string}} Move */

class Figure {
  /**
   * @param {{name: string, scene: Scene, wrong?: string, right?: string}} figure
   * @param {Lane} lane Whose reads and comparisons it follows.
   */
  constructor(figure, lane) {
    this.figure = figure;
    this.scene = figure.scene;
    /** @type {SceneEdge[][]} */
    this.exits = this.scene.nodes.map(() => []);
    for (const edge of this.scene.edges) this.exits[edge.from].push(edge);
    this.spine = this.findSpine();
    this.places = this.placeStates();
    this.moves = this.follow(lane.steps.flatMap(step => step.events));
    this.canvas = new Canvas(figure.name);
    this.says = html("span", {class: "count"});
    this.element = html("section", {class: "panel figure"},
      html("h2", {}, html("span", {class: "name"}, figure.name), this.says), this.canvas.element);
  }

  /** @returns {SceneEdge|undefined} */
  edgeFor(state, letter) {
    return this.exits[state].find(edge => edge.letters.includes(letter));
  }

  /** The states that the whole pattern leads through. @returns {number[]} */
  findSpine() {
    const spine = [0];
    for (const letter of this.scene.kind === "backward" ? [...data.pattern].reverse() : data.pattern) {
      const next = this.edgeFor(spine.at(-1), letter)?.to;
      if (next === undefined || spine.includes(next)) break;
      spine.push(next);
    }
    return spine;
  }

  /** Any other state lies in a second row, just before the first state that it leads to. */
  placeStates() {
    const pitch = 76;
    const columns = new Map(this.spine.map((state, column) => [state, column]));
    const columnOf = state => {
      if (columns.has(state)) return columns.get(state);
      columns.set(state, this.spine.length - 1);
      const targets = this.exits[state].filter(edge => edge.kind === "letters");
      columns.set(state, Math.min(this.spine.length, ...targets.map(edge => columnOf(edge.to))) - 1);
      return columns.get(state);
    };
    const onSpine = new Set(this.spine);
    const others = [...this.scene.nodes.keys()].filter(state => !onSpine.has(state));
    let previous = -1;
    for (const [state, column] of others.map(state => [state, columnOf(state)]).sort((a, b) => a[1] - b[1])) {
      columns.set(state, previous = Math.max(column - 0.5, previous + 1.15, 0.5));
    }
    return this.scene.nodes.map((node, state) => ({
      x: columns.get(state) * pitch, y: onSpine.has(state) ? 0 : 104, ...sizeOf(node),
      room: this.exits[state].some(edge => edge.to === state) ? "high" : undefined,
    }));
  }

  /** @returns {Move} */
  move(from, letter) {
    const taken = [];
    let state = from;
    const isForward = this.scene.kind === "forward";
    while (isForward && !this.edgeFor(state, letter) && taken.length < this.exits.length) {
      const link = this.exits[state].find(edge => edge.kind === "link");
      if (!link) break;
      taken.push(link);
      state = link.to;
    }
    const edge = this.edgeFor(state, letter);
    const afterLinks = step => taken.length === 0 ? step : tr("links to {}, then {}", state, step);
    if (edge) {
      return {from, to: edge.to, taken: [...taken, edge],
              says: afterLinks(tr("{} leads from {} to {}", spoken(letter), state, edge.to))};
    }
    return {from, to: isForward ? 0 : from, taken, isStuck: true,
            says: afterLinks(isForward && state ? tr("no edge for {} from {}: back to 0", spoken(letter), state)
                                                : tr("no edge for {} from {}", spoken(letter), state))};
  }

  /** @returns {Map<object, Move>} For each event, what it does in this automaton. */
  follow(events) {
    const moves = new Map();
    const before = [0];
    let last;
    for (const event of events) {
      const letter = data.text[event.position];
      if (letter === undefined) continue;
      if (this.scene.kind === "backward") {
        if (event.kind !== "read") continue;
        const goesOn = last?.position === event.position + 1 && !moves.get(last).isStuck;
        moves.set(event, this.move(goesOn ? moves.get(last).to : 0, letter));
        last = event;
        continue;
      }
      while (before.length <= event.position) {
        before.push(this.move(before.at(-1), data.text[before.length - 1]).to);
      }
      const from = before[event.position];
      if (event.kind !== "mismatch") {
        moves.set(event, this.move(from, letter));
        continue;
      }
      const tried = this.edgeFor(from, data.pattern[event.index]);
      moves.set(event, {from, to: from, taken: tried ? [tried] : [],
                        says: tr("{} does not take the edge {} from {}", spoken(letter), spoken(data.pattern[event.index]), from)});
    }
    return moves;
  }

  /** @param {SceneEdge} edge @returns {number} */
  bendOf({kind, from, to}) {
    const [start, end] = [this.places[from], this.places[to]];
    const span = Math.abs(end.x - start.x) / 76;
    if (start.y !== end.y) return kind === "link" ? 12 : 0;
    if (kind === "letters" && end.x > start.x && span < 1.5) return 0;
    const height = 6 + 17 * span ** 0.9;
    return start.y > 0 && end.x > start.x ? -height : height;
  }

  /** @param {Emphasis} emphasis @returns {Sheet} */
  draw(emphasis) {
    const sheet = new Sheet(emphasis);
    this.scene.nodes.forEach((node, state) => sheet.node(node, this.places[state]));
    sheet.line("start", -44, 0, -18, 0, "", true);
    sheet.cover(-44, this.places.some(({room}) => room) ? -52 : -26);
    this.scene.edges.forEach((edge, i) => {
      const isTaken = emphasis.taken.includes(edge);
      const style = `${edge.kind === "link" ? "link slight" : ""} ${isTaken ? "trail" : ""}`;
      const bend = this.bendOf(edge);
      const {x, y} = sheet.arc("e" + i, this.places[edge.from], this.places[edge.to], bend, style);
      if (edge.kind === "link") return;
      const label = edge.letters.slice(0, 3).map(letterName).join(",") + (edge.letters.length > 3 ? "\u2026" : "");
      const isFlat = bend === 0 && this.places[edge.from].y === this.places[edge.to].y;
      sheet.text("e" + i, x, isFlat ? y - 10 : y, label, "way " + (isTaken ? "now" : ""));
    });
    return sheet.finish(this.scene);
  }

  /** @param {{done: object[], running: boolean}} view Of its lane. */
  show({done, running}) {
    const move = running ? this.moves.get(done.findLast(event => this.moves.has(event))) : undefined;
    const keyOf = state => this.scene.nodes[state].key;
    const {wrong, right} = this.figure;
    this.says.textContent = move?.says ?? "";
    this.canvas.show(() => this.draw({
      now: move && keyOf(move.to), label: "\u25BC", trail: move ? [keyOf(move.from)] : [],
      taken: move?.taken ?? [], wrong, right,
    }));
  }
}
