// The dashboard's script. It runs in the browser, which also draws the plots, so the coordinator stays free to fold.
import { enablePage } from "../page/behaviour.ts";
import { clearProblems, find } from "./dom.ts";
import { studiesPage } from "./studies-page.ts";
import { studyPage } from "./study-page.ts";
import { submitPage } from "./submit-page.ts";

let current = new AbortController();

function route(): void {
  current.abort();
  current = new AbortController();
  clearProblems();
  const root = document.createElement("main");
  find(document, "main").replaceWith(root);
  const encoded = /^#study\/(.+)/.exec(location.hash)?.[1];
  // Unlike decodeURIComponent, this takes a stray percent sign as it stands.
  const name = encoded && new URLSearchParams(`name=${encoded}`).get("name");
  document.title = name ? `${name} · surveysim` : "surveysim";
  if (name) studyPage(root, name, current.signal);
  else if (location.hash === "#submit") submitPage(root, current.signal);
  else studiesPage(root, current.signal);
}

enablePage();
addEventListener("hashchange", route);
route();
