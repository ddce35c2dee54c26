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
  const { name, title, time, room, size, pin, slot } = places.class;
  const about = [title, time ? [time, room].filter(Boolean).join(" in ") : "in the tray", size > 0 && plural(size, "student"), pin && `pinned to ${pin}`];
  byId("held").replaceChildren(element("b", {}, name), ...about.filter(Boolean).map((part) => `\u00a0· ${part}`));
  byId("room").replaceChildren(...places.rooms.map((place) => element("option", { value: place.room, selected: place.status === "here" },
    place.status === "blocked" ? `${place.swap ? "⇄" : "✕"} ${place.text}` : [place.roomName, brief(place)].filter(Boolean).join(": "))));
  const placed = slot !== undefined;
  const shown = { "room-choice": places.rooms.length > 1, pin: placed && !pin, "pin-time": room && !pin, unpin: pin, remove: placed && !pin };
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
    places = answer;
    showBar();
    showPlaces();
  }
});

/** Picks a class up, in a week that has it. */
export async function pickUp(event) {
  [held, places] = [event, null];
  if (!classButton(event)) {
    await reveal(event);
  }
  redraw();
  tell(hasEnded(job) ? "Choose a place, or press Escape." : "It is still being solved. Stop it to change anything.");
  await loadPlaces();
}

/** Like pickUp, and the keyboard goes on from the class's own place. */
export async function choose(event) {
  await pickUp(event);
  if (held === event) {
    (slotButton(places?.class.slot) ?? slotButtons()[0])?.focus();
  }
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
    if (byId("swap").hidden && byId("force").hidden && place.status !== "here") {
      tell(inFull(place));
    }
  }
}

/** A refusal keeps the class in hand, and offers what can be done instead. */
async function attempt(fields, place) {
  try {
    await edit({ event: held, ...fields });
    putDown();
  } catch (failure) {
    if (failure.status !== 409) {
      throw failure;
    }
    tell(`Not done. ${failure.message.replace(/^this/, "This")}.`, true);
    const offer = (id, more) => Object.assign(byId(id), { hidden: false, onclick: action(() => attempt({ ...fields, ...more }, place.swap)) }).focus();
    if (place?.swap && hasEnded(job)) {
      byId("swap").textContent = `${places.class.time ? "Swap with" : "Replace"} ${place.swap.with}: ${cost(place.swap)}`;
      offer("swap", { swap: true });
    } else if (place?.status === "breaks" && hasEnded(job)) {
      offer("force", { force: true });
    }
  }
}

export async function dropAt(slot) {
  if (places === null) {
    await loadPlaces();
  }
  const place = places?.slots.find((each) => each.slot === slot);
  return place?.status === "here" ? putDown() : attempt({ action: "move", slot, room: roomShown() }, place);
}

byId("change-room").onclick = action(() => {
  const place = places.rooms[byId("room").selectedIndex];
  return attempt({ action: "move", slot: place.slot, room: place.room }, place);
});
["pin", "pin-time", "unpin", "remove"].forEach((name) => (byId(name).onclick = action(() => attempt({ action: name }))));
byId("put-down").onclick = putDown;
