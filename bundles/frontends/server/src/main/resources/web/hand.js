// The class that has been picked up. The server says what each place would cost, and judges the move.
import { json, query } from "./api.js";
import { board, edit, reveal } from "./board.js";
import { action, byId, element, oneAtATime, plural, setText, signed } from "./dom.js";
import { classButton, slotButton, slotButtons } from "./grid.js";
import { hasEnded, job } from "./state.js";

/** So many classes in the way are named on a place. The bar has the full reason. */
const FEW_BLOCKERS = 3;

/** The event that is in hand, and once the server has answered, its places. */
let held = null;
let places = null;
let redraw = () => {};

/** The slot that the bar is speaking of. Drawing the grid again aims at it anew, which must not wipe a refusal. */
let aimed;

export const isHolding = () => held !== null;

/** Takes what is to be called when a class is picked up or put down. */
export function onHand(listener) {
  redraw = listener;
}

/** In a room's week, a move is to that room. */
const roomShown = () => (board.week.kind === "room" ? board.week.index : undefined);

const cost = ({ change }) => (change === 0 ? "free" : `${signed(change)} ${Math.abs(change) === 1 ? "point" : "points"}`);

function brief(place) {
  const words = {
    here: "",
    free: [cost(place), place.room === undefined && (place.others > 0 ? "others change rooms" : place.roomName)].filter(Boolean).join(", "),
    breaks: `! breaks ${place.breaks?.join(", ")}`,
    blocked: `${place.swap ? "⇄" : "✕"} ${place.blockers?.length > 0 && place.blockers.length <= FEW_BLOCKERS ? place.blockers.join(", ") : place.text}`,
  };
  return words[place.status];
}

function inFull(place) {
  const effects = (trial) => cost(trial) + (trial.text ? ` (${trial.text})` : "");
  if (place.status === "blocked") {
    return `${place.name}: ${place.text}.${place.swap ? ` They could swap: ${effects(place.swap)}.` : ""}`;
  }
  const room = place.room === undefined && place.roomName ? ` in ${place.roomName}` : "";
  const others = place.others > 0 ? `; ${plural(place.others, "other class")} would change rooms` : "";
  return `${place.name}${room}: ${place.status === "here" ? "where it is now" : effects(place)}${others}.`;
}

function tell(text, refused = false) {
  setText(byId("prospect"), text);
  byId("prospect").classList.toggle("refused", refused);
  byId("swap").hidden = byId("force").hidden = true;
}

function showBar() {
  const { name, title, time, room, size, pin, fixed, slot } = places.class;
  const about = [title, time ? [time, room].filter(Boolean).join(" in ") : "in the tray", size > 0 && plural(size, "student"), pin && `pinned to ${pin}`];
  byId("held").replaceChildren(element("b", {}, name), ...about.filter(Boolean).map((part) => `\u00a0· ${part}`));
  byId("room").replaceChildren(...places.rooms.map((place) => element("option", { value: place.room, selected: place.status === "here" },
    place.status === "blocked" ? `${place.swap ? "⇄" : "✕"} ${place.text}` : [place.roomName, brief(place)].filter(Boolean).join(": "))));
  const placed = slot !== undefined;
  const shown = { "room-choice": places.rooms.length > 1, pin: placed && !fixed, "pin-time": room && !fixed, unpin: pin, remove: placed && !fixed };
  Object.entries(shown).forEach(([id, wanted]) => (byId(id).hidden = !wanted || !hasEnded(job)));
}

/** Puts what is known of the class in hand into the grid, which has just been drawn. */
export function showPlaces() {
  byId("hand").hidden = places === null;
  document.querySelector(".held")?.classList.remove("held");
  classButton(held)?.classList.add("held");
  for (const place of places?.slots ?? []) {
    const node = slotButton(place.slot);
    node.dataset.status = place.status === "free" && place.change > 0 ? "costs" : place.status;
    node.ariaLabel = inFull(place);
    node.replaceChildren(element("span", { className: "label" }, brief(place)));
  }
}

export const loadPlaces = oneAtATime(async () => {
  const [id, event] = [job?.id, held];
  const answer = event !== null && board?.week && (await json(`jobs/${id}/places?${query({ event, room: roomShown() })}`));
  if (answer && job?.id === id && held === event) {
    if (places && places.edition !== answer.edition) {
      byId("swap").hidden = byId("force").hidden = true;
    }
    places = answer;
    showBar();
    showPlaces();
  }
});

/** Picks a class up, in a week that has it. With the focus, the keyboard goes on at once from the class's own place. */
export async function pickUp(event, focus = true) {
  [held, places, aimed] = [event, null, undefined];
  if (!classButton(event)) {
    await reveal(event);
  }
  redraw();
  tell(hasEnded(job) ? "Choose a place, or press Escape." : "It is still being solved. Stop it to change anything.");
  if (focus && held === event) {
    const own = board.week.blocks.flatMap((block) => block.classes).find((each) => each.event === event);
    (slotButton(own?.slot) ?? slotButtons()[0])?.focus();
  }
  await loadPlaces();
}

export function putDown() {
  const event = held;
  [held, places] = [null, null];
  redraw();
  classButton(event)?.focus();
}

/** Shows what a move to a slot would do, and the periods that the class would take. */
export function aim(slot) {
  const place = places?.slots.find((each) => each.slot === slot);
  if (place) {
    slotButtons().forEach((node) => node.classList.toggle("aimed", node.dataset.slot >= slot && node.dataset.slot < slot + places.class.length));
    // What is offered after a refusal stays, as the way to its button may lead over other slots.
    if (slot !== aimed && byId("swap").hidden && byId("force").hidden && place.status !== "here") {
      tell(inFull(place));
    }
    aimed = slot;
  }
}

function offer(id, work) {
  Object.assign(byId(id), { hidden: false, onclick: action(work) }).focus();
}

/** A refusal keeps the class in hand. An offer holds only for the edition that it was judged on. */
async function attempt(fields, place, edition = places.edition) {
  try {
    await edit({ event: held, ...fields }, edition);
    putDown();
  } catch (failure) {
    if (failure.status !== 409) {
      throw failure;
    }
    tell(`Not done. ${failure.message.replace(/^th/, "Th")}.`, true);
    if (place?.status === "breaks" && hasEnded(job) && job.edition === edition) {
      offer("force", () => attempt({ ...fields, force: true }, undefined, edition));
    }
  }
}

/** A swap moves a second class, so it is offered and not simply made. */
function moveTo(place) {
  const [fields, { edition }] = [{ action: "move", slot: place.slot, room: place.room }, places];
  aimed = place.slot;
  if (!place.swap || !hasEnded(job)) {
    return attempt(fields, place);
  }
  tell(inFull(place));
  byId("swap").textContent = `${places.class.time ? "Swap with" : "Replace"} ${place.swap.with}`;
  offer("swap", () => attempt({ ...fields, swap: true }, place.swap, edition));
}

export async function dropAt(slot) {
  if (places === null) {
    await loadPlaces();
  }
  const place = places?.slots.find((each) => each.slot === slot);
  return !place || place.status === "here" ? putDown() : moveTo(place);
}

byId("change-room").onclick = action(() => moveTo(places.rooms[byId("room").selectedIndex]));
["pin", "pin-time", "unpin", "remove"].forEach((name) => (byId(name).onclick = action(() => attempt({ action: name }))));
byId("put-down").onclick = putDown;
