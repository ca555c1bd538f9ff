import { EVENT_ID, SCALAR_STYLE, YAMLException, getScalarValue, parseEvents } from 'js-yaml';
import type { Event, MappingEvent, ScalarEvent, SequenceEvent } from 'js-yaml';
import { ModelError } from '../diagnostic.js';
import type { Diagnostic, DiagnosticCode } from '../diagnostic.js';
import type { Span } from '../expression/tokenize.js';
import { LIMITS } from '../limits.js';
import type { Document, Path } from './document.js';
import type { Source } from './source.js';
import { syntaxHint, tagHint } from './yaml-hints.js';
import { YamlPositions } from './yaml-positions.js';
import { COMMENT_HINT, slipBehind } from './yaml-slips.js';

export interface YamlDocument extends Document {
  /** Where a value or its key is written, or a stretch of its text. Unlike a `Location`, this may span lines. */
  offsets(path: Path, inKey: boolean, span?: Span): { start: number; end?: number };
}

/**
 * Reads YAML, and JSON as its subset. Every scalar stays the text that was typed, and an empty one is `null`.
 * @throws ModelError if nothing can be read
 */
export function readYaml(source: Source): YamlDocument {
  source.limit(/[,:[{]|[-?]\s/g, LIMITS.fileItems, 'keys and items');
  const events = parse(source);
  const reader = new Reader(source, events);
  const { data, root } = reader.onlyDocument();
  const positions = new YamlPositions(source, events, reader.after, reader.aliasTargets);
  const { diagnostics } = reader;
  return {
    data,
    diagnostics,
    sourceAt: () => source,
    locate: (path, part) => positions.locate(root, path, part),
    offsets: (...place) => positions.offsets(root, ...place),
  };
}

const isJson = ({ file }: Source): boolean => /\.json$/i.test(file);

function stopIn(text: string): number {
  try {
    parseEvents(text, { maxDepth: LIMITS.documentDepth });
    return Infinity;
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    return error.mark?.position ?? 0;
  }
}

function parse(source: Source): Event[] {
  try {
    return parseEvents(source.text, { maxDepth: LIMITS.documentDepth });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const location = source.locate(Math.min(error.mark?.position ?? 0, source.text.trimEnd().length));
    if (error.reason.includes('maxDepth')) {
      const message = `The file nests more than ${LIMITS.documentDepth} deep.`;
      throw new ModelError([source.error('limit-exceeded', message, location)]);
    }
    const language = isJson(source) ? 'JSON' : 'YAML';
    const slip = slipBehind(source.text, isJson(source), error.mark?.position ?? 0, stopIn);
    if (slip) {
      const message = `Invalid ${language}. ${slip.message}`;
      throw new ModelError([source.error('syntax', message, source.locate(slip.start, slip.end))]);
    }
    const comma = error.reason.endsWith("found ','") ? ' Remove this comma.' : '';
    const hint = comma || (language === 'YAML' ? syntaxHint(source.line(location.line)) : '');
    throw new ModelError([source.error('syntax', `Invalid ${language}: ${error.reason}.${hint}`, location)]);
  }
}

const MAX_COMMENTS = 10;

type Mapping = Record<string, unknown>;
type NodeEvent = ScalarEvent | SequenceEvent | MappingEvent;

export const isMapping = (value: unknown): value is Mapping =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function define(mapping: Mapping, key: string, value: unknown): void {
  if (key === '__proto__') Object.defineProperty(mapping, key, { value, enumerable: true, writable: true });
  else mapping[key] = value;
}

class Reader {
  readonly diagnostics: Diagnostic[] = [];
  /** For the event that starts a node, the index of the first event past that node. */
  readonly after: Int32Array;
  readonly aliasTargets = new Map<number, number>();
  private readonly anchors = new Map<string, { value: unknown; index: number; size: number }>();
  private readonly json: boolean;
  private at = 0;
  private expansion = 0;

  constructor(
    private readonly source: Source,
    private readonly events: readonly Event[],
  ) {
    this.json = isJson(source);
    this.after = new Int32Array(events.length);
  }

  onlyDocument(): { data: unknown; root: number } {
    let found: { data: unknown; root: number } | undefined;
    while (this.at < this.events.length) {
      const root = ++this.at;
      const data = this.node();
      this.at++;
      if (data === null) continue;
      if (found) this.report('syntax', 'A second document starts here. A file holds one model.', this.startOf(root));
      else found = { data, root };
    }
    if (!found) throw new ModelError([this.source.error('syntax', 'The file is empty.')]);
    return found;
  }

  private node(): unknown {
    const index = this.at++;
    const event = this.events[index]!;
    if (event.type === EVENT_ID.ALIAS) return this.alias(index, event.anchorStart, event.anchorEnd);
    const node = event as NodeEvent;
    const expansion = this.expansion;
    if (node.tagStart >= 0) this.checkTag(node);
    const value =
      node.type === EVENT_ID.SCALAR ? this.scalar(node) : node.type === EVENT_ID.MAPPING ? this.mapping() : this.list();
    this.after[index] = this.at;
    if (node.anchorStart >= 0) {
      const size = this.at - index + this.expansion - expansion;
      this.anchors.set(this.source.text.slice(node.anchorStart, node.anchorEnd), { value, index, size });
    }
    return value;
  }

  private alias(index: number, start: number, end: number): unknown {
    const name = this.source.text.slice(start, end);
    const anchor = this.anchors.get(name);
    const fail = (code: DiagnosticCode, message: string): never => {
      throw new ModelError([...this.diagnostics, this.source.error(code, message, this.source.locate(start - 1, end))]);
    };
    if (!anchor) return fail('syntax', `No anchor &${name} is complete before this alias.`);
    this.expansion += anchor.size;
    if (this.expansion > LIMITS.aliasExpansion) {
      fail('limit-exceeded', `Aliases add more than ${LIMITS.aliasExpansion} values to the file.`);
    }
    this.after[index] = this.at;
    this.aliasTargets.set(index, anchor.index);
    return anchor.value;
  }

  /** `guard: ! ok` is the guard `ok` to YAML, so a tag must never pass in silence. */
  private checkTag({ tagStart, tagEnd }: NodeEvent): void {
    const tag = this.source.text.slice(tagStart, tagEnd);
    if (!['!!str', '!!seq', '!!map'].includes(tag)) this.report('syntax', tagHint(tag), tagStart, tagEnd);
  }

  private scalar(event: ScalarEvent): string | null {
    const text = getScalarValue(this.source.text, event);
    if (this.json && event.style === SCALAR_STYLE.PLAIN) this.checkComment(event);
    if (text !== '' || event.style !== SCALAR_STYLE.PLAIN) return text;
    // The tag of `guard: !ok` is reported; a second complaint about the empty value would only confuse.
    return event.tagStart >= 0 && this.source.text[event.tagStart + 1] !== '!' ? 'true' : null;
  }

  /** YAML takes it for part of a key or a value, and the file may well load. */
  private checkComment({ valueStart, valueEnd }: ScalarEvent): void {
    const at = this.source.text.slice(valueStart, valueEnd).search(/(?<!:)\/\/|\/\*/);
    if (at < 0 || this.diagnostics.length >= MAX_COMMENTS) return;
    const message = `This is read as part of a key or a value. ${COMMENT_HINT}`;
    const location = this.source.locate(valueStart + at, valueStart + at + 2);
    this.diagnostics.push({ ...this.source.error('ambiguous', message, location), severity: 'warning' });
  }

  private list(): unknown[] {
    const items: unknown[] = [];
    while (this.events[this.at]!.type !== EVENT_ID.POP) items.push(this.node());
    this.at++;
    return items;
  }

  private mapping(): Mapping {
    const mapping: Mapping = {};
    let merged: unknown[] | undefined;
    while (this.events[this.at]!.type !== EVENT_ID.POP) {
      const index = this.at;
      const key = this.node();
      const value = this.node();
      if (typeof key !== 'string') this.report('syntax', 'A key must be text.', this.startOf(index));
      else if (Object.hasOwn(mapping, key) || (key === '<<' && merged)) {
        const message = `The key ${JSON.stringify(key)} is given twice here. Keep one, or join their values.`;
        this.report('duplicate-key', message, this.startOf(index), this.startOf(index) + key.length);
      } else if (
        key === '<<' &&
        (this.events[index] as ScalarEvent).style === SCALAR_STYLE.PLAIN &&
        [value].flat().every(isMapping)
      )
        merged = [value].flat();
      else define(mapping, key, value);
    }
    this.at++;
    for (const defaults of merged ?? []) {
      for (const [key, value] of Object.entries(defaults as Mapping)) {
        if (!Object.hasOwn(mapping, key)) define(mapping, key, value);
      }
    }
    return mapping;
  }

  private startOf(index: number): number {
    return YamlPositions.startOf(this.events, index);
  }

  private report(code: DiagnosticCode, message: string, start: number, end?: number): void {
    if (this.diagnostics.length > LIMITS.diagnosticsPerFile) return;
    this.diagnostics.push(this.source.error(code, message, this.source.locate(start, end)));
  }
}
