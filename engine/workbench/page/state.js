// The user's work, which the tab keeps through a reload, and what the server offers.

import { button, notify } from "./dom.js";
import { post } from "./server.js";

const KEY = "rfexposure";

export const setup = {};
export const work = { evaluate: {}, review: {}, rules: { drafts: {} }, ...JSON.parse(sessionStorage.getItem(KEY)) };

export function keep() {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(work));
  } catch {
    notify("This is too much for the browser to keep through a reload. Download your work first.");
  }
}

export async function refreshSetup() {
  Object.assign(setup, await post("setup"));
  const names = setup.editions.map((each) => each.name);
  // A review is under the rules that the lab used, which only the user can say.
  work.evaluate.editions ??= setup.editions.filter((each) => each.is_default).map((each) => each.name);
  work.review.editions ??= [];
  for (const job of [work.evaluate, work.review]) {
    if (!setup.problems.length) job.editions = job.editions.filter((name) => names.includes(name));
  }
}

export function go(job) {
  history.replaceState(null, "", `#${job}`);
  dispatchEvent(new HashChangeEvent("hashchange"));
}

// Call it before a change that takes something away.
export function offerUndo(name, words) {
  const before = structuredClone(work[name]);
  const undo = () => {
    work[name] = before;
    keep();
    go(name);
  };
  notify(words, button("Undo", undo));
}
