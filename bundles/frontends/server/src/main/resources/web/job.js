import { call, follow, json } from "./api.js";
import { drawChart } from "./chart.js";
import { action, alertUser, byId, count, element, setOptions, sync } from "./dom.js";

const ENDED = ["done", "cancelled", "failed"];
const RETRY_MILLIS = 2000;

let job = null;
let trace = [];
let components = [];
let visible = new AbortController();
let watching = new AbortController();

const percent = (part, whole) => `${(whole ? (100 * part) / whole : 0).toFixed(1)}%`;
const namesIn = (...roles) => [...new Set(components.filter((each) => roles.includes(each.role)).map((each) => each.name))];

/** Bundles come and go while the page is open. */
export function setComponents(list) {
  components = list;
}

/** Shows a job, or with no id none, and keeps it up to date even across a restart of the server. */
export async function watch(id) {
  watching.abort();
  const { signal } = (watching = new AbortController());
  [job, trace] = [null, []];
  byId("job").hidden = true;
  byId("welcome").hidden = Boolean(id);
  byId("view").replaceChildren();
  while (id && !signal.aborted && !ENDED.includes(job?.state)) {
    try {
      // A browser has six connections to a server for all its tabs, so a hidden one lets go of its own.
      visible = new AbortController();
      if (!document.hidden || job === null) {
        await follow(`jobs/${id}/events`, AbortSignal.any([signal, visible.signal]), show);
      }
    } catch (failure) {
      if (signal.aborted) {
        return;
      }
      alertUser(failure.name === "AbortError" ? "" : failure.message);
      if (failure.status === 401 || failure.status === 404) {
        return;
      }
    }
    await new Promise((resume) => setTimeout(resume, RETRY_MILLIS));
  }
}

function show(latest) {
  const first = job === null;
  job = latest;
  trace = latest.trace ?? trace;
  const ended = ENDED.includes(job.state);
  byId("job").hidden = false;
  byId("job-title").textContent = `Job ${job.id}: ${job.label}`;
  const state = job.detail.startsWith(job.state) ? job.detail : `${job.state}: ${job.detail}`;
  if (byId("state").textContent !== state) {
    byId("state").textContent = state;
  }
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
  byId("progress").value = job.state === "done" ? 1 : job.progress;
  drawChart(byId("chart"), job, trace);
  sync(byId("events"), job.events, (event) => event.number, () => element("li", {}), (row, event) => {
    row.value = event.number;
    row.textContent = `${event.seconds.toFixed(1)} s: ${event.text}`;
  });
  byId("pause").textContent = job.state === "paused" ? "Resume" : "Pause";
  ["pause", "cancel", "search", "controller", "apply"].forEach((id) => (byId(id).disabled = ended));
  for (const role of ["search", "controller"]) {
    setOptions(byId(role), [...new Set([...namesIn(role), job[role]])]);
    // What the user has chosen but not yet applied stays.
    if (first || byId(role).dataset.shown !== job[role]) {
      byId(role).value = byId(role).dataset.shown = job[role];
    }
  }
  showNeighbourhoods(ended);
  if (document.hidden) {
    visible.abort();
  } else if (first) {
    byId("job-title").focus();
  }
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
  const component = components.find((each) => each.name === name);
  const box = element("input", { type: "checkbox", name, onchange: action(() => change("swap", { [box.checked ? "add" : "remove"]: name })) });
  const label = element("label", { title: component?.description ?? "" }, box, name, component?.role === "shake" ? " (shake)" : "");
  return element("tr", {}, element("th", { scope: "row" }, label), ...Array.from({ length: 5 }, () => element("td", {})));
}

/** If the change is refused, the controls go back to how the job stands. */
async function change(route, fields = {}) {
  const { id } = job;
  let latest = job;
  try {
    latest = await json(`jobs/${id}/${route}`, { method: "POST", body: new URLSearchParams(fields) });
  } finally {
    if (job?.id === id) {
      show(latest);
    }
  }
}

/** An answer that comes after another job was chosen is dropped. */
function showView(id, node) {
  if (job?.id === id) {
    byId("view").replaceChildren(node);
  }
}

async function browse() {
  const { id } = job;
  const page = await (await call(`jobs/${id}/timetable?format=html`)).text();
  const frame = element("iframe", { title: "Timetable", src: "viewer.html", sandbox: "allow-scripts" });
  frame.addEventListener("load", () => frame.contentWindow.postMessage(page, "*"), { once: true });
  showView(id, frame);
}

async function download() {
  const { id } = job;
  const format = byId("format").value;
  const calendar = { [byId("owner-kind").value]: byId("owner").value, term: `${byId("first").value}..${byId("last").value}`, zone: byId("zone").value };
  const file = await (await call(`jobs/${id}/timetable?${new URLSearchParams({ format, ...(format === "ics" && calendar) })}`)).blob();
  const link = element("a", { href: URL.createObjectURL(file), download: `job-${id}.${format}` });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

byId("pause").onclick = action(() => change(job.state === "paused" ? "resume" : "pause"));
byId("cancel").onclick = action(() => change("cancel"));
byId("delete").onclick = action(async () => {
  if (confirm(`Delete job ${job.id} and its timetable?`)) {
    await call(`jobs/${job.id}`, { method: "DELETE" });
    location.hash = "";
  }
});
byId("apply").onclick = action(() => change("swap", { search: byId("search").value, controller: byId("controller").value }));
byId("browse").onclick = action(browse);
byId("explain").onclick = action(async () => {
  const { id } = job;
  const { lines } = await json(`jobs/${id}/explain`);
  showView(id, element("pre", { tabIndex: 0 }, lines.join("\n")));
});
byId("download").onclick = action(download);
byId("format").onchange = () => (byId("calendar").hidden = byId("format").value !== "ics");
byId("zone").value = Intl.DateTimeFormat().resolvedOptions().timeZone;
document.addEventListener("visibilitychange", () => document.hidden && visible.abort());
addEventListener("resize", () => job && drawChart(byId("chart"), job, trace));
