// The list of timetables.
import { json } from "./api.js";
import { action, byId, dateOf, element, plural, sync } from "./dom.js";
import { hasEnded } from "./state.js";

const PAGE = 20;

/** The list shows the jobs before this number, or the newest. */
let before = "";

function outcome(job) {
  if (!hasEnded(job)) {
    return ["busy", job.state === "running" ? "being solved" : job.state];
  }
  if (job.unplaced > 0) {
    return ["bad", `${job.state === "failed" ? "failed" : "not complete"}: ${plural(job.unplaced, "class")} left out`];
  }
  return job.brokenRules ? ["bad", "breaks required rules"] : ["good", `complete, ${plural(job.penalty, "point")}`];
}

export async function refreshList() {
  const page = await json(`jobs?limit=${PAGE}&before=${before}`);
  sync(byId("jobs"), page.jobs, (job) => job.id, (job) => element("li", {}, element("a", { href: `#job=${job.id}` })), (row, job) => {
    const [tone, words] = outcome(job);
    const about = [`No. ${job.id}`, dateOf(job), job.parent && `revision of no. ${job.parent}`, job.edition && "edited", words];
    row.dataset.tone = tone;
    row.firstChild.replaceChildren(element("b", {}, job.label), element("small", {}, about.filter(Boolean).join(" · ")));
  });
  byId("no-jobs").hidden = page.jobs.length > 0;
  byId("newest").hidden = !before;
  byId("older").hidden = !page.next;
}

function turnTo(number) {
  before = number;
  return refreshList();
}

byId("older").onclick = action(() => turnTo(byId("jobs").lastChild.dataset.key));
byId("newest").onclick = action(() => turnTo(""));
