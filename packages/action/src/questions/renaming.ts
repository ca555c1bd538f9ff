// What is the same thing in two versions of a model, whatever it is called. Any one-to-one renaming is sound, since the
// system may change freely. A poor one only draws warnings.
import { formatTerm } from '@efa/core';
import type { Event, Model, Term, Variable } from '@efa/core';
import { freeVariables, sortOf } from '@efa/core/internal';
import { alternativesOf, automataOf, groupBy } from './automata.js';
import type { Automaton } from './automata.js';
import { Matching } from './matching.js';
import type { Edge, Graph, Kind, Node } from './matching.js';
import { renamed } from './terms.js';

/** Gives the earlier name for a name of the later version. What is new keeps its name, with a prime if that was taken. */
export interface Renaming {
  /** @param component for a state or an alternative */
  name(kind: Kind, name: string, component?: string): string;
  parameter(event: string, name: string): string;
  member(this: void, name: string): string;
}

export const NO_RENAMING: Renaming = { name: (_, name) => name, parameter: (_, name) => name, member: (name) => name };

const keyOf = (kind: Kind, name: string, component?: string): string => `${kind} ${component}\0${name}`;
const signatureOf = (variables: readonly Variable[]): string => variables.map(({ type }) => sortOf(type)).join();

interface NamedGraph extends Graph {
  readonly named: ReadonlyMap<string, Node>;
}

/** A step's guard and updates with numbers in place of names, and the variables that those stand for. */
function shapeOf({ guard, update = [] }: Automaton['steps'][number], { params }: Event): [string, string[]] {
  const variables: string[] = [];
  const slot = (name: string): string => {
    const param = params.findIndex((own) => own.name === name);
    if (param < 0 && !variables.includes(name)) variables.push(name);
    return param < 0 ? `v${variables.indexOf(name)}` : `p${param}`;
  };
  const text = (term: Term): string => formatTerm(freeVariables(term).size > 0 ? renamed(term, slot) : term);
  const texts = [text(guard), ...update.map(({ variable, value }) => `${slot(variable.name)} := ${text(value)}`)];
  return [texts.join('; '), variables];
}

function graphOf(model: Model, withAlternatives: boolean): NamedGraph {
  const named = new Map<string, Node>();
  const edges: Edge[] = [];
  const add = (kind: Kind, name: string, label = '', owner?: Node): Node => {
    const node = { kind, name, label, ...(owner && { owner }) };
    named.set(keyOf(kind, name, owner?.name), node);
    return node;
  };
  const events = model.events.map(({ name, params }) => add('event', name, signatureOf(params)));
  const variables = new Map(model.variables.map((own) => [own.name, add('variable', own.name, sortOf(own.type))]));
  for (const automaton of automataOf(model)) {
    const component = add('component', automaton.name);
    const states = new Map(automaton.states.map((name) => [name, add('state', name, '', component)]));
    const initial = new Set(automaton.initial);
    for (const [name, state] of states)
      edges.push({ label: initial.has(name) ? 'starts in' : 'has', nodes: [component, state] });
    for (const [name, own] of withAlternatives ? alternativesOf(automaton) : []) {
      const alternative = add('alternative', name, '', component);
      for (const state of own) edges.push({ label: 'holds', nodes: [alternative, states.get(state)!] });
    }
    for (const step of automaton.steps) {
      const [label, read] = shapeOf(step, model.events[step.event]!);
      const ends = [states.get(step.from)!, states.get(step.to)!, events[step.event]!];
      edges.push({ label, nodes: [...ends, ...read.map((name) => variables.get(name)!)] });
    }
  }
  return { named, nodes: [...named.values()], edges };
}

/** A component that is renamed and edited at once still has most of its states. */
function matchComponents(matching: Matching, graphs: readonly Graph[]): void {
  const states = groupBy(
    graphs.flatMap(({ nodes }) => nodes.filter(({ kind }) => kind === 'state')),
    ({ owner }) => owner,
  );
  const namesIn = (component: Node): string[] => (states.get(component) ?? []).map(({ name }) => name);
  matching.byKey('component', (component) => JSON.stringify(namesIn(component).sort()));
  const [gone, added] = matching.single('component');
  for (const old of gone) {
    const had = new Set(namesIn(old));
    const now = added.find((own) => !own.twin && 2 * namesIn(own).filter((name) => had.has(name)).length > had.size);
    if (now) matching.pair(old, now);
  }
}

/** Pairs the items of each label in order, if as many of them are new as are gone. */
function inOrder<T>(gone: readonly T[], added: readonly T[], labelOf: (item: T) => string): [old: T, now: T][] {
  const news = groupBy(added, labelOf);
  return [...groupBy(gone, labelOf)].flatMap(([label, olds]) =>
    news.get(label)?.length === olds.length ? olds.map((old, i): [T, T] => [old, news.get(label)![i]!]) : [],
  );
}

function match(before: Graph, after: Graph): Matching {
  const matching = new Matching(before, after);
  matching.byName('event', 'variable');
  // Names of states come second, since a machine that is learned again may deal the same names out anew.
  const structure: Kind[] = ['component', 'alternative', 'variable', 'state'];
  matching.tryIsomorphism(() => matching.byName('component', 'alternative', 'state'));
  matching.tryIsomorphism(() => matching.byStructure(structure));
  matching.byName('component', 'alternative', 'state');
  // A state is renamed only if one that is gone had the very same steps. Anything less may be another state.
  matching.byStructure(structure);
  matchComponents(matching, [before, after]);
  matching.byName('alternative', 'state');
  matching.byStructure(['variable', 'state'], 1);
  matching.byStructure(['event', 'variable']);
  for (const kind of ['event', 'variable'] as const)
    for (const [old, now] of inOrder(...matching.single(kind), ({ label }) => label)) matching.pair(old, now);
  return matching;
}

function parameterNames(olds: readonly Variable[], news: readonly Variable[]): Map<string, string> {
  const beyond = (these: readonly Variable[], those: readonly Variable[]): Variable[] =>
    these.filter(({ name }) => !those.some((own) => own.name === name));
  const pairs = inOrder(beyond(olds, news), beyond(news, olds), ({ type }) => sortOf(type));
  return new Map(pairs.map(([old, now]) => [now.name, old.name]));
}

/** A member is renamed if it is new to the model, and takes the place in a variable's type of one that is gone from it. */
function memberNames(
  before: Model,
  after: Model,
  variables: readonly (readonly [Variable, Variable])[],
): Map<string, string> {
  const membersOf = ({ type }: Variable): readonly string[] => (type.kind === 'enum' ? type.members : []);
  const [had, has] = [before, after].map(
    (model) => new Set([...model.variables, ...model.events.flatMap(({ params }) => params)].flatMap(membersOf)),
  );
  const names = new Map<string, string>();
  for (const [old, now] of variables) {
    const gone = membersOf(old).filter((name) => !has!.has(name));
    const added = membersOf(now).filter((name) => !had!.has(name));
    for (const [was, is] of inOrder(gone, added, () => '')) {
      names.set(is, was);
      has!.add(was);
      had!.add(is);
    }
  }
  return names;
}

export function renamingBetween(before: Model, after: Model): { renaming: Renaming; sameSteps: boolean } {
  const withAlternatives = [before, after].every((model) => automataOf(model).some((own) => alternativesOf(own).size));
  const [olds, news] = [graphOf(before, withAlternatives), graphOf(after, withAlternatives)];
  const matching = match(olds, news);
  const name: Renaming['name'] = (kind, own, component) => {
    const { twin, owner } = news.named.get(keyOf(kind, own, component)) ?? {};
    if (twin) return twin.name;
    let fresh = own;
    while (olds.named.has(keyOf(kind, fresh, owner?.twin?.name))) fresh += '′';
    return fresh;
  };
  const byName = <T extends { name: string }>(items: readonly T[]): Map<string, T> =>
    new Map(items.map((item) => [item.name, item]));
  const [events, variables] = [byName(before.events), byName(before.variables)];
  const parameters = new Map(
    after.events.map((now) => [
      now.name,
      parameterNames(events.get(name('event', now.name))?.params ?? [], now.params),
    ]),
  );
  const kept = after.variables.flatMap((now) => {
    const old = variables.get(name('variable', now.name));
    return old ? [[old, now] as const] : [];
  });
  const members = memberNames(before, after, kept);
  const renaming: Renaming = {
    name,
    parameter: (event, own) => parameters.get(event)?.get(own) ?? own,
    member: (own) => members.get(own) ?? own,
  };
  return { renaming, sameSteps: matching.isIsomorphism() };
}
