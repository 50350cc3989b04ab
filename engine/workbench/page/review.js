// The job of reviewing: a lab's figures against the right ones, and the replay of saved results.

import { badge, button, card, clause, fill, h, list, showing, spoken, table } from "./dom.js";
import { downloads } from "./downloads.js";
import { intake } from "./intake.js";
import { post } from "./server.js";
import { go, keep, offerUndo, work } from "./state.js";
import { together } from "./together.js";
import { openTrail } from "./trail.js";
import { editionChoice, resultTable, verdictCard } from "./verdicts.js";

export function reviewView() {
  const job = work.review;
  if (job.replays) return [intake("review"), job.replays.map(replay)];
  if (!job.device) return intake("review");
  const question = () => ({ device: job.device, editions: job.editions });
  const [outcome, groups] = [h("div"), h("div")];

  function changed() {
    keep();
    fill(groups, together(job.device, changed));
    showing(outcome, "Recomputing…", async () =>
      job.editions.length ? (await post("review", question())).map((each) => reviewed(each, job.device)) : h("p", "Choose the rules that the lab used."),
    );
  }

  changed();
  return [
    intake("review"),
    h("div.card", editionChoice(job, changed), groups, button("Edit this device", () => evaluate(job.device, job.editions))),
    outcome,
    card("Download", downloads(job, question, true)),
  ];
}

function evaluate(device, editions) {
  if (work.evaluate.device) offerUndo("evaluate", "The device was replaced.");
  work.evaluate = structuredClone({ device, editions });
  keep();
  go("evaluate");
}

function reviewed(review, device) {
  const rows = review.figures.map((each) => {
    const open = () => openTrail({ device, edition: review.edition, subject: each.subject, check: each.check, side: each.field });
    const causes = each.causes?.length ? `Likely cause: ${each.causes.join("; or ")}.` : each.state === "disagrees" && "None of the usual mistakes gives this.";
    return h(
      each.state === "disagrees" ? "tr.wrong" : "tr",
      h("td", badge(each.state)),
      h("th", { scope: "row" }, each.transmitter, h("small", each.origin)),
      h("td", spoken(each.check === "any" ? each.field : `${each.check} ${each.field}`)),
      h("td.figure", each.claimed),
      h("td.figure", each.right && each.subject !== null ? button(each.right, open, ".link") : each.right),
      h("td.prose", [each.reason, each.remedy, causes, each.effect].filter(Boolean).join(" "), h("small", clause(each.citation))),
    );
  });
  const summary = review.summary[0].toUpperCase() + review.summary.slice(1);
  const headings = ["Finding", "Transmitter", "Figure", "The lab's", "Right", "Why, and the clause"];
  return [
    card(
      `${summary} under ${review.title}`,
      rows.length ? table(`The lab's figures under ${review.title}`, headings, rows) : h("p", "This has no figures of a lab. Open an exhibit, or a table with its result columns."),
    ),
    card(`The recomputed verdict under ${review.title}`, verdictCard(review), resultTable(review, device)),
  ];
}

function replay(each) {
  const edition = `${each.jurisdiction}:${each.edition}`;
  return card(
    `${each.device} under ${each.jurisdiction} ${each.edition}`,
    h("p", badge(each.reproduces ? "reproduces" : "does not reproduce"), " ", each.explanation),
    list("", [...each.changed_rules.map((text) => `Rule file ${text}`), ...each.differences]),
    each.today && h("p", each.today),
    button("Evaluate it under today's rules", () => evaluate(each.declared, [edition])),
  );
}
