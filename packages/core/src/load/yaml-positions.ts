import { EVENT_ID, SCALAR_STYLE, getScalarValue } from 'js-yaml';
import type { Event, ScalarEvent } from 'js-yaml';
import type { Location } from '../diagnostic.js';
import type { Span } from '../expression/tokenize.js';
import type { Part, Path } from './document.js';
import type { Source } from './source.js';

const ESCAPE = /\\(?:x[\da-f]{2}|u[\da-f]{4}|U[\da-f]{8}|[^])/iy;

/** Finds values among the parser's events on demand, so that a large file pays for no tree of positions. */
export class YamlPositions {
  private readonly items = new Map<number, number[]>();
  private readonly keys = new Map<number, Map<string, number>>();

  constructor(
    private readonly source: Source,
    private readonly events: readonly Event[],
    private readonly after: Int32Array,
    private readonly aliasTargets: ReadonlyMap<number, number>,
  ) {}

  /** An empty value has no place of its own, so it takes that of what comes before it. */
  static startOf(events: readonly Event[], index: number): number {
    for (let at = index; at >= 0; at--) {
      const event = events[at]!;
      if (event.type === EVENT_ID.ALIAS) return event.anchorStart - 1;
      if ('start' in event) return event.start;
      if (event.type === EVENT_ID.SCALAR && event.valueStart >= 0) return event.valueStart;
    }
    return 0;
  }

  locate(root: number, path: Path, part?: Part): Location {
    const { start, end } = this.offsets(root, path, part === 'key', typeof part === 'object' ? part : undefined);
    return this.source.locate(start, end);
  }

  /** Only text has an end. */
  offsets(root: number, path: Path, inKey: boolean, span?: Span): { start: number; end?: number } {
    let at = root;
    for (const [i, step] of path.entries()) {
      const key = typeof step === 'string' ? this.findKey(at, step) : undefined;
      const next = typeof step === 'number' ? this.itemsOf(at)[step] : key && this.after[key];
      if (next === undefined) break;
      at = key && inKey && i === path.length - 1 ? key : next;
    }
    const event = this.events[span ? this.resolve(at) : at]!;
    if (event.type !== EVENT_ID.SCALAR || event.valueStart < 0)
      return { start: YamlPositions.startOf(this.events, at) };
    if (!span) return { start: event.valueStart, end: event.valueEnd };
    const end = this.offsetIn(event, span.end - 1) + 1;
    return { start: span.start === span.end ? end : this.offsetIn(event, span.start), end };
  }

  private resolve(index: number): number {
    return this.aliasTargets.get(index) ?? index;
  }

  private itemsOf(node: number): number[] {
    const list = this.resolve(node);
    if (this.events[list]!.type !== EVENT_ID.SEQUENCE) return [];
    let items = this.items.get(list);
    if (items) return items;
    this.items.set(list, (items = []));
    for (let at = list + 1; at < this.after[list]! - 1; at = this.after[at]!) items.push(at);
    return items;
  }

  private findKey(node: number, name: string): number | undefined {
    const mapping = this.resolve(node);
    if (this.events[mapping]!.type !== EVENT_ID.MAPPING) return undefined;
    const keys = this.keys.get(mapping) ?? this.keysOf(mapping);
    const merge = keys.get('<<');
    if (keys.has(name) || merge === undefined) return keys.get(name);
    const merged = [this.after[merge]!, ...this.itemsOf(this.after[merge]!)];
    return merged.map((defaults) => this.findKey(defaults, name)).find((key) => key !== undefined);
  }

  private keysOf(mapping: number): Map<string, number> {
    const keys = new Map<string, number>();
    for (let at = mapping + 1; at < this.after[mapping]! - 1; at = this.after[this.after[at]!]!) {
      const key = this.events[this.resolve(at)]!;
      const text = key.type === EVENT_ID.SCALAR ? getScalarValue(this.source.text, key) : undefined;
      if (text !== undefined && !keys.has(text)) keys.set(text, at);
    }
    this.keys.set(mapping, keys);
    return keys;
  }

  /** Quoting, escapes and folding shift a scalar's text, but keep the order of all that is not blank. */
  private offsetIn(event: ScalarEvent, index: number): number {
    const { text } = this.source;
    if (event.fast) return event.valueStart + Math.max(0, index);
    let remaining = getScalarValue(text, event).slice(0, Math.max(0, index)).replace(/\s/g, '').length;
    for (let at = event.valueStart; at < event.valueEnd;) {
      let raw = text[at]!;
      let meaning = raw;
      if (raw === "'" && event.style === SCALAR_STYLE.SINGLE_QUOTED) raw = "''";
      if (raw === '\\' && event.style === SCALAR_STYLE.DOUBLE_QUOTED) {
        ESCAPE.lastIndex = at;
        raw = ESCAPE.exec(text)![0];
        meaning = getScalarValue(text, { ...event, valueStart: at, valueEnd: at + raw.length });
      }
      remaining -= meaning.replace(/\s/g, '').length;
      if (remaining < 0) return at;
      at += raw.length;
    }
    return event.valueEnd;
  }
}
