// Take in a document, ask what it leaves open, and show where each value came from.

import { ask, button, counted, field, fill, folded, h, problems, select, spoken, table, scrolling, working } from "./dom.js";
import { post, refusal } from "./server.js";
import { go, keep, offerUndo, setup, work } from "./state.js";

const WORDS = {
  evaluate: ["Evaluate a device", "Drop a lab's PDF, a workbook or a device file here."],
  review: ["Review a filed exhibit", "Drop an exhibit to check its figures, or a saved result to replay it."],
};
const MEANINGS = {
  ignore: "Ignore it",
  extra_power: "It multiplies the power, as chains do",
  extra_gain: "It adds to the gain",
  count: "It counts copies that send together",
};
const BLANK = { name: "New device", separation: "20 cm", transmitters: [{ name: "Radio 1" }] };

export function intake(name) {
  const job = work[name];
  const outcome = h("div");
  const element = h("div.intake", { onfiles: (event) => upload(event.detail) });

  function replace(contents, place = name) {
    if (work[place].device) offerUndo(place, "The device was replaced.");
    work[place] = { editions: work[place].editions, margin: work[place].margin, ...contents };
    keep();
    go(place);
  }

  async function attempt(words, task) {
    const own = (outcome.task = {});
    fill(outcome, working(words));
    try {
      await task(() => outcome.task === own);
    } catch (error) {
      if (!error.problems) throw error;
      if (outcome.task === own) fill(outcome, problems(error), error.source && advice(error.source, open));
    }
  }

  function open(source, position = 0) {
    return attempt(`Reading ${source.name}…`, async (isLatest) => {
      const found = await post("open", { ...source, for_review: name === "review" }).catch((error) => {
        throw Object.assign(error, { source: error.problems?.some((each) => /--(column|sheet)/.test(each.message)) && source });
      });
      if (!isLatest()) return;
      if (found.replays) return replace({ source, replays: found.replays }, "review");
      const { device, origins, questions } = found.drafts[position] ?? found.drafts[0];
      replace({ source, position, names: found.drafts.map((each) => each.name), device, origins, questions, rows: found.rows });
    });
  }

  function upload([file, ...others]) {
    return attempt(`Reading ${file.name}…`, async () => {
      if (others.length) throw refusal([{ message: "Give one file at a time." }]);
      if (file.size > setup.most_bytes) throw refusal([{ message: `${file.name} is too large. Split it.` }]);
      await open({ origin: "upload", name: file.name, ...(await post("upload", file)) });
    });
  }

  function paste() {
    const text = h("textarea", { rows: 10, wrap: "off", required: true, value: work.pasted, oninput: () => ((work.pasted = text.value), keep()) });
    ask("Paste a table", "Read it", field("The table, with its headings", text), () => {
      upload([new File([text.value], "Pasted table.txt")]);
    });
  }

  function choose(title, origin, names) {
    const choice = select(names, names[0], null, { size: 12, ondblclick: () => choice.form.requestSubmit() });
    ask(title, "Open", field("File", choice), () => void open({ origin, name: choice.value }));
    choice.focus();
  }

  const picker = h("input", { type: "file", hidden: true, onchange: () => picker.files.length && (upload([...picker.files]), (picker.value = "")) });
  const isEmpty = !(job.source || job.device);
  const actions = h(
    "div.actions",
    button("Choose a file", () => picker.click(), isEmpty ? ".main" : ""),
    button("Paste a table", paste),
    setup.files.length > 0 && button("From the folder", () => choose("Open a file of the folder", "folder", setup.files)),
    button("An example", () => choose("Start from an example", "example", setup.examples)),
    name === "evaluate" && button("A new device", () => replace({ device: structuredClone(BLANK) })),
    picker,
  );
  const devices =
    job.names?.length > 1 &&
    field("Device in this file", select(job.names.map((each, i) => [i, each]), job.position, (i) => open(job.source, +i), { "data-focus": "device" }));
  const [title, invitation] = WORDS[name];
  return fill(
    element,
    isEmpty
      ? h("section.drop", h("h2", title), h("p", invitation), actions, h("p.muted", "Nothing leaves this machine."))
      : h("div.bar", h("p.file", job.source?.name ?? "Typed in"), devices, actions),
    outcome,
    job.questions?.length > 0 && questions(job, (options) => open({ ...job.source, options }, job.position)),
    job.origins?.length > 0 && origins(job, name === "review"),
  );
}

function withAnswer(options = {}, option, value) {
  return { ...options, [option]: option === "columns" ? { ...options.columns, ...value } : value };
}

function advice(source, open) {
  const [heading, meaning, sheet] = [h("input"), h("input", { placeholder: "power dBm" }), h("input")];
  const onsubmit = (event) => {
    event.preventDefault();
    let options = source.options;
    if (heading.value) options = withAnswer(options, "columns", { [heading.value]: meaning.value });
    if (sheet.value) options = withAnswer(options, "sheet", sheet.value);
    open({ ...source, options });
  };
  const fields = [field("The column headed", heading), field("Holds", meaning), field("Sheet", sheet)];
  return h("form.actions", { onsubmit }, fields, h("button", "Read again"));
}

function answerText({ option, value }) {
  if (option === "columns") return Object.values(value).map((each) => MEANINGS[each] ?? `It is ${spoken(each)}`).join(", ");
  if (option === "tables") return `Read table${value.length > 1 ? "s" : ""} ${value.join(", ")}`;
  return { fill_down: "Fill in from the row above", conflicts: "Take the higher" }[option] ?? `${titleOf(option)}: ${value}`;
}

const titleOf = (key) => setup.inputs.find((each) => each.key === key)?.title ?? key;

function questions(job, reopen) {
  const control = (answer) => {
    const give = (value) => reopen(withAnswer(job.source.options, answer.option, value));
    if (answer.value !== null) return button(answerText(answer), () => give(answer.value));
    const input = h("input", { placeholder: `such as ${answer.example}`, required: true });
    return h("form.actions", { onsubmit: (e) => (e.preventDefault(), give(input.value)) }, field(titleOf(answer.option), input), h("button", "Use it"));
  };
  const items = job.questions.slice(0, 20).map(({ text, quoted, answers }) =>
    h(
      "li",
      h("p", text[0].toUpperCase() + text.slice(1)),
      quoted && h("blockquote", quoted),
      answers.length ? h("div.actions", answers.map(control)) : h("p.muted", "Correct this in the document, and open it again."),
    ),
  );
  const title = `${counted(job.questions.length, "question")} before there can be a verdict`;
  return h("section.card.open", h("h2", title), h("ol.questions", items));
}

function origins(job, isReview) {
  const cells = new Map();
  const read = new Set(job.origins.map((each) => each.where));
  const cell = ([text, where]) => {
    const element = h(read.has(where) && text ? "td.read" : "td", text);
    cells.set(where, [...(cells.get(where) ?? []), element]);
    return element;
  };
  const source = scrolling("The document", h("table.sheet", h("tbody", job.rows.map((row) => h("tr", h("th", { scope: "row" }, row.where), row.cells.map(cell))))));
  const point = (where) => {
    for (const each of source.querySelectorAll(".marked")) each.classList.remove("marked");
    for (const each of cells.get(where) ?? []) each.classList.add("marked");
    cells.get(where)?.[0].scrollIntoView({ block: "nearest", inline: "center" });
  };
  const rows = job.origins.map((each) =>
    h(
      "tr",
      h("td", each.transmitter),
      h("td", titleOf(each.key)),
      h("td.figure", each.value),
      h("td", each.where && button(each.where, () => point(each.where), ".link"), h("small", each.heading && `“${each.heading}” `, { told: "By your answer.", stated: "" }[each.certainty] ?? each.why)),
    ),
  );
  const options = job.source.options;
  const anew = options && h("p.muted", "Your answers are in force. Open the file again to give others.");
  const both = h("div.beside", table("What was read", ["Transmitter", "Input", "Read as", "From"], rows), job.rows.length > 0 && source);
  const element = h("div.card", folded(job.device ? "What was read, and where it came from" : "A first reading, which your answers may change", both, anew));
  element.firstChild.open = job.showsOrigins ?? !(isReview && job.device);
  element.firstChild.addEventListener("toggle", (event) => ((job.showsOrigins = event.target.open), keep()));
  return element;
}
