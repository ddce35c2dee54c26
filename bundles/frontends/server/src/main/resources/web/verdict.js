// How the timetable stands, the rules that it breaks, and the tray.
import { board, changes, onBoard } from "./board.js";
import { byId, element, linkButton, plural, setText, sync } from "./dom.js";
import { pickUp } from "./hand.js";
import { addressWith, describeRule, hasEnded, input, job } from "./state.js";

const FEW = 3;

let wholeTray = false;

const classLink = ({ event, name }) => linkButton(name, () => pickUp(event));

/** What was proved of the upload may not hold once its times, pins or weights have been edited. */
const findings = () => (board?.dataEdited ? [] : input.findings);

const more = (count) => (count > 0 ? [`and ${count.toLocaleString("en")} more`] : []);
const extent = ({ count, points }) => plural(count, "time") + (points > 0 ? `, ${plural(points, "point")}` : "");

function breachLine(breach) {
  return element("li", {}, element("span", { className: "links" },
    ...(breach.about ? [element("span", {}, `${breach.about}:`)] : []), ...breach.classes.map(classLink),
    element("span", {}, [...more(breach.involved - breach.classes.length), `(${extent(breach)})`].join(" "))));
}

/** A rule's breaches are listed only once it is opened, as there may be thousands of links. */
function showRule(node, rule) {
  node.className = rule.required ? "required" : "";
  setText(node.firstChild, `${rule.required ? "Required, but broken: " : ""}${rule.rule} (${extent(rule)})`);
  node.ontoggle = () => node.lastChild.replaceChildren(...(node.open ? [
    element("p", { className: "hint" }, describeRule(rule.rule)),
    element("ul", {}, ...rule.breaches.map(breachLine), ...more(rule.places - rule.breaches.length).map((text) => element("li", {}, text))),
  ] : []));
  if (node.dataset.shown !== JSON.stringify(rule)) {
    node.dataset.shown = JSON.stringify(rule);
    node.ontoggle();
  }
}

function showLinks({ penalty }) {
  const link = (tab, text) => element("a", { href: addressWith({ tab }) }, text);
  const notes = input.notes.length + findings().length;
  const differing = changes?.changes.length;
  byId("verdict-links").replaceChildren(...[
    changes && link("changes", `${differing === 0 ? "No class" : plural(differing, "class")} changed since no. ${job.parent}.`),
    notes > 0 && link("data", `${plural(notes, "note")} on the data.`),
    penalty > 0 && element("span", {}, `Wishes that are not met cost ${plural(penalty, "point")}:`),
  ].filter(Boolean));
}

function trayLine(waiting) {
  const button = classLink(waiting);
  button.className = "";
  button.dataset.event = waiting.event;
  return element("li", {}, button, " ", element("span", {}));
}

function showTray({ unplaced, tray }) {
  byId("tray").hidden = unplaced === 0;
  byId("tray-title").textContent = `Tray: ${plural(unplaced, "class")} without a place`;
  byId("findings").replaceChildren(...findings().filter((finding) => finding.events.length !== 1).slice(0, FEW).map((finding) => element("li", {}, finding.text)));
  sync(byId("tray-list"), wholeTray ? tray : tray.slice(0, FEW), (each) => each.event, trayLine, (row, each) => setText(row.lastChild, each.reason));
  byId("tray-all").hidden = tray.length <= FEW;
  byId("tray-all").textContent = wholeTray ? "Show fewer" : `Show ${tray.length < unplaced ? "the first" : "all"} ${tray.length}`;
}

onBoard(() => {
  const verdict = board?.verdict ?? { text: "Loading…", broken: [], unplaced: 0, tray: [], penalty: 0 };
  wholeTray &&= Boolean(board);
  byId("verdict").dataset.tone = verdict.complete ? "good" : board && hasEnded(job) ? "bad" : "busy";
  setText(byId("verdict-text"), verdict.text);
  showLinks(verdict);
  sync(byId("broken"), verdict.broken, (rule) => `${rule.rule} ${rule.required}`, () => element("details", {}, element("summary", {}), element("div", {})), showRule);
  showTray(verdict);
  const own = board?.week?.leftOut ?? [];
  byId("left-out").hidden = own.length === 0;
  byId("left-out").replaceChildren(element("b", {}, "Missing from this week:"), ...own.slice(0, 4 * FEW).map(classLink), ...more(own.length - 4 * FEW));
});

byId("tray-all").onclick = () => {
  wholeTray = !wholeTray;
  showTray(board.verdict);
};
