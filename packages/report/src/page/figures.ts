import type { Figure } from "../plots/figure.ts";
import { toSvg } from "../svg.ts";
import { Html, html } from "./html.ts";

export interface Drawing {
  /** A file name without its extension. */
  readonly name: string;
  readonly svg: string;
  readonly html: Html;
}

/** What is left of a label in a file's name, on any system. */
const slug = (label: string): string =>
  label
    .toLowerCase()
    .replace(/(?<![\p{L}\p{N}])-(?=\d)/gu, "minus-")
    .replace(/[^\p{L}\p{N}.]+/gu, "-")
    .replace(/^[-.]+|[-.]+$/g, "")
    .slice(0, 60);

export const fileName = (labels: readonly string[]): string =>
  labels
    .map(slug)
    .filter((part) => part !== "")
    .join("_");

/** `labels` say whose figure it is, and open its name. */
export async function draw(figure: Figure, labels: readonly string[]): Promise<Drawing> {
  const svg = await toSvg(figure);
  const name = fileName([...labels, figure.id]);
  return {
    name,
    svg,
    html: html`<figure data-plot="${figure.id}"><div role="img" aria-label="${figure.title}">${new Html(svg)}</div><figcaption>${figure.caption} <button type="button" data-save="${name}">Save as SVG</button></figcaption></figure>`,
  };
}

export const labelsOf = ({ scenario, target }: { scenario: string; target: string }): string[] =>
  scenario === "default" ? [target] : [scenario, target];
