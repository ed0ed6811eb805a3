import { isMap, isScalar, LineCounter, parseDocument } from 'yaml';
import { describe } from '../../core/faults.ts';
import { type Changes, LESSON_LIMITS, mistake, type Placed, unknownName } from './lesson.ts';
import { type Origin, valueOf } from './yaml-values.ts';

/** A block of YAML settings, each with its line. */
export class Block {
  private readonly entries = new Map<string, Placed<unknown> & { lines: Map<string, number> }>();

  /** `line` is that of the text's start. */
  constructor(text: string, line: number, known: readonly string[], warn: Origin['warn']) {
    checkNesting(text, line, /[[{]/g, /[\]}]/g);
    const counter = new LineCounter();
    const lineAt = (offset = 0): number => line + counter.linePos(offset).line - 1;
    const document = parseDocument(text, {
      lineCounter: counter,
      prettyErrors: false,
      logLevel: 'silent',
      merge: false,
    });
    const [error] = document.errors;
    if (error)
      mistake(
        lineAt(error.pos[0]),
        `put quotes around a text that has “: ” or brackets in it or starts with a sign, as in "products[1].price", and check the indentation. (${error.message}.)`,
      );
    if (document.contents === null) return;
    if (!isMap(document.contents)) mistake(line, 'this block needs lines of the form “name: value”.');
    for (const { key, value } of document.contents.items) {
      const name = isScalar(key) ? String(key.value) : '';
      const at = lineAt(key?.range?.[0]);
      if (!known.includes(name)) mistake(at, unknownName('setting', name, known));
      const inner = isMap(value)
        ? value.items.map((item) => [String(item.key), lineAt(item.key?.range?.[0])] as const)
        : [];
      this.entries.set(name, {
        value: valueOf(value, name, { text, lineAt, warn }),
        line: at,
        lines: new Map(inner),
      });
    }
  }

  get(name: string): Placed<unknown> | undefined {
    return this.entries.get(name);
  }

  /** The setting, checked by `convert`, which returns undefined for a value that will not do. */
  read<Value>(
    name: string,
    wanted: string,
    convert: (value: unknown, line: number) => Value | undefined,
  ): Value | undefined {
    const entry = this.entries.get(name);
    return (
      entry &&
      (convert(entry.value, entry.line) ??
        mistake(entry.line, `${name} must be ${wanted}, not ${describe(entry.value)}.`))
    );
  }

  /** A setting that is itself a list of “field: value” lines. */
  fields(name: string): Changes {
    const pairs = this.read(name, 'indented lines of the form “field: value”', (value) =>
      typeof value === 'object' && value !== null && !Array.isArray(value)
        ? Object.entries(value)
        : undefined,
    );
    const { lines, line = 0 } = this.entries.get(name) ?? {};
    return (pairs ?? []).map((value) => ({ value, line: lines?.get(value[0]) ?? line }));
  }
}

/** Parsers go down one level for each bracket, indent or quotation mark, and can be made to take very long. */
export function checkNesting(text: string, firstLine: number, opens: RegExp, closes: RegExp): void {
  let depth = 0;
  for (const [i, line] of text.split('\n').entries()) {
    const margin = line.match(/^(?:[\s>?:*+-]|\d+[.)]\s)*/)?.[0] ?? '';
    let deepest =
      /^[\s*-]*$/.test(line) && line.length < 200
        ? 0
        : margin.replace(/[\s\d]/g, '').length + margin.length / 8;
    for (const sign of line) {
      depth = Math.max(0, depth + (sign.match(opens) ? 1 : sign.match(closes) ? -1 : 0));
      deepest = Math.max(deepest, depth);
    }
    if (deepest > LESSON_LIMITS.nesting)
      mistake(firstLine + i, `this is nested too deeply; the limit is ${LESSON_LIMITS.nesting} levels.`);
  }
}
