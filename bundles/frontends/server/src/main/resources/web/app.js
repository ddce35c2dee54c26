import { json, token } from "./api.js";
import { action, alertUser, byId } from "./dom.js";
import { refreshList } from "./home.js";
import { showRevisions } from "./job.js";
import { address, announce, hasEnded, job, refreshCatalogue, take, watch } from "./state.js";
import { showPresets } from "./upload.js";
import "./changes.js";
import "./controls.js";
import "./download.js";
import "./rules.js";
import "./solver.js";

const REFRESH_MILLIS = 2000;

/** The job that is being watched, "" on the home page, or null before signing in. */
let watched = null;
let unreachable = false;

/** An ended job has no stream, yet another tab may edit it, or solve it again. */
async function refresh() {
  await refreshCatalogue();
  showPresets();
  if (watched === "") {
    await refreshList();
  } else if (job && hasEnded(job)) {
    take(await json(`jobs/${job.id}`).catch(leaveIfDeleted));
    await showRevisions();
  }
}

function leaveIfDeleted(failure) {
  if (failure.status !== 404) {
    throw failure;
  }
  byId("job").hidden = true;
  throw new Error("This timetable has been deleted.");
}

/** Only a wrong token keeps the page shut. After any other failure, it keeps trying. */
async function open() {
  const id = /^\d+$/.test(address().job) ? address().job : "";
  if (id === watched) {
    return announce();
  }
  watched = id;
  byId("sign-in").hidden = byId("job").hidden = true;
  byId("sign-out").hidden = false;
  byId("home").hidden = Boolean(id);
  byId("to-home").hidden = !id;
  document.title = "pbls";
  watch(id);
  await refresh();
}

function askForToken() {
  watched = null;
  watch();
  byId("home").hidden = byId("job").hidden = byId("sign-out").hidden = byId("to-home").hidden = true;
  byId("sign-in").hidden = false;
  byId("token").focus();
}

async function keepFresh() {
  if (watched !== null && !document.hidden) {
    try {
      await refresh();
      if (unreachable) {
        alertUser("");
      }
      unreachable = false;
    } catch (failure) {
      unreachable = true;
      alertUser(failure.message);
    }
  }
  setTimeout(keepFresh, REFRESH_MILLIS);
}

byId("sign-in").onsubmit = action((event) => {
  event.preventDefault();
  token.set(byId("token").value.trim());
  byId("token").value = "";
  return open();
});
byId("alert").onclick = () => alertUser("");
byId("sign-out").onclick = token.forget;
addEventListener("signed-out", askForToken);
addEventListener("hashchange", action(() => token.get() && open()));

action(token.get() ? open : askForToken)();
setTimeout(keepFresh, REFRESH_MILLIS);
