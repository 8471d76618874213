// The player: the list of moments, and the buttons and keys that move through it.
const lanes = data.lanes.map(lane => data.is_by_stage ? new StructureLane(lane) : new Lane(lane));
const laneOf = figure => Math.min(figure, lanes.length - 1);
const figures = data.figures.map((figure, i) => new Figure(figure, lanes[laneOf(i)]));
const stepCount = lanes[0].steps.length;

const moments = [{step: -1, shown: 0}];
const outcomes = [];
for (let step = 0; step < stepCount; ++step) {
  const events = Math.max(...lanes.map(lane => lane.steps[step].events.length));
  for (let shown = 1; shown <= events + 1; ++shown) moments.push({step, shown});
  outcomes.push(moments.length - 1);
}
if (data.is_search) moments.push({step: stepCount, shown: 0});
const last = moments.length - 1;
const hasDifference = data.first_difference !== null;

let current = 0;
let timer = null;

function show(index, glides = true) {
  current = Math.max(0, Math.min(index, last));
  const moment = moments[current];
  const views = lanes.map(lane => lane.show(moment));
  figures.forEach((figure, i) => figure.show(views[laneOf(i)]));
  markEntries(views[0]);
  markLine(lanes.length > 1 && stepCount > 0 ? views[1] : {line: data.source?.fault_line});
  const parts = data.is_by_stage ? current === outcomes[data.first_difference]
                                  : moment.step === data.first_difference;
  byId("difference").hidden = !parts;
  if (!data.is_by_stage) lanes.at(-1).element.classList.toggle("parts", parts);
  const heading = data.headings?.[moment.step];
  byId("operation").textContent = heading?.operation ?? "";
  byId("where").textContent = (heading?.stage ? tr("Stage {}.", heading.stage) + " " : "") +
                              tr("Step {} of {}", Math.min(moment.step + 1, stepCount), stepCount);
  byId("slider").value = current;
  Canvas.aimAll(glides);
}

function pause() {
  clearTimeout(timer);
  timer = null;
  byId("play").textContent = tr("Play");
}

// It stops at the first difference, which is what the viewer came for.
function playOn() {
  show(current + 1);
  if (current === last || current === outcomes[data.first_difference]) return pause();
  byId("play").textContent = tr("Pause");
  timer = setTimeout(playOn, Number(byId("speed").value));
}

function goTo(index) {
  pause();
  show(index);
}

const actions = {
  start: () => goTo(0),
  back: () => goTo(current - 1),
  next: () => goTo(current + 1),
  end: () => goTo(last),
  play() {
    if (timer !== null) return pause();
    if (current === last) show(0);
    playOn();
  },
  "to-difference": () => hasDifference && goTo(outcomes[data.first_difference]),
};
// A presenter's remote control sends Page Up and Page Down.
const keys = {
  Home: actions.start, End: actions.end, " ": actions.play,
  ArrowLeft: actions.back, PageUp: actions.back, ArrowRight: actions.next, PageDown: actions.next,
  ArrowUp: () => goTo(outcomes.findLast(outcome => outcome < current) ?? 0),
  ArrowDown: () => goTo(outcomes.find(outcome => outcome > current) ?? last),
  d: actions["to-difference"], D: actions["to-difference"],
};
const onCanvases = action => () => Canvas.all.forEach(action);
Object.assign(keys, {
  "+": onCanvases(canvas => canvas.zoom(1.3)), "=": onCanvases(canvas => canvas.zoom(1.3)),
  "-": onCanvases(canvas => canvas.zoom(1 / 1.3)), 0: onCanvases(canvas => canvas.fit()),
});
const pans = {ArrowLeft: [-80, 0], ArrowRight: [80, 0], ArrowUp: [0, -80], ArrowDown: [0, 80]};

for (const [id, action] of Object.entries(actions)) byId(id).onclick = action;
document.addEventListener("keydown", event => {
  const pan = event.shiftKey && pans[event.key];
  const action = pan ? onCanvases(canvas => canvas.pan(...pan)) : keys[event.key];
  // A list or a scrolling panel that has the focus keeps the keys that it needs.
  const ownKey = event.target.matches?.("select, #code, #tables") &&
                 ["ArrowUp", "ArrowDown", " "].includes(event.key);
  if (!action || ownKey || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  action();
});
// Firefox clicks a focused button when Space is released, whatever became of the press.
document.addEventListener("keyup", event => event.key === " " && event.preventDefault());
byId("slider").max = last;
byId("slider").oninput = event => goTo(Number(event.target.value));
byId("to-difference").hidden = byId("difference-key").hidden = !hasDifference;
byId("speed").onchange = () => Canvas.glide = Math.min(380, Number(byId("speed").value));
byId("view-keys").hidden = Canvas.all.length === 0;
byId("lanes").hidden = stepCount === 0 && (!data.is_search || n === 0);
byId("figures").hidden = figures.length === 0;
byId("stage").hidden = byId("lanes").hidden && byId("figures").hidden;
byId("tables").hidden = data.tables.length === 0;
byId("where").hidden = document.querySelector("footer").hidden = byId("lanes").hidden;
byId("lanes").append(...lanes.map(lane => lane.element));
byId("figures").append(...figures.map(figure => figure.element));
document.body.classList.toggle("structure", data.is_by_stage);
document.body.classList.toggle("has-side", !byId("stage").hidden &&
  (Boolean(data.source) || (Canvas.all.length > 0 && data.tables.some(table => table.rows.length > 1))));
const fitTables = () => sizeTables(Canvas.all.length === 0 && innerWidth >= 900);
addEventListener("resize", () => {
  fitTables();
  show(current, false);
});

// page.html#3 opens at the end of step 3, and a failing case opens where it goes wrong.
const opening = data.failure ? outcomes[data.first_difference] ?? last : 0;
show(outcomes[Number(location.hash.slice(1)) - 1] ?? opening);
fitTables();
