import { json, token } from "./api.js";
import { action, alertUser, byId, element, setOptions, summary, sync } from "./dom.js";
import { setComponents, watch } from "./job.js";
import { leaveInputUnless } from "./submit.js";

const REFRESH_MILLIS = 2000;
const PAGE = 20;

/** The list shows the jobs before this number, or the newest. */
let before = "";
let unreachable = false;

const chosenJob = () => /^#job=(\d+)$/.exec(location.hash)?.[1];

async function refresh() {
  const [page, catalogue] = await Promise.all([json(`jobs?limit=${PAGE}&before=${before}`), json("components")]);
  setComponents(catalogue.components);
  setOptions(byId("preset"), catalogue.presets);
  setOptions(byId("format"), catalogue.formats);
  sync(byId("jobs"), page.jobs, (job) => job.id, (job) => element("li", {}, element("a", { href: `#job=${job.id}` })), (row, job) => {
    row.firstChild.replaceChildren(`${job.id}: ${job.label}`, element("small", {}, `${job.state}, ${summary(job)}`));
    row.firstChild.setAttribute("aria-current", String(job.id) === chosenJob());
  });
  byId("newest").hidden = !before;
  byId("older").hidden = !page.next;
}

/** Only a wrong token keeps the page shut. After any other failure, it keeps trying. */
async function open() {
  watch();
  try {
    await refresh();
  } finally {
    if (token.get()) {
      byId("sign-in").hidden = true;
      byId("app").hidden = byId("sign-out").hidden = false;
      leaveInputUnless(chosenJob());
      watch(chosenJob());
    }
  }
}

function askForToken() {
  watch();
  byId("app").hidden = byId("sign-out").hidden = true;
  byId("sign-in").hidden = false;
  byId("token").focus();
}

async function keepFresh() {
  if (!byId("app").hidden && !document.hidden) {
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

function turnTo(number) {
  before = number;
  return refresh();
}

byId("sign-in").onsubmit = action((event) => {
  event.preventDefault();
  token.set(byId("token").value.trim());
  byId("token").value = "";
  return open();
});
byId("sign-out").onclick = token.forget;
byId("older").onclick = action(() => turnTo(byId("jobs").lastChild.dataset.key));
byId("newest").onclick = action(() => turnTo(""));
addEventListener("signed-out", askForToken);
addEventListener("hashchange", action(() => token.get() && open()));

action(token.get() ? open : askForToken)();
keepFresh();
