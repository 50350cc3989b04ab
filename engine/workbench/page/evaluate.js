// The job of evaluating: a device, and its verdicts as it is typed.

import { card, counted, field, fill, h, problems } from "./dom.js";
import { deviceForm } from "./device.js";
import { downloads } from "./downloads.js";
import { headroom } from "./headroom.js";
import { intake } from "./intake.js";
import { following, post } from "./server.js";
import { keep, work } from "./state.js";
import { editionChoice, resultTable, verdictCard } from "./verdicts.js";

export function evaluateView() {
  const job = work.evaluate;
  if (!job.device) return intake("evaluate");
  job.device.transmitters ??= [];
  const question = () => ({ device: structuredClone(job.device), editions: job.editions, margin: job.margin || null });
  const [verdicts, results] = [h("div.verdicts", { "aria-live": "polite" }), h("div")];
  const form = deviceForm("evaluate", job, changed);
  const limits = headroom(job, question);

  // While the input is faulty there is no verdict: an earlier one must not stand beside it.
  function withhold(...why) {
    fill(verdicts, h("div.verdict.idle", h("p.word", h("b", "No verdict")), why));
    fill(results, h("p.muted", "There are no results yet."));
  }

  const judge = following(async (isLatest) => {
    const asked = question();
    try {
      const found = asked.editions.length ? await post("verdicts", asked) : [];
      if (!isLatest()) return;
      form.mark(found.flatMap((each) => each.problems ?? []));
      fill(verdicts, found.map(verdictCard));
      fill(results, found.filter((each) => !each.problems).map((each) => resultTable(each, asked.device)));
      if (!found.length) withhold(h("p", "Choose the rules to judge under."));
    } catch (error) {
      if (!error.problems) throw error;
      if (!isLatest()) return;
      form.mark(error.problems);
      withhold(h("p", `${counted(error.problems.length, "thing")} to correct:`), problems({ problems: error.problems.slice(0, 3) }));
    }
    verdicts.ariaBusy = results.ariaBusy = "false";
  });

  function changed() {
    keep();
    verdicts.ariaBusy = results.ariaBusy = "true";
    limits.forget();
    judge();
  }

  const margin = h("input", { value: job.margin, placeholder: "e.g. 3 dB", oninput: () => ((job.margin = margin.value.trim()), changed()) });
  changed();
  return [
    intake("evaluate"),
    h(
      "div.columns",
      h("div.inputs", form.element),
      h("section.card.side", h("h2", "Verdict"), editionChoice(job, changed), verdicts, field("Your own margin", margin)),
      h(
        "div.outputs",
        card("Results", h("p.muted", "Any figure opens its step."), results),
        card("How near, and how strong", limits.element),
        card("Download", downloads(job, question, false)),
      ),
    ),
  ];
}
