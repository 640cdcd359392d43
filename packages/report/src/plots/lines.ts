import type { TopLevelSpec } from "vega-lite";
import { BLUE, colourBy, facets, GREY, type Layer, only, PALETTE, type Panels, panelsFor } from "./figure.ts";
import { dimensionOf, type Position, position, type Quantity } from "./scales.ts";

export type Vertex = {
  readonly estimator: string;
  readonly x: number;
  readonly y: number;
  /** The Monte Carlo standard error of y, drawn as a bar of two either side. */
  readonly mcse?: number | null;
};

export interface Lines {
  readonly vertices: readonly Vertex[];
  readonly x: (pixels: number) => Omit<Position, "axis"> & { axis: object };
  readonly y: Quantity;
  /** Repeated in grey where each estimator has a panel of its own. */
  readonly baseline?: string | null;
  /** Gives each estimator a panel even if the colours would do. */
  readonly hasOwnPanels?: boolean;
  /** Splits the vertices into panels, where the estimators are few enough to share them. */
  readonly panelOf?: (vertex: Vertex) => string;
}

export const isCrowded = (vertices: readonly Vertex[]): boolean =>
  new Set(vertices.map(({ estimator }) => estimator)).size > PALETTE.length;

/** A line for each estimator: in colours while they last, and else in panels. */
export function linePlot({ vertices: all, x: xOf, y: quantity, baseline, hasOwnPanels, panelOf }: Lines): TopLevelSpec {
  const vertices = all.filter(({ y }) => Number.isFinite(y));
  const crowded = hasOwnPanels || isCrowded(vertices);
  const scale = dimensionOf(
    quantity,
    vertices.map(({ y }) => y),
  );
  const own = vertices.map((vertex) => {
    const { estimator, x, y, mcse } = vertex;
    const reach = mcse === null || mcse === undefined ? null : 2 * mcse;
    const low = reach === null ? null : Math.max(y - reach, scale.isLog ? y / 3 : y - reach);
    const panel = crowded ? estimator : (panelOf?.(vertex) ?? "");
    return { kind: "own", panel, estimator, x, y, low, high: reach === null ? null : y + reach };
  });
  const dimension = dimensionOf(
    quantity,
    own.flatMap(({ y, low, high }) => [low ?? y, high ?? y]),
  );
  const names = [...new Set(own.map(({ panel }) => panel))];
  const shadow = crowded ? own.filter(({ estimator }) => estimator === baseline) : [];
  const rows = [...own, ...names.flatMap((panel) => shadow.map((row) => ({ ...row, kind: "baseline", panel })))];
  const panels: Panels = names.length === 1 ? { columns: 1, width: 720, height: 260 } : panelsFor(names.length);
  const x = xOf(panels.width);
  const y = (field: string) => position(field, dimension, 1.5 * panels.height);
  const color = crowded ? { value: BLUE } : colourBy([...new Set(vertices.map(({ estimator }) => estimator))]);
  const marked = { transform: [...only("own").transform, { filter: { field: "low", valid: true } }] };
  const layer: Layer[] = [
    { ...only("baseline"), mark: { type: "line", color: GREY, strokeWidth: 1 }, encoding: { x, y: y("y") } },
    { ...only("own"), mark: { type: "line", strokeWidth: 1.7 }, encoding: { x, y: y("y"), color } },
    { ...marked, mark: { type: "rule", strokeWidth: 1.2 }, encoding: { x, y: y("low"), y2: { field: "high" }, color } },
    { ...marked, mark: { type: "circle", size: crowded ? 12 : 26, opacity: 1 }, encoding: { x, y: y("y"), color } },
  ];
  if (names.length === 1 && names[0] === "") return { data: { values: rows }, width: 720, height: 260, layer };
  return facets(rows, panels, layer, { x: x.title, y: y("y").title });
}
