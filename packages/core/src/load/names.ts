import { appearanceOf, hiddenDifference } from '../characters.js';
import { didYouMean } from '../suggest.js';
import { wholes } from './copy-names.js';
import type { Path } from './document.js';
import { nameOf, quote } from './reader.js';
import type { Reader } from './reader.js';

/** What was meant as a comment, and which YAML takes for the end of the name. */
const FALSE_COMMENT = /(?:\s\/\/ |[^\S ]#).*/;

/** The states or the events of a model, numbered in order of appearance. */
export class Names {
  readonly list: string[] = [];
  /** Once the names are declared or complete, an unknown one is a typo. */
  closed = false;
  private readonly indexes = new Map<string, number>();
  /** The names that look like something else, by what they look like. */
  private readonly disguised = new Map<string, string>();
  /** Looking for a near name is slow, and every copy of a typo would do it. */
  private readonly hints = new Map<string, string>();

  constructor(
    private readonly reader: Reader,
    private readonly kind: 'state' | 'event',
  ) {}

  /** Names that are complete already. */
  static of(reader: Reader, kind: 'state' | 'event', list: readonly string[]): Names {
    const names = new Names(reader, kind);
    for (const name of list) names.add(name);
    names.closed = true;
    return names;
  }

  indexOf(name: string): number | undefined {
    return this.indexes.get(name);
  }

  add(name: string): number {
    if (!this.indexes.has(name)) this.indexes.set(name, this.list.push(name) - 1);
    return this.indexes.get(name)!;
  }

  resolve(value: unknown, path: Path, key?: string): number | undefined {
    if (value === undefined || value === null) return undefined;
    const name = nameOf(value);
    const index = this.indexes.get(name);
    if (index !== undefined) return index;
    const at = (): Path => (key ? [...path, key] : path);
    if (!this.closed) {
      this.checkAppearance(name, at);
      return this.add(name);
    }
    const typed = this.reader.document.copies ? wholes(name).at(-1)! : name;
    if (!this.hints.has(typed)) this.hints.set(typed, didYouMean(name, this.list));
    const message = `Unknown ${this.kind} ${quote(name)}.${this.hints.get(typed)}`;
    return this.reader.error(`unknown-${this.kind}`, message, at());
  }

  /** Undeclared, a name that only looks like another cuts the model in two, and what lies behind it passes unseen. */
  private checkAppearance(name: string, at: () => Path): void {
    const appearance = appearanceOf(name.replace(FALSE_COMMENT, ''));
    const twin = appearance !== name && this.indexes.has(appearance) ? appearance : this.disguised.get(appearance);
    if (appearance !== name) this.disguised.set(appearance, name);
    if (twin === undefined) return;
    const cause = hiddenDifference(name, twin) || ' A comment starts with a blank and #.';
    const message = `${quote(name)} looks like ${quote(twin)}, but is another ${this.kind}.${cause}`;
    this.reader.report('warning', 'ambiguous', message, at());
  }

  resolveAll(value: unknown, path: Path): number[] {
    return [...new Set(this.reader.items(value, path, (item, at) => this.resolve(item, at)))];
  }
}
