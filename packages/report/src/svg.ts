import * as vega from "vega";
import { expressionInterpreter } from "vega-interpreter";
import { type Config, compile } from "vega-lite";
import { compactSvg } from "./compact-svg.ts";
import { type Figure, INK } from "./plots/figure.ts";
import { textWidth } from "./text-width.ts";

const FONT = "Helvetica, Arial, sans-serif";
const MUTED = "#4b5563";

const CONFIG: Config = {
  font: FONT,
  background: "white",
  padding: 8,
  aria: false,
  line: { strokeJoin: "round" },
  view: { stroke: "#d5d9df" },
  axis: {
    labelFontSize: 11,
    labelColor: MUTED,
    labelLimit: 220,
    labelSeparation: 6,
    titleFontSize: 12,
    titleFontWeight: "normal",
    titleColor: INK,
    titlePadding: 6,
    domain: false,
    gridColor: "#eceef1",
    tickColor: "#c3c8d0",
    tickSize: 4,
  },
  header: { labelFontSize: 12, labelColor: INK, labelPadding: 4 },
  legend: { labelFontSize: 12, labelLimit: 220, symbolOpacity: 1 },
  title: { anchor: "start", fontSize: 15, subtitleFontSize: 12, subtitleColor: MUTED, color: INK, offset: 12 },
};

interface TextItem {
  readonly fontSize?: number;
  readonly fontWeight?: string | number;
  readonly limit?: number;
}

const { textMetrics } = vega as unknown as { textMetrics: { width(item: TextItem, text: unknown): number } };
textMetrics.width = ({ fontSize = 11, fontWeight }, text) => textWidth(String(text), fontSize, fontWeight === "bold");

/** A figure as an SVG document, under its title. Expressions are interpreted, so no text is ever run as code. */
export async function toSvg({ title, subtitle, spec }: Figure): Promise<string> {
  const titled = { ...spec, title: { text: title, subtitle, limit: 900 } };
  const compiled = compile(titled, { config: CONFIG, logger: vega.logger(vega.Error) }).spec;
  const view = new vega.View(vega.parse(compiled, undefined, { ast: true }), {
    renderer: "none",
    expr: expressionInterpreter,
  });
  // A view would only log a failure, and draw what it has.
  const failures: unknown[] = [];
  Object.assign(view, { error: (failure: unknown) => failures.push(failure) });
  try {
    const svg = await view.toSVG();
    if (failures.length > 0) throw new Error(`The plot "${title}" cannot be drawn: ${String(failures[0])}`);
    return compactSvg(svg, FONT);
  } finally {
    view.finalize();
  }
}
