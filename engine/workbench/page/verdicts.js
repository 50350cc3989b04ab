// The choice of editions, their verdicts, and the table of results.

import { badge, button, clause, counted, folded, h, list, problems, spoken, table, tick, toneOf } from "./dom.js";
import { setup } from "./state.js";
import { openTrail } from "./trail.js";

export function editionChoice(job, changed) {
  const all = setup.editions.filter((each) => !each.holds_caps);
  const toggle = (name) => (isOn) => {
    job.editions = all.map((each) => each.name).filter((each) => (each === name ? isOn : job.editions.includes(each)));
    changed();
  };
  const ticks = all.map(({ name, title, is_default }) =>
    tick(is_default ? name.split(":")[0] : name, job.editions.includes(name), toggle(name), { title }),
  );
  const [usual, others] = [true, false].map((wanted) => ticks.filter((_, i) => all[i].is_default === wanted));
  return h("fieldset", h("legend", "Judge under"), h("div.actions", usual), h("div.actions.muted", others));
}

export const cautions = (texts) => list(".cautions", texts.map((each) => [h("b", "Caution: "), each]));

export function verdictCard(result) {
  if (result.problems) return h("div.verdict.open", h("h3", result.title), problems(result));
  const needs = result.subjects.flatMap((each) => each.needs.map((need) => `${each.name}: ${need}`));
  return h(
    `div.verdict.${toneOf(result.verdict)}`,
    h("h3", result.title),
    h("p.word", h("b", spoken(result.verdict)), result.margin && h("span", `Margin ${result.margin}`)),
    result.policy && h(result.policy.met ? "p" : "p.error", result.policy.text),
    cautions(result.cautions),
    list(".needs", needs.length > 3 ? [...needs.slice(0, 2), `${needs.length - 2} more are in the results.`] : needs),
  );
}

export function resultTable(result, device) {
  const rows = result.subjects.map((subject, position) => {
    const { check } = subject;
    const opens = (words, side, id = check?.id) =>
      words && button(words, () => openTrail({ device, edition: result.edition, subject: position, check: id, side }), ".link", { "data-focus": `${result.edition} ${position} ${side} ${words}` });
    const meter = check?.ratio != null && h("meter", { value: Math.min(check.ratio, 1), class: toneOf(check.outcome === "pass" ? "pass" : subject.verdict), "aria-hidden": "true" });
    return h(
      subject.is_group ? "tr.sum" : "tr",
      h("th", { scope: "row" }, subject.is_group && h("small", "Together"), subject.name),
      h("td", opens(badge(subject.verdict), null)),
      h("td.prose", check?.title, h("small", clause(check?.citation)), subject.needs.map((each) => h("small.need", each))),
      h("td.figure", opens(check?.value, "value")),
      h("td.figure", opens(check?.limit, "limit")),
      h("td.figure", opens(check?.share, "ratio"), meter),
      h("td.figure", opens(subject.margin, "ratio", subject.tightest ?? undefined)),
    );
  });
  return [
    h("h3", result.title),
    h("p.muted", result.conditions),
    table(`Results under ${result.title}`, ["Transmitter", "Verdict", "By", "Value", "Limit", "Share", "Margin"], rows),
    result.notes.length > 0 && folded(counted(result.notes.length, "note"), list("", result.notes)),
  ];
}
