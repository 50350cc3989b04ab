// Build elements. A string always becomes a text node, so nobody's text is ever taken for markup.

const present = (children) => children.flat(Infinity).filter((child) => child || child === 0);

export function h(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  if (classes.length) element.className = classes.join(" ");
  const attributes = children[0]?.constructor === Object ? children.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (name === "value" || name === "checked") element[name] = value ?? "";
    else if (value || value === 0 || value === "") element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...present(children));
  return element;
}

// The focus goes back to the control with the same data-focus, or else to the container.
export function fill(element, ...children) {
  const active = document.activeElement;
  const key = element.contains(active) && active !== element ? (active.dataset.focus ?? "") : null;
  element.replaceChildren(...present(children));
  if (key !== null && !active.isConnected) {
    const heir = [...element.querySelectorAll("[data-focus]")].find((each) => each.dataset.focus === key);
    if (!heir) element.tabIndex = -1;
    (heir ?? element).focus({ preventScroll: true });
  }
  return element;
}

let ids = 0;
export const newId = () => `id-${++ids}`;

export const button = (label, onclick, look = "", more = {}) =>
  h(`button${look}`, { type: "button", onclick, "data-focus": typeof label === "string" && label, ...more }, label);

export function field(label, control, hint) {
  control.id ||= newId();
  const id = hint && newId();
  if (hint) control.setAttribute("aria-describedby", id);
  return h("div.field", h("label", { for: control.id }, label), control, hint && h("small", { id }, hint));
}

export const tick = (label, checked, change, more = {}) =>
  h("label.tick", h("input", { type: "checkbox", checked, onchange: (e) => change(e.target.checked), ...more }), label);

// An option is a word, or a value and its label.
export function select(options, value, change, more = {}) {
  const pairs = options.map((each) => (Array.isArray(each) ? each : [each, each]));
  const items = pairs.map(([own, label]) => h("option", { value: own }, label));
  const element = h("select", { onchange: () => change?.(element.value), ...more }, items);
  element.value = value ?? pairs[0]?.[0];
  return element;
}

export const card = (title, ...children) => h("section.card", h("h2", title), children);

export const scrolling = (label, ...children) =>
  h("div.scroll", { role: "group", "aria-label": label, tabindex: 0 }, children);

export const table = (label, headings, rows) =>
  scrolling(
    label,
    h("table", { "aria-label": label }, h("thead", h("tr", headings.map((each) => h("th", { scope: "col" }, each)))), h("tbody", rows)),
  );

export const list = (look, items) => items.length > 0 && h(`ul${look}`, items.map((each) => h("li", each)));

export const folded = (label, ...children) => h("details", h("summary", label), children);

export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

export const spoken = (word) => word.replaceAll("_", " ");

const TONES = {
  pass: ["exempt", "compliant", "pass", "agrees", "reproduces"],
  fail: ["exceeds_limit", "fail", "disagrees", "does not reproduce"],
  idle: ["not_applicable"],
};
export const toneOf = (word) => Object.keys(TONES).find((tone) => TONES[tone].includes(word)) ?? "open";
export const badge = (word) => h(`span.badge.${toneOf(word)}`, spoken(word));

export const clause = (citation) =>
  citation &&
  h(
    "span.clause",
    citation.text,
    citation.source === "unconfirmed" && [" ", h("span.doubt", "unconfirmed")],
    citation.confirmed_by && `, checked by ${citation.confirmed_by} on ${citation.confirmed_on}`,
  );

// The page has no flags to offer.
export const withoutFlags = (message) => message.replace(/,? or (give )?--[\w-]+( "[^"]*")?/g, "").replace(/^--/, "");

export function problemText({ place, message }) {
  message = withoutFlags(message);
  return place?.file ? `${place.file}${place.line ? `, line ${place.line}` : ""}: ${message}` : message;
}

export const problems = (error) => h("div.problems", { role: "alert" }, list("", error.problems.map(problemText)));

export const working = (words) => h("p.working", { role: "status" }, words);

// Show that something is under way, and then its outcome. Of several that overlap, the last one begun counts.
export async function showing(element, words, make) {
  const own = (element.task = {});
  fill(element, working(words));
  let content;
  try {
    content = await make();
  } catch (error) {
    if (!error.problems) throw error;
    content = problems(error);
  }
  if (element.task === own) fill(element, content);
}

export function dialog(title, look, ...children) {
  const id = newId();
  const head = h("div.head", h("h2", { id }, title), button("Close", () => element.close()));
  const element = h(`dialog${look}`, { "aria-labelledby": id, onclose: () => element.remove() }, head, children);
  document.body.append(element);
  element.showModal();
  return element;
}

// A form in a dialog, which stays open with its values where `submit` is refused.
export function ask(title, action, children, submit) {
  const outcome = h("div");
  const onsubmit = (event) => {
    event.preventDefault();
    showing(outcome, "Working…", async () => {
      await submit();
      element.close();
    });
  };
  const element = dialog(title, "", h("form", { onsubmit }, children, outcome, h("button.main", action)));
  element.querySelector("input, textarea")?.focus();
  return element;
}

export function notify(...content) {
  const notice = document.getElementById("notice");
  const dismiss = () => fill(notice);
  fill(notice, h("div", { onclick: (e) => e.target.closest("button") && dismiss() }, content, button("Dismiss", dismiss)));
}

// An offer to undo must not outlast the work that it would throw away.
addEventListener("input", () => fill(document.getElementById("notice")), true);

export function download(name, content) {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
