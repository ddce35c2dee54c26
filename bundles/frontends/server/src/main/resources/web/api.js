// The token lives as long as the tab, and is only ever sent as a header.
const KEY = "pbls-token";

export const token = {
  get: () => sessionStorage.getItem(KEY),
  set(value) {
    sessionStorage.setItem(KEY, value);
  },
  forget() {
    sessionStorage.removeItem(KEY);
    dispatchEvent(new Event("signed-out"));
  },
};

/** Throws an error that has the problem's status and rows. Paths are relative, so that a proxy may add a prefix. */
export async function call(path, options = {}) {
  const response = await fetch(`api/v1/${path}`, { ...options, headers: { Authorization: `Bearer ${token.get()}` } }).catch((failure) => {
    throw failure.name === "AbortError" ? failure : new Error("The server does not answer.");
  });
  if (response.ok) {
    return response;
  }
  if (response.status === 401) {
    token.forget();
    throw Object.assign(new Error("That is not the server's token."), { status: 401 });
  }
  const problem = await response.json().catch(() => ({ detail: `The server answered ${response.status}.` }));
  throw Object.assign(new Error(problem.detail), { status: response.status, problems: problem.problems });
}

export const json = async (path, options) => (await call(path, options)).json();

export const post = (path, fields) => json(path, { method: "POST", body: query(fields) });

/** A list gives its field once for each item, and what is undefined gives none. */
export const query = (fields = {}) =>
  new URLSearchParams(Object.entries(fields).flatMap(([name, value]) => [value ?? []].flat().map((item) => [name, item])));

/** Saves an answer as a file, and returns what the server has to say of it. */
export async function saveAs(path, name) {
  const response = await call(path);
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(await response.blob()), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  return decodeURIComponent(response.headers.get("Pbls-Note") ?? "");
}

/** Reads server-sent events until the stream ends. EventSource cannot send the token's header. */
export async function follow(path, signal, onData) {
  const reader = (await call(path, { signal })).body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (rest + chunk.value).split("\n");
    rest = lines.pop();
    lines.filter((line) => line.startsWith("data: ")).forEach((line) => onData(JSON.parse(line.slice(6))));
  }
}
