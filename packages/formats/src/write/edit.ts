// Changes to a model's own text. The parser only says where things are, and the text is spliced, so all else stays as it is.
import type { Location } from '@efa/core';
import { LineCounter, isMap, isScalar, isSeq, parseDocument, visit } from 'yaml';
import type { Pair, ParsedNode, YAMLMap, YAMLSeq } from 'yaml';
import { inline } from './yaml.js';

type Mapping = YAMLMap.Parsed;
type Entry = Pair<ParsedNode, ParsedNode | null>;

/** The text cannot be changed in this way, as where an alias stands for the part. */
export class CannotEdit extends Error {}

/** Each method gives a new editor. A path starts from the top, or from the mapping that is written at a location. */
export class Editor {
  private readonly root: Mapping;
  private readonly lines = new LineCounter();

  constructor(
    readonly text: string,
    private readonly json: boolean,
  ) {
    const { contents, errors } = parseDocument(text, {
      schema: 'failsafe',
      lineCounter: this.lines,
      uniqueKeys: false,
    });
    if (errors.length > 0 || !isMap(contents)) throw new CannotEdit();
    this.root = contents as Mapping;
  }

  /** The text of a scalar. */
  get(key: string, at: Location): string | undefined {
    const value = entryOf(this.mappingAt(at), key)?.value;
    if (value !== undefined && !isScalar(value)) throw new CannotEdit();
    return value && String(value.value);
  }

  set(path: readonly string[], value: unknown, at?: Location): Editor {
    let mapping = at ? this.mappingAt(at) : this.root;
    for (const [depth, key] of path.entries()) {
      const entry = entryOf(mapping, key);
      if (!entry)
        return this.insert(
          mapping,
          key,
          path.slice(depth + 1).reduceRight((inner, outer) => ({ [outer]: inner }), value),
        );
      if (depth === path.length - 1) return this.replace(entry, value);
      if (!isMap(entry.value)) throw new CannotEdit();
      mapping = entry.value as Mapping;
    }
    return this;
  }

  has(key: string, at: Location): boolean {
    return entryOf(this.mappingAt(at), key) !== undefined;
  }

  /** Takes a key out of a mapping that has others. */
  remove(key: string, at: Location): Editor {
    const mapping = this.mappingAt(at);
    const items = mapping.items as Entry[];
    const entry = entryOf(mapping, key);
    if (!entry) return this;
    const [previous, next] = [-1, 1].map((step) => items[items.indexOf(entry) + step]);
    const [start, end] = [entry.key.range[0], this.contentEnd(entry.value ?? entry.key)];
    if (!previous || (mapping.flow && next)) return this.splice(start, next!.key.range[0], '');
    if (mapping.flow) return this.splice(this.contentEnd(previous.value ?? previous.key), end, '');
    return this.splice(this.text.slice(0, start).search(/\r?\n *$/), this.lineEnd(end), '');
  }

  /** Adds an item to a list, after the mapping at a location. A list of one that is written as its item becomes a list. */
  addAfter(at: Location, value: unknown): Editor {
    const mapping = this.mappingAt(at);
    let list: YAMLSeq | undefined;
    visit(this.root, {
      Seq(_, sequence) {
        if (sequence.items.includes(mapping)) list = sequence;
      },
    });
    const end = this.contentEnd(mapping);
    if (!list) {
      const [start] = mapping.range;
      const item = this.text.slice(start, end);
      const listed = mapping.flow ? `[${item}]` : `- ${item.replace(/\n(?=[^\r\n])/g, '\n  ')}`;
      return this.splice(start, end, listed).addAfter({ ...at, column: at.column + (mapping.flow ? 1 : 2) }, value);
    }
    const before = this.text.slice(this.lines.lineStarts[at.line - 1], mapping.range[0]);
    if (list.flow)
      return this.splice(end, end, `,${before.trim() === '' ? this.newLine + before : ' '}${this.written(value)}`);
    const dash = ' '.repeat(this.lines.linePos(list.range![0]).col - 1);
    return this.splice(this.lineEnd(end), this.lineEnd(end), `${this.newLine}${dash}- ${this.written(value)}`);
  }

  /** Takes items out of a list with one item a line, which keeps the comments on the others. `undefined` for any other list. */
  removeItems(path: readonly string[], unwanted: readonly string[]): Editor | undefined {
    const list = this.root.getIn(path, true);
    if (!isSeq(list) || list.flow) return undefined;
    const items = (list as YAMLSeq.Parsed).items.filter(
      (item) => isScalar(item) && unwanted.includes(String(item.value).normalize()),
    );
    if (items.length === list.items.length) return undefined;
    const text = items.reduceRight(
      (all, { range: [start, end] }) =>
        all.slice(0, all.lastIndexOf('\n', start) + 1) + all.slice(this.lineEnd(end)).replace(/^\r?\n/, ''),
      this.text,
    );
    return new Editor(text, this.json);
  }

  private mappingAt({ line, column }: Location): Mapping {
    let found: Mapping | undefined;
    const offset = this.lines.lineStarts[line - 1]! + column - 1;
    visit(this.root, {
      Map(_, mapping) {
        if (mapping.range?.[0] === offset) found = mapping as Mapping;
      },
    });
    if (!found) throw new CannotEdit();
    return found;
  }

  private replace({ key, value: old }: Entry, value: unknown): Editor {
    if (!old) throw new CannotEdit();
    const end = this.contentEnd(old);
    // A block collection starts on a line of its own, which a value on one line does not need.
    const start = (isMap(old) || isSeq(old)) && !old.flow ? this.text.indexOf(':', key.range[1]) + 1 : old.range[0];
    return this.splice(start, end, (start < old.range[0] ? ' ' : '') + this.written(value));
  }

  private insert(mapping: Mapping, key: string, value: unknown): Editor {
    const pair = `${this.written(key)}: ${this.written(value)}`;
    const { items } = mapping as { items: Entry[] };
    const checks = items.findIndex((entry) => entry === entryOf(mapping, 'checks'));
    const previous = items[checks > 0 ? checks - 1 : items.length - 1];
    if (!previous) return this.splice(mapping.range[0] + 1, mapping.range[1] - 1, ` ${pair} `);
    const end = this.contentEnd(previous.value ?? previous.key);
    const { line, col } = this.lines.linePos(previous.key.range[0]);
    const indentation = this.text.slice(this.lines.lineStarts[line - 1], previous.key.range[0]);
    const newLine = this.newLine + (indentation.trim() === '' ? indentation : ' '.repeat(col - 1));
    if (mapping.flow) return this.splice(end, end, `,${indentation.trim() === '' ? newLine : ' '}${pair}`);
    return this.splice(this.lineEnd(end), this.lineEnd(end), newLine + pair);
  }

  /** Where a node's last character is, before any comment or line break that the parser counts to it. */
  private contentEnd(node: ParsedNode): number {
    if (isMap(node) && !node.flow)
      return this.contentEnd((node.items.at(-1)!.value ?? node.items.at(-1)!.key) as ParsedNode);
    if (isSeq(node) && !node.flow) return this.contentEnd(node.items.at(-1) as ParsedNode);
    return this.text.slice(0, node.range[1]).trimEnd().length;
  }

  private get newLine(): string {
    return this.text.includes('\r\n') ? '\r\n' : '\n';
  }

  private lineEnd(offset: number): number {
    return offset + this.text.slice(offset).search(/\r?\n|$/);
  }

  private written(value: unknown): string {
    return this.json ? JSON.stringify(value) : inline(value);
  }

  private splice(start: number, end: number, text: string): Editor {
    return new Editor(this.text.slice(0, start) + text + this.text.slice(end), this.json);
  }
}

const entryOf = (mapping: Mapping, key: string): Entry | undefined =>
  (mapping.items as Entry[]).find((entry) => isScalar(entry.key) && String(entry.key.value).normalize() === key);
