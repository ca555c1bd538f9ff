// States that are never reached, and transitions that never fire.
import type { Diagnostic, Location, Model } from '@efa/core';
import { FILE_START, conjuncts, isFalse, isTrue, referenceTo, warningAt } from '@efa/core/internal';
import { isTyped, lookAlikes } from './names.js';
import type { Reach } from './reach.js';
import type { Guarded } from './steps.js';
import { typesRead } from './words.js';

type Step = Guarded & { readonly from: string; readonly to: string; readonly location: Location };

/** A plain model, or one component, as it was written. */
interface Written {
  readonly component?: string;
  readonly states: readonly string[];
  readonly initial: readonly string[];
  readonly steps: readonly Step[];
  readonly reached: ReadonlySet<string>;
  /** Why a step is never taken, if it is not. `others` means that other components may be the cause. */
  fate(step: Step): 'taken' | 'undecided' | 'impossible' | 'variables' | 'others';
}

/**
 * Unless `thorough`, only what looks like a slip: not what follows from another finding, what is switched off by `false`,
 * what components do to each other, or the spare states of a file that a tool wrote.
 */
export function unusedParts(model: Model, reach: Reach, thorough: boolean): Diagnostic[] {
  const isWhole = reach.states.size === model.states.length && reach.transitions.size === model.transitions.length;
  if (isWhole && reach.undecided.size === 0 && !model.components) return [];
  return findings(model, model.components ? componentsOf(model, reach) : [wholeOf(model, reach)], thorough);
}

/** The same without a product. `taken` holds every step that some run takes, and maybe more. */
export const unusedUncomposed = (
  model: Model,
  taken: ReadonlySet<Step>,
  impossible: Reach['impossible'],
  thorough: boolean,
): Diagnostic[] => findings(model, writtenOf(model, impossible, taken, new Set()), thorough);

const findings = (model: Model, all: readonly Written[], thorough: boolean): Diagnostic[] =>
  all.flatMap((written) => [...deadSteps(model, written, thorough), ...unreachedStates(model, written, thorough)]);

function wholeOf({ states, initial, transitions }: Model, reach: Reach): Written {
  const steps = transitions.map((own, index) => ({ ...own, from: states[own.from]!, to: states[own.to]!, index }));
  return {
    states,
    initial: initial.map((state) => states[state]!),
    steps,
    reached: new Set([...reach.states].map((state) => states[state]!)),
    fate({ index }: Step & { index: number }) {
      if (reach.impossible.has(transitions[index]!)) return 'impossible';
      if (!reach.transitions.has(index)) return 'variables';
      return reach.undecided.has(transitions[index]!) ? 'undecided' : 'taken';
    },
  };
}

const isFree = ({ guard, update }: Guarded): boolean => isTrue(guard) && !update?.length;

/** Most combinations of states are never reached, by design, so only what a component can never do is worth a word. */
function componentsOf(model: Model, reach: Reach): Written[] {
  const taken = new Set<Step>();
  const refused = new Set<Step>();
  for (const [index, { from, parts = [] }] of model.transitions.entries()) {
    if (reach.transitions.has(index)) for (const part of parts) taken.add(part);
    else if (reach.states.has(from)) {
      const [culprit, ...more] = parts.filter((part) => !isFree(part));
      if (culprit && more.length === 0) refused.add(culprit);
    }
  }
  return writtenOf(model, reach.impossible, taken, refused);
}

function writtenOf(
  model: Model,
  impossible: Reach['impossible'],
  taken: ReadonlySet<Step>,
  refused: ReadonlySet<Step>,
): Written[] {
  return model.components!.map(({ name, states, initial, parts }) => ({
    component: name,
    states,
    initial,
    steps: parts,
    reached: new Set([...initial, ...parts.filter((part) => taken.has(part)).map(({ to }) => to)]),
    fate(part) {
      if (impossible.has(part)) return 'impossible';
      return taken.has(part) ? 'taken' : refused.has(part) ? 'variables' : 'others';
    },
  }));
}

function deadSteps(model: Model, written: Written, thorough: boolean): Diagnostic[] {
  return written.steps.flatMap((step) => {
    const fate = written.fate(step);
    const isReached = written.reached.has(step.from);
    if (fate === 'taken' || (!isReached && !(thorough && fate === 'impossible'))) return [];
    const { from, to, guard, update = [], location } = step;
    if (!thorough && (fate === 'others' || fate === 'undecided' || conjuncts(guard).some(isFalse))) return [];
    const { name, params } = model.events[step.event]!;
    const text = `step ${name}${written.component === undefined ? '' : ` of ${written.component}`} from ${from} to ${to}`;
    if (fate === 'undecided')
      return [warningAt(model, location, 'undecided', `The solver cannot tell whether the ${text} can be taken.`)];
    const types = typesRead(
      [...model.variables, ...params],
      [guard, ...update.map(({ variable }) => referenceTo(variable))],
    );
    const why = {
      impossible: `can never be taken: no values enable it${types}`,
      variables: `is never taken: the variables never have values there that enable it${types}`,
      others: 'is never taken',
    }[fate];
    return [warningAt(model, location, 'dead-guard', `The ${text} ${why}.`)];
  });
}

function unreachedStates(model: Model, written: Written, thorough: boolean): Diagnostic[] {
  const { component, states, steps, reached } = written;
  const unreached = states.filter((state) => !reached.has(state));
  if (unreached.length === 0) return [];
  const places = new Map<string, Location>();
  for (const { from, to, location } of steps.toReversed())
    for (const end of thorough ? [from, to] : [from]) places.set(end, location);
  const twinOf = lookAlikes(reached);
  return (thorough ? unreached : cutOff(written)).flatMap((state) => {
    const location = places.get(state) ?? FILE_START;
    const twin = twinOf(state);
    if (!thorough && twin === undefined && !isTyped(model, location)) return [];
    const name = JSON.stringify(component === undefined ? state : `${component}.${state}`);
    const effect = thorough ? '' : ', so its transitions play no part';
    const hint = twin === undefined ? '' : ` Did you mean ${JSON.stringify(twin)}?`;
    return [warningAt(model, location, 'unreachable-state', `No run reaches the state ${name}${effect}.${hint}`)];
  });
}

/** The states with transitions that no path leads to, whatever the guards are. Those that follow from another are left out. */
function cutOff({ initial, steps }: Written): string[] {
  const next = new Map<string, string[]>();
  for (const { from, to } of steps) (next.get(from) ?? next.set(from, []).get(from)!).push(to);
  const explained = new Set<string>();
  const explain = (starts: readonly string[]): void => {
    const pending = [...starts];
    for (const state of pending) {
      if (explained.has(state)) continue;
      explained.add(state);
      for (const to of next.get(state) ?? []) pending.push(to);
    }
  };
  explain(initial);
  const entered = new Set(steps.filter(({ from, to }) => from !== to).map(({ to }) => to));
  const sourcesFirst = [...next.keys()].sort((a, b) => Number(entered.has(a)) - Number(entered.has(b)));
  return sourcesFirst.filter((state) => {
    const isFirst = !explained.has(state);
    explain([state]);
    return isFirst;
  });
}
