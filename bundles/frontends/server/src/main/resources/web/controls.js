// Ties the timetable's tab together: what a click in the grid means, marking times, and undoing.
import { board, changes, edit, onBoard } from "./board.js";
import { action, alertUser, byId } from "./dom.js";
import { drawWeek, setMode, slotButton, slotButtons } from "./grid.js";
import { aim, choose, dropAt, isHolding, loadPlaces, onHand, putDown, showPlaces } from "./hand.js";
import { address, hasEnded, job, listen } from "./state.js";
import "./drag.js";
import "./picker.js";
import "./verdict.js";

const grid = byId("grid");

let marking = false;
let width = 0;

function isMoved(each) {
  const place = [each.time, each.room].filter(Boolean).join(" ");
  return changes?.changes.some((change) => change.to === place && (each.name === change.event || each.name.startsWith(`${change.event} #`)));
}

function showMode() {
  const editable = Boolean(board?.week) && hasEnded(job);
  marking &&= editable && board.week.markable && !isHolding();
  setMode(isHolding() ? "placing" : marking ? "marking" : undefined);
  Object.assign(byId("mark"), { ariaPressed: marking, disabled: !editable || !board.week.markable });
  Object.assign(byId("undo"), { disabled: !board?.edits.length, title: board?.edits.at(-1) ?? "" });
  Object.assign(byId("redo"), { disabled: !board?.undone, title: board?.undone ?? "" });
  byId("grid-help").textContent = marking
    ? `Choose the times, or whole days, that ${board.week.name} cannot have. A class that is there goes to the tray.`
    : "Drag a class, or choose it and then its new place. With the keyboard: Enter, the arrow keys, Enter. Hatched times are unavailable.";
  for (const slot of marking ? board.week.slots : []) {
    Object.assign(slotButton(slot.slot), { ariaPressed: slot.marked, ariaLabel: `${slot.name} unavailable` });
  }
  showPlaces();
}

function draw() {
  width = grid.clientWidth;
  const giveFocusBack = drawWeek(width > 0 ? board?.week : null, isMoved);
  if (width > 0) {
    showMode();
    giveFocusBack();
  }
}

function mark(slots) {
  const { kind, index, name } = board.week;
  if (slots.every((slot) => slot.unavailable && !slot.marked)) {
    throw new Error(`${name} is part of a group that is unavailable then. Change it in the week of that group.`);
  }
  const free = slots.every((slot) => slot.unavailable);
  return edit({ action: free ? "available" : "unavailable", kind, index, slot: slots.map((slot) => slot.slot) });
}

grid.onclick = action(({ target }) => {
  const { event, slot, day } = target.closest("button")?.dataset ?? {};
  if (event) {
    return choose(Number(event));
  }
  if (marking && (slot ?? day)) {
    return mark(board.week.slots.filter((each) => (slot ? String(each.slot) === slot : String(each.day) === day)));
  }
  return slot && isHolding() && dropAt(Number(slot));
});
["focusin", "pointerover"].forEach((type) => grid.addEventListener(type, ({ target }) => aim(Number(target.closest(".slot")?.dataset.slot))));

byId("mark").onclick = () => {
  const wanted = !marking;
  putDown();
  marking = wanted;
  showMode();
  if (marking) {
    slotButtons()[0].focus({ preventScroll: true });
  }
};
["undo", "redo"].forEach((name) => (byId(name).onclick = action(() => edit({ action: name }))));

addEventListener("keydown", (event) => {
  if (job === null || event.target.matches("input, textarea")) {
    return;
  }
  if (event.key === "Escape") {
    marking = false;
    putDown();
  } else if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "z") {
    event.preventDefault();
    byId(event.shiftKey ? "redo" : "undo").click();
  }
});

onHand(showMode);
onBoard(() => {
  if (!board) {
    putDown();
  }
  draw();
  loadPlaces().catch((failure) => alertUser(failure.message));
});
listen(() => address().tab !== "timetable" && isHolding() && putDown());

// It has no width while another tab is shown.
new ResizeObserver(() => grid.clientWidth !== width && requestAnimationFrame(draw)).observe(grid);
