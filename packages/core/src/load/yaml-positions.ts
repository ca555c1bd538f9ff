import { EVENT_ID, SCALAR_STYLE, getScalarValue } from 'js-yaml';
import type { Event, ScalarEvent } from 'js-yaml';
import type { Location } from '../diagnostic.js';
import type { Part, Path } from './document.js';
import type { Source } from './source.js';

const ESCAPE = /\\(?:x[\da-f]{2}|u[\da-f]{4}|U[\da-f]{8}|[^])/iy;

/** Finds values among the parser's events on demand, so that a large file pays for no tree of positions. */
export class YamlPositions {
  private readonly items = new Map<number, number[]>();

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
    let at = root;
    for (const [i, step] of path.entries()) {
      const key = typeof step === 'string' ? this.findKey(at, step) : undefined;
      const next = typeof step === 'number' ? this.itemsOf(at)[step] : key && this.after[key];
      if (next === undefined) break;
      at = key && part === 'key' && i === path.length - 1 ? key : next;
    }
    const event = this.events[typeof part === 'object' ? this.resolve(at) : at]!;
    if (event.type !== EVENT_ID.SCALAR || event.valueStart < 0) {
      return this.source.locate(YamlPositions.startOf(this.events, at));
    }
    if (typeof part !== 'object') return this.source.locate(event.valueStart, event.valueEnd);
    if (part.start === part.end) return this.source.locate(this.offsetIn(event, part.start - 1) + 1);
    return this.source.locate(this.offsetIn(event, part.start), this.offsetIn(event, part.end - 1) + 1);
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
    let merged: number[] = [];
    for (let at = mapping + 1; at < this.after[mapping]! - 1; at = this.after[this.after[at]!]!) {
      const key = this.events[this.resolve(at)]!;
      const text = key.type === EVENT_ID.SCALAR && getScalarValue(this.source.text, key);
      if (text === name) return at;
      if (text === '<<') merged = [this.after[at]!, ...this.itemsOf(this.after[at]!)];
    }
    return merged.map((defaults) => this.findKey(defaults, name)).find((key) => key !== undefined);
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
