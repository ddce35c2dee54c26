// A job's heading, its tabs, and what is done to it as a whole.
import { call, json } from "./api.js";
import { action, byId, dateOf, element, plural, setText } from "./dom.js";
import { address, addressWith, change, hasEnded, input, job, listen } from "./state.js";

const RECENT = 50;
const LATEST = 3;
const PANELS = ["open-again", "open-download"];

let shown = null;
let revisions = [];

const linkTo = (id) => element("a", { href: addressWith({ job: id, tab: undefined }) }, `no. ${id}`);

/** Edits do not reach a revision that was made before them, so the page says when there is one. */
export async function showRevisions() {
  const { jobs } = await json(`jobs?limit=${RECENT}`);
  revisions = jobs.filter((each) => each.parent);
  if (job) {
    showAbout();
  }
}

function showAbout() {
  const later = revisions.filter((each) => each.parent === job.id).map((each) => each.id).slice(0, LATEST);
  const key = JSON.stringify([job.id, later, location.hash]);
  if (byId("job-about").dataset.key !== key) {
    byId("job-about").dataset.key = key;
    byId("job-about").replaceChildren(
      `No. ${job.id} · ${dateOf(job)}`,
      ...(job.parent ? [" · revision of ", linkTo(job.parent)] : []),
      ...later.flatMap((id, i) => [i === 0 ? element("b", {}, " · solved again as ") : ", ", linkTo(id)]),
    );
  }
}

function stateInWords() {
  if (job.state === "running") {
    return "Solving. The best timetable so far is shown.";
  }
  const words = { queued: "Waiting for its turn.", paused: "Paused.", failed: `The solver failed: ${job.detail}` };
  return words[job.state] ?? (hasEnded(job) ? "" : `It is ${job.detail}`);
}

function openPanel(opener) {
  for (const button of PANELS.map(byId)) {
    const open = button === opener && button.ariaExpanded !== "true";
    button.ariaExpanded = open;
    byId(button.getAttribute("aria-controls")).hidden = !open;
  }
}

function showTabs() {
  for (const tab of byId("tabs").children) {
    const current = tab.dataset.tab === address().tab;
    tab.href = addressWith({ tab: tab.dataset.tab });
    tab.ariaCurrent = current ? "page" : null;
    byId(`tab-${tab.dataset.tab}`).hidden = !current;
  }
}

function showNotes() {
  const notes = [...input.findings.map((finding) => `As it was then, it could not be complete: ${finding.text}`), ...input.notes];
  byId("notes").replaceChildren(...(notes.length > 0 ? notes : ["Nothing."]).map((note) => element("li", {}, note)));
  byId("tabs").querySelector("[data-tab=data]").textContent = notes.length > 0 ? plural(notes.length, "note") : "Notes";
}

listen(() => {
  const first = shown !== job.id || byId("job").hidden;
  shown = job.id;
  byId("job").hidden = false;
  document.title = `${job.label} · pbls`;
  setText(byId("job-title"), job.label);
  setText(byId("solving-text"), stateInWords());
  byId("solving").hidden = !stateInWords();
  byId("progress").value = job.progress;
  byId("progress").hidden = byId("cancel").hidden = hasEnded(job);
  byId("open-again").hidden = !hasEnded(job);
  showAbout();
  showTabs();
  if (first) {
    openPanel(null);
    showNotes();
    byId("job-title").focus();
  }
});

PANELS.map(byId).forEach((button) => button.addEventListener("click", () => openPanel(button)));
byId("cancel").onclick = action(() => change("cancel"));
byId("rename").onclick = action(() => {
  const label = prompt("The name of this timetable", job.label)?.trim();
  return label && change("rename", { label });
});
byId("delete").onclick = action(async () => {
  if (confirm(`Delete no. ${job.id}, with its timetable and edits? Its revisions stay.`)) {
    await call(`jobs/${job.id}`, { method: "DELETE" });
    location.hash = "";
  }
});
