// Names come from users' files, so everything goes into the page as text nodes and never as markup.

export const byId = (id) => document.getElementById(id);

export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

export function alertUser(text) {
  byId("alert").textContent = text;
  byId("alert").hidden = !text;
}

/** Wraps what a control does, so that a failure is shown and an earlier one is cleared. */
export const action = (work) => async (event) => {
  alertUser("");
  try {
    await work(event);
  } catch (failure) {
    alertUser(failure.message);
  }
};

export const count = (value) => value.toLocaleString("en", { notation: "compact", maximumFractionDigits: 1 });

export const plural = (number, noun) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : noun.endsWith("s") ? "es" : "s"}`;

export const signed = (number) => (number < 0 ? `−${-number}` : `+${number}`);

export const dateOf = (job) => new Date(job.created).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });

export const linkButton = (text, work) => element("button", { type: "button", className: "link", onclick: action(work) }, text);

/** A live region is read aloud again whenever it is written, even with the same text. */
export function setText(node, text) {
  if (node.textContent !== text) {
    node.textContent = text;
  }
}

/** Returns a function that runs some work, never twice at once. Calls that come meanwhile share one further run. */
export function oneAtATime(work) {
  let running = Promise.resolve();
  let waiting = null;
  return () => {
    waiting ??= running.catch(() => {}).then(() => {
      waiting = null;
      return work();
    });
    return (running = waiting);
  };
}

export function setOptions(select, names) {
  if (names.join() !== [...select.options].map((option) => option.value).join()) {
    select.replaceChildren(...names.map((name) => element("option", {}, name)));
  }
}

/** Keeps one child for each key, in order. Those that stay are not replaced, so they keep the keyboard's focus. */
export function sync(parent, items, keyOf, create, update) {
  const old = new Map([...parent.children].map((child) => [child.dataset.key, child]));
  const keys = new Set(items.map((item) => String(keyOf(item))));
  old.forEach((child, key) => keys.has(key) || child.remove());
  items.forEach((item, index) => {
    const child = old.get(String(keyOf(item))) ?? create(item);
    child.dataset.key = keyOf(item);
    update(child, item);
    if (parent.children[index] !== child) {
      parent.insertBefore(child, parent.children[index] ?? null);
    }
  });
}
