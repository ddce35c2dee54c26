// Downloading the timetable, or the data with its edits.
import { query, saveAs } from "./api.js";
import { board } from "./board.js";
import { action, byId, element } from "./dom.js";
import { catalogue, job } from "./state.js";

const FORMATS = { xlsx: "a workbook, with weeks to print", html: "a web page", csv: "a table", ics: "a calendar", fet: "a FET file", sln: "a solution for a .tim file", sol: "a solution for a .ctt file" };
const FET_NOTE = "This is your own FET file with the timetable in it. It does not have the times and weights that you changed here.";

const value = (id) => byId(id).value;

/** A FET file is written into the one that was uploaded. */
function prepare() {
  const formats = [...new Set([...Object.keys(FORMATS), ...catalogue.formats])]
    .filter((format) => catalogue.formats.includes(format) && (format !== "fet" || board?.original === format));
  const chosen = value("format");
  byId("format").replaceChildren(...formats.map((format) => element("option", { value: format, selected: format === chosen }, `${FORMATS[format] ?? "a file"} (.${format})`)));
  if (board?.week && board.week.kind !== "course") {
    [byId("owner-kind").value, byId("owner").value] = [board.week.kind, board.week.name];
  }
  showFields();
}

function showFields() {
  byId("calendar").hidden = value("format") !== "ics";
  byId("download-note").textContent = value("format") === "fet" ? FET_NOTE : "";
}

const fileName = (ending) => `${job.label.replace(/\.\w{3,4}$/, "")} ${job.id}${ending}`;

byId("download").onclick = action(() => {
  const format = value("format");
  if (format === "ics" && !(value("first") && value("last"))) {
    throw new Error("A calendar needs the term's first and last day.");
  }
  const calendar = { [value("owner-kind")]: value("owner"), term: `${value("first")}..${value("last")}`, skip: value("skip"), zone: value("zone"), department: value("department") };
  return saveAs(`jobs/${job.id}/timetable?${query({ format, ...(format === "ics" && calendar) })}`, fileName(` timetable.${format}`));
});
byId("download-data").onclick = action(async () => {
  byId("download-note").textContent = await saveAs(`jobs/${job.id}/instance?format=xlsx`, fileName(" data.xlsx"));
});
byId("open-download").addEventListener("click", prepare);
byId("format").onchange = showFields;
byId("zone").value = Intl.DateTimeFormat().resolvedOptions().timeZone;
