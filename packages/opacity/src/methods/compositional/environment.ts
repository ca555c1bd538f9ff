// One variable that all components use, such as a lock, makes them one cluster. The few that the question reads may still settle it,
// with the others abstracted to an environment that may write anything.
import type { Event, Parameter, Term, Transition, Variable } from '@efa/core';
import {
  TRUE,
  and,
  constant,
  defaultValue,
  defined,
  equal,
  folded,
  holds,
  isTrue,
  not,
  participantsOf,
  referenceTo,
  sortOf,
  stateVariableOf,
  substitute,
} from '@efa/core/internal';
import type { Network } from '@efa/core/internal';
import type { Outcome } from '../../outcome.js';
import { NotALeak } from '../../properties/property.js';
import { unbounded } from '../../question.js';
import { Clusters, namesUsedBy } from './clusters.js';
import type { Cluster } from './clusters.js';
import { OPAQUE, coreOf, decidePart, eventsGuardedBy, namesReadBy } from './part.js';
import type { Allowance, Setting } from './part.js';
import { Refinement } from './refine.js';

/** The components whose states, variables or steps the question reads. */
function holdersOf({ clusters: { network }, question }: Setting): Set<number> {
  const names = new Set(namesReadBy(question));
  const participants = participantsOf(network.factors);
  return new Set([
    ...[...network.factors.keys()].filter((factor) =>
      [stateVariableOf(factor), ...namesUsedBy(network.factors[factor]!)].some((name) => names.has(name)),
    ),
    ...eventsGuardedBy(question).flatMap((event) => participants.get(event) ?? []),
  ]);
}

/** The components that share a cluster with these. */
const besides = (core: ReadonlySet<Cluster>, holders: ReadonlySet<number>): number[] =>
  [...core].flatMap(({ factors }) => factors).filter((factor) => !holders.has(factor));

/** Its runs are runs of the whole, in which these components never move. */
function frozen(network: Network, still: readonly number[]): Clusters {
  const asleep = new Set(still);
  const factors = network.factors.map((own, factor) => (asleep.has(factor) ? { ...own, transitions: [] } : own));
  return new Clusters({ ...network, factors });
}

const seenAs = (name: string, type: Variable['type']): Parameter => ({ name, type, seenWhen: TRUE });
const valueBefore = ({ name, type }: Variable): Parameter => seenAs(`#was.${name}`, type);
const writeOf = (factor: number, { name, type }: Variable): [sets: Parameter, value: Parameter] => [
  seenAs(`#sets${factor}.${name}`, { kind: 'bool' }),
  seenAs(`#to${factor}.${name}`, type),
];

/**
 * The holders find any value in a variable that others use, and the intruder sees what they read there and what they write.
 * A cover then reads and writes what the real run does, so the rest can repeat its own run beside it.
 */
function opened(network: Network, holders: ReadonlySet<number>): Network {
  const foreign = new Set(network.factors.flatMap((own, factor) => (holders.has(factor) ? [] : [...namesUsedBy(own)])));
  const shared = network.variables.filter(({ name }) => foreign.has(name));
  const before = new Map(shared.map((variable) => [variable.name, referenceTo(valueBefore(variable))]));
  const added = network.events.map(() => new Map<string, Parameter>());

  const factors = network.factors.map((own, factor) => {
    if (!holders.has(factor)) return own;
    const written = new Map<number, Set<Variable>>();
    for (const step of own.transitions) {
      const names = namesUsedBy({ transitions: [step] });
      const sets = shared.filter(({ name }) => step.update.some(({ variable }) => variable.name === name));
      written.set(step.event, new Set([...(written.get(step.event) ?? []), ...sets]));
      const params = [
        ...shared.filter(({ name }) => names.has(name)).map(valueBefore),
        ...sets.flatMap((variable) => writeOf(factor, variable)),
      ];
      for (const param of params) added[step.event]!.set(param.name, param);
    }
    const transitions = own.transitions.map((step): Transition => {
      const shows = [...written.get(step.event)!].map((variable): Term => {
        const [sets, value] = writeOf(factor, variable).map(referenceTo) as [Term, Term];
        const update = step.update.find((other) => other.variable.name === variable.name);
        return update
          ? and([equal(sets, holds(update.when ?? TRUE)), equal(value, folded(update.value))])
          : and([not(sets), equal(value, constant(defaultValue(variable.type), sortOf(variable.type)))]);
      });
      const guard = and([holds(step.guard), ...step.update.map(({ value }) => defined(value)), ...shows]);
      const update = step.update
        .filter(({ variable }) => !before.has(variable.name))
        .map(({ variable, value, when }) => ({
          variable,
          value: substitute(folded(value), before),
          ...(when && !isTrue(when) && { when: substitute(holds(when), before) }),
        }));
      return { ...step, guard: substitute(guard, before), update };
    });
    return { ...own, transitions };
  });
  const events = network.events.map((event, index): Event => {
    const params = [...added[index]!.values()];
    return params.length > 0 ? { ...event, seen: true, params: [...event.params, ...params] } : event;
  });
  return { ...network, events, factors };
}

/** Whether the holders are opaque whatever the others do to the variables that they share. */
async function opaqueAlone(setting: Setting, holders: ReadonlySet<number>, allowance: Allowance): Promise<boolean> {
  const clusters = new Clusters(opened(setting.clusters.network, holders));
  const core = coreOf({ ...setting, clusters });
  // The question, or a condition on the start, may still tie them to a shared variable, whose writes are now lost.
  if (besides(core, holders).length > 0) return false;
  const found = await decidePart(
    { ...setting, clusters, question: unbounded(setting.question) },
    core,
    core,
    allowance,
  );
  return found === OPAQUE;
}

/** A proof about the holders alone, or else a leak that is found with the others disabled, and then enabled a few at a time. */
export async function byEnvironment(whole: Refinement, allowance: Allowance): Promise<Outcome | undefined> {
  const { shell, setting, core, confirm } = whole;
  const holders = holdersOf(setting);
  const others = besides(core, holders);
  if (others.length === 0) return undefined;
  if (await opaqueAlone(setting, holders, allowance)) return OPAQUE;
  for (let enabled = 0; enabled < others.length; enabled += 1 + (enabled >> 2)) {
    const clusters = frozen(setting.clusters.network, others.slice(enabled));
    const some = new Refinement(shell, { ...setting, clusters }, (leak) => confirm({ ...leak, fewestUnits: 0 }));
    try {
      const outcome = await some.refine('groups', allowance, true);
      // That a few are opaque says nothing of all.
      if (outcome !== OPAQUE) return outcome;
    } catch (error) {
      // The cover needs a component that is still disabled.
      if (!(error instanceof NotALeak)) throw error;
    }
  }
  return undefined;
}
