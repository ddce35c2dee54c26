// Chooses whose week is shown.
import { board, namesOf, onBoard } from "./board.js";
import { alertUser, byId, element, sync } from "./dom.js";
import { addressWith } from "./state.js";

const MOST_LISTED = 400;
const FEW = 20;

let names = [];
let listed = "";

const fold = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const show = (kind, name) => (location.hash = addressWith({ kind, name }));

function matches() {
  const sought = fold(byId("find").value.trim());
  const found = names.filter((name) => fold(name).includes(sought));
  return [...found.filter((name) => fold(name) === sought), ...found.filter((name) => fold(name) !== sought)];
}

/** An open list must not be replaced each time that the solver finds something better. */
function list() {
  const options = [...new Set([...matches().slice(0, MOST_LISTED), board.week.name])];
  if (listed !== JSON.stringify(options)) {
    listed = JSON.stringify(options);
    byId("names").replaceChildren(...options.map((name) => element("option", { value: name }, name)));
  }
  byId("names").value = board.week.name;
  byId("find").hidden = names.length <= FEW;
}

function step(by) {
  const found = matches();
  show(board.week.kind, found.at((found.indexOf(board.week.name) + by) % found.length));
}

onBoard(() => {
  byId("controls").hidden = !board?.week;
  if (board?.week) {
    const { kind } = board.week;
    sync(byId("kinds"), board.kinds, (each) => each, (each) => element("button", { type: "button", onclick: () => show(each, undefined) }, each), (button, each) => (button.ariaPressed = each === kind));
    namesOf(kind).then((found) => {
      if (board?.week?.kind === kind) {
        byId("find").value = names === found.names ? byId("find").value : "";
        names = found.names;
        list();
      }
    }, (failure) => alertUser(failure.message));
  }
});

byId("names").onchange = () => show(board.week.kind, byId("names").value);
byId("find").oninput = () => {
  list();
  show(board.week.kind, matches()[0] ?? board.week.name);
};
byId("previous").onclick = () => step(-1);
byId("next").onclick = () => step(1);
