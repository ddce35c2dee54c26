// What is shown: the job, and the part of it that the address names. Every part of the page listens here.
import { follow, json, post, query } from "./api.js";
import { alertUser } from "./dom.js";

const RETRY_MILLIS = 2000;

export let job = null;
export let trace = [];

/** What was said of the job's upload. */
export let input = {};

/** The components, presets and formats. Bundles come and go while the page is open. */
export let catalogue = { components: [], presets: [], formats: [] };

const listeners = [];
let watching = new AbortController();
let visible = new AbortController();

export const hasEnded = ({ state }) => ["done", "cancelled", "failed"].includes(state);

/** It changes whenever the job's timetable or data does. */
export const version = () => JSON.stringify([job.id, job.edition, job.penalty, job.unplaced, job.distanceToFeasibility, job.moved, job.rules, hasEnded(job)]);

export const describeRule = (name) => catalogue.components.find((each) => each.role === "rule" && each.name === name)?.description ?? "";

/** The address has the job, its tab, and the kind and name of whose week is shown. */
export const address = () => ({ job: undefined, tab: "timetable", ...Object.fromEntries(new URLSearchParams(location.hash.slice(1))) });

export const addressWith = (parts) => `#${query({ ...address(), ...parts })}`;

/** Has a function called whenever the job or the address changes, while there is a job. */
export function listen(listener) {
  listeners.push(listener);
}

export function announce() {
  for (const listener of job ? listeners : []) {
    (async () => listener())().catch((failure) => alertUser(failure.message));
  }
}

export async function refreshCatalogue() {
  catalogue = await json("components");
}

/** Takes any answer that has the job. One that was overtaken by an edit, or is for another job, is dropped. */
export function take(latest) {
  if (String(latest.id) === address().job && !(latest.id === job?.id && latest.edition < job.edition)) {
    job = { statistics: job?.statistics ?? [], events: job?.events ?? [], ...latest };
    trace = latest.trace ?? trace;
    announce();
  }
}

/** Asks the server to do something to the job. If that is refused, the controls go back to how the job stands. */
export async function change(route, fields, id = job.id) {
  try {
    const latest = await post(`jobs/${id}/${route}`, fields);
    take(latest);
    return latest;
  } catch (failure) {
    await json(`jobs/${id}`).then(take, announce);
    throw failure;
  }
}

/** Makes a job, or with no id none, the one that is shown. It is kept up to date until it ends, even across a restart of the server. */
export async function watch(id) {
  watching.abort();
  const { signal } = (watching = new AbortController());
  [job, trace, input] = [null, [], {}];
  for (let whole = false; id && !signal.aborted && !(whole && hasEnded(job)); ) {
    try {
      if (job === null) {
        const first = await json(`jobs/${id}`, { signal });
        input = { notes: first.notes ?? [], findings: first.findings ?? [], reading: first.reading ?? {} };
        take(first);
      }
      // A browser has six connections to a server for all its tabs, so a hidden one lets go of its own.
      visible = new AbortController();
      if (!document.hidden) {
        await follow(`jobs/${id}/events`, AbortSignal.any([signal, visible.signal]), take);
        whole = true;
      }
    } catch (failure) {
      if (failure.name !== "AbortError") {
        alertUser(failure.message);
      }
      if (failure.status === 401 || failure.status === 404) {
        return;
      }
    }
    await new Promise((resume) => setTimeout(resume, RETRY_MILLIS));
  }
}

document.addEventListener("visibilitychange", () => document.hidden && visible.abort());
