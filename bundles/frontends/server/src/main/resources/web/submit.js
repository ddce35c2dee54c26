import { json } from "./api.js";
import { action, byId, element } from "./dom.js";

const EXAMPLE = ["rooms", "enrolments", "events", "teachers", "week"];

let submitted = null;

/** What was said of an upload stays only while its job is the one shown. */
export function leaveInputUnless(id) {
  byId("input").hidden ||= id !== String(submitted);
}

function report(title, problems, notes) {
  byId("input-title").textContent = title;
  byId("problems").hidden = problems.length === 0;
  byId("problems").querySelector("tbody").replaceChildren(
    ...problems.map((problem) => element("tr", {}, ...["table", "row", "column", "message"].map((key) => element("td", {}, problem[key] ?? "")))),
  );
  byId("notes").replaceChildren(...notes.map((note) => element("li", {}, note)));
  byId("input").hidden = problems.length + notes.length === 0;
}

async function submit(files, label) {
  if (files.length === 0) {
    throw new Error("Choose a file first, or try the example.");
  }
  const body = new FormData(byId("submit"));
  body.set("label", label);
  files.forEach((file) => body.append("instance", file));
  byId("solve").disabled = byId("example").disabled = true;
  try {
    const job = await json("jobs", { method: "POST", body });
    report("About this input", [], [...job.findings.map((finding) => `It cannot be complete: ${finding.text}`), ...job.notes]);
    submitted = job.id;
    location.hash = `job=${job.id}`;
  } catch (failure) {
    if (!failure.problems) {
      throw failure;
    }
    report("The input has problems, so no job was started", failure.problems, []);
    byId("input").focus();
  } finally {
    byId("solve").disabled = byId("example").disabled = false;
  }
}

byId("submit").onsubmit = action((event) => {
  event.preventDefault();
  return submit([...byId("files").files], "");
});

byId("example").onclick = action(async () => {
  const files = EXAMPLE.map(async (table) => new File([await (await fetch(`example/${table}.csv`)).blob()], `${table}.csv`));
  return submit(await Promise.all(files), "example department");
});

// Anywhere on the page, as a near miss would otherwise make the browser leave it for the file.
addEventListener("dragover", (event) => {
  event.preventDefault();
  byId("drop").classList.add("over");
});
addEventListener("dragleave", () => byId("drop").classList.remove("over"));
addEventListener("drop", (event) => {
  event.preventDefault();
  byId("drop").classList.remove("over");
  byId("files").files = event.dataTransfer.files;
  byId("solve").focus();
});
