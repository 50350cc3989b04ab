// Follow a figure to its step, its inputs, its table and its line in a rule file.

import { badge, button, clause, dialog, fill, h, list, showing, table } from "./dom.js";
import { listing } from "./editor.js";
import { post } from "./server.js";
import { ruleTable } from "./tables.js";

const LOOKS = { letter: "i", sub: "sub", sup: "sup" };
const formula = (pieces) => pieces.map(([text, look]) => (look ? h(LOOKS[look], text) : text));

export function openTrail({ device, edition, subject, check, side }) {
  const body = h("div");
  dialog("The trail", ".drawer", body);
  showing(body, "Following…", async () => {
    const trail = await post("trail", { device, editions: [edition], subject });
    const [element, path] = [h("div"), []];

    function draw() {
      const back = (i) => () => (path.splice(i + 1), draw());
      const crumbs = path.slice(0, -1).map(([title], i) => h("li", button(title, back(i), ".link")));
      const [title, make] = path.at(-1);
      const [heading, content] = [h("h3", { tabindex: -1 }, title), h("div")];
      fill(element, h("nav", { "aria-label": "Way back" }, h("ol.crumbs", crumbs)), heading, content);
      showing(content, "Opening…", make);
      setTimeout(() => heading.focus());
    }

    const to = (title, make) => () => (path.push([title, make]), draw());
    const toStep = (position) => to(trail.steps[position].title, () => stepPage(trail.steps[position]));
    const toCheck = (each) => to(each.title, () => checkPage(each));

    function source(citation, place) {
      const open = to(place.file, async () => listing((await post("rules/file", { name: place.file })).text, place.line));
      return h("p.source", clause(citation), h("br"), button(`${place.file}, line ${place.line}`, open, ".link"));
    }

    function inputs(label, items) {
      const rows = items.map((each) =>
        h(
          "tr",
          h("th", { scope: "row" }, each.symbol && h("span.formula", formula(each.symbol), " "), each.title, each.is_declared && h("small", "as declared, or its default")),
          h("td.figure", each.step === null ? each.value : button(each.value, toStep(each.step), ".link")),
        ),
      );
      return rows.length > 0 && table(label, [label, "Value"], rows);
    }

    const stepPage = (step) => [
      h("p.formula.worked", step.sides.map((each) => [h("span", formula(each)), " = "]), h("b", step.value)),
      step.letters.length > 0 && h("p.muted", `Here ${step.letters.join("; ")}.`),
      step.sentence && h("p", step.sentence),
      inputs("Input", step.inputs),
      step.table && [h("h4", step.table.title), ruleTable(step.table, { used: step.used })],
      source(step.citation, step.place),
    ];

    const checkPage = (each) => [
      h("p", badge(each.outcome), each.frequency && ` at ${each.frequency}`, ". ", each.summary),
      each.remark && h("p", each.remark),
      each.value && inputs("Figure", [["Value", each.value, "value"], ["Limit", each.limit, "limit"], ["Share", each.share, "ratio"]].map(([title, value, key]) => ({ title, value, step: each.links[key] }))),
      inputs("Derived figure", each.derived),
      list("", each.conditions.map(({ text, numbers, citation }) => [text, numbers.length > 0 && ` (${numbers.join("; ")})`, h("small", clause(citation))])),
      source(each.citation, each.place),
    ];

    const routes = trail.checks.map((each) =>
      h("tr", h("th", { scope: "row" }, button(each.title, toCheck(each), ".link"), h("small", each.remark ?? clause(each.citation))), h("td", badge(each.outcome), each.id === trail.basis && h("small", "decides")), h("td.figure", each.share)),
    );
    to(trail.name, () => [h("p", badge(trail.verdict), ` under ${trail.title}`), list("", trail.needs), table("Checks", ["Check", "Outcome", "Share"], routes)])();
    const wanted = side && trail.checks.find((each) => each.id === check);
    if (wanted) toCheck(wanted)();
    if (wanted && side in wanted.links) toStep(wanted.links[side])();
    return element;
  });
}
