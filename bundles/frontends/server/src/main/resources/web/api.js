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
