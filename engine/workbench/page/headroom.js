// How near and how strong a device may be, and the map of its verdict.

import { button, clause, field, fill, h, list, showing, table } from "./dom.js";
import { post } from "./server.js";
import { keep } from "./state.js";
import { cautions } from "./verdicts.js";

const QUESTIONS = [
  ["Least separation", "separation", false],
  ["Greatest power", "power", true],
  ["Greatest gain", "gain", true],
];
const RANGES = { separation: ["5 mm", "10 m"], power: ["-10 dBm", "50 dBm"] };

export function headroom(job, question) {
  const outcome = h("div");
  job.ranges ??= structuredClone(RANGES);
  const solve = (title, find, each) =>
    showing(outcome, "Searching…", async () => [
      find === "power" && h("p.muted", "It is the power as the grid has it, any ± included, before the tune-up and the duty cycle."),
      job.margin && h("p.muted", `It allows for your margin of ${job.margin}.`),
      (await post("solve", { ...question(), find, each })).map((found) => answers(title, found)),
    ]);

  function drawMap(event) {
    event.preventDefault();
    const vary = [`separation=${job.ranges.separation.join(":")}:log`, `power=${job.ranges.power.join(":")}`];
    showing(outcome, "Drawing…", async () =>
      h("figure", h("img.map", await post("map", { ...question(), vary })), h("figcaption", "The legal verdict, with every transmitter at that power and separation.")),
    );
  }

  const ends = Object.entries(job.ranges).flatMap(([key, range]) =>
    ["from", "to"].map((end, i) => field(`Map: ${key} ${end}`, h("input", { value: range[i], size: 8, oninput: (e) => ((range[i] = e.target.value), keep()) }))),
  );
  return {
    element: [
      h("div.actions", QUESTIONS.map((each) => button(each[0], () => solve(...each)))),
      h("form.actions", { onsubmit: drawMap }, ends, h("button", "Draw the map")),
      outcome,
    ],
    forget() {
      outcome.task = null;
      fill(outcome);
    },
  };
}

function answers(title, found) {
  const rows = found.rows.map((each) =>
    h(
      "tr",
      h("th", { scope: "row" }, each.transmitters.length > 1 ? "All" : each.transmitters[0]),
      h(
        "td.figure",
        h("b", each.usable),
        each.exposure && h("small", `exposure alone: ${each.exposure}`),
        each.together && h("small", `all at once: ${each.together}`),
      ),
      h("td", each.set_by, h("small", clause(each.citation))),
    ),
  );
  const label = `${title} under ${found.title}`;
  return [h("h3", label), table(label, ["Transmitter", title, "Set by"], rows), cautions(found.cautions), list(".muted", found.notes)];
}
