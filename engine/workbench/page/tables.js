// A regulation's table, with the cells that were used marked, or each cell open to amendment.

import { button, h, table } from "./dom.js";

export function ruleTable(data, { used, amend }) {
  const rows = data.rows.map((row, i) => {
    const isUsed = used?.rows.includes(i);
    const cells = row.cells.map(({ text, citation }, j) => {
      const label = `${text}: amend ${data.columns[j]} at ${row.label}`;
      const content = amend ? button(text, () => amend(i, j), ".link", { "aria-label": label }) : text;
      const isDoubted = citation.source === "unconfirmed" && text !== "none";
      const doubt = isDoubted && h("abbr", { title: "unconfirmed" }, " ?");
      return h(isDoubted ? "td.figure.doubted" : "td.figure", { title: citation.text }, isUsed && used.columns.includes(j) ? h("mark", content) : content, doubt);
    });
    return h(isUsed ? "tr.used" : "tr", { "aria-current": isUsed && "true" }, h("th.figure", { scope: "row" }, row.label), cells);
  });
  const hasDoubts = data.rows.some((row) => row.cells.some((each) => each.citation.source === "unconfirmed"));
  return [table(data.title, [data.key, ...data.columns], rows), h("p.muted", data.legend, hasDoubts && " A “?” marks an unconfirmed value.")];
}
