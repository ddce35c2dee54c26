// Draws a week, and moves the keyboard's focus among its slots. It knows nothing of what a click means.
import { byId, element } from "./dom.js";

/** Any day can be cut into one, two or three lanes of this many columns. */
const COLUMNS = 6;
const NARROWEST_DAY_PIXELS = 104;
const TIMES_PIXELS = 44;

const grid = byId("grid");

let week = null;
let isMoved = () => false;

export const slotButtons = () => [...grid.querySelectorAll(".slot")];
export const slotButton = (slot) => grid.querySelector(`.slot[data-slot="${slot}"]`);
export const classButton = (event) => grid.querySelector(`.class[data-event="${event}"]`);

function at(node, row, rows, column, columns) {
  node.style.gridArea = `${row + 2} / ${column + 2} / span ${rows} / span ${columns}`;
  return node;
}

function button(className, data, ...children) {
  const node = element("button", { type: "button", className }, ...children);
  Object.assign(node.dataset, data);
  return node;
}

/** A card does not say whose week it is in. */
function card(each) {
  const others = (kind, names) => names.filter((name) => name && !(week.kind === kind && week.name === name)).join(", ");
  const details = [others("room", [each.room]), others("teacher", each.teachers), others("group", each.groups)];
  const tag = (text, title) => [" ", element("span", { className: `tag ${text}`, title }, text)];
  const node = button("class", { event: each.event, key: `class ${each.event}` },
    element("span", {}, element("b", {}, element("bdi", {}, each.name)), " ", element("bdi", { className: "title" }, each.title),
      ...(each.pin ? tag("pinned", `Pinned to ${each.pin}`) : []), ...(isMoved(each) ? tag("moved", "Not where it was in the revision before") : [])),
    element("small", {}, details.filter(Boolean).join("\u00a0· ")));
  node.style.setProperty("--hue", each.hue);
  node.ariaLabel = [each.name, each.title, each.time, ...details, each.pin && "pinned"].filter(Boolean).join(", ");
  return node;
}

const widthOf = (day) => (1 + Math.max(1, ...week.blocks.filter((block) => block.day === day).map((block) => block.lanes))) / 2;

function band(days) {
  const columnOf = (day) => days.indexOf(day) * COLUMNS;
  const slots = week.slots.filter((slot) => days.includes(slot.day));
  const node = element("div", { className: "band" },
    at(element("div", { className: "day" }), -1, 1, -1, 1),
    ...week.rows.map((row, number) => at(element("div", { className: `time${row.break ? " pause" : ""}`, title: `${row.start}–${row.end}` }, row.start), number, 1, -1, 1)),
    ...days.map((day) => at(button("day", { day, key: `day ${day}` }, week.days[day]), -1, 1, columnOf(day), COLUMNS)),
    ...slots.map((slot) => at(button(`slot${slot.unavailable ? " unavailable" : ""}`, { slot: slot.slot, key: `slot ${slot.slot}` }), slot.row, slot.rows, columnOf(slot.day), COLUMNS)),
    ...week.blocks.filter((block) => days.includes(block.day)).map((block) => at(element("div", { className: "block" }, ...block.classes.map(card)),
      block.row, block.rows, columnOf(block.day) + (block.lane * COLUMNS) / block.lanes, COLUMNS / block.lanes)));
  node.style.gridTemplateColumns = `auto ${days.map((day) => `repeat(${COLUMNS}, minmax(0, ${widthOf(day)}fr))`).join(" ")}`;
  node.style.gridTemplateRows = `repeat(${week.rows.length + 1}, auto)`;
  return node;
}

const overflows = () => [...grid.querySelectorAll(".class, .day")].some((node) => node.scrollWidth > node.clientWidth);

/** Puts as many days side by side as leaves each word whole. Only a word that is wider than the page is broken. */
function fit() {
  const days = week.days.map((_, day) => day);
  const most = Math.max(1, Math.floor((grid.clientWidth - TIMES_PIXELS) / NARROWEST_DAY_PIXELS));
  for (let bands = Math.ceil(days.length / most); bands <= days.length; bands++) {
    const start = (number) => Math.ceil((number * days.length) / bands);
    grid.replaceChildren(...Array.from({ length: bands }, (_, number) => band(days.slice(start(number), start(number + 1)))));
    if (!overflows()) {
      return;
    }
  }
  [...grid.children].forEach((each) => each.classList.add("tight"));
}

/** Draws a week, or none. Returns a function that gives the focus back, to be called once the slots are enabled. */
export function drawWeek(shown, moved) {
  const key = grid.contains(document.activeElement) && document.activeElement.dataset.key;
  [week, isMoved] = [shown, moved];
  if (week) {
    fit();
  } else {
    grid.replaceChildren();
  }
  return () => key && grid.querySelector(`[data-key="${key}"]`)?.focus({ preventScroll: true });
}

/** Gives the slots to a mode, "placing" or "marking", or with none gives the grid back to the classes. */
export function setMode(mode) {
  grid.className = mode ?? "";
  grid.querySelectorAll(".class").forEach((node) => (node.inert = Boolean(mode)));
  grid.querySelectorAll("button.day").forEach((node) => (node.disabled = mode !== "marking"));
  slotButtons().forEach((node, index) => {
    Object.assign(node, { disabled: !mode, tabIndex: index === 0 ? 0 : -1, ariaHidden: !mode, ariaPressed: null, ariaLabel: null });
    node.replaceChildren();
    node.classList.remove("aimed");
    delete node.dataset.status;
  });
}

/** Up and down stay within a day; left and right go to the nearest time of the next day that has any. */
function neighbour(from, across, down) {
  const ahead = week.slots.filter((slot) => (across ? (slot.day - from.day) * across > 0 : slot.day === from.day && (slot.row - from.row) * down > 0));
  const distance = (slot) => Math.abs(slot.day - from.day) * week.rows.length + Math.abs(slot.row - from.row);
  return ahead.sort((one, other) => distance(one) - distance(other))[0];
}

grid.addEventListener("keydown", (event) => {
  const step = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
  const from = week?.slots.find((slot) => String(slot.slot) === event.target.dataset.slot);
  if (step && from) {
    event.preventDefault();
    slotButton(neighbour(from, ...step)?.slot)?.focus();
  }
});

// The slots are one stop for the Tab key.
grid.addEventListener("focusin", ({ target }) => target.dataset.slot && slotButtons().forEach((node) => (node.tabIndex = node === target ? 0 : -1)));
