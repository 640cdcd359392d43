import { readFile } from "node:fs/promises";
import { InputError, messageOf, type Path } from "@surveysim/numerics/input-error";
import { isObject, type JsonObject } from "@surveysim/numerics/json";
import { decodeText } from "@surveysim/tables/delimited/decode";
import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from "yaml";

const STUDY = "a study: it needs keys such as name and population. See `surveysim presets`";

export interface StudyFile {
  readonly value: JsonObject;
  /** The line of the deepest key along the path that the file has. */
  lineOf(path: Path): number | undefined;
}

/** Reads YAML, and so JSON too. `name` is what messages call the file, and `kind` what it should be. */
export async function readStudyFile(path: string, name: string, kind = STUDY): Promise<StudyFile> {
  const lineCounter = new LineCounter();
  const text = await decodeText(await readFile(path), name);
  const document = parseDocument(text, { lineCounter, merge: true, prettyErrors: false });
  const [fault] = document.errors;
  if (fault) {
    const { line, col } = lineCounter.linePos(fault.pos[0]);
    throw new InputError(`${name}, line ${line}, column ${col}: ${fault.message}. Correct the YAML there.`);
  }
  let value: unknown;
  try {
    value = document.toJS({ maxAliasCount: 2_000 });
  } catch (error) {
    throw new InputError(`${name}: ${messageOf(error)}. Correct the file's anchors and aliases.`);
  }
  if (!isObject(value)) {
    throw new InputError(`${name} is not ${kind}.`);
  }
  const lineOf = (keys: Path): number | undefined => {
    let node: unknown = document.contents;
    let offset: number | undefined;
    for (const key of keys) {
      const pair = isMap(node)
        ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === String(key))
        : undefined;
      node = pair ? pair.value : isSeq(node) ? node.items[Number(key)] : undefined;
      const marker = pair ? pair.key : node;
      if (!isNode(marker)) break;
      offset = marker.range?.[0];
    }
    return offset === undefined ? undefined : lineCounter.linePos(offset).line;
  };
  return { value, lineOf };
}
