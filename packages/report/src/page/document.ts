import { sha256 } from "@noble/hashes/sha2";
import { enableChooser, enablePage } from "./behaviour.ts";
import type { Drawing } from "./figures.ts";
import { Html, html } from "./html.ts";
import { STYLE } from "./style.ts";

export interface Report {
  /** One file that needs no other, and may fetch nothing. */
  readonly html: string;
  readonly plots: readonly Pick<Drawing, "name" | "svg">[];
}

const SCRIPT = [enablePage, enableChooser].map((enable) => `(${enable.toString()})();`).join("\n");

export function reportDocument(kind: string, title: string, body: Html): string {
  const hash = btoa(String.fromCharCode(...sha256(SCRIPT)));
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="content-security-policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · ${kind}</title>
<style>${new Html(STYLE)}</style>
<noscript><style>.selection[data-target][hidden] { display: block !important; } .chooser, button { display: none; }</style></noscript>
</head>
<body>
<p class="kicker">${kind}</p>
<h1>${title}</h1>
${body}
<script>${new Html(SCRIPT)}</script>
</body>
</html>
`.text;
}
