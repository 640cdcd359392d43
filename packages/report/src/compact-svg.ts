// Vega's SVG carries every attribute on every element, for an interactive view. A still picture needs a third of that.
// Vega escapes <, > and quotes in users' text, so a tag can be found by its brackets.

type Attributes = Map<string, string>;

const UNUSED =
  / (?:class|aria-hidden|pointer-events|role|aria-roledescription|font-family)="[^"]*"| (?:opacity|stroke-width)="1"| transform="translate\(0,0\)"/g;
const EMPTY_PATH = /<path class="(?:back|fore)ground"[^>]*? d="(?:M0,0h0v0h0Z)?"[^>]*\/>/g;
const INHERITED = ["fill", "stroke", "stroke-width", "font-size", "font-weight", "text-anchor"];
/** A group of elements that hold no others. */
const LEAF_GROUP = /<g>((?:<(?:path|line) [^>]*\/>|<text [^>]*>[^<]*<\/text>){2,})<\/g>/g;

const attributesOf = (tag: string): Attributes =>
  new Map(Array.from(tag.matchAll(/ ([\w-]+)="([^"]*)"/g), ([, name, value]) => [name, value]));

const written = (attributes: Iterable<[string, string]>): string =>
  Array.from(attributes, ([name, value]) => ` ${name}="${value}"`).join("");

const toTenths = (numbers: string): string =>
  numbers.replace(/\d+\.\d{2,}(?![\de])/g, (text) => `${Math.round(10 * Number(text)) / 10}`);

/** Lines of one style become one path. */
function joinLines(lines: readonly Attributes[], style: Iterable<[string, string]>): string {
  const strokes = lines.map((line) => {
    const start = /^translate\((.*)\)$/.exec(line.get("transform") ?? "translate(0,0)")?.[1];
    return `M${start}l${line.get("x2")},${line.get("y2")}`;
  });
  return `<path d="${strokes.join("")}"${written(style)}/>`;
}

/** Moves to a group the style that all its members share. */
function shareStyle(_: string, members: string): string {
  const tags = Array.from(members.matchAll(/<(\w+)( [^>]*)>/g), ([, name, rest]) => ({
    name,
    attributes: attributesOf(rest),
  }));
  const isCommon = ([name, value]: [string, string]): boolean =>
    tags.every(({ attributes }) => attributes.get(name) === value);
  const style = [...tags[0].attributes].filter(([name]) => !["transform", "x2", "y2"].includes(name));
  const isPlainLine = ({ name, attributes }: (typeof tags)[number]): boolean =>
    name === "line" && !attributes.has("opacity");
  if (tags.every(isPlainLine) && style.every(isCommon))
    return joinLines(
      tags.map(({ attributes }) => attributes),
      style,
    );
  const shared = style.filter((entry) => INHERITED.includes(entry[0]) && isCommon(entry));
  const bare = members.replace(/<[^>]+>/g, (tag) =>
    shared.reduce((text, entry) => text.replace(written([entry]), ""), tag),
  );
  return `<g${written(shared)}>${bare}</g>`;
}

function dropBareGroups(svg: string): string {
  const isBare: boolean[] = [];
  return svg.replace(/<\/?g\b[^>]*>/g, (tag) => {
    if (tag.endsWith("/>")) return "";
    if (tag === "</g>") return isBare.pop() ? "" : tag;
    isBare.push(tag === "<g>");
    return tag === "<g>" ? "" : tag;
  });
}

/** The same picture in fewer bytes, exact to a tenth of a pixel, and all in one font. */
export function compactSvg(svg: string, font: string): string {
  const plain = svg
    .replace(EMPTY_PATH, "")
    .replace(/<[^>]+>/g, (tag) =>
      tag
        .replace(UNUSED, "")
        .replace(
          / (d|transform|[xy]2)="([^"]*)"/g,
          (_, name: string, value: string) => ` ${name}="${toTenths(value)}"`,
        ),
    );
  return dropBareGroups(plain.replace(LEAF_GROUP, shareStyle)).replace("<svg ", `<svg font-family="${font}" `);
}
