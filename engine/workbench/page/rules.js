// The job of changing the rules: browse an edition, confirm a clause, amend a cell, or start a country.

import { ask, button, card, clause, field, fill, folded, h, list, notify, select, showing, tick } from "./dom.js";
import { editorView, openDraft, openFile } from "./editor.js";
import { post } from "./server.js";
import { go, keep, setup, work } from "./state.js";
import { ruleTable } from "./tables.js";

const KINDS = { check: "Checks", sum: "Sums", quantity: "Quantities", condition: "Conditions", need: "What a device must show", refusal: "Refusals", note: "Notes", form: "Forms" };
const required = (value, more) => h("input", { required: true, value, ...more });

export function rulesView() {
  const job = work.rules;
  if (job.drafts[job.open]) return editorView(job.drafts[job.open]);
  const names = setup.editions.map((each) => each.name);
  if (!names.includes(job.edition)) job.edition = work.evaluate.editions.find((name) => names.includes(name)) ?? names[0];
  const contents = h("div");
  const draw = () => (keep(), showing(contents, "Laying it out…", async () => edition(await post("rules/edition", { name: job.edition }), job.onlyDoubted)));
  if (!setup.problems.length) draw();
  const drafts = Object.keys(job.drafts).map((name) => button(`Go on with ${name}`, () => openDraft(job.drafts[name])));
  const faulty = [...new Set(setup.problems.map((each) => each.place?.file).filter((name) => name?.startsWith(setup.rules)))];
  return [
    h(
      "div.bar",
      field("Edition", select(setup.editions.map((each) => [each.name, `${each.name}: ${each.title}`]), job.edition, (name) => ((job.edition = name), draw()))),
      tick("Only what is unconfirmed", job.onlyDoubted, (isOn) => ((job.onlyDoubted = isOn), draw())),
      h("div.actions", button("Start a country", startCountry), button("Open a rule file", chooseFile)),
    ),
    drafts.length > 0 && h("div.card.open.actions", h("b", "Not saved yet:"), drafts),
    h("div.actions", faulty.map((name) => button(`Open ${name}`, () => openFile(name), ".main"))),
    contents,
  ];
}

function edition({ edition: name, parts }, onlyDoubted) {
  const shown = parts.filter((part) => !onlyDoubted || part.citations.some((each) => each.source === "unconfirmed"));
  const body = (part) => [
    part.summary && h("p", part.summary),
    part.table && ruleTable(part.table, { amend: (row, column) => amend(name, part, row, column) }),
    part.plots.length > 0 && h("div.plots", part.plots.map(({ src, alt }) => h("img", { src, alt }))),
    list(".statements", part.statements.map((each) => [each.text, each.citation?.source === "unconfirmed" && [" ", h("span.doubt", "unconfirmed")]])),
    h(
      "div.source",
      part.citations.map((each) => h("p", clause(each), each.source === "secondary" && " (from other documents)", " ", each.source !== "primary" && button("Confirm", () => confirmClause(each), ".link", { "aria-label": `Confirm ${each.text}` }))),
      button(`${part.place.file}, line ${part.place.line}`, () => openFile(part.place.file, part.place.line), ".link"),
    ),
  ];
  const others = Object.entries(KINDS).map(([kind, title]) => {
    const own = shown.filter((part) => part.kind === kind);
    const summary = (part) => [part.title || part.name, " ", part.citations.some((each) => each.source === "unconfirmed") && h("span.doubt", "unconfirmed")];
    return own.length > 0 && h("div.card", folded(`${title} (${own.length})`, own.map((part) => folded(summary(part), body(part)))));
  });
  const open = shown.filter((part) => part.table || part.kind === "edition");
  return [
    h("p.muted", shown.length ? "Choose a cell to amend it. The change goes into a file of your own." : "Nothing is unconfirmed."),
    open.map((part) => card(part.title, body(part))),
    others,
  ];
}

function startCountry() {
  const name = required("");
  ask("Start a country", "Start it", field("Its name", name, "You get a commented starter, whose made-up numbers you replace."), async () =>
    openDraft(await post("rules/country", { name: name.value })),
  );
}

function chooseFile() {
  const [box, choice] = [h("div"), select([], undefined, null, { size: 14, required: true })];
  ask("Open a rule file", "Open", box, () => openFile(choice.value));
  showing(box, "Listing…", async () => field("File", fill(choice, (await post("rules/files")).map((name) => h("option", name)))));
}

function confirmClause({ document, clause, text }) {
  const [by, day, scope] = [required(work.rules.by), h("input", { type: "date" }), h("div")];
  const seen = tick("I have compared every one of those values with the official text", false, () => {}, { required: true });
  ask(`Confirm ${text}`, "Record it", [scope, field("Checked by", by), field("On", day, "If left empty: today."), seen], async () => {
    const file = await post("rules/confirm", { document, clause, by: by.value, day: day.value });
    work.rules.by = by.value;
    notify(`Recorded in ${file}.`);
    go("rules");
  });
  showing(scope, "Looking up what rests on it…", async () => h("p", await post("rules/confirm", { document, clause })));
}

function amend(edition, { table }, row, column) {
  const { label, cells } = table.rows[row];
  const taken = setup.editions.map((each) => each.name);
  let number = 1;
  const nameOf = () => (number > 1 ? `amended-${number}` : "amended");
  while (taken.includes(`${edition.split(":")[0]}:${nameOf()}`) || Object.keys(work.rules.drafts).some((each) => each.endsWith(`-${nameOf()}.yaml`))) number++;
  const controls = {
    value: required(cells[column].text),
    document: required(""),
    clause: required(""),
    source: select([["unconfirmed", "Not checked"], ["secondary", "Other documents"], ["primary", "The official text"]]),
    name: required(nameOf()),
  };
  const example = [required("", { placeholder: "e.g. 2450 MHz" }), required("", { placeholder: `with its unit, ${table.units[column]}` })];
  const fields = [
    h("p", `${table.title}: ${table.columns[column]} at ${label}. It is ${cells[column].text} now.`),
    field("New value or formula", controls.value, table.legend),
    h("div.fields", field("Amending document", controls.document), field("Clause", controls.clause), field("Read in", controls.source)),
    h(
      "fieldset",
      h("legend", "An example, worked out from the regulation to three digits"),
      h("div.fields", field(`At this ${table.key.replace(/ \(.*/, "").toLowerCase()}`, example[0]), field("The value is", example[1])),
    ),
    field("Name of the new edition", controls.name),
  ];
  ask("Amend a cell", "Draft it", fields, async () => {
    const values = Object.fromEntries(Object.entries(controls).map(([key, each]) => [key, each.value]));
    openDraft(await post("rules/amend", { ...values, edition, part: table.name, row, column, example: example.map((each) => each.value) }));
  });
}
