"use strict";
// Every name is the user's text, so it only ever goes into text nodes.
const MOST_LISTED = 200;
const MOST_AT_ONCE = 300;
const data = JSON.parse(document.getElementById("data").textContent);
const byId = (id) => document.getElementById(id);
const plural = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
const fold = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** A view is whatever has a week of its own: a room, a student, a teacher or an event with all its meetings. */
const view = (kind, name, about = "") => ({ kind, name, about, events: [] });
const rooms = data.rooms.map((name, room) => view("Rooms", name, plural(data.seats[room], "seat")));
const students = data.students.map((name) => view("Students", name));
const teachers = data.teachers.map((name) => view("Teachers", name));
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
  Students: students,
  Teachers: teachers,
  Events: [...courses.values()],
  Unplaced: unplaced.events.length > 0 ? [unplaced] : [],
}).filter(([, views]) => views.length > 0);
const times = [...new Set(data.slots.filter((slot) => "day" in slot).map((slot) => slot.time))].sort();
const slotAt = new Map(data.slots.map((slot, number) => [`${slot.day} ${slot.time}`, number]));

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

function card(event) {
  const course = courses.get(event.name);
  const others = [rooms[event.room], ...event.teachers.map((teacher) => teachers[teacher])].filter(Boolean);
  const node = element("div", { className: "class" }, link(course, "name"), " ", event.title, element("div", {}, links(others)));
  node.style.setProperty("--hue", course.hue);
  return node;
}

function grid(events) {
  const cell = (day, time) => {
    const slot = slotAt.get(`${day} ${time}`);
    return element("td", { className: slot === undefined ? "none" : "" }, ...events.filter((event) => event.slot === slot).map(card));
  };
  const head = element("tr", {}, element("th", {}), ...data.days.map((day) => element("th", { scope: "col" }, day)));
  const rows = times.map((time) => element("tr", {}, element("th", { scope: "row" }, time), ...data.days.map((_, day) => cell(day, time))));
  return element("div", { className: "scroll" }, element("table", {}, element("thead", {}, head), element("tbody", {}, ...rows)));
}

function section(target) {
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
    const attending = target.events[0].students.map((student) => students[student]);
    node.append(element("p", { className: "about people" }, `${plural(attending.length, "student")}: `, links(attending)));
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
