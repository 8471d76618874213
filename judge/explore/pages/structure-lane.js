/* global data, html, Canvas, Sheet, drawTree, drawSlots, drawLists, drawRows, cellWidth, cells, placed, tr,
   probesText, comparisonsText, readsText */
// One side of a search structure's page.

/**
 * @typedef {object} Frame
 * @property {"keys"|"probe"|"read"|"match"|"mismatch"|"remark"|"change"|"outcome"|"fault"} kind
 * @property {number} scene
 * @property {string} says
 * @property {string} [why]
 * @property {number} [line]
 * @property {string} [node]
 * @property {number} [cell]
 * @property {number} [position]
 * @property {string[]} [changed]
 * @property {string[]} [rising]
 * @property {string[]} [lines] Text in place of a scene.
 * @property {boolean} [is_wrong]
 * @property {string} [wrong]
 * @property {string} [right]
 *
 * @typedef {{start: number, frames: Frame[]} | {missing: string, line: number}} StructureStep
 */

const frameSigns = {match: "=", mismatch: "\u2260", read: "\u25BC"};

class StructureLane {
  /** @param {{name: string, steps: StructureStep[], scenes: Scene[]}} lane */
  constructor(lane) {
    this.scenes = lane.scenes;
    this.steps = lane.steps.map(step => ({...step, events: step.frames?.slice(0, -1) ?? []}));
    this.cell = 0;
    for (const {nodes} of data.lanes.flatMap(({scenes}) => scenes)) {
      for (const node of nodes) this.cell = Math.max(this.cell, cellWidth(node.cells[0] ?? ""));
    }
    this.canvas = new Canvas(lane.name);
    const part = (tag, name) => html(tag, {class: name});
    this.parts = {count: part("span", "count"), text: part("div", "text"), indices: part("div", "indices"),
                  lines: part("pre", "lines"), says: part("p", "says"), why: part("p", "why")};
    const {count, text, indices, lines, says, why} = this.parts;
    this.columns = Math.min(data.text.length + 1, 16);
    const strip = html("div", {class: "strip", style: `--columns: ${this.columns}; --tallest: 1.9rem`,
                               "aria-hidden": true}, indices, text);
    this.element = html("section", {class: "panel lane"},
      html("h2", {}, html("span", {class: "name"}, lane.name), count),
      data.text.length > 0 ? strip : "", this.canvas.element, lines,
      html("div", {class: "caption", "aria-live": "polite"}, says, why));
  }

  /** @param {Frame[]} done The step's frames so far. @returns {Emphasis} */
  emphasis(done) {
    const frame = done.at(-1);
    if (!frame) return {};
    // Nothing else shall draw the eye from what is wrong.
    const isMarked = "wrong" in frame || "right" in frame;
    const touched = done.filter(({node}) => node);
    const label = frame.kind === "keys" ? frame.says.replace(/^[^:]*: /, "") : frameSigns[frame.kind];
    const isTree = this.scenes[frame.scene].kind === "tree";
    return {
      now: frame.node, cell: frame.cell, label: label ?? (isTree ? "\u25BC" : ""),
      trail: isMarked ? [] : touched.map(({node}) => node), rising: frame.rising,
      probes: touched.filter(({kind}) => kind === "probe" && !isTree).map(({node}) => node),
      changed: frame.kind === "outcome" && !isMarked ? done.flatMap(({changed}) => changed ?? []) : frame.changed,
      wrong: frame.wrong, right: frame.right, lost: frame.is_wrong,
    };
  }

  /** @param {Scene|undefined} scene @param {Emphasis} emphasis @param {number} aspect */
  draw(scene, emphasis, aspect) {
    const drawer = {tree: drawTree, slots: drawSlots, lists: drawLists, rows: drawRows}[scene?.kind];
    const isBeforeFirstFrame = !emphasis.trail;
    if (scene?.kind === "none" && isBeforeFirstFrame) return drawTree(scene, emphasis);
    return drawer ? drawer(scene, emphasis, {aspect, cell: this.cell || 34}) : new Sheet(emphasis);
  }

  /** The text that a tree spells, with its terminator. @param {Frame|undefined} frame */
  drawText(frame) {
    const bytes = [...data.text, "$".charCodeAt(0)];
    const from = Math.max(0, Math.min((frame?.position ?? 0) - this.columns / 2 | 0, bytes.length - this.columns));
    const kindAt = at => at === frame?.position ? frame.kind + " now" : "";
    this.parts.text.replaceChildren(...cells(bytes, from, from + this.columns, from, kindAt));
    this.parts.indices.replaceChildren(...Array.from({length: this.columns}, (_, i) => placed(i, "", from + i)));
  }

  /** @param {{step: number, shown: number}} moment */
  show({step: index, shown}) {
    const step = this.steps[Math.max(index, 0)] ?? {events: []};
    const done = step.frames?.slice(0, shown) ?? [];
    const frame = done.at(-1);
    const scene = this.scenes[frame?.scene ?? step.start];
    const emphasis = this.emphasis(done);
    const {count, lines, says, why} = this.parts;
    lines.textContent = frame?.lines?.join("\n") ?? "";
    lines.hidden = !frame?.lines;
    this.canvas.element.hidden = !lines.hidden;
    this.canvas.show(aspect => this.draw(scene, emphasis, aspect));
    if (data.text.length > 0) this.drawText(frame);
    const tally = (counted, ...kinds) => {
      const number = done.filter(({kind}) => kinds.includes(kind)).length;
      return number > 0 && counted(number);
    };
    count.textContent = [tally(probesText, "probe"), tally(comparisonsText, "keys", "match", "mismatch"),
                         tally(readsText, "read")].filter(Boolean).join(", ");
    says.textContent = index < 0 ? tr("Press \u2192 to begin, or Space to play.")
                                 : frame?.says ?? tr("Your run does not get this far.");
    why.textContent = index < 0 ? "" : frame ? frame.why ?? "" : step.missing;
    this.element.classList.toggle("parts", Boolean(frame?.is_wrong));
    return {line: frame ? frame.line : step.line, lastLine: done.findLast(({line}) => line)?.line,
            step: {remark: frame?.says}, over: true, done: []};
  }
}
