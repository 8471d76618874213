/* global tr */
// What a scene is drawn with. A mark keeps its key from one frame to the next, and glides there.

/**
 * @typedef {object} SceneNode
 * @property {string} key
 * @property {"keys"|"guide"|"round"|"final"|"erased"|"null"|"dangling"|"repeated"} kind
 * @property {number} parent An index, or -1.
 * @property {string[]} cells
 * @property {number} [slot]
 * @property {string} [name] Of a pointer that leads nowhere good.
 * @property {string} [way]
 * @property {string} [note]
 * @property {boolean} [loose]
 *
 * @typedef {{kind: "letters"|"link"|"wild", from: number, to: number, letters: number[]}} SceneEdge
 * @typedef {{kind: "none"|"tree"|"lists"|"slots"|"forward"|"backward", size: number,
 *            nodes: SceneNode[], edges: SceneEdge[], focus: number[]}} Scene
 *
 * @typedef {object} Emphasis What a frame points at. The strings are keys of nodes.
 * @property {string} [now]
 * @property {number} [cell] Which of the cells of `now`.
 * @property {string} [label] What the tag of `now` says.
 * @property {string[]} [trail] Those touched so far, in order.
 * @property {string[]} [probes] The slots probed so far, in order.
 * @property {string[]} [changed]
 * @property {string[]} [rising] Stored keys that are still on their way up to their node.
 * @property {SceneEdge[]} [taken]
 * @property {string} [wrong]
 * @property {string} [right]
 * @property {boolean} [lost] Whether loose nodes are gone for good.
 *
 * @typedef {{x: number, y: number, width: number, height: number, room?: "beside"|"below"|"high"}} Place
 *   By its centre. `room` is where a tag fits, if not just above it.
 * @typedef {{key: string, form: "box"|"text"|"curve"|"head", layer: number, style: string,
 *            at: number[], text?: string}} Mark
 */

const nodeHeight = 34;
/** @param {string} text */
const textWidth = (text, size = 16) => [...text].length * size * 0.602;
/** @param {string} text */
const cellWidth = text => Math.max(nodeHeight, textWidth(text) + 16);

/** @param {SceneNode} node @returns {{width: number, height: number}} */
function sizeOf(node) {
  if (node.kind === "null") return {width: 7, height: 7};
  if (node.name) return {width: textWidth(node.name, 13) + 16, height: 26};
  if (node.cells.length === 0) return {width: 20, height: node.kind === "keys" ? nodeHeight : 20};
  return {width: node.cells.reduce((sum, cell) => sum + cellWidth(cell), 0), height: nodeHeight};
}

class Sheet {
  /** @param {Emphasis} emphasis */
  constructor(emphasis) {
    this.emphasis = emphasis;
    /** @type {Mark[]} */
    this.marks = [];
    /** @type {Map<string, Place>} */
    this.places = new Map();
    this.bounds = {left: 0, top: 0, right: 0, bottom: 0};
    /** @type {{x: number, y: number}|undefined} What the view should keep in sight. */
    this.focus = undefined;
    this.uses = new Map();
  }

  /** @param {Mark} mark */
  add(mark) {
    const use = this.uses.get(mark.key) ?? 0;
    this.uses.set(mark.key, use + 1);
    this.marks.push({...mark, key: `${mark.key}#${use}`});
  }

  cover(x, y, halfWidth = 0, halfHeight = 0) {
    const {left, top, right, bottom} = this.bounds;
    this.bounds = {left: Math.min(left, x - halfWidth), right: Math.max(right, x + halfWidth),
                   top: Math.min(top, y - halfHeight), bottom: Math.max(bottom, y + halfHeight)};
  }

  /** @param {string} key @param {Place} place @param {number} radius @param {string} style */
  box(key, {x, y, width, height}, radius, style, layer = 1) {
    this.add({key: "box " + key, form: "box", layer, style, at: [x, y, width, height, radius]});
    if (layer < 4) this.cover(x, y, width / 2, height / 2);
  }

  text(key, x, y, text, style = "", layer = 3) {
    this.add({key: "text " + key, form: "text", layer, style, at: [x, y], text});
    if (layer < 4) this.cover(x, y, textWidth(text, 13) / 2, 8);
  }

  /** @param {string} key @param {number[]} at The four points of a cubic curve. */
  curve(key, at, style, pointed = false) {
    this.add({key: "curve " + key, form: "curve", layer: 0, style: "edge " + style, at});
    if (pointed) this.add({key: "head " + key, form: "head", layer: 0, style: "head " + style, at});
  }

  line(key, x1, y1, x2, y2, style, pointed = false) {
    this.curve(key, [x1, y1, x1, y1, (x1 + x2) / 2, (y1 + y2) / 2, x2, y2], style, pointed);
  }

  /**
   * An arrow that bends to its left by so much, from the rim of one place to that of another.
   * @param {string} key @param {Place} from @param {Place} to @param {number} bend
   * @returns {{x: number, y: number}} Its middle.
   */
  arc(key, from, to, bend, style) {
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const length = Math.hypot(dx, dy) || 1;
    const pull = share => ({x: from.x + dx * share + dy / length * bend * 4 / 3,
                            y: from.y + dy * share - dx / length * bend * 4 / 3});
    const rim = (place, towards) => {
      const angle = Math.atan2(towards.y - place.y, towards.x - place.x);
      return {x: place.x + Math.cos(angle) * (place.width / 2 + 1),
              y: place.y + Math.sin(angle) * (place.height / 2 + 1)};
    };
    const inset = bend === 0 ? 0.45 : Math.max(0.1, 0.3 - Math.abs(bend) / 300);
    const [first, second] = from === to
      ? [-24, 24].map(side => ({x: from.x + side, y: from.y - 52}))
      : [pull(inset), pull(1 - inset)];
    const points = [rim(from, first), first, second, rim(to, second)];
    this.curve(key, points.flatMap(({x, y}) => [x, y]), style, true);
    const [x, y] = ["x", "y"].map(axis =>
      (points[0][axis] + 3 * first[axis] + 3 * second[axis] + points[3][axis]) / 8);
    this.cover(x, y);
    return {x, y};
  }

  /** Small words on a plate, over everything else. */
  tag(key, x, y, text, style) {
    const width = Math.max(20, textWidth(text, 13) + 12);
    this.box("tag " + key, {x, y, width, height: 20}, 10, "tag " + style, 4);
    this.text("tag " + key, x, y, text, "tag " + style, 5);
  }

  /** @param {string} key @returns {string} */
  styleOf(key) {
    const {now, cell, trail, changed, wrong, right} = this.emphasis;
    if (key === wrong) return "wrong";
    if (key === right) return "right";
    if (key === now && cell === undefined) return "now";
    return changed?.includes(key) ? "changed" : trail?.includes(key) ? "trail" : "";
  }

  /** @param {SceneNode} node @param {Place} place */
  node(node, place) {
    const {key, kind, cells} = node;
    const {x, y, width, height} = place;
    const style = `node ${kind} ${node.loose ? "loose" : ""} ${this.styleOf(key)}`;
    this.places.set(key, place);
    this.box(key, place, kind === "keys" || kind === "erased" ? 5 : height / 2, style);
    if (kind === "final") {
      this.box("ring " + key, {x, y, width: width - 7, height: height - 7}, height / 2 - 3.5, "ring", 2);
    }
    if (node.name) this.text(key, x, y, node.name, "small bad");
    if (kind === "erased") this.text(key, x, y, "\u00D7", "faint");
    if (node.note) this.text("note " + key, x + width / 2 + 5, y - 9, node.note, "small faint beside");
    if (node.loose && this.emphasis.lost) this.tag(key, x, y + height / 2 + 12, "lost", "bad");
    const stretch = width / cells.reduce((sum, cell) => sum + cellWidth(cell), 0);
    let left = x - width / 2;
    cells.forEach((cell, i) => {
      const own = {x: left + cellWidth(cell) * stretch / 2, y, width: cellWidth(cell) * stretch, height};
      if (i > 0) this.box(`wall ${key} ${i}`, {x: left, y, width: 0.1, height: height - 10}, 0, "wall", 2);
      // A stored key is the same mark in whichever node it is, so it is seen to go up.
      const isRising = this.emphasis.rising?.includes(cell);
      if (isRising) this.box("rising", {...own, y: y + 40, width: own.width - 6, height: 28}, 5, "node now", 2);
      this.text(kind === "keys" ? "key " + cell : `${key} ${i}`, own.x, isRising ? y + 40 : y, cell,
                node.loose ? "faint" : "");
      if (key === this.emphasis.now && i === this.emphasis.cell) {
        this.box("cell", own, 5, "node now", 2);
        this.places.set("cell", {...own, room: place.room});
      }
      left += own.width;
    });
  }

  /** The words that say what the colours say. @param {Scene} scene */
  finish(scene) {
    const {now, label, wrong, right} = this.emphasis;
    const point = (name, place, text, style) => {
      if (!place) return;
      const aside = place.width / 2 + textWidth(text ?? "", 13) / 2 + 11;
      const beyond = place.height / 2 + 13;
      const [dx, dy] = {beside: [aside, 0], below: [0, beyond], high: [0, -beyond - 34]}[place.room] ??
                       [0, -beyond];
      if (text) this.tag(name, place.x + dx, place.y + dy, text, style);
      // The margin holds a short tag, so that the drawing stays still while that moves.
      if (style !== "now") this.cover(place.x + dx, place.y, textWidth(text, 13) / 2 - 16);
      this.focus = place;
    };
    this.focus = this.places.get(this.emphasis.changed?.[0]);
    for (const index of scene.focus) {
      point("focus", this.places.get(scene.nodes[index].key), "\u25BC", "now");
    }
    point("now", this.places.get("cell") ?? this.places.get(now), label, "now");
    point("right", this.places.get(right), "\u2713 " + tr("expected"), "good");
    point("wrong", this.places.get(wrong), "\u2717 " + tr("wrong"), "bad");
    for (const edge of scene.edges.filter(({kind}) => kind === "wild")) {
      const [from, to] = [edge.from, edge.to].map(index => this.places.get(scene.nodes[index].key));
      this.arc("wild", from, to, from.x < to.x ? 34 : -34, "wild");
    }
    return this;
  }
}
