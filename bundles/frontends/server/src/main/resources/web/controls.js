// Ties the timetable's tab together: what a click in the grid means, marking times, and undoing.
import { board, changes, edit, onBoard } from "./board.js";
import { action, alertUser, byId } from "./dom.js";
import { drawWeek, setMode, slotButton, slotButtons } from "./grid.js";
import { aim, dropAt, isHolding, loadPlaces, onHand, pickUp, putDown, showPlaces } from "./hand.js";
import { address, hasEnded, job, listen } from "./state.js";
import "./drag.js";
import "./picker.js";
import "./verdict.js";

const grid = byId("grid");

let marking = false;
let width = 0;

const isMoved = ({ event }) => changes?.classes.includes(event);

function showMode() {
  const editable = Boolean(board?.week) && hasEnded(job);
  marking &&= editable && board.week.markable && !isHolding();
  setMode(isHolding() ? "placing" : marking ? "marking" : undefined);
  // The grid must not move under the pointer as the verdict and the tray grow.
  byId("standing").style.height = marking ? `${byId("standing").offsetHeight}px` : "";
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

function mark(slots, unavailable) {
  const { kind, index } = board.week;
  return edit({ action: unavailable ? "unavailable" : "available", kind, index, slot: slots.map((slot) => slot.slot) });
}

function markSlot(slot) {
  if (slot.unavailable && !slot.marked) {
    throw new Error(`${board.week.name} is part of a group that is unavailable then. Change it in the week of that group.`);
  }
  return mark([slot], !slot.marked);
}

/** A day is not freed at once, as some of its times may have been ruled out before. */
function markDay(slots) {
  if (slots.every((slot) => slot.unavailable)) {
    throw new Error("That whole day is unavailable already. Undo takes that back, and choosing a time frees just that one.");
  }
  return mark(slots, true);
}

grid.onclick = action(({ target }) => {
  const { event, slot, day } = target.closest("button")?.dataset ?? {};
  if (event) {
    return pickUp(Number(event));
  }
  if (marking && (slot ?? day)) {
    const { slots } = board.week;
    return slot ? markSlot(slots.find((each) => String(each.slot) === slot)) : markDay(slots.filter((each) => String(each.day) === day));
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
