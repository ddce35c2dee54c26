// The solver's tab: the curve, the line-up, the statistics and the swaps.
import { json } from "./api.js";
import { drawChart } from "./chart.js";
import { action, byId, count, element, setOptions, sync } from "./dom.js";
import { address, announce, catalogue, change, hasEnded, job, listen, trace } from "./state.js";

let shown = null;

const percent = (part, whole) => `${(whole ? (100 * part) / whole : 0).toFixed(1)}%`;
const namesIn = (...roles) => [...new Set(catalogue.components.filter((each) => roles.includes(each.role)).map((each) => each.name))];

function show() {
  const first = shown !== job.id;
  const ended = hasEnded(job);
  shown = job.id;
  if (first) {
    byId("explanation").textContent = "";
  }
  const state = job.detail.startsWith(job.state) ? job.detail : `${job.state}: ${job.detail}`;
  byId("state").textContent = state;
  const figures = {
    Penalty: job.penalty,
    Unplaced: job.unplaced,
    "Last slot": job.lastSlot,
    "In a row": job.consecutive,
    "Single class": job.singleClass,
    ...Object.fromEntries(Object.entries(job.rules).map(([rule, cost]) => [`Rule ${rule}`, cost - (job.brokenRules?.[rule] ?? 0)])),
    ...Object.fromEntries(Object.entries(job.brokenRules ?? {}).map(([rule, times]) => [`Broken: ${rule}`, times])),
    Seconds: job.seconds.toFixed(0),
    Moves: count(job.moves),
  };
  byId("score").replaceChildren(...Object.entries(figures).map(([name, value]) => element("div", {}, element("dt", {}, name), element("dd", {}, value))));
  drawChart(byId("chart"), job, trace);
  sync(byId("events"), job.events, (event) => event.number, () => element("li", {}), (row, event) => {
    row.value = event.number;
    row.textContent = `${event.seconds.toFixed(1)} s: ${event.text}`;
  });
  byId("pause").textContent = job.state === "paused" ? "Resume" : "Pause";
  ["pause", "search", "controller", "apply"].forEach((id) => (byId(id).disabled = ended));
  for (const role of ["search", "controller"]) {
    setOptions(byId(role), [...new Set([...namesIn(role), job[role]])]);
    // What the user has chosen but not yet applied stays.
    if (first || byId(role).dataset.shown !== job[role]) {
      byId(role).value = byId(role).dataset.shown = job[role];
    }
  }
  showNeighbourhoods(ended);
}

function showNeighbourhoods(ended) {
  const expand = (names, role) => names.flatMap((name) => (name === "all" ? namesIn(role) : [name]));
  const used = [...expand(job.neighbourhoods, "neighbourhood"), ...expand(job.shakes, "shake")];
  const names = new Set([...namesIn("neighbourhood", "shake"), ...used, ...job.statistics.map((row) => row.name)]);
  sync(byId("statistics").tBodies[0], [...names], (name) => name, neighbourhoodRow, (row, name) => {
    Object.assign(row.querySelector("input"), { checked: used.includes(name), disabled: ended });
    const total = (key) => job.statistics.filter((each) => each.name === name).reduce((sum, each) => sum + each[key], 0);
    const draws = total("draws");
    const cells = [count(draws), percent(total("accepted"), draws), percent(total("improving"), draws), count(total("gained")), `${total("seconds").toFixed(1)} s`];
    cells.forEach((text, index) => (row.cells[index + 1].textContent = draws ? text : ""));
  });
}

function neighbourhoodRow(name) {
  const component = catalogue.components.find((each) => each.name === name);
  const box = element("input", { type: "checkbox", name, onchange: action(() => change("swap", { [box.checked ? "add" : "remove"]: name })) });
  const label = element("label", { title: component?.description ?? "" }, box, name, component?.role === "shake" ? " (shake)" : "");
  return element("tr", {}, element("th", { scope: "row" }, label), ...Array.from({ length: 5 }, () => element("td", {})));
}

listen(() => address().tab === "solver" && show());

byId("pause").onclick = action(() => change(job.state === "paused" ? "resume" : "pause"));
byId("apply").onclick = action(() => change("swap", { search: byId("search").value, controller: byId("controller").value }));
byId("explain").onclick = action(async () => {
  const { id } = job;
  const { lines } = await json(`jobs/${id}/explain`);
  if (job?.id === id) {
    byId("explanation").textContent = lines.join("\n");
  }
});
addEventListener("resize", announce);
