import { Html, html } from "../page/html.ts";
import { STYLE } from "../page/style.ts";

const OWN_STYLE = `
nav { display: flex; gap: 22px; align-items: baseline; margin: -8px 0 26px; }
nav strong { font-size: 18px; }
progress { width: 170px; height: 14px; vertical-align: middle; accent-color: var(--blue); }
.state { padding: 1px 8px; border-radius: 9px; background: #e8eaee; font-size: 13px; white-space: nowrap; }
.state.running { background: #d8eaf7; } .state.completed { background: #d7f0e6; }
.state.failed { background: #fbdcc8; } .state.waiting { background: #fcefcb; }
.standing { display: flex; flex-wrap: wrap; gap: 8px 16px; align-items: center; margin: 12px 0; }
.standing progress { width: 320px; max-width: 100%; }
#studies table, #workers table { width: 100%; font-size: 14px; }
#studies td { padding-block: 7px; }
#problem { position: sticky; top: 0; z-index: 1; }
form label { display: block; margin: 14px 0; }
textarea { display: block; width: 100%; margin-top: 4px; font: 13px/1.45 ui-monospace, monospace; }
`;

/** The dashboard's one page. Its script fills it; every address in it is relative, so it works behind a proxy too. */
export const SHELL = html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>surveysim</title>
<link rel="icon" href="data:,">
<style>${new Html(STYLE + OWN_STYLE)}</style>
<script type="module" src="dashboard/app.js"></script>
</head>
<body>
<nav><strong>surveysim</strong><a href="#">Studies</a><a href="#submit">Submit a study</a></nav>
<p id="problem" class="warning" role="alert" hidden></p>
<main><noscript>The dashboard needs JavaScript. The command surveysim report writes a page that does not.</noscript></main>
</body>
</html>
`.text;
