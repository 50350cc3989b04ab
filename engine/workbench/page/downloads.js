// Download the exhibit or the review, the device file and the result.

import { button, download, field, h, select, showing, tick } from "./dom.js";
import { post, send } from "./server.js";
import { keep, setup } from "./state.js";

const FORMATS = [["pdf", "PDF"], ["docx", "Word"], ["html", "HTML"], ["md", "Markdown"]];

export function downloads(job, question, isReview) {
  const outcome = h("div");
  const chosen = (job.report ??= { format: "pdf", paper: "a4" });
  const set = (key) => (value) => ((chosen[key] = value), keep());
  const deliver = (make) => () =>
    showing(outcome, "Writing…", async () => {
      const [name, content] = await make(question());
      download(name, content);
      return h("p.muted", { role: "status" }, `Downloaded ${name}.`);
    });

  async function exhibit({ device, editions, margin }) {
    const { format, paper, brief, both, date, letterhead } = chosen;
    const exposure = both ? ["general", "occupational"] : [];
    const body = { device, jurisdiction: editions, margin, format, paper, brief, exposure, review: isReview };
    const response = await send("/api/report", { ...body, date: date || null, letterhead: letterhead || null });
    return [response.headers.get("Content-Disposition").split('"')[1], await response.blob()];
  }

  const deviceFile = async ({ device }) => [`${device.name || "device"}.yaml`, await post("device-file", { device })];

  async function results({ device, editions, margin }) {
    const texts = editions.map(async (jurisdiction) => (await send("/api/evaluate", { device, jurisdiction, margin })).text());
    return ["results.json", `[${(await Promise.all(texts)).join(",\n")}]\n`];
  }

  const letterheads = setup.files.filter((name) => /\.ya?ml$/i.test(name));
  return [
    h(
      "div.fields",
      field("Format", select(FORMATS, chosen.format, set("format"))),
      field("Paper", select([["a4", "A4"], ["letter", "US Letter"]], chosen.paper, set("paper"))),
      field("Date to print", h("input", { type: "date", value: chosen.date, oninput: (e) => set("date")(e.target.value) })),
      letterheads.length > 0 && field("Letterhead file", select([["", "none"], ...letterheads], chosen.letterhead, set("letterhead"))),
    ),
    !isReview && h("div.actions", tick("The brief filing copy", chosen.brief, set("brief")), tick("Both tiers of exposure", chosen.both, set("both"))),
    h(
      "div.actions",
      button(isReview ? "Download the review" : "Download the exhibit", deliver(exhibit), ".main"),
      button("Device file", deliver(deviceFile)),
      !isReview && button("Result, to replay later", deliver(results)),
    ),
    outcome,
  ];
}
