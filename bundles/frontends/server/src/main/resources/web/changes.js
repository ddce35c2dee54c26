// What a revision changed and for whom, and what was done by hand.
import { board, changes, onBoard } from "./board.js";
import { byId, element, plural } from "./dom.js";
import { job } from "./state.js";

const MOST_NAMED = 30;
const MOST_ROWS = 1000;

function whom(noun, names = []) {
  const rest = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : "";
  return names.length > 0 ? `${plural(names.length, noun)}: ${names.slice(0, MOST_NAMED).join(", ")}${rest}. ` : "";
}

function row({ event, from, to, added, gone, groups, teachers, students }) {
  const people = [...groups, ...teachers, students > 0 && plural(students, "student")].filter(Boolean).join(", ");
  return element("tr", {}, element("th", { scope: "row" }, event), ...[from ?? (added ? "new in the data" : "not placed"), to ?? (gone ? "no longer in the data" : "not placed"), people].map((text) => element("td", {}, text)));
}

function showChanges() {
  const count = changes.changes.length;
  byId("changes-title").textContent = `${count === 0 ? "No class" : plural(count, "class")} changed since no. ${job.parent}`;
  byId("changes-summary").textContent = count === 0
    ? ""
    : `This concerns ${whom("group", changes.groups)}${whom("teacher", changes.teachers)}${whom("student", changes.students)}${count > MOST_ROWS ? `The first ${MOST_ROWS} are listed.` : ""}`;
  byId("changes").hidden = count === 0;
  byId("changes").tBodies[0].replaceChildren(...changes.changes.slice(0, MOST_ROWS).map(row));
}

onBoard(() => {
  const edits = board?.edits ?? [];
  byId("since-parent").hidden = !changes;
  if (changes) {
    showChanges();
  }
  byId("edits").replaceChildren(...edits.map((text) => element("li", {}, text)));
  byId("no-edits").hidden = edits.length > 0;
});
