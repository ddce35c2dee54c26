// Dragging a class with a mouse or a pen. A finger taps twice instead, as dragging one scrolls the page.
import { action, element } from "./dom.js";
import { aim, dropAt, pickUp } from "./hand.js";

const LEAST_PIXELS = 6;

let start = null;
let ghost = null;

function slotUnder({ clientX, clientY }) {
  const slot = document.elementFromPoint(clientX, clientY)?.closest(".slot")?.dataset.slot;
  return slot === undefined ? undefined : Number(slot);
}

function end() {
  ghost?.remove();
  [start, ghost] = [null, null];
}

addEventListener("pointerdown", (event) => {
  const node = event.target.closest?.("[data-event]");
  start = node && event.button === 0 && event.pointerType !== "touch" ? { node, x: event.clientX, y: event.clientY } : null;
});

addEventListener("pointermove", (event) => {
  if (start && !ghost && Math.hypot(event.clientX - start.x, event.clientY - start.y) > LEAST_PIXELS) {
    ghost = document.body.appendChild(element("div", { className: "ghost" }, (start.node.querySelector("b") ?? start.node).textContent));
    start.picking = action(() => pickUp(Number(start.node.dataset.event), false))();
  }
  if (ghost) {
    Object.assign(ghost.style, { left: `${event.clientX}px`, top: `${event.clientY}px` });
    aim(slotUnder(event));
  }
});

addEventListener("pointerup", (event) => {
  const [picking, slot] = [start?.picking, slotUnder(event)];
  end();
  if (picking && slot !== undefined) {
    picking.then(action(() => dropAt(slot)));
  }
});

addEventListener("pointercancel", end);
