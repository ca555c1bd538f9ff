// The cone of influence of one observation: a small ordinary model that stands for a large system. Each of its runs is one of
// the system, in which the other components stay at their start, and it has all runs that show a prefix of the observation.
import { unlessTooHard } from '../budget.js';
import { FILE_START } from '../diagnostic.js';
import { TRUE } from '../expression/term.js';
import { uncomposedOf, canList, checksAmong } from './uncomposed.js';
import type { Uncomposed } from './uncomposed.js';
import { compose } from './compose.js';
import { Encoding } from './encoding.js';
import type { Check, Event, Model, Part, Transition } from './model.js';
import { labelOf, nameOfTuple, participantsOf, partsOf } from './network.js';
import type { Factor, Move } from './network.js';
import { mayShow, maySilence } from './possible.js';
import { limitsOf } from './product.js';
import type { ProductLimits } from './product.js';
import type { Unit } from './run.js';
import { holdersOf, neighboursOf, scopeOf } from './scope.js';
import type { Scope } from './scope.js';

/** A state of up to so many components is named in full. */
export const MOST_IN_FULL = 12;
export const MOST_NAMED = 6;
const STATES = 5000;
const MOST_ADDED = 32;

export interface Cone {
  /** Several of its states may have one name. */
  readonly model: Model;
  /** The components that its states are made of. */
  readonly listed: readonly number[];
  readonly tuples: readonly ArrayLike<number>[];
  /** Further components, whose states are variables. */
  readonly encoded?: { readonly encoding: Encoding; readonly factors: readonly number[] };
  /** What a part of one of its transitions is in the system. The factor -1 stands for the encoding. */
  readonly moves: ReadonlyMap<Part, Move>;
  /** A state's name, which then tells of these components too. */
  nameOf(this: void, state: number, more?: readonly number[]): string;
  /** Its states by the system's own names, if the other components are sure to be at their start. */
  wholeNames(this: void): string[] | undefined;
}

/** How far a product is built: all of it, to one step off the observation, or only along that. */
type Reach = 'all' | 'beside' | 'along';

/** A further component that keeps the others to an observation, whatever its values. */
function leashOf(events: readonly Event[], alphabet: readonly number[], units: readonly Unit[], reach: Reach): Factor {
  const off = units.length + 1;
  const transitions: Transition[] = [];
  for (let from = 0; from < off; from++)
    for (const event of alphabet) {
      const unit = units[from];
      const targets = [
        ...(maySilence(events[event]!) ? [from] : []),
        ...(unit && mayShow(events[event]!, unit) ? [from + 1] : []),
      ];
      for (const to of targets.length === 0 && reach === 'beside' ? [off] : targets)
        transitions.push({ from, to, event, guard: TRUE, update: [], location: FILE_START });
    }
  return { name: '', states: Array<string>(off + 1).fill(''), initial: [0], marked: [], transitions, alphabet };
}

function build(
  uncomposed: Uncomposed,
  checks: readonly Check[],
  units: readonly Unit[],
  { factors: taken, direct, variables, initially }: Scope,
  listed: readonly number[],
  reach: Reach,
  limits: ProductLimits,
): Cone {
  const { shell, factors } = uncomposed;
  const inside = new Set(taken);
  const open = new Set(
    [...participantsOf(factors)].filter(([, own]) => own.every((factor) => inside.has(factor))).map(([event]) => event),
  );
  const places = new Map(listed.map((factor, place) => [factor, place]));
  const rest = taken.filter((factor) => !places.has(factor)).sort((a, b) => a - b);
  const network = { file: shell.file, events: shell.events, variables, initially };
  const encoding = rest.length > 0 && new Encoding({ ...network, factors: rest.map((factor) => factors[factor]!) });
  const base = encoding ? encoding.model : network;

  const members = listed.map((factor): [number, Factor] => [factor, factors[factor]!]);
  if (encoding) {
    const alphabet = [...new Set(rest.flatMap((factor) => factors[factor]!.alphabet))];
    members.push([-1, { ...encoding.model, name: '', alphabet }]);
  }
  const moves = new Map<Part, Move>();
  const own = members.map(([factor, member]): Factor => {
    const kept = [...member.transitions.entries()].filter(([, { event }]) => open.has(event));
    const result = { ...member, transitions: kept.map(([, transition]) => transition) };
    partsOf(result).forEach((part, i) => moves.set(part, { factor, transition: kept[i]![0] }));
    return result;
  });
  const all = [...moves.keys()];
  const parts = own.map(({ transitions }) => all.splice(0, transitions.length));
  if (reach !== 'all') {
    own.push(leashOf(shell.events, [...open], units, reach));
    parts.push(partsOf(own.at(-1)!));
  }
  const { tuples, initial, transitions } = compose(own, parts, limits);

  const isWhole = listed.length === factors.length && listed.length <= MOST_IN_FULL;
  // A name must tell secret from cover.
  const telling = checks.length === 1 ? holdersOf(uncomposed, checks).length : 0;
  const named = taken
    .filter((factor) => places.has(factor))
    .slice(0, Math.max(1, telling, Math.min(direct, MOST_NAMED)));
  const nameOf = (state: number, more: readonly number[] = []): string => {
    const tuple = tuples[state]!;
    if (isWhole) return nameOfTuple(factors, tuple);
    const shown = [...new Set([...named, ...more])].filter((factor) => places.has(factor)).sort((a, b) => a - b);
    const labels = shown.map((at) => `${factors[at]!.name}: ${labelOf(factors[at]!.states[tuple[places.get(at)!]!]!)}`);
    return `(${[...labels, '…'].join(', ')})`;
  };
  const staysPut = ({ initial: starts, transitions: steps }: Factor): boolean =>
    starts.length === 1 && !steps.some(({ from, event }) => from === starts[0] && maySilence(shell.events[event]!));
  const wholeNames = (): string[] | undefined => {
    if (encoding || !factors.every((factor, at) => places.has(at) || staysPut(factor))) return undefined;
    const whole = factors.map(({ initial: starts }) => starts[0]!);
    return tuples.map((tuple) => {
      listed.forEach((factor, place) => (whole[factor] = tuple[place]!));
      return nameOfTuple(factors, whole);
    });
  };
  const model: Model = {
    file: shell.file,
    events: base.events,
    variables: base.variables,
    initially: base.initially,
    states: tuples.map((_, state) => nameOf(state)),
    initial,
    marked: [],
    transitions: transitions.map((step) => ({ ...step, parts: step.parts!.filter((part) => moves.has(part)) })),
    checks: checksAmong(uncomposed, checks, () => ({ tuples, initial }), places),
  };
  return {
    model,
    listed,
    tuples,
    moves,
    nameOf,
    wholeNames,
    ...(encoding && { encoded: { encoding, factors: rest } }),
  };
}

const limitsFor = (width: number, states: number): ProductLimits => ({
  ...limitsOf([]),
  states: Math.min(states, Math.floor((500 * states) / width)),
  transitions: 8 * states,
});

const sorted = (factors: readonly number[]): number[] => factors.toSorted((a, b) => a - b);

/** For some checks of the shell. `undefined` if the components that they name have too large a product themselves. */
export function coneOf(
  uncomposed: Uncomposed,
  checks: readonly Check[],
  units: readonly Unit[],
  states = STATES,
): Cone | undefined {
  const { shell, factors } = uncomposed;
  const scope = scopeOf(uncomposed, checks, units);
  const whole: Scope = { ...shell, factors: [...factors.keys()], direct: factors.length };
  const holders = holdersOf(uncomposed, checks);
  const attempt = (own: Scope, reach: Reach, most: number, listed = own.factors): Cone | undefined =>
    unlessTooHard(() => build(uncomposed, checks, units, own, sorted(listed), reach, limitsFor(listed.length, most)));
  const near = (own: Scope): Cone | undefined => attempt(own, 'beside', states / 2) ?? attempt(own, 'along', states);
  // With more components, a run can also show what it would have done in place of a unit.
  const wider = (more: readonly number[]): Cone | undefined =>
    more.length <= MOST_ADDED && more.some((factor) => !scope.factors.includes(factor))
      ? attempt(scopeOf(uncomposed, checks, units, more), 'beside', states / 2)
      : undefined;
  const few = holders.length > 0 ? holders : scope.factors.slice(0, 1);
  return (
    (factors.length <= MOST_IN_FULL ? near(whole) : undefined) ??
    wider(whole.factors) ??
    wider(neighboursOf(uncomposed, holders)) ??
    attempt(scope, 'all', states / 10) ??
    near(scope) ??
    attempt(scope, 'all', STATES, few) ??
    attempt(scope, 'along', 10 * STATES, few)
  );
}

/** The model itself if its product can be listed, and otherwise a cone for all its checks. */
export function listable(model: Model, units: readonly Unit[]): Model {
  const uncomposed = canList(model, 1) ? undefined : uncomposedOf(model);
  return (uncomposed && coneOf(uncomposed, uncomposed.shell.checks, units)?.model) ?? model;
}
