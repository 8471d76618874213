/* global html, fill, byId, tr */
// An SVG view of marks. They glide to their new places, and a drawing that does not fit is panned.

/** @param {string} tag @returns {SVGElement} The parser gave the template's <svg> its namespace. */
const svgElement = tag => document.createElementNS(byId("namespace").namespaceURI, tag);
const lessMotion = matchMedia("(prefers-reduced-motion: reduce)");
const clamp = (value, least, most) => Math.max(least, Math.min(value, most));

/** For each form of mark: its element, and the attributes that put it at some numbers. */
const forms = {
  box: ["rect", ([x, y, width, height, rx]) => ({x: x - width / 2, y: y - height / 2, width, height, rx})],
  text: ["text", ([x, y]) => ({x, y})],
  curve: ["path", at => ({d: `M${at.slice(0, 2)}C${at.slice(2)}`})],
  head: ["path", at => {
    const [x, y] = at.slice(6);
    const angle = Math.atan2(y - at[5], x - at[4]);
    const wing = turn => [x - 9 * Math.cos(angle + turn), y - 9 * Math.sin(angle + turn)];
    return {d: `M${x},${y}L${wing(0.4)}L${wing(-0.4)}Z`};
  }],
};

class Canvas {
  /** @type {Canvas[]} */
  static all = [];
  /** How long a glide takes, in milliseconds. */
  static glide = 380;

  /** @param {string} name */
  constructor(name) {
    Canvas.all.push(this);
    this.svg = fill(svgElement("svg"), {role: "img", "aria-label": name});
    this.layers = Array.from({length: 6}, () => this.svg.appendChild(svgElement("g")));
    /** @type {Map<string, {element: SVGElement, form: string, at: number[], from: number[], to: number[]}>} */
    this.shown = new Map();
    /** The view's centre and its scale. */
    this.view = {at: null, from: null, to: null};
    /** The reader's own scale and centre, which take the place of the usual ones. */
    this.own = {};
    const button = (text, label, action) =>
      Object.assign(html("button", {"aria-label": label, title: label}, text), {onclick: action});
    this.element = html("div", {class: "canvas"}, this.svg, html("div", {class: "zoom"},
      button("\u2212", tr("Zoom out (-)"), () => this.zoom(1 / 1.3)),
      button("+", tr("Zoom in (+)"), () => this.zoom(1.3)),
      button(tr("Fit"), tr("Show all of it (0)"), () => this.fit())));
    this.svg.onpointerdown = event => this.svg.setPointerCapture(event.pointerId);
    this.svg.onpointermove = event => {
      if (event.buttons === 1) this.pan(-event.movementX, -event.movementY);
    };
  }

  get size() {
    return [this.element.clientWidth || 1, this.element.clientHeight || 1];
  }

  /** Takes the next marks; aim() then moves them. @param {(aspect: number) => Sheet} draw */
  show(draw) {
    const [width, height] = this.size;
    this.sheet = draw(width / height);
    const before = this.shown;
    this.shown = new Map();
    for (const {key, form, layer, style, at, text} of this.sheet.marks) {
      const item = before.get(key) ??
                   {element: this.layers[layer].appendChild(svgElement(forms[form][0])), form, at};
      before.delete(key);
      item.element.setAttribute("class", style);
      if (text !== undefined && item.element.textContent !== text) item.element.textContent = text;
      this.shown.set(key, Object.assign(item, {from: item.at, to: at}));
    }
    for (const {element} of before.values()) element.remove();
    if (this.sheet.focus) this.own.centre = undefined;
  }

  /** From left to right, and from top to bottom, with room for tags. @returns {number[][]} */
  get spans() {
    const {left, top, right, bottom} = this.sheet.bounds;
    return [[left - 26, right + 26], [top - 28, bottom + 28]];
  }

  /** The scale at which the whole drawing just fits. */
  get wholeScale() {
    return Math.min(...this.spans.map(([from, to], axis) => this.size[axis] / (to - from)));
  }

  /** Drawings that stand side by side get one scale. Call it once they all have their marks. */
  static aimAll(glides) {
    for (const canvas of Canvas.all) canvas.aim(glides);
  }

  /** The whole drawing if it can be read at that size, and else the part around its focus. */
  aim(glides) {
    const [width, height] = this.size;
    const {spans, wholeScale: whole} = this;
    const shared = Math.min(...Canvas.all.filter(({element}) => !element.hidden).map(each => each.wholeScale));
    const rem = parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
    const usual = clamp(shared, 0.56 * Math.max(rem, 1), 1.8 * rem);
    const scale = this.own.scale === "fit" ? Math.min(whole, usual) : this.own.scale ?? usual;
    const focus = this.sheet.focus;
    const wanted = this.own.centre ?? (focus ? [focus.x, focus.y] : this.view.to ?? [0, 0]);
    const centre = spans.map(([from, to], axis) => {
      const half = [width, height][axis] / scale / 2;
      return to - from <= 2 * half + 1 ? (from + to) / 2 : clamp(wanted[axis], from + half, to - half);
    });
    this.element.classList.toggle("pans", scale > whole * 1.08);
    this.view.to = [...centre, scale];
    this.view.from = this.view.at ?? this.view.to;
    for (const item of this.shown.values()) item.from = item.at;
    cancelAnimationFrame(this.request);
    if (!glides || lessMotion.matches || this.shown.size > 2500) return this.paint(1);
    const start = performance.now();
    const advance = () => {
      const share = Math.min(1, (performance.now() - start) / Canvas.glide);
      this.paint(share * share * (3 - 2 * share));
      if (share < 1) this.request = requestAnimationFrame(advance);
    };
    advance();
  }

  /** @param {number} share How far the glide has come, from 0 to 1. */
  paint(share) {
    const move = item => item.at = item.to.map((to, i) => item.from[i] + (to - item.from[i]) * share);
    for (const item of this.shown.values()) fill(item.element, forms[item.form][1](move(item)));
    const [x, y, scale] = move(this.view);
    const [width, height] = this.size.map(length => length / scale);
    this.svg.setAttribute("viewBox", `${x - width / 2} ${y - height / 2} ${width} ${height}`);
  }

  zoom(factor) {
    this.own.scale = clamp(this.view.to[2] * factor, 0.02, 6);
    this.aim(true);
  }

  /** A second time it goes back to the usual size. */
  fit() {
    this.own.scale = this.own.scale === "fit" ? undefined : "fit";
    this.aim(true);
  }

  /** By so many pixels. */
  pan(dx, dy) {
    const [x, y, scale] = this.view.to;
    this.own.centre = [x + dx / scale, y + dy / scale];
    this.aim(false);
  }
}
