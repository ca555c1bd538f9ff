// A reader turns a file into the data that a model file would hold. Core then builds and checks it like any other.
import { ModelError } from '@efa/core';
import type { Diagnostic, DiagnosticCode } from '@efa/core';
import { LIMITS, isIdentifier } from '@efa/core/internal';
import type { Document, Source } from '@efa/core/internal';

/** The offset in the file that a mapping came from. As a symbol it is no key to core, nor to a writer. */
export const AT = Symbol('offset');

export interface TransitionDraft {
  readonly from: string;
  readonly to: string;
  readonly event: string;
  readonly guard?: string;
  readonly update?: Record<string, string>;
  readonly weight?: string;
  readonly [AT]: number;
}

export interface AutomatonDraft {
  readonly states: string[];
  readonly initial: string[];
  readonly marked: string[];
  readonly transitions: TransitionDraft[];
  readonly [AT]: number;
}

export interface ComponentDraft extends AutomatonDraft {
  readonly role?: 'specification';
  readonly events: string[];
}

export interface EventFlags {
  observable: boolean;
  controllable: boolean;
}

export class Draft {
  private readonly warnings = new Map<string, Diagnostic>();
  private readonly disputes = new Map<string, Diagnostic>();

  constructor(readonly source: Source) {}

  fail(message: string, offset: number, code: DiagnosticCode = 'syntax'): never {
    throw new ModelError([this.source.error(code, message, this.source.locate(offset))]);
  }

  /** For what is well-formed, but cannot be carried over exactly. */
  refuse(construct: string, offset: number): never {
    return this.fail(`${construct} cannot be carried over exactly.`, offset, 'unsupported');
  }

  /** For what has no bearing on opacity. It is said once. */
  ignore(construct: string, offset: number): void {
    if (this.warnings.has(construct)) return;
    const warning = this.source.error(
      'ignored',
      `Left out, as opacity does not depend on it: ${construct}.`,
      this.source.locate(offset),
    );
    this.warnings.set(construct, { ...warning, severity: 'warning' });
  }

  /** For a reading that the file's author may not have meant. */
  doubt(message: string, offset: number): void {
    this.warnings.set(message, this.warning(message, offset));
  }

  /** For an event that is controllable in one place and not in another. No check depends on that. */
  dispute(event: string, offset: number): void {
    const message = `The event ${JSON.stringify(event)} is controllable in one place and not in another. Only a repair needs to know: mend it, or import this file and list the events under "controllable".`;
    if (!this.disputes.has(event)) this.disputes.set(event, this.warning(message, offset));
  }

  private warning(message: string, offset: number): Diagnostic {
    return { ...this.source.error('ambiguous', message, this.source.locate(offset)), severity: 'warning' };
  }

  /** Each line that is not blank, trimmed, with its offset. */
  *lines(): Generator<[text: string, offset: number]> {
    this.source.limit(/[\r\n]+/g, LIMITS.fileItems / 3, 'lines');
    for (const { 0: line, index } of this.source.text.matchAll(/\S[^\r\n]*/g))
      yield [line.trimEnd().normalize(), index];
  }

  finish(data: object, hints: Pick<Document, 'stated' | 'alphabet' | 'openParams'> = {}): Document {
    const { source } = this;
    return {
      ...hints,
      data,
      disputes: [...this.disputes.values()],
      diagnostics: [...this.warnings.values()],
      sourceAt: () => source,
      locate(path) {
        let offset = 0;
        let value: unknown = data;
        for (const key of path) {
          value = (value as Record<string | number, unknown> | undefined)?.[key];
          offset = (value as { [AT]?: number } | undefined)?.[AT] ?? offset;
        }
        return source.locate(offset);
      },
    };
  }
}

/** For a file that gives both flags of these events. */
export function statedFor(events: Iterable<string>): NonNullable<Document['stated']> {
  const all = new Set(events);
  return { seen: all, controllable: all };
}

/** The keys that say which events there are, which are seen and which are controllable. */
export function eventKeys(events: ReadonlyMap<string, EventFlags>): {
  events: Record<string, object>;
  observer?: { events: string[] };
  controllable?: string[];
} {
  const having = (flag: keyof EventFlags): string[] => [...events.keys()].filter((name) => events.get(name)![flag]);
  const [observable, controllable] = [having('observable'), having('controllable')];
  return {
    events: Object.fromEntries([...events.keys()].map((name) => [name, {}])),
    ...(observable.length < events.size && { observer: { events: observable } }),
    ...(controllable.length < events.size && { controllable }),
  };
}

export const alphabetOf = ({ events, transitions }: ComponentDraft): string[] => [
  ...new Set([...events, ...transitions.map(({ event }) => event)]),
];

/** One automaton stands alone, so that its states keep their plain names. */
export function systemKeys(automata: ReadonlyMap<string, ComponentDraft>): object {
  const [first] = automata.values();
  if (automata.size > 1) return { components: Object.fromEntries(automata) };
  return {
    states: first?.states ?? [],
    initial: first?.initial ?? [],
    marked: first?.marked ?? [],
    transitions: first?.transitions ?? [],
  };
}

/**
 * Gives another tool's names a spelling that an expression can mention, and never one spelling to two names.
 * A name that needs no change keeps it, so a user who writes that name gets what the file calls so.
 */
export class Identifiers {
  private readonly given = new Map<string, string>();
  private readonly taken = new Set<string>();
  private readonly reserved: ReadonlySet<string>;

  /** `names` are all that the file has. */
  constructor(names: Iterable<string>) {
    this.reserved = new Set([...names].filter(isIdentifier));
  }

  of(name: string): string {
    if (!this.given.has(name)) this.given.set(name, this.reserved.has(name) ? this.take(name) : this.fresh(name));
    return this.given.get(name)!;
  }

  fresh(wanted: string): string {
    const plain = wanted.replace(/\P{ID_Continue}/gu, '_').normalize();
    const stem = isIdentifier(plain) ? plain : `_${plain}`;
    let name = stem;
    for (let count = this.taken.size; this.taken.has(name) || this.reserved.has(name); count++)
      name = `${stem}_${count}`;
    return this.take(name);
  }

  private take(name: string): string {
    this.taken.add(name);
    return name;
  }
}
