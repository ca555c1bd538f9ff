// `for` is written out before a model is read, so the rest of the loader sees only what could have been typed.
import { ModelError } from '../diagnostic.js';
import type { Indexes } from '../expression/scope.js';
import { Families, wholes } from './copy-names.js';
import { Declarations } from './declarations.js';
import type { Namespace } from './declarations.js';
import type { Document, Path } from './document.js';
import { componentsOf } from './link/components.js';
import type { ImportedFile } from './link/typed-file.js';
import { Origins } from './origins.js';
import { NO_INDEXES, Ranges } from './ranges.js';
import { Reader, nameOf, quote } from './reader.js';
import { isMapping } from './yaml.js';

type Mapping = Record<string, unknown>;

const listed = (value: unknown): unknown[] => (Array.isArray(value) ? value : [value]);
const isRepeated = (value: unknown): boolean => isMapping(value) && value.for !== undefined;
const repeats = (value: unknown): boolean => isMapping(value) && listed(value.transitions).some(isRepeated);

/** About how many terms a copy is worth. */
function costOf(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 1 + (String(value).length >> 2);
  return Object.values(value).reduce((sum: number, item) => sum + costOf(item), 4);
}

/**
 * @param imports whose names stay as they are, though the importer's lists may name their copies together
 * @throws ModelError
 */
export function withCopies(
  document: Document,
  file: string,
  imports: readonly ImportedFile[],
  inherited: Namespace,
): Document {
  const { data } = document;
  if (!isMapping(data)) return document;
  const components = isMapping(data.components) ? Object.values(data.components) : [];
  const repeated = components.some(isRepeated) || [data, ...components].some(repeats);
  if (!repeated && !imports.some((own) => own.document.copies)) return document;
  const early = new Reader(document, file);
  const reader = new Reader(document, file);
  const copier = new Copier(reader, new Declarations(early, data, inherited), imports, repeated);
  const copied = copier.origins.document(document, copier.model(data));
  // A range may fail for a fault in a constant alone, and without its copies the model is not the one that was meant.
  if (early.failed || reader.failed) throw new ModelError([...new Set([...early.diagnostics, ...reader.diagnostics])]);
  return { ...copied, diagnostics: reader.diagnostics, copies: { indexes: copier.indexes, events: copier.events } };
}

class Copier {
  readonly origins = new Origins();
  readonly indexes = new WeakMap<object, Indexes>();
  readonly events = new Families();
  /** As checks name them. */
  private readonly states = new Families();
  private readonly statesOf = new Map<string, Families>();
  /** Those that a transition names, of which none may have copies. */
  private readonly performed = new Map<string, Path>();
  /** Lists of events, which can be written out only when all copies are known. */
  private readonly pending: (() => void)[] = [];

  /** Those that are whole names already, as a list or a check would write them. Their brackets are not computed. */
  private readonly settled = new Set<string>();
  /** Each `component.state`. It means that state, even if another component has one of this whole name. */
  private readonly qualified = new Set<string>();
  private readonly ranges: Ranges;

  /** @param repeated whether the file has a `for` itself. If not, brackets in its own automata are part of the names. */
  constructor(
    private readonly reader: Reader,
    private readonly declared: Declarations,
    private readonly imports: readonly ImportedFile[],
    private readonly repeated: boolean,
  ) {
    this.ranges = new Ranges(reader, declared);
  }

  model(written: Mapping): Mapping {
    const data = isMapping(written.components)
      ? { ...written, components: this.components(written.components) }
      : written.oneOf === undefined
        ? this.automaton(written, [], NO_INDEXES, this.states).fields
        : this.alternatives(written);
    for (const name of this.qualified) this.states.delete(name);
    for (const [event, path] of this.performed) this.single(event, this.events, path);
    this.importEvents(isMapping(data.events) && !this.repeated ? Object.keys(data.events) : []);
    for (const finish of this.pending) finish();
    const declared = isMapping(data.events) && this.keyed(data.events, ['events'], (name) => [name, '']);
    this.declared.addConstants();
    return {
      ...data,
      ...(declared && { events: declared }),
      controllable: this.eventSet(data.controllable, ['controllable']),
      observer: this.observer(data.observer, ['observer']),
      checks: this.origins.list(data.checks, ['checks'], (check, at) => [
        isMapping(check) ? this.check(check, at) : check,
      ]),
    };
  }

  private eventSet(value: unknown, path: Path): unknown {
    return value === 'all' || value === 'none' ? value : this.names(value, path, this.events);
  }

  private observer(written: unknown, path: Path): unknown {
    if (!isMapping(written)) return written;
    // In `request[0].doc.word`, both the event and the rest may hold dots.
    const split = (label: string): string[] => {
      const dots = [...label.matchAll(/\./g)].map(({ index }) => index).reverse();
      const isEvent = (dot: number): boolean =>
        wholes(label.slice(0, dot)).some((name) => this.events.has(name) || this.settled.has(name));
      const at = dots.find(isEvent) ?? dots.at(-1) ?? label.length;
      return [label.slice(0, at), label.slice(at)];
    };
    return {
      ...written,
      events: this.eventSet(written.events, [...path, 'events']),
      ...(isMapping(written.params) && { params: this.keyed(written.params, [...path, 'params'], split) }),
    };
  }

  /** An event that is a name in its own right stands for no copies but those that the importer makes. */
  private importEvents(declared: readonly string[]): void {
    const imported = this.imports.flatMap(({ model }) => model.events.map(({ name }) => name));
    const whole = new Set([...imported, ...this.performed.keys()]);
    for (const name of whole) {
      this.settled.add(name);
      this.events.get(name)?.add(name);
    }
    for (const name of declared) this.settled.add(nameOf(name));
    for (const name of imported)
      this.events.add(
        name,
        wholes(name).filter((family) => !whole.has(family)),
      );
  }

  /** Notes how a check may name the states of an automaton, and gives the names that need no component. */
  private nameStates(components: readonly string[], states: ReadonlySet<string>, bare = true): string[] {
    return [...states].flatMap((state) => {
      const locals = wholes(state).filter((family) => family === state || !states.has(family));
      const qualified = components.flatMap((component) => locals.map((local) => `${component}.${local}`));
      this.states.add(qualified[0]!, [...qualified.slice(1), ...(bare ? locals : [])]);
      this.settled.add(state).add(qualified[0]!);
      this.qualified.add(qualified[0]!);
      return locals;
    });
  }

  private importStates(file: ImportedFile, bare: boolean): string[] {
    const components = componentsOf(file);
    return components.flatMap(({ name, states }) => {
      const [families, own] = [new Families(), new Set(states)];
      for (const state of states)
        families.add(
          state,
          wholes(state).filter((family) => !own.has(family)),
        );
      this.statesOf.set(name, families);
      this.settled.add(name);
      const isFamily = (whole: string): boolean =>
        whole.length > file.name.length && !components.some((other) => other.name === whole);
      return this.nameStates([name, ...wholes(name).filter(isFamily)], own, bare);
    });
  }

  private alternatives(written: Mapping): Mapping {
    for (const file of this.imports) this.importStates(file, false);
    return written;
  }

  private components(written: Mapping): Mapping {
    const owners = new Map<string, Set<string>>();
    const names = new Set(Object.keys(written));
    const components = this.origins.mapping(written, (key, item) => {
      if (!isMapping(item)) return [[key, item]];
      const { for: ranges, ...own } = item;
      const path = ['components', key];
      const claim = (states: readonly string[]): void => {
        for (const state of states) owners.set(state, (owners.get(state) ?? new Set()).add(key));
      };
      const listEvents = (fields: Mapping, indexes: Indexes): unknown =>
        this.pending.push(() => (fields.events = this.names(item.events, [...path, 'events'], this.events, indexes)));
      const file = this.imports.find(({ name }) => name === nameOf(key));
      if (file) {
        claim(this.importStates(file, true));
        listEvents(own, NO_INDEXES);
        return [[key, own]];
      }
      const copies = ranges === undefined ? [NO_INDEXES] : this.ranges.copies(ranges, path, NO_INDEXES, costOf(own));
      return copies.map((indexes) => {
        const name = nameOf(key) + [...indexes.values()].map((index) => `[${index}]`).join('');
        if (indexes.size > 0 && names.has(name))
          this.reader.error('duplicate-name', `A copy would be named ${quote(name)}, which is taken.`, path, 'key');
        names.add(name);
        const families = new Families();
        const { fields, states } = this.repeated
          ? this.automaton(own, path, indexes, families)
          : this.verbatim(own, path);
        this.statesOf.set(name, families);
        this.settled.add(name);
        listEvents(fields, indexes);
        claim(this.nameStates(this.repeated ? wholes(name) : [name], states));
        return [name, fields];
      });
    });
    // A bare name that two components have is left for the check to refuse.
    for (const [state, { size }] of owners) if (size > 1) this.states.delete(state);
    return components;
  }

  private verbatim(fields: Mapping, path: Path): { fields: Mapping; states: Set<string> } {
    const transitions = listed(fields.transitions).filter(isMapping);
    for (const { event } of transitions) this.performed.set(nameOf(event), path);
    const states = [fields.states, fields.initial, ...transitions.flatMap(({ from, to }) => [from, to])];
    return { fields, states: new Set(states.flatMap((own) => listed(own ?? [])).map(nameOf)) };
  }

  /** A name in a list or a check, with its indexes computed. */
  private name(text: unknown, path: Path, indexes = NO_INDEXES): string {
    const name = nameOf(text);
    return indexes.size === 0 && this.settled.has(name) ? name : this.ranges.name(name, path, indexes);
  }

  private automaton(
    written: Mapping,
    path: Path,
    outer: Indexes,
    families: Families,
  ): { fields: Mapping; states: Set<string> } {
    const states = new Set<string>();
    const entered = new Map<string, Path>();
    const made: [transition: Mapping, path: Path][] = [];
    const introduce = (value: unknown, at: Path, indexes: Indexes): unknown =>
      this.origins.list(value, at, (item, own) => {
        if (typeof item === 'object') return [item];
        const name = this.ranges.name(nameOf(item), own, indexes);
        states.add(name);
        families.add(name);
        return [name];
      });
    const transitions = this.origins.list(written.transitions, [...path, 'transitions'], (item, at) => {
      if (!isMapping(item)) return [item];
      const { for: ranges, ...own } = item;
      return (ranges === undefined ? [outer] : this.ranges.copies(ranges, at, outer, costOf(own))).map((indexes) => {
        const [from, to] = ['from', 'to'].map((key) => introduce(own[key], [...at, key], indexes));
        const event =
          typeof own.event === 'string' ? this.ranges.name(nameOf(own.event), [...at, 'event'], indexes) : own.event;
        if (typeof to === 'string') entered.set(to, [...at, 'to']);
        if (typeof event === 'string') {
          this.events.add(event);
          this.performed.set(event, [...at, 'event']);
        }
        const copy = { ...own, from, to, event };
        this.indexes.set(copy, indexes);
        made.push([copy, at]);
        return copy;
      });
    });
    const initial = introduce(written.initial, [...path, 'initial'], outer);
    for (const [state, at] of entered) this.single(state, families, at);
    for (const [copy, at] of made) copy.from = this.names(copy.from, [...at, 'from'], families, NO_INDEXES, true);
    for (const family of families.keys()) states.delete(family);
    const [declared, marked] = ['states', 'marked'].map((key) =>
      this.names(written[key], [...path, key], families, outer),
    );
    const start = this.names(initial, [...path, 'initial'], families, NO_INDEXES, true);
    return { fields: { ...written, states: declared, initial: start, marked, transitions }, states };
  }

  private single(name: string, families: Families, path: Path): void {
    const [first] = families.get(name) ?? [];
    if (first) this.reader.error('ambiguous', `${quote(name)} has copies. Name one, such as ${first}.`, path);
  }

  /** A list in which a name without its index stands for all its copies. */
  private names(value: unknown, path: Path, families: Families, indexes = NO_INDEXES, computed = false): unknown {
    return this.origins.list(value, path, (item, at) => {
      if (typeof item === 'object') return [item];
      const members = families.members(computed ? nameOf(item) : this.name(item, at, indexes));
      return this.ranges.spend(4 * (members.length - 1), at) ? members : [];
    });
  }

  /** The same for keys that start with an event. One that names a copy wins over one that stands for it. */
  private keyed(written: Mapping, path: Path, split: (key: string) => string[]): Mapping {
    const computed = new Map<string, string>();
    const given = new Set<string>();
    for (const key of Object.keys(written)) {
      const name = split(nameOf(key))
        .map((part) => this.name(part, [...path, key]))
        .join('');
      if (given.has(name)) this.reader.error('duplicate-key', `${quote(name)} is given twice.`, [...path, key], 'key');
      computed.set(key, name);
      given.add(name);
    }
    return this.origins.mapping(written, (key, item) => {
      const [event, rest] = split(computed.get(key)!) as [string, string];
      const nearest = (copy: string): boolean => wholes(copy).find((whole) => given.has(whole + rest)) === event;
      return this.events
        .members(event)
        .filter(nearest)
        .map((copy) => [copy + rest, item]);
    });
  }

  private check(written: Mapping, path: Path): Mapping {
    const selection = (value: unknown): unknown =>
      this.origins.list(value, [], (item) => {
        if (!isMapping(item)) return typeof item === 'object' ? [item] : this.states.members(this.name(item, []));
        const one = this.origins.mapping(item, (key, states) => {
          const component = this.name(key, []);
          return [[component, this.names(states, [], this.statesOf.get(component) ?? new Families())]];
        });
        return [one];
      });
    const pairs = (value: unknown): unknown =>
      this.origins.list(value, [], (pair) => [
        isMapping(pair) ? { ...pair, from: selection(pair.from), to: selection(pair.to) } : pair,
      ]);
    const readers: Record<string, (value: unknown) => unknown> = {
      secret: selection,
      nonSecret: selection,
      secretPairs: pairs,
      nonSecretPairs: pairs,
      observer: (value) => this.observer(value, [...path, 'observer']),
    };
    return Object.fromEntries(
      Object.entries(written).map(([key, value]) => [key, Object.hasOwn(readers, key) ? readers[key]!(value) : value]),
    );
  }
}
