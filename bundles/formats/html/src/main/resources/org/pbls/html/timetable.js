"use strict";
// Every name is the user's text, so it only ever goes into text nodes.
const MOST_LISTED = 200;
const MOST_AT_ONCE = 300;
const data = JSON.parse(document.getElementById("data").textContent);
const byId = (id) => document.getElementById(id);
const plural = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
const fold = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** A view is whatever has a week of its own: a room, a group, a student, a teacher or an event with all its meetings. */
const view = (kind, name, about = "") => ({ kind, name, about, events: [] });
const rooms = data.rooms.map((name, room) => view("Rooms", name, plural(data.seats[room], "seat")));
const students = data.students.map((name) => view("Students", name));
const teachers = data.teachers.map((name) => view("Teachers", name));
const groups = data.groups.map((group) => ({
  ...view("Groups", group.name, group.size > 0 ? plural(group.size, "student") : ""),
  events: group.events.map((event) => data.events[event]),
}));
const rules = view("Rules", "Rules");
const courses = new Map();
for (const event of data.events) {
  if (!courses.has(event.name)) {
    courses.set(event.name, { ...view("Events", event.name, event.title), hue: (courses.size * 137.5) % 360 });
  }
  const owners = [courses.get(event.name), rooms[event.room], ...event.teachers.map((t) => teachers[t]), ...event.students.map((s) => students[s])];
  owners.forEach((owner) => owner?.events.push(event));
}
const unplaced = { ...view("Unplaced", "Unplaced events"), events: data.events.filter((event) => event.slot < 0) };
const kinds = Object.entries({
  Rooms: rooms,
  Groups: groups,
  Students: students,
  Teachers: teachers,
  Events: [...courses.values()],
  Unplaced: unplaced.events.length > 0 ? [unplaced] : [],
  Rules: data.rules.length > 0 ? [rules] : [],
}).filter(([, views]) => views.length > 0);
const times = [...new Set(data.slots.filter((slot) => "day" in slot).map((slot) => slot.time))].sort();
const slotAt = new Map(data.slots.map((slot, number) => [`${slot.day} ${slot.time}`, number]));
const dayOf = (slot) => Math.floor(slot / (data.slots.length / data.days.length));

let listed = kinds[0]?.[1] ?? [];
let matches = [];
let shown = [];

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function link(target, className = "") {
  return element("button", { type: "button", className: `link ${className}`, onclick: () => show([target]) }, target.name);
}

function links(targets) {
  return element("span", {}, ...targets.flatMap((target, i) => (i === 0 ? [link(target)] : [", ", link(target)])));
}

function card(event, slot) {
  const course = courses.get(event.name);
  const others = [rooms[event.room], ...event.teachers.map((teacher) => teachers[teacher])].filter(Boolean);
  const node = element("div", { className: event.slot === slot ? "class" : "class continued" }, link(course, "name"), " ", event.title, element("div", {}, links(others)));
  node.style.setProperty("--hue", course.hue);
  return node;
}

function grid(events) {
  const cell = (day, time) => {
    const slot = slotAt.get(`${day} ${time}`);
    const held = events.filter((event) => dayOf(event.slot) === day && event.slot <= slot && slot < event.slot + event.length);
    return element("td", { className: slot === undefined ? "none" : "" }, ...held.map((event) => card(event, slot)));
  };
  const head = element("tr", {}, element("th", {}), ...data.days.map((day) => element("th", { scope: "col" }, day)));
  const rows = times.map((time) => element("tr", {}, element("th", { scope: "row" }, time), ...data.days.map((_, day) => cell(day, time))));
  const table = element("table", {}, element("thead", {}, head), element("tbody", {}, ...rows));
  table.style.setProperty("--days", data.days.length);
  return element("div", { className: "scroll" }, table);
}

function breachLine(breach) {
  const person = { student: students, group: groups, teacher: teachers }[breach.kind]?.[breach.person];
  const events = [...new Set(breach.events.map((event) => courses.get(data.events[event].name)))];
  return element("p", { className: "warning" }, breach.rule, ...(person ? [", ", link(person)] : []),
    breach.day < 0 ? ": " : `, ${data.days[breach.day]}: `, events.length > 0 ? links(events) : "no class", ` (${plural(breach.count, "time")})`);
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
  const out = target.events.filter((event) => event.slot < 0);
  const about = [target.about, plural(target.events.length, target.kind === "Events" ? "meeting" : "event")].filter(Boolean);
  const node = element("section", {}, element("h2", {}, target.name), element("p", { className: "about" }, about.join(" · ")));
  if (target !== unplaced) {
    node.append(grid(target.events));
  }
  if (out.length > 0) {
    node.append(element("p", { className: "warning" }, "Not placed: ", links(out.map((event) => courses.get(event.name)))));
  }
  if (target.kind === "Events" && shown.length === 1) {
    const first = target.events[0];
    const attending = [...first.groups.map((group) => groups[group]), ...first.students.map((student) => students[student])];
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
].filter(Boolean).join(" · ");
byId("search").oninput = list;
byId("all").onclick = () => show(matches);
list();
