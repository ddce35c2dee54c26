// The board is the server's account of the timetable: the verdict and one week. Every edit goes through here.
import { json, query } from "./api.js";
import { byId, oneAtATime } from "./dom.js";
import { address, addressWith, change, job, listen, version } from "./state.js";

const SAID_MILLIS = 8000;

export let board = null;

/** For a revision: what differs from its parent. */
export let changes = null;

const listeners = [];
const namesByKind = new Map();

/** Each job and edition that this tab has made the next edition of. */
const ownEdits = new Set();
let lastEdit = Promise.resolve();
let boardJob = null;
let loaded = "";

/** A class that the next week to be shown must have. */
let wanted;
let saidTimer;

const asked = () => JSON.stringify([version(), address().kind, address().name]);

/** Has a function called whenever there is a new board, or none. */
export function onBoard(listener) {
  listeners.push(listener);
}

export async function namesOf(kind) {
  const path = `jobs/${job.id}/names?${query({ kind })}`;
  if (!namesByKind.has(path)) {
    namesByKind.set(path, await json(path));
  }
  return namesByKind.get(path);
}

/** The address has a name and not a number, so that it still holds in a revision with new data. */
async function ownerAsked() {
  const { kind, name } = address();
  const { names, indices } = kind ? await namesOf(kind) : { names: [], indices: [] };
  return names.length > 0 ? { kind, index: indices[names.indexOf(name)] } : {};
}

const load = oneAtATime(async () => {
  if (job === null || (loaded === asked() && wanted === undefined)) {
    return;
  }
  const [{ id, parent }, question, seen, event] = [job, asked(), version(), wanted];
  wanted = undefined;
  const answers = await Promise.all([
    json(`jobs/${id}/board?${query({ ...(await ownerAsked()), event })}`),
    parent && (changes?.seen === seen ? changes : json(`jobs/${id}/changes`)),
  ]);
  if (job?.id === id) {
    board = answers[0];
    changes = parent ? { ...answers[1], seen } : null;
    const [, ...view] = JSON.parse(question);
    if (board.week && JSON.stringify(view) === JSON.stringify([address().kind, address().name])) {
      history.replaceState(null, "", addressWith({ kind: board.week.kind, name: board.week.name }));
    }
    loaded = JSON.stringify([seen, board.week?.kind, board.week?.name]);
    listeners.forEach((listener) => listener());
  }
});

/** Shows a week that has a class. */
export function reveal(event) {
  wanted = event;
  location.hash = addressWith({ tab: "timetable" });
  return load();
}

function say(text) {
  byId("said").textContent = text;
  clearTimeout(saidTimer);
  saidTimer = setTimeout(() => (byId("said").textContent = ""), SAID_MILLIS);
}

/**
 * Edits go one after the other. Each names the edition that the user was looking at, so that it cannot overwrite what another
 * tab has done; this tab's own edits since then do not count.
 */
export function edit(fields, seen = board.edition) {
  const { id } = job;
  const done = lastEdit.then(async () => {
    let edition = seen;
    while (ownEdits.has(`${id} ${edition}`)) {
      edition++;
    }
    say("");
    say((await change("edits", { ...fields, edition }, id)).done);
    ownEdits.add(`${id} ${edition}`);
  });
  lastEdit = done.catch(() => {});
  return done.finally(load);
}

listen(() => {
  if (boardJob !== job.id) {
    [boardJob, board, changes, loaded] = [job.id, null, null, ""];
    namesByKind.clear();
    say("");
    listeners.forEach((listener) => listener());
  }
  return load();
});

new ResizeObserver(() => document.documentElement.style.setProperty("--bar", `${byId("bar").offsetHeight}px`)).observe(byId("bar"));
