// The rules, each with its weight.
import { json } from "./api.js";
import { edit } from "./board.js";
import { action, byId, element, oneAtATime, plural, sync } from "./dom.js";
import { address, describeRule, hasEnded, job, listen } from "./state.js";

const LONGEST_LIST = 200;

let edition;
let loaded = "";

function create({ number }) {
  const weight = element("input", { type: "number", name: "weight", min: 0, required: true, ariaLabel: "Weight" });
  const required = element("input", { type: "checkbox", name: "required", onchange: () => (weight.disabled = required.checked) });
  const onsubmit = action((event) => {
    event.preventDefault();
    return edit({ action: "weigh", number, weight: required.checked ? "required" : weight.value }, edition);
  });
  return element("li", {}, element("form", { onsubmit, oninput: ({ currentTarget }) => currentTarget.classList.add("unsaved") },
    element("div", {}), element("label", { className: "choice" }, required, "Required"), weight, element("button", { name: "set", className: "primary" }, "Save")));
}

function update(row, rule) {
  const form = row.firstChild;
  const { weight, required, set } = form.elements;
  const whom = rule.for?.length > LONGEST_LIST ? `${rule.for.slice(0, rule.for.lastIndexOf(";", LONGEST_LIST))} and more` : rule.for;
  const about = [rule.uses > 1 && plural(rule.uses, "use"), whom && `for ${whom}`, rule.value && `value ${rule.value}`, rule.when && `on ${rule.when}`];
  form.firstChild.replaceChildren(element("b", {}, rule.rule), " ", about.filter(Boolean).join(", "), element("small", {}, describeRule(rule.rule)));
  // What the user has typed into another row stays.
  if (row.dataset.shown !== String(rule.weight)) {
    row.dataset.shown = rule.weight;
    form.classList.remove("unsaved");
    [required.checked, weight.value] = [rule.required, rule.weight ?? ""];
  }
  required.parentNode.hidden = !rule.canBeRequired;
  required.disabled = set.disabled = !hasEnded(job);
  weight.disabled = required.checked || !hasEnded(job);
}

const load = oneAtATime(async () => {
  const asked = job && JSON.stringify([job.id, job.edition, hasEnded(job), Object.keys(job.rules), job.events.length]);
  if (job && address().tab === "rules" && asked !== loaded) {
    const { id } = job;
    const answer = await json(`jobs/${id}/rules`);
    if (job?.id === id) {
      [edition, loaded] = [answer.edition, asked];
      // The three that every timetable has come last.
      sync(byId("rules"), answer.rules.toSorted((one, other) => other.canBeRequired - one.canBeRequired), (rule) => `${id} ${rule.number}`, create, update);
    }
  }
});

listen(load);
