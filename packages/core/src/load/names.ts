import { didYouMean } from '../suggest.js';
import type { Path } from './document.js';
import { nameOf, quote } from './reader.js';
import type { Reader } from './reader.js';

/** The states or the events of a model, numbered in order of appearance. */
export class Names {
  readonly list: string[] = [];
  /** Once the names are declared or complete, an unknown one is a typo. */
  closed = false;
  private readonly indexes = new Map<string, number>();

  constructor(
    private readonly reader: Reader,
    private readonly kind: 'state' | 'event',
  ) {}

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
    if (!this.closed) return this.add(name);
    const message = `Unknown ${this.kind} ${quote(name)}.${didYouMean(name, this.list)}`;
    return this.reader.error(`unknown-${this.kind}`, message, key ? [...path, key] : path);
  }

  resolveAll(value: unknown, path: Path): number[] {
    return [...new Set(this.reader.items(value, path, (item, at) => this.resolve(item, at)))];
  }
}
