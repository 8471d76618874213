/* global d3, Sheet, sizeOf, textWidth, cellWidth */
// Trees, from the top down. d3-hierarchy finds the places.

/** @param {SceneNode} node @returns {string} What is written on the edge above it. */
const wayOf = node => node.way && node.way !== node.cells[0] ? node.way : "";

/** @type {WeakMap<Scene, Place[]>} */
const treePlaces = new WeakMap();

/** @param {Scene} scene @returns {Place[]} */
function placeTree(scene) {
  if (treePlaces.has(scene)) return treePlaces.get(scene);
  const top = {children: [], room: 0};
  const twigs = scene.nodes.map((node, index) => ({
    index, children: [],
    room: Math.max(sizeOf(node).width + 2 * textWidth(node.note ?? "", 10), textWidth(wayOf(node), 15)),
  }));
  scene.nodes.forEach((node, index) => (twigs[node.parent] ?? top).children.push(twigs[index]));
  const gap = (a, b) => (a.data.room + b.data.room) / 2 + (a.parent === b.parent ? 16 : 26);
  const widest = Math.max(0, ...twigs.map(twig => twig.children.length));
  const hasWays = scene.nodes.some(wayOf);
  const level = hasWays ? 96 : scene.nodes[0]?.kind === "round" ? 58 : 70 + 3 * Math.min(widest, 12);
  const places = [];
  d3.tree().nodeSize([1, level]).separation(gap)(d3.hierarchy(top)).each(({data: twig, x, y}) => {
    if (twig === top) return;
    const node = scene.nodes[twig.index];
    const room = twig.children.length === 0 ? "below" : wayOf(node) ? "beside" : undefined;
    places[twig.index] = {x, y: y - level * (node.kind === "null" ? 1.35 : 1), ...sizeOf(node), room};
  });
  treePlaces.set(scene, places);
  return places;
}

/**
 * Where the edge to a child starts: between the keys that it lies between, if it does.
 * @param {SceneNode} parent @param {Place} place @param {number} rank @param {number} children
 */
function portOf(parent, place, rank, children) {
  const fits = parent.kind === "keys" && children === parent.cells.length + 1;
  const inset = parent.kind === "keys" ? 2 : 14;
  const share = fits
    ? parent.cells.slice(0, rank).reduce((sum, cell) => sum + cellWidth(cell), 0) / place.width
    : children === 1 ? 0.5 : rank / (children - 1);
  return {x: place.x + (share - 0.5) * (place.width - 2 * inset), y: place.y + place.height / 2};
}

/** @param {Scene} scene @param {Emphasis} emphasis @returns {Sheet} */
function drawTree(scene, emphasis) {
  const sheet = new Sheet(emphasis);
  const places = placeTree(scene);
  const children = scene.nodes.map(() => 0);
  const ranks = scene.nodes.map(node => node.parent < 0 || node.loose ? 0 : children[node.parent]++);
  scene.nodes.forEach((node, index) => {
    const place = places[index];
    const parent = scene.nodes[node.parent];
    sheet.node(node, place);
    if (!parent || (node.loose && !parent.loose)) return;
    const isRound = ({kind}) => kind === "round" || kind === "final";
    const from = isRound(parent) || node.loose
      ? places[node.parent]
      : portOf(parent, places[node.parent], ranks[index], children[node.parent]);
    const style = node.loose || node.kind === "null" ? "slight"
      : node.name ? "wild" : emphasis.trail?.includes(node.key) ? "trail" : "";
    const way = wayOf(node);
    if (!way) {
      const end = place.y - (isRound(node) ? 0 : place.height / 2);
      sheet.line(node.key, from.x, from.y, place.x, end, style);
      return;
    }
    const labelY = place.y - 37;
    sheet.curve(node.key, [from.x, from.y, from.x + (place.x - from.x) * 0.2, from.y + 36,
                           place.x, from.y + 18, place.x, labelY - 11], style);
    sheet.line("stem " + node.key, place.x, labelY + 11, place.x, place.y, style);
    sheet.text("way " + node.key, place.x, labelY, way, "way " + sheet.styleOf(node.key));
  });
  for (const {kind, from, to} of scene.edges) {
    if (kind !== "link" || from === 0) continue;
    sheet.arc("link " + scene.nodes[from].key, places[from], places[to], 16, "link");
  }
  if (scene.nodes.length === 0) sheet.text("empty", 0, 0, "empty", "faint");
  return sheet.finish(scene);
}
