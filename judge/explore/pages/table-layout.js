/* global Sheet, sizeOf, nodeHeight, cellWidth, textWidth */
// Hash tables: an array of slots, and an array of lists. A large one folds its empty slots away.
// Also rows of letters.

/**
 * @typedef {object} Room
 * @property {number} aspect The view's width over its height.
 * @property {number} cell The width of the widest key that will be shown.
 */

/**
 * The slots to draw, in order, with null where some are left out.
 * @param {Scene} scene @param {Emphasis} emphasis @param {number} most @returns {(SceneNode|null)[]}
 */
function slotsToDraw(scene, emphasis, most) {
  const slots = new Map(scene.nodes.filter(node => "slot" in node).map(node => [node.slot, node]));
  const pointed = [...emphasis.probes ?? [], emphasis.wrong, emphasis.right]
    .filter(key => key?.startsWith("s")).map(key => Number(key.slice(1)));
  const always = scene.size <= most ? Array(scene.size).keys() : [0, scene.size - 1];
  for (const slot of [...always, ...pointed]) {
    if (!slots.has(slot)) slots.set(slot, {key: "s" + slot, kind: "keys", parent: -1, cells: [], slot});
  }
  return [...slots.values()].sort((a, b) => a.slot - b.slot).flatMap((node, i, all) =>
    i > 0 && node.slot > all[i - 1].slot + 1 ? [null, node] : [node]);
}

/** @param {Scene} scene @param {Emphasis} emphasis @param {Room} room @returns {Sheet} */
function drawSlots(scene, emphasis, room) {
  const sheet = new Sheet(emphasis);
  const slots = slotsToDraw(scene, emphasis, 64);
  const width = Math.max(room.cell, 44, String(scene.size).length * 8 + 8);
  const rowHeight = 104;
  const rows = Math.max(1, Math.round(Math.sqrt(slots.length * width / (rowHeight * room.aspect)) - 0.2));
  const perRow = Math.ceil(slots.length / rows);
  slots.forEach((node, i) => {
    const [x, y] = [i % perRow * width, Math.floor(i / perRow) * rowHeight];
    if (!node) return sheet.text("gap", x, y, "\u22EF", "faint");
    sheet.node(node, {x, y, width: width - 3, height: 40});
    sheet.text("slot " + node.slot, x, y + 31, String(node.slot), "small faint");
    sheet.cover(x, y - 62);
  });
  (emphasis.probes ?? []).forEach((key, i, probes) => {
    const [from, to] = [probes[i - 1], key].map(each => {
      const place = sheet.places.get(each);
      return place && {x: place.x, y: place.y - 33, width: 20, height: 20};
    });
    if (key !== emphasis.wrong && key !== emphasis.right && !(key === emphasis.now && emphasis.label)) {
      sheet.tag("probe " + i, to.x, to.y, String(i + 1), key === emphasis.now ? "now" : "plain");
    }
    if (!from) return;
    const height = from.y === to.y ? Math.min(26, 8 + Math.abs(to.x - from.x) / 10) : 10;
    sheet.arc("hop " + i, from, to, from.x < to.x ? height : -height, "hop");
  });
  return sheet.finish(scene);
}

/** @param {Scene} scene @param {Emphasis} emphasis @param {Room} room @returns {Sheet} */
function drawLists(scene, emphasis, room) {
  const sheet = new Sheet(emphasis);
  const lists = new Map();
  const heads = [];
  scene.nodes.forEach((node, index) => {
    heads[index] = heads[node.parent] ?? node.key;
    if (!lists.has(heads[index])) lists.set(heads[index], []);
    if (node.parent >= 0) lists.get(heads[index]).push(node);
  });
  // On a wide screen the lists hang down, and on a narrow one they run to the right.
  const hangs = room.aspect > 1.25;
  const across = hangs ? Math.max(room.cell + 10, String(scene.size).length * 8 + 12) : nodeHeight + 8;
  const along = hangs ? nodeHeight + 26 : room.cell + 26;
  const point = (slot, depth) => hangs ? {x: slot * across, y: depth * along} : {x: depth * along, y: slot * across};
  slotsToDraw(scene, emphasis, 24).forEach((head, i) => {
    const {x, y} = point(i, 0);
    if (!head) return sheet.text("gap", x, y, hangs ? "\u22EF" : "\u22EE", "faint");
    const list = lists.get(head.key) ?? [];
    sheet.node(head, hangs ? {x, y, width: across - 3, height: nodeHeight, room: "high"}
                           : {x, y, width: 38, height: across - 3});
    if (hangs) sheet.cover(x, y - 48);
    const number = String(head.slot);
    sheet.text("slot " + number, hangs ? x : x - 28 - 4 * number.length, hangs ? y - 29 : y, number, "small faint");
    let from = {x, y, width: 0, height: 0};
    list.forEach((node, depth) => {
      const place = {...point(i, depth + 1), ...sizeOf(node)};
      if (!node.name) place.width = room.cell;
      if (hangs && depth === list.length - 1 && !node.loose) place.room = "below";
      if (node.name && !hangs) place.x += (place.width - room.cell) / 2;
      sheet.node(node, place);
      const [dx, dy] = hangs ? [0, 1] : [1, 0];
      const style = node.name ? "wild" : emphasis.trail?.includes(node.key) ? "trail" : "";
      if (!node.loose || list[depth - 1]?.loose) {
        if (depth === 0) sheet.box("dot " + head.key, {x, y, width: 8, height: 8}, 4, "dot", 2);
        const gap = depth === 0 ? (hangs ? nodeHeight : 38) / 2 : 0;
        sheet.line(node.key, from.x + dx * (from.width / 2 + gap), from.y + dy * (from.height / 2 + gap),
                   place.x - dx * place.width / 2, place.y - dy * place.height / 2, style, true);
      }
      from = place;
    });
    const far = point(i, 2);
    sheet.cover(far.x, far.y, 17, 17);
  });
  return sheet.finish(scene);
}

/** @param {Scene} scene @param {Emphasis} emphasis @returns {Sheet} */
function drawRows(scene, emphasis) {
  const sheet = new Sheet(emphasis);
  const width = Math.max(nodeHeight, ...scene.nodes.flatMap(({cells}) => cells.map(cellWidth)));
  const columns = Math.max(1, ...scene.nodes.map(({cells}) => cells.length));
  const height = nodeHeight + 4;
  scene.nodes.forEach(({key, label, cells, note, marked: [start, length]}, row) => {
    const y = row * height;
    sheet.text("label " + key, -width / 2 - 10 - textWidth(label, 13) / 2, y, label, "small faint");
    cells.forEach((cell, column) => {
      if (cell === "") return;
      const isMarked = column >= start && column < start + length;
      const style = sheet.styleOf(key) || (isMarked ? "now" : scene.focus.includes(row) ? "changed" : "");
      sheet.box(`${key} ${column}`, {x: column * width, y, width: width - 3, height: nodeHeight}, 5, "node keys " + style);
      sheet.text(`${key} ${column}`, column * width, y, cell);
    });
    const end = (columns - 0.5) * width + 10;
    if (note) sheet.text("note " + key, end + textWidth(note, 13) / 2, y, note, "small faint");
    const place = {x: end + textWidth(note ?? "", 13), y, width: 0, height, room: "beside"};
    sheet.places.set(key, place);
    if (sheet.styleOf(key)) sheet.cover(place.x + 80, y);  // For its tag.
    if (scene.focus.includes(row)) sheet.focus = {x: (cells.length - 1) * width, y};
  });
  sheet.cover(0, (scene.size - 1) * height, 0, height / 2);
  const {focus} = sheet;
  sheet.finish({...scene, focus: []});
  sheet.focus ??= focus;
  return sheet;
}
