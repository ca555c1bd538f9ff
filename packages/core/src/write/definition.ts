// A model that was linked from several files has no text of its own, so it is written from its terms.
import { declaredName, formatDataType } from '../expression/data-types.js';
import * as rational from '../expression/rational.js';
import { isTrue, mentions, reference, referenceTo } from '../expression/term.js';
import type { Term } from '../expression/term.js';
import { sortOf } from '../expression/types.js';
import type { TypedFile } from '../load/link/typed-file.js';
import type { CheckKey } from '../load/schema.js';
import { uncomposedOf } from '../model/uncomposed.js';
import type { Check, Disclosure, Event, Model, Transition, Variable } from '../model/model.js';
import { TermWriter } from './terms.js';
import type { Names } from './terms.js';

type Mapping = Record<string, unknown>;
type Automaton = Pick<Model, 'states' | 'initial' | 'marked' | 'transitions'>;

const present = (mapping: Mapping): Mapping =>
  Object.fromEntries(Object.entries(mapping).filter(([, value]) => value !== undefined));
const mappingOf = (entries: readonly (readonly [string, unknown])[]): Mapping | undefined =>
  entries.length > 0 ? Object.fromEntries(entries) : undefined;

function typesOf(leaves: readonly Variable[]): [string, unknown][] {
  return [...new Map(leaves.map((leaf) => [declaredName(leaf), leaf.whole?.type ?? leaf.type]))].map(([name, type]) => {
    const listed = type.kind === 'enum' ? type.members : type.kind === 'int' && type.values;
    return [name, listed ? listed.map(String) : formatDataType(type)];
  });
}

/** The data of one file that means what a linked model does. Keys that hold only names stay as the importer wrote them. */
export const definitionOf = (file: TypedFile): Mapping => new Writer(file).definition();

class Writer {
  private readonly model: Model;
  private readonly terms: TermWriter;
  private readonly variables: Names;
  private readonly scopes = new Map<number, Names>();

  constructor(private readonly file: TypedFile) {
    const { variables, members, parameters } = file.declared.namespace;
    this.model = uncomposedOf(file.model)?.shell ?? file.model;
    this.terms = new TermWriter(new Set([...variables.keys(), ...members, ...parameters]));
    this.variables = namesOf(this.model.variables);
  }

  definition(): Mapping {
    const { model, terms } = this;
    const { document, factors } = this.file;
    const written = document.data as Mapping;
    const checks = [written.checks ?? []].flat() as Mapping[];
    const data = {
      ...written,
      tested: model.tested,
      events: Object.fromEntries(model.events.map(({ name, params }) => [name, Object.fromEntries(typesOf(params))])),
      variables: mappingOf(typesOf(model.variables)),
      initially: isTrue(model.initially) ? undefined : terms.write(model.initially, this.variables),
      ...(factors
        ? { components: Object.fromEntries(factors.map((own) => [own.name, this.component(own)])) }
        : this.automaton(model, 0)),
      oneOf: undefined,
      sharedEventsOnly: undefined,
      controllable: having(model.events, 'controllable'),
      inputs: model.inputs && [
        ...model.inputs.map(({ event }) => model.events[event]!.name),
        ...this.labels(model.inputs),
      ],
      random: model.random && [...model.random.variables.map(({ name }) => name), ...this.labels(model.random.params)],
      observer: this.observer(model.events, model.knows),
      checks: checks.length > 0 ? model.checks.map((check, i) => this.check(check, checks[i]!)) : undefined,
    };
    const typed = [...model.variables, ...model.events.flatMap(({ params }) => params)];
    const listed = new Set(typed.flatMap(({ type }) => (type.kind === 'enum' ? type.members : [])));
    const unlisted = [...terms.members].filter((member) => !listed.has(member));
    return {
      ...data,
      constants: mappingOf(terms.constants),
      types: unlisted.length > 0 ? { Members: unlisted } : undefined,
    };
  }

  private component(factor: NonNullable<TypedFile['factors']>[number]): Mapping {
    const events = factor.alphabet.map((event) => this.model.events[event]!.name);
    return present({ role: factor.role, events, ...this.automaton(factor, factor.states.length) });
  }

  /** @param markedByDefault how many states are marked where the key is absent */
  private automaton({ states, initial, marked, transitions }: Automaton, markedByDefault: number): Mapping {
    return {
      states,
      initial: initial.map((state) => states[state]),
      marked: marked.length === markedByDefault ? undefined : marked.map((state) => states[state]),
      transitions: transitions.map((transition) => this.transition(transition, states)),
    };
  }

  private transition({ from, to, event, guard, update, weight }: Transition, states: readonly string[]): Mapping {
    const { name, params } = this.model.events[event]!;
    if (!this.scopes.has(event)) this.scopes.set(event, new Map([...this.variables, ...namesOf(params)]));
    const names = this.scopes.get(event)!;
    const targets = new Map<string, string>();
    const set = (target: string, value: Term): void => {
      // A key can stand only once, and two assignments to one item must still agree.
      if (targets.has(target)) set(`${target} `, value);
      else targets.set(target, this.terms.write(value, names));
    };
    for (const own of update) if (!own.written) set(this.terms.path(own.variable.name, names), own.value);
    // Item by item, an assignment to `a[i]` would also set the others, and so disagree with another component's.
    for (const { variable, path, value } of new Set(update.flatMap(({ written = [] }) => written)))
      set(
        variable +
          path
            .map((step) => (typeof step === 'string' ? this.terms.path(step, names) : this.terms.alone(step, names)))
            .join(''),
        value,
      );
    return present({
      from: states[from],
      to: states[to],
      event: name,
      guard: isTrue(guard) ? undefined : this.terms.write(guard, names),
      update: mappingOf([...targets]),
      weight: weight && rational.format(weight),
    });
  }

  private labels(all: Model['inputs'] = []): string[] {
    return all.flatMap(({ event, params }) => params.map(({ name }) => `${this.model.events[event]!.name}.${name}`));
  }

  private observer(events: readonly Event[], known: Model['knows']): Mapping | undefined {
    const params = events.flatMap((event) =>
      event.params
        .filter(({ seenWhen }) => !isTrue(seenWhen))
        .map(({ name, type, seenWhen }): [string, string] => [
          `${event.name}.${name}`,
          this.terms.write(seenWhen, new Map([['x', reference('x', sortOf(type))]]), () => 'x'),
        ]),
    );
    const knows = known?.map(({ name }) => this.terms.path(name, this.variables));
    return mappingOf(Object.entries(present({ events: having(events, 'seen'), params: mappingOf(params), knows })));
  }

  private check(check: Check, written: Mapping): Mapping {
    const { states, components } = this.model;
    const predicate = (term: Term | undefined): string | undefined => term && this.terms.write(term, this.variables);
    // Components keep their names, so a selection among them does too.
    const selection = (chosen: readonly number[] | undefined, text: unknown): unknown =>
      components ? text : chosen?.map((state) => states[state]);
    const pairs = (key: 'secretPairs' | 'nonSecretPairs'): unknown =>
      components
        ? written[key]
        : check[key]?.map(({ from, to }) => ({ from: selection(from, from), to: selection(to, to) }));
    // An expression must be written from its term, since the constants are gone. Only names can stay as they are.
    const writers: Record<CheckKey, 'as written' | (() => unknown)> = {
      name: 'as written',
      property: 'as written',
      bothWays: 'as written',
      expect: 'as written',
      k: () => String(check.fewest ?? check.k),
      within: () => String(check.odds!.within),
      atMost: () => rational.format(check.odds!.limit),
      ratio: () => rational.format(check.odds!.limit),
      secret: () => selection(check.secret, written.secret),
      nonSecret: () => selection(check.nonSecret, written.nonSecret),
      secretWhen: () => predicate(check.secretWhen),
      nonSecretWhen: () => predicate(check.nonSecretWhen),
      secretValue: () => [
        ...check.secretValue!.map(({ name }) => this.terms.path(name, this.variables)),
        ...this.labels(check.secretParams),
      ],
      secretEvents: () => check.secretEvents!.map((event) => this.model.events[event]!.name),
      observer: () => this.observer(check.observer!.events, check.knows) ?? {},
      mayLearn: () => check.mayLearn?.map((disclosure) => this.disclosure(disclosure, check)),
      secretPairs: () => pairs('secretPairs'),
      nonSecretPairs: () => pairs('nonSecretPairs'),
    };
    return Object.fromEntries(
      Object.entries(present(written)).map(([key, text]) => {
        const writer = writers[key as CheckKey];
        return [key, writer === 'as written' ? text : writer()];
      }),
    );
  }

  private disclosure({ term, event, after = [] }: Disclosure, { secretParams = [] }: Check): string {
    const labelled = (at: number, params: readonly Variable[]): Variable[] =>
      params.map((param) => ({ name: `${this.model.events[at]!.name}.${param.name}`, type: param.type }));
    const secrets = secretParams
      .filter((own) => after.includes(own.event))
      .map((own) => labelled(own.event, own.params));
    const isOpen = ({ name }: Variable): boolean => !secrets.flat().some((own) => own.name === name);
    const groups = [
      ...secrets,
      ...(event === undefined ? [] : [labelled(event, this.model.events[event]!.params).filter(isOpen)]),
    ];
    // Only its parameters say at which events it is told.
    return groups
      .filter((params) => !params.some(({ name }) => mentions(term, name)))
      .reduce(
        (text, [first]) => `if ${first!.name} == ${first!.name} then (${text}) else (${text})`,
        this.terms.alone(term, new Map([...namesOf(groups.flat()), ...this.variables])),
      );
  }
}

/** A compound value has no term, but its name hides a member as any other does. */
const namesOf = (leaves: readonly Variable[]): Names =>
  new Map<string, Term>([
    ...leaves.map(declaredName).map((name) => [name, reference(name, 'bool')] as const),
    ...leaves.map((leaf) => [leaf.name, referenceTo(leaf)] as const),
  ]);

const having = (events: readonly Event[], flag: 'seen' | 'controllable'): string[] | undefined =>
  events.every((event) => event[flag]) ? undefined : events.filter((event) => event[flag]).map(({ name }) => name);
