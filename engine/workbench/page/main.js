// Show the job that the address names.

import { fill, h, problems } from "./dom.js";
import { evaluateView } from "./evaluate.js";
import { reviewView } from "./review.js";
import { rulesView } from "./rules.js";
import { refreshSetup, setup } from "./state.js";

const VIEWS = { evaluate: evaluateView, review: reviewView, rules: rulesView };
const main = document.querySelector("main");

async function show() {
  try {
    await refreshSetup();
  } catch (error) {
    return fill(main, problems(error));
  }
  const name = Object.keys(VIEWS).find((each) => location.hash === `#${each}`) ?? "evaluate";
  for (const link of document.querySelectorAll("header nav a")) link.ariaCurrent = link.hash === `#${name}` ? "page" : null;
  fill(document.getElementById("folder"), `Folder: ${setup.folder}`);
  const broken = setup.problems.length > 0 && [h("p", "Your rules do not load. Mend them under Rules."), problems(setup)];
  fill(main, broken, VIEWS[name]());
}

addEventListener("hashchange", show);
// A file that is dropped anywhere goes to the job in view, and never takes the page's place.
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  main.querySelector(".intake")?.dispatchEvent(new CustomEvent("files", { detail: event.dataTransfer.files }));
});
show();
