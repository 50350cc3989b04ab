// Edit a rule file as text, with its findings underlined, and save it once its effects have been seen.

import { button, dialog, download, fill, h, list, notify, problems, problemText, scrolling, showing, working } from "./dom.js";
import { following, post } from "./server.js";
import { go, keep, offerUndo, work } from "./state.js";
import { cautions } from "./verdicts.js";

const PAUSE = 500;

export function openDraft(draft) {
  work.rules.drafts[draft.name] = draft;
  work.rules.open = draft.name;
  keep();
  go("rules");
}

export async function openFile(name, line) {
  try {
    const file = work.rules.drafts[name] ?? (await post("rules/file", { name }));
    openDraft({ saved: file.was && file.text, ...file, line });
  } catch (error) {
    notify(problems(error));
  }
}

function lines(text, marked, findings = []) {
  return text.split("\n").map((line, i) => {
    const own = findings.filter(({ place }) => place.line === i + 1).sort((a, b) => a.place.column - b.place.column);
    const parts = [];
    let end = 0;
    for (const { place, kind } of own) {
      const start = Math.max(place.column - 1, end);
      const stop = Math.max(place.width ? place.column - 1 + place.width : line.length, start);
      // Columns count characters, and JavaScript counts halves of some.
      const [before, under] = [[end, start], [start, stop]].map((span) => [...line].slice(...span).join(""));
      parts.push(before, h(`u.${kind}`, under));
      end = stop;
    }
    return h(i + 1 === marked ? "span.line.marked" : "span.line", parts, end ? [...line].slice(end).join("") : line);
  });
}

function reveal(box) {
  setTimeout(() => (box.scrollTop = (box.querySelector(".marked")?.offsetTop ?? 0) - box.clientHeight / 3));
  return box;
}

export function listing(text, line) {
  const box = scrolling("The rule file", h("pre", lines(text, line)));
  box.classList.add("code");
  return reveal(box);
}

export function editorView(draft) {
  const job = work.rules;
  const isChanged = () => !draft.copy && draft.text !== draft.saved;
  const close = (keeps) => {
    if (!keeps) delete job.drafts[draft.name];
    job.open = null;
    keep();
    go("rules");
  };
  const bar = (...actions) => h("div.bar", button("Back to the tables", () => close(isChanged())), h("h2.file", draft.name), h("div.actions", actions));
  if (draft.copy) {
    const copy = () => {
      delete job.drafts[draft.name];
      openDraft(job.drafts[draft.copy] ?? { name: draft.copy, text: draft.text, was: null, line: draft.line });
    };
    return [bar(button("Edit a copy", copy, ".main")), h("p.muted", "A bundled file is never changed. A copy in your folder takes its place."), listing(draft.text, draft.line)];
  }

  const [under, found] = [h("pre", { "aria-hidden": "true" }), h("div", { "aria-live": "polite" })];
  const text = h("textarea", { value: draft.text, wrap: "off", spellcheck: "false", "aria-label": "The rule file", oninput: changed });
  const body = () => ({ name: draft.name, text: draft.text, was: draft.was });

  function jump({ file, line, column }) {
    if (file !== draft.name) return openFile(file, line);
    const at = draft.text.split("\n").slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, Math.max(column - 1, 0));
    text.setSelectionRange(at, at);
    text.focus({ preventScroll: true });
    under.children[line - 1]?.scrollIntoView({ block: "center", inline: "start" });
  }

  function show(findings, isComplete) {
    const all = [...findings.problems.map((each) => ({ ...each, kind: "problem" })), ...findings.warnings.map((each) => ({ ...each, kind: "warning" }))];
    fill(under, lines(draft.text, draft.line, all.filter(({ place }) => place?.file === draft.name)));
    const item = ({ place, message, kind }) =>
      h(`li.${kind}`, place && button(`${place.file === draft.name ? "Line" : `${place.file}, line`} ${place.line}`, () => jump(place), ".link"), " ", message);
    fill(found, isComplete ? h("p", h("b", findings.summary)) : working("No problems. Looking for warnings…"), h("ul.findings", all.map(item)));
  }

  const check = following(async (isLatest) => {
    try {
      for (const with_warnings of [false, true]) {
        const findings = await post("rules/check", { ...body(), with_warnings });
        if (!isLatest() || !text.isConnected) return;
        show(findings, with_warnings || findings.problems.length > 0);
        if (findings.problems.length) return;
      }
    } catch (error) {
      fill(found, problems(error));
    }
  }, PAUSE);

  function changed(event) {
    draft.text = text.value;
    if (event) draft.line = null;
    keep();
    fill(under, lines(draft.text, draft.line));
    fill(found, working("Checking…"));
    check();
  }

  changed();
  const discard = () => (offerUndo("rules", `The changes to ${draft.name} were discarded.`), close(false));
  return [
    bar(
      button("Discard", discard),
      button("Download", () => download(draft.name.split("/").at(-1), draft.text)),
      button("See the effects, and save", () => preview(body(), () => close(false)), ".main"),
    ),
    h("div.columns", reveal(h("div.scroll.code.editing", h("div.layers", under, text))), h("section.card.side", h("h2", "Findings"), found)),
  ];
}

// The devices come first, as they are what a reader looks for.
function sections(text) {
  const all = text.split("\n\n").map((each) => each.split("\n"));
  const rank = ([title, ...rest]) => (!rest.length ? 0 : title === "Devices" ? 1 : 2);
  const ordered = all.filter(([title]) => title === "Devices").length > 1 ? all : all.toSorted((a, b) => rank(a) - rank(b));
  return ordered.map(([title, ...rest]) => [h("h3", title), rest.length > 0 && h("pre", rest.join("\n"))]);
}

function preview(body, saved) {
  const [content, outcome] = [h("div"), h("div")];
  const element = dialog(`Before ${body.name} is saved`, ".wide", content, outcome);
  const save = (added) => () =>
    showing(outcome, "Saving…", async () => {
      await post("rules/save", body);
      element.close();
      const judge = (name) => () => {
        work.evaluate.editions = [...new Set([...work.evaluate.editions, name])];
        keep();
        go("evaluate");
      };
      work.rules.edition = added[0] ?? work.rules.edition;
      notify(`Saved ${body.name}.`, added.map((name) => button(`Evaluate under ${name}`, judge(name))));
      saved();
    });
  showing(content, "Comparing…", async () => {
    const findings = await post("rules/check", { ...body, with_warnings: true });
    const faults = findings.problems.length > 0 && [h("p", h("b", findings.summary)), list(".problems", findings.problems.slice(0, 5).map(problemText))];
    const effects = await post("rules/preview", body).catch(() => null);
    return [
      faults,
      cautions(findings.warnings.slice(0, 5).map(problemText)),
      effects ? [scrolling("What changes", sections(effects.text)), list(".muted", effects.remarks)] : h("p", "Nothing can be evaluated while this file is in the folder as it is."),
      faults || !effects ? button("Save it all the same", save(effects?.added ?? [])) : button("Save", save(effects.added), ".main"),
    ];
  });
}
