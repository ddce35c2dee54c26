"use strict";
// Every name is the user's text, so it only ever goes into text nodes.
const MOST_LISTED = 200;
const MOST_AT_ONCE = 300;
const DOT = "\u00a0·";
const data = JSON.parse(document.getElementById("data").textContent);
const byId = (id) => document.getElementById(id);
const plural = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
const fold = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const narrow = matchMedia("screen and (max-width: 46rem)");
const blocks = data.blocks.map(([day, row, rows, lane, lanes, events]) => ({ day, row, rows, lane, lanes, events: events.map((event) => data.events[event]) }));

/**
 * A view is whatever has a week of its own: a group, a room, a student, a teacher or an event with all its meetings.
 * A week lists the numbers of its blocks, and -1 less the number of each event that is not placed.
 */
const view = (kind, name, about = "", week = []) => ({ kind, name, about, week });
const eventsOf = (week) => week.flatMap((number) => (number < 0 ? data.events[-1 - number] : blocks[number].events));
const owners = (kind, { names, weeks, sizes }, noun) => names.map((name, i) => view(kind, name, sizes?.[i] > 0 ? plural(sizes[i], noun) : "", weeks[i]));
const groups = owners("Groups", data.groups, "student");
const rooms = owners("Rooms", data.rooms, "seat");
const students = owners("Students", data.students);
const teachers = owners("Teachers", data.teachers);
const courses = new Map(data.courses.map((week) => {
  const [{ name, title }] = eventsOf(week);
  return [name, view("Events", name, title, week)];
}));
const unplaced = view("Unplaced", "Unplaced events", "", data.courses.flat().filter((number) => number < 0));
const rules = view("Rules", "Rules");
const kinds = Object.entries({
  Groups: groups,
  Rooms: rooms,
  Students: students,
  Teachers: teachers,
  Events: [...courses.values()],
  Unplaced: unplaced.week.length > 0 ? [unplaced] : [],
  Rules: data.rules.length > 0 ? [rules] : [],
}).filter(([, views]) => views.length > 0);

let listed = kinds[0]?.[1] ?? [];
let matches = [];
let shown = [];
let printing = false;

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

/** A line may break after any button, so the mark that follows a link goes inside it. */
function link(target, { className = "", mark = "" } = {}) {
  return element("button", { type: "button", className: `link ${className}`, onclick: () => show([target]) },
    target.name, mark && element("span", { ariaHidden: "true" }, mark));
}

function links(targets, lastMark = "") {
  return element("span", {}, ...targets.flatMap((target, i) => [link(target, { mark: i < targets.length - 1 ? "," : lastMark }), " "]));
}

function styled(node, property, value) {
  node.style.setProperty(property, value);
  return node;
}

/** A card says neither whose week it is in, nor the groups that the event's name says already. */
function card(event, owner, timed) {
  const attending = event.namesItsGroups ? [] : event.groups.map((group) => groups[group]);
  const lines = [[rooms[event.room]], event.teachers.map((teacher) => teachers[teacher]), attending]
    .filter((line) => line.some((each) => each && each !== owner));
  return styled(element("div", { className: "class" },
    timed ? element("div", { className: "time" }, event.time) : "",
    element("div", {}, link(courses.get(event.name), { className: "name" }), " ", event.title),
    element("div", { className: "details" }, ...lines.map((line, i) => links(line, i < lines.length - 1 ? DOT : "")))), "--hue", event.hue);
}

/** Each day has as many columns as it takes to give all its blocks their lanes. */
function grid(held, owner) {
  const days = data.days.map((name, day) => {
    const own = held.filter((block) => block.day === day);
    const lanes = [...new Set([1, ...own.map((block) => block.lanes)])];
    return { name, own, columns: lanes.reduce((product, count) => product * count), width: (Math.max(...lanes) + 1) / 2 };
  });
  const cells = ({ own, columns }, row, state) => {
    const blockAt = (column) => own.find((block) => block.row <= row && row < block.row + block.rows && block.lane === Math.floor(column * block.lanes / columns));
    const nodes = [];
    for (let column = 0, colSpan; column < columns; column += colSpan) {
      const block = blockAt(column);
      for (colSpan = 1; column + colSpan < columns && blockAt(column + colSpan) === block;) {
        colSpan++;
      }
      if (!block) {
        nodes.push(element("td", { className: state, colSpan }));
      } else if (block.row === row) {
        const cards = block.events.map((event) => card(event, owner, block.rows > 1 || event.time !== data.rows[row].time));
        nodes.push(element("td", { rowSpan: block.rows, colSpan }, element("div", { className: "block" }, ...cards)));
      }
    }
    return nodes;
  };
  const width = days.reduce((sum, day) => sum + day.width, 0);
  const columns = days.flatMap((day) => Array.from({ length: day.columns }, () => styled(element("col", {}), "width", `${90 * day.width / width / day.columns}%`)));
  const head = element("tr", {}, element("td", {}), ...days.map((day) => element("th", { scope: "col", colSpan: day.columns }, day.name)));
  const minutes = data.rows.filter((row) => row.days.includes("open")).map((row) => row.minutes);
  const longest = Math.max(...minutes);
  const rows = data.rows.map((row, number) => styled(element("tr", { className: row.days.includes("open") ? "" : "break" },
    element("th", { scope: "row" }, row.time), ...days.flatMap((day, i) => cells(day, number, row.days[i]))), "--share", row.minutes / longest));
  const table = element("table", { className: "week" }, element("colgroup", {}, element("col", {}), ...columns), element("thead", {}, head), element("tbody", {}, ...rows));
  styled(table, "--periods", minutes.reduce((sum, each) => sum + each, 0) / longest);
  return element("div", { className: "scroll" }, styled(table, "--days", width));
}

/** A phone has no room for the days side by side. */
function agenda(held, owner) {
  return element("div", { className: "agenda" }, ...data.days.flatMap((name, day) => {
    const cards = held.filter((block) => block.day === day).flatMap((block) => block.events).map((event) => card(event, owner, true));
    return [element("h3", {}, name), ...(cards.length > 0 ? cards : [element("p", { className: "about" }, "No classes")])];
  }));
}

function breachLine(breach) {
  const person = { student: students, group: groups, teacher: teachers }[breach.kind]?.[breach.person];
  const events = [...new Set(breach.events.map((event) => courses.get(data.events[event].name)))];
  const mark = breach.day < 0 ? ":" : ",";
  return element("p", { className: "warning" }, breach.rule, ...(person ? [", ", link(person, { mark })] : [mark]),
    breach.day < 0 ? " " : ` ${data.days[breach.day]}: `, events.length > 0 ? links(events) : "no class", ` (${plural(breach.count, "time")})`);
}

function rulesSection() {
  const sum = (items, key) => items.reduce((total, item) => total + item[key], 0);
  const paper = { name: "last slot, three in a row, single class", penalty: data.score.penalty - sum(data.rules, "penalty"), broken: 0 };
  const head = element("tr", {}, ...["Rule", "Penalty", "Broken though required"].map((title) => element("th", { scope: "col" }, title)));
  const rows = [...data.rules, ...(paper.penalty > 0 ? [paper] : [])].map((rule) =>
    element("tr", {}, element("th", { scope: "row" }, rule.name), element("td", {}, rule.penalty), element("td", {}, rule.broken || "")));
  const unlisted = sum(data.rules, "broken") - sum(data.breaches, "count");
  return element("section", {}, element("h2", {}, rules.name),
    element("table", { className: "rules" }, element("thead", {}, head), element("tbody", {}, ...rows)),
    ...data.breaches.map(breachLine), unlisted > 0 ? `and ${unlisted} more` : "");
}

function section(target) {
  if (target === rules) {
    return rulesSection();
  }
  const events = eventsOf(target.week);
  const out = events.filter((event) => !event.time);
  const about = [target.about, plural(events.length, target.kind === "Events" ? "meeting" : "event")].filter(Boolean);
  const node = element("section", {}, element("h2", {}, target.name), element("p", { className: "about" }, about.join(`${DOT} `)));
  if (target !== unplaced) {
    node.append((narrow.matches && !printing ? agenda : grid)(target.week.filter((number) => number >= 0).map((number) => blocks[number]), target));
  }
  if (out.length > 0) {
    node.append(element("p", { className: "warning" }, "Not placed: ", links(out.map((event) => courses.get(event.name)))));
  }
  if (target.kind === "Events" && shown.length === 1) {
    const first = events[0];
    const attending = [...first.groups.map((group) => groups[group]), ...students.filter((student) => eventsOf(student.week).includes(first))];
    node.append(element("p", { className: "about people" }, `${plural(first.size, "student")}${attending.length > 0 ? ": " : ""}`, links(attending)));
  }
  return node;
}

function show(targets) {
  shown = targets;
  byId("grids").replaceChildren(...targets.map(section));
  document.title = targets.length === 1 ? `${targets[0].name}: timetable` : "Timetable";
  byId("matches").querySelectorAll("button").forEach((button, i) => button.setAttribute("aria-current", targets.includes(matches[i])));
}

/** A search looks at every kind, and puts an exact name first. */
function list() {
  const query = fold(byId("search").value.trim());
  const found = query ? kinds.flatMap(([, views]) => views.filter((each) => (each.key ??= fold(`${each.name}\n${each.about}`)).includes(query))) : listed;
  const exact = (each) => query && each.key.startsWith(`${query}\n`);
  matches = [...found.filter(exact), ...found.filter((each) => !exact(each))];
  byId("matches").replaceChildren(...matches.slice(0, MOST_LISTED).map((match) => {
    const button = link(match);
    button.append(element("span", { className: "about" }, ` ${match.about || (query ? match.kind.slice(0, -1).toLowerCase() : "")}`));
    return element("li", {}, button);
  }));
  byId("count").textContent = matches.length > MOST_LISTED ? `The first ${MOST_LISTED} of ${matches.length.toLocaleString("en")}; search for others.` : query && `${matches.length} found`;
  byId("all").textContent = `Show all ${matches.length} for printing`;
  byId("all").hidden = matches.length < 2 || matches.length > MOST_AT_ONCE;
  [...byId("kinds").children].forEach((button, i) => button.setAttribute("aria-pressed", !query && kinds[i][1] === listed));
  show(matches.slice(0, 1));
}

byId("kinds").append(...kinds.map(([name, views]) => element("button", {
  type: "button",
  onclick: () => {
    listed = views;
    byId("search").value = "";
    list();
  },
}, name)));
byId("summary").textContent = [
  plural(data.events.length, "event"),
  `penalty ${data.score.penalty}`,
  data.score.unplaced > 0 && `${data.score.unplaced} unplaced`,
  data.score.hardViolations > 0 && plural(data.score.hardViolations, "hard violation"),
].filter(Boolean).join(`${DOT} `);
byId("search").oninput = list;
narrow.onchange = () => show(shown);
window.onbeforeprint = window.onafterprint = (event) => {
  printing = event.type === "beforeprint";
  show(shown);
};
byId("all").onclick = () => show(matches);
list();
