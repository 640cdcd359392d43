export type Range = readonly [number, number];

/** How a measure is written on an axis. */
export interface Quantity {
  readonly title: string;
  readonly isPercent?: boolean;
  /** A half and a double weigh alike, so it takes a logarithmic axis sooner. */
  readonly isRatio?: boolean;
}

export interface Dimension extends Quantity {
  readonly range: Range;
  readonly isLog?: boolean;
}

export const sortedFinite = (values: ArrayLike<number>): Float64Array =>
  Float64Array.from(values).filter(Number.isFinite).sort();

/** Of ascending values, interpolated as R's default. NaN if there are none. */
export function quantile(sorted: Float64Array, p: number): number {
  const position = p * (sorted.length - 1);
  const lower = sorted[Math.floor(position)];
  return lower + (position % 1) * (sorted[Math.ceil(position)] - lower);
}

export const median = (values: ArrayLike<number>): number => quantile(sortedFinite(values), 0.5);

export function mean(values: Iterable<number>): number {
  let [sum, count] = [0, 0];
  for (const value of values) if (Number.isFinite(value)) [sum, count] = [sum + value, count + 1];
  return sum / count;
}

/** The least and the greatest finite value. */
export function extent(values: Iterable<number>): Range {
  let [low, high] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (const value of values) if (Number.isFinite(value)) [low, high] = [Math.min(low, value), Math.max(high, value)];
  return low <= high ? [low, high] : [0, 1];
}

/** A range a little wider than the values, and never empty. */
export function padded(values: Iterable<number>, isLog = false): Range {
  const [low, high] = extent(values);
  if (isLog) {
    const margin = Math.max(1.05, (high / low) ** 0.04);
    return [low / margin, high * margin];
  }
  const scale = Math.max(Math.abs(low), Math.abs(high));
  const margin = high - low > 1e-9 * scale ? 0.04 * (high - low) : 0.05 * scale || 0.05;
  return [low >= 0 ? Math.max(0, low - margin) : low - margin, high + margin];
}

/** A dimension that shows all values: logarithmic if they are positive and span more than a factor of 30. */
export function dimensionOf(quantity: Quantity, values: readonly number[]): Dimension {
  const [low, high] = extent(values);
  const isLog = low > 0 && high > (quantity.isRatio ? 4 : 30) * low;
  return { ...quantity, range: padded(values, isLog), isLog };
}

/** Where a value lies in a dimension, from 0 to 1. */
export function share({ range: [low, high], isLog }: Dimension, value: number): number {
  return isLog ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
}

/** The roundest numbers that give at most `most` ticks. */
function logTicks([low, high]: Range, most: number): number[] {
  const [from, to] = [Math.floor(Math.log10(low)), Math.ceil(Math.log10(high))];
  const ticks = (leads: number[]): number[] =>
    Array.from({ length: to - from + 1 }, (_, k) => leads.map((lead) => Number(`${lead}e${from + k}`)))
      .flat()
      .filter((value) => value >= low && value <= high);
  const fitting = [[1, 2, 3, 5, 7], [1, 2, 5], [1, 3], [1]].map(ticks).find(({ length }) => length <= most);
  return fitting ?? ticks([1]).filter((_, k, all) => k % Math.ceil(all.length / most) === 0);
}

function numberFormat({ range, isPercent }: Dimension): string {
  const largest = Math.max(...range.map(Math.abs)) * (isPercent ? 100 : 1);
  if (largest >= 1e12 || largest < 1e-4) return ".3~e";
  if (isPercent) return ",.6~p";
  return largest >= 1e5 ? ".5~s" : ",.6~r";
}

export interface Position {
  readonly field: string;
  readonly type: "quantitative";
  readonly title: string;
  readonly scale: { type: "log" | "linear"; domain: number[]; nice: false; zero: false };
  readonly axis: { format: string; tickCount: number; values?: number[] };
}

/** The encoding of a field along an axis of that many pixels. */
export function position(field: string, dimension: Dimension, pixels: number): Position {
  const { title, range, isLog } = dimension;
  const tickCount = Math.max(3, Math.floor(pixels / 60));
  return {
    field,
    type: "quantitative",
    title: isLog ? `${title} (log scale)` : title,
    scale: { type: isLog ? "log" : "linear", domain: [...range], nice: false, zero: false },
    axis: {
      format: numberFormat(dimension),
      tickCount,
      ...(isLog && { values: logTicks(range, tickCount + 1), tickCount: 100 }),
    },
  };
}
