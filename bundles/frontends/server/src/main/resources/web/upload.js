// The two forms that start a job: a new timetable, and a revision of the one that is shown.
import { call, json, saveAs } from "./api.js";
import { action, byId, element, setOptions } from "./dom.js";
import { addressWith, catalogue, input, job, listen } from "./state.js";

const TEMPLATE = "template?format=xlsx";
const READING = ["column", "table", "ignore", "encoding"];
const forms = [byId("new"), byId("again")];

let prepared = null;

export const showPresets = () => forms.forEach((form) => setOptions(form.elements.preset, catalogue.presets));

function problemLine({ table, row, column, message }) {
  const place = [table, row && `row ${row}`, column && `column ${column}`].filter(Boolean).join(", ");
  return element("li", {}, place ? element("b", {}, `${place}: `) : "", message);
}

function report(form, problems) {
  const box = form.querySelector(".problems");
  box.querySelector("ul").replaceChildren(...problems.map(problemLine));
  box.hidden = problems.length === 0;
  form.querySelector(".reading").open ||= problems.some(({ message }) => /option (column|table|ignore|encoding)/.test(message));
  box.focus();
}

/** The reading options are about the files, and so are sent only with some. */
function bodyOf(form) {
  const body = new FormData(form);
  for (const name of READING) {
    const lines = form.elements.instance.files.length > 0 ? body.get(name).split(/\r?\n/) : [];
    body.delete(name);
    lines.forEach((line) => body.append(name, line));
  }
  return body;
}

/** A browser will not send a file that was saved again after it was chosen, and says only that the network failed. */
async function requireUnchanged(chooser) {
  for (const file of chooser.files) {
    await file.slice(0, 1).arrayBuffer().catch(() => {
      chooser.value = "";
      throw new Error(`${file.name} has changed since you chose it. Choose it again.`);
    });
  }
}

async function submit(form, body) {
  const buttons = [...form.querySelectorAll("button")];
  buttons.forEach((button) => (button.disabled = true));
  report(form, []);
  try {
    await requireUnchanged(form.elements.instance);
    const started = await json("jobs", { method: "POST", body });
    form.elements.instance.value = form.elements.label.value = "";
    location.hash = addressWith({ job: started.id, tab: undefined });
  } catch (failure) {
    if (failure.status !== 400 && failure.status !== 413) {
      throw failure;
    }
    report(form, failure.problems ?? [{ message: failure.message }]);
  } finally {
    buttons.forEach((button) => (button.disabled = false));
  }
}

forms.forEach((form) => form.querySelector(".upload").append(byId("upload-parts").content.cloneNode(true)));
byId("again").elements.label.placeholder = "as it is";

byId("new").onsubmit = action((event) => {
  event.preventDefault();
  if (event.target.elements.instance.files.length === 0) {
    throw new Error("Choose a file first, or try the example.");
  }
  return submit(event.target, bodyOf(event.target));
});

byId("again").onsubmit = action((event) => {
  event.preventDefault();
  const body = bodyOf(event.target);
  body.set("parent", job.id);
  return submit(event.target, body);
});

byId("template").onclick = action(() => saveAs(TEMPLATE, "template.xlsx"));

byId("example").onclick = action(async () => {
  const body = new FormData();
  body.set("instance", new File([await (await call(TEMPLATE)).blob()], "example.xlsx"));
  body.set("label", "Example faculty");
  body.set("time", byId("new").elements.time.value);
  return submit(byId("new"), body);
});

// New data is most likely read as the old was.
listen(() => {
  if (prepared !== job.id) {
    prepared = job.id;
    byId("again").reset();
    READING.forEach((name) => (byId("again").elements[name].value = (input.reading[name] ?? []).join("\n")));
    report(byId("again"), []);
  }
});

// Anywhere on the page, as a near miss would otherwise make the browser leave it for the file.
addEventListener("dragover", (event) => {
  event.preventDefault();
  document.body.classList.add("dragging");
});
addEventListener("dragleave", () => document.body.classList.remove("dragging"));
addEventListener("drop", (event) => {
  event.preventDefault();
  document.body.classList.remove("dragging");
  const form = job ? byId("again") : byId("new");
  if (event.dataTransfer.files.length > 0) {
    form.elements.instance.files = event.dataTransfer.files;
    if (form.hidden) {
      byId("open-again").click();
    }
    form.querySelector(".primary").focus();
  }
});
