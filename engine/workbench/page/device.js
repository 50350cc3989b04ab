// Edit a device as its file would have it. Every value stays the text that was typed; the server reads it.

import { button, card, counted, field, fill, folded, h, list, newId, scrolling, select, spoken, withoutFlags } from "./dom.js";
import { follow, together } from "./together.js";
import { offerUndo, setup } from "./state.js";

const USUAL = ["name", "radio", "frequency", "power", "tune_up", "gain", "duty_cycle"];
const LISTS = ["frequency", "gain"];
const NAMES = [
  { key: "name", title: "Name" },
  { key: "radio", title: "Radio", about: "Transmitters of one radio are its modes, and never send together." },
  { key: "inferred", title: "Inferred", about: "The radio is a guess from the names. Clear this cell to confirm it.", words: ["radio"] },
  { key: "band", title: "Band", example: "LTE 12" },
  { key: "count", title: "Copies", about: "Identical copies that send together." },
];
const KEPT = ["transmitters", "simultaneous", "claimed", "identifiers", "notes", "cautions", "$schema"];

const isMapping = (value) => value?.constructor === Object;
const valueAt = (owner, path) => path.reduce((inner, key) => (isMapping(inner) ? inner[key] : undefined), owner);
const textOf = (value) => (Array.isArray(value) ? value.join("; ") : isMapping(value) ? JSON.stringify(value) : (value ?? ""));

function put(owner, [key, ...rest], value) {
  const inner = rest.length ? put(isMapping(owner[key]) ? owner[key] : {}, rest, value) : value;
  if (inner === "" || (isMapping(inner) && !Object.keys(inner).length)) delete owner[key];
  else owner[key] = inner;
  return owner;
}

function pathsIn(owner, start = []) {
  const entries = Object.entries(owner).filter(([key]) => key !== "claimed");
  return entries.flatMap(([key, value]) => (isMapping(value) ? pathsIn(value, [...start, key]) : [[...start, key].join(".")]));
}

function knownColumns() {
  const inputs = setup.inputs.filter((each) => each.owner !== "device");
  return [...NAMES, ...inputs.map((each) => ({ ...each, key: { evaluated: "evaluated.", at: "evaluated.at." }[each.owner]?.concat(each.key) ?? each.key }))];
}

export function deviceForm(name, job, changed) {
  const { device } = job;
  const slots = new Map();
  const [grid, groups, general, overruled] = [h("div"), h("div"), h("div"), h("small.need")];

  function control(owner, input, path, more) {
    const own = input.key.split(".");
    const text = String(textOf(valueAt(owner, own)));
    const set = (typed) => {
      const items = LISTS.includes(input.key) && typed.includes(";") && typed.split(";").map((each) => each.trim());
      put(owner, own, items || (typed.trim() ? typed : ""));
      if (["name", "radio"].includes(input.key)) drawGroups();
      changed();
    };
    const words = [...new Set([...(input.words ?? []).filter((word) => word !== input.default), text])].filter(Boolean).map((word) => [word, spoken(word)]);
    const element = input.words?.length
      ? select([["", input.default ? `${spoken(input.default)}` : "not stated"], ...words], text, set, more)
      : h("input", { value: text, spellcheck: "false", autocomplete: "off", oninput: () => set(element.value), ...more });
    const error = h("small.error", { id: newId() });
    slots.set([...path, ...own].join("."), { element, error });
    return [element, error];
  }

  function deviceField(input) {
    const [element, error] = control(device, input, [], { title: input.about });
    const whole = field(input.title, element);
    whole.append(error, input.key === "separation" ? overruled : "");
    return whole;
  }

  function drawGrid() {
    for (const key of slots.keys()) if (key.startsWith("transmitters.")) slots.delete(key);
    const known = knownColumns();
    const used = new Set(device.transmitters.flatMap((each) => pathsIn(each)));
    job.columns = [...new Set([...(job.columns ?? USUAL), ...used])];
    const columns = [...known, ...job.columns.filter((key) => !known.some((each) => each.key === key)).map((key) => ({ key, title: key }))];
    const order = (each) => ["name", "radio", "band"].indexOf(each.key) >>> 0;
    const shown = columns.filter((each) => job.columns.includes(each.key)).sort((a, b) => order(a) - order(b));
    const rows = device.transmitters.flatMap((each, i) => {
      let was = [each.name, each.radio];
      const onchange = () => {
        if (!each.name || (each.name === was[0] && each.radio === was[1])) return;
        follow(device, was, (was = [each.name, each.radio]));
        drawGroups();
        changed();
      };
      const cells = shown.map((input) => {
        const more = { onblur: onchange, "aria-label": `${input.title}, row ${i + 1}`, "data-focus": `${input.key} ${i}`, placeholder: input.default ?? (i ? "" : input.example && `e.g. ${input.example}`) };
        return h(`td.of-${input.key.replace(/\W/g, "-")}`, control(each, input, ["transmitters", i], more));
      });
      const remove = () => {
        offerUndo(name, `${each.name ?? "The transmitter"} was removed.`);
        device.transmitters.splice(i, 1);
        follow(device, was);
        redraw();
      };
      const error = h("small.error", { id: newId() });
      slots.set(`transmitters.${i}`, { error });
      const last = h("td.last", button("×", remove, ".link", { "aria-label": `Remove row ${i + 1}`, "data-focus": `remove ${i}` }));
      return [h("tr", cells, last), h("tr.remark", h("td", { colspan: shown.length + 1 }, error))];
    });
    const head = h("tr", shown.map((each) => h("th", { scope: "col", title: each.about }, each.title)), h("td"));
    const others = columns.filter((each) => !shown.includes(each)).map((each) => [each.key, each.title]);
    const choice = select(others, undefined, null, { "aria-label": "Column to add" });
    const addRow = () => {
      const taken = device.transmitters.map((each) => each.name);
      let number = taken.length + 1;
      while (taken.includes(`Radio ${number}`)) number++;
      device.transmitters.push({ name: `Radio ${number}` });
      // Until the user says otherwise, it sends with all the others.
      for (const group of Array.isArray(device.simultaneous) ? device.simultaneous : []) group.push?.(`Radio ${number}`);
      redraw();
      slots.get(`transmitters.${taken.length}.name`).element.select();
    };
    fill(
      grid,
      scrolling("Transmitters", h("table.grid", { onkeydown: moveInGrid }, h("thead", head), h("tbody", rows))),
      h(
        "div.actions",
        button("Add a transmitter", addRow),
        others.length > 0 && [choice, button("Add this column", () => (job.columns.push(choice.value), redraw()))],
      ),
      h("p.muted", `${counted(device.transmitters.length, "row")}. `, "Write values as in a data sheet: 8±1 dBm, 2402-2480 MHz. Part several chains' gains with “;”. For a SAR or a measured field, add its “Evaluated” column."),
    );
  }

  function drawGroups() {
    const error = slots.get("simultaneous")?.error ?? h("small.error", { id: newId() });
    slots.set("simultaneous", { error });
    fill(groups, together(device, () => (drawGroups(), changed())), error);
  }

  function redraw() {
    drawGrid();
    drawGroups();
    changed();
  }

  // For a key that was left blank, or that has no control of its own.
  function remover(path, slot) {
    const [owner, keys] = path[0] === "transmitters" ? [device.transmitters[path[1]], path.slice(2)] : [device, path];
    const own = slot?.element ? keys : keys.slice(0, 1);
    const value = own.length ? valueAt(owner, own) : undefined;
    if (value === undefined || (slot?.element && value !== "") || own[0] === "simultaneous") return null;
    return button(`Remove ${own.at(-1)}`, () => (put(owner, own, ""), (slot?.element ?? slots.get("name").element).focus(), changed()), ".link");
  }

  function linesField(key, title, hint) {
    const value = device[key];
    const pairs = key === "identifiers" && isMapping(value) && Object.entries(value).map((pair) => pair.join(": "));
    const oninput = ({ target }) => {
      const lines = target.value.split("\n").filter((line) => line.trim());
      const pair = (line) => [line.split(":")[0].trim(), line.split(":").slice(1).join(":").trim()];
      put(device, [key], !lines.length ? "" : key === "identifiers" ? Object.fromEntries(lines.map(pair)) : lines);
      changed();
    };
    return field(title, h("textarea", { rows: 2, value: (pairs || [value ?? []].flat().map(textOf)).join("\n"), oninput }), hint);
  }

  // Each problem goes to the nearest control that its path leads to.
  function mark(problems) {
    for (const { element, error } of slots.values()) {
      error.textContent = "";
      element?.removeAttribute("aria-invalid");
      element?.removeAttribute("aria-describedby");
    }
    const left = [];
    for (const { path = [], message } of problems) {
      const slot = path.map((_, i) => slots.get(path.slice(0, path.length - i).join("."))).find(Boolean);
      const words = withoutFlags(slot ? message.replace(/^(transmitter .+?|[\w.]+): /, "") : message);
      const said = [words[0].toUpperCase() + words.slice(1), " ", remover(path, slot) ?? ""];
      if (slot) slot.error.append(...said);
      else left.push(said);
      slot?.element?.setAttribute("aria-invalid", "true");
      slot?.element?.setAttribute("aria-describedby", slot.error.id);
      slot?.error.closest("details")?.setAttribute("open", "");
    }
    fill(general, list(".problems", left));
    const own = device.transmitters.filter((each) => each.separation).length;
    fill(overruled, own > 0 && `Not for the ${counted(own, "row")} with a separation in the grid.`);
  }

  const inputs = setup.inputs.filter((each) => each.owner === "device" || (each.key === "separation" && each.owner !== "at"));
  const texts = ["model", "manufacturer"].map((key) => ({ key, title: key[0].toUpperCase() + key.slice(1) }));
  const known = [NAMES[0], ...inputs, ...texts];
  const strangers = Object.keys(device).filter((key) => !KEPT.includes(key) && !known.some((each) => each.key === key));
  const all = [...known, ...strangers.map((key) => ({ key, title: key }))];
  const isUsual = ({ key }) => ["name", "separation", "exposure", "body_part"].includes(key) || key in device;
  drawGrid();
  drawGroups();
  const remarks = [linesField("identifiers", "Identifiers", "One on each line, as in FCC ID: ABC123."), linesField("notes", "Notes", "Every result repeats them.")];
  const element = [
    card("Device", h("div.fields", all.filter(isUsual).map(deviceField)), folded("Identifiers, notes and more", h("div.fields", all.filter((each) => !isUsual(each)).map(deviceField)), remarks), general),
    card("Transmitters", grid, groups),
  ];
  return { element, mark };
}

function moveInGrid(event) {
  const step = { ArrowDown: 1, Enter: 1, ArrowUp: -1 }[event.key];
  if (!step || event.target.tagName !== "INPUT" || event.isComposing) return;
  const cell = event.target.closest("td");
  event.preventDefault();
  // Each transmitter has a second row, for its errors.
  event.currentTarget.tBodies[0].rows[cell.parentElement.sectionRowIndex + 2 * step]?.cells[cell.cellIndex].firstChild.select();
}
