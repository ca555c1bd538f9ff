// A specification says what should happen. If it stops what the plant cannot be kept from doing, the product lacks real runs.
import type { Check, Component, Diagnostic, Model, Part, Term, Transition } from '@efa/core';
import { FILE_START, and, isFalse, not, or, unpacked, warningAt } from '@efa/core/internal';
import type { Uncomposed, Factor } from '@efa/core/internal';
import { LINT } from '../tuning.js';
import type { Probe } from './probe.js';
import { enabling } from './steps.js';

/** A search for a run in which the plants allow the event and the specification does not; `undefined` if there plainly is none. */
type Search = (specification: Component, plants: readonly Component[], event: number) => Promise<boolean> | undefined;

export function blockedEvents(probe: Probe): Promise<Diagnostic[]> {
  const { model } = probe;
  return warningsOf(probe, (specification, plants, event) => {
    const steps = blockedSteps(model, specification, plants, event);
    if (steps.length === 0) return undefined;
    const variant = { ...model, states: [...model.states, ''], transitions: [...model.transitions, ...steps] };
    return probe.enters(variant, model.states.length);
  });
}

/** Without a product, a new event does the same: the plants offer it like the old one, and it takes the specification to a new state. */
export function blockedUncomposed(probe: Probe, uncomposed: Uncomposed): Promise<Diagnostic[]> {
  const { shell, factors } = uncomposed;
  const components = probe.model.components!;
  const alarm = shell.events.length;
  return warningsOf(probe, (specification, plants, event) => {
    const { location = FILE_START, states } = specification;
    const refusing = conditions(specification, event).map((allowed) => not(allowed));
    if (refusing.every(isFalse)) return undefined;
    const changed = factors.map((factor, index): Factor => {
      const own = components[index]!;
      const isSpecification = own === specification;
      if (!isSpecification && !plants.includes(own)) return factor;
      const steps = (isSpecification ? refusing : conditions(own, event)).flatMap((guard, from) =>
        isFalse(guard)
          ? []
          : { from, to: isSpecification ? states.length : from, event: alarm, guard, update: [], location },
      );
      return {
        ...factor,
        states: isSpecification ? [...states, ''] : factor.states,
        alphabet: [...factor.alphabet, alarm],
        transitions: [...factor.transitions, ...steps],
      };
    });
    const check: Check = { name: '', property: 'current-state', secret: [0], expect: 'opaque', location };
    const events = [...shell.events, { ...shell.events[event]!, name: '' }];
    return probe.meets(
      unpacked<Model>({
        ...uncomposed,
        shell: { ...shell, events, checks: [check] },
        factors: changed,
        selectors: [{ selector: [[components.indexOf(specification), [states.length]]] }],
      }),
    );
  });
}

/** A warning for each specification and uncontrollable event that some run shows it to block. */
async function warningsOf(probe: Probe, search: Search): Promise<Diagnostic[]> {
  const { model } = probe;
  const components = model.components ?? [];
  const warnings: Diagnostic[] = [];
  let searches = probe.thorough ? Infinity : LINT.mostSearches;
  for (const specification of components.filter(({ role }) => role === 'specification')) {
    for (const event of specification.events ?? []) {
      const plants = components.filter(({ role, events }) => role !== 'specification' && events?.includes(event));
      if (model.events[event]!.controllable || plants.length === 0 || searches === 0) continue;
      const found = search(specification, plants, event);
      if (!found) continue;
      searches--;
      if (!(await found)) continue;
      const message =
        `The specification ${JSON.stringify(specification.name)} blocks the uncontrollable event ${JSON.stringify(model.events[event]!.name)} ` +
        `where the plant (${plants.map(({ name }) => name).join(', ')}) can perform it. Runs that the real system has are left unchecked.`;
      warnings.push(warningAt(model, specification.location ?? FILE_START, 'blocked-event', message));
    }
  }
  return warnings;
}

/** Steps to a new last state, enabled where the plants allow the event and the specification does not. */
function blockedSteps(
  model: Model,
  specification: Component,
  plants: readonly Component[],
  event: number,
): Transition[] {
  const [allowed, ...offered] = [specification, ...plants].map((component) => conditions(component, event));
  const location = specification.location ?? FILE_START;
  const guards = new Map<string, Term>();
  return model.states.flatMap((_, from) => {
    const [own, ...locals] = [specification, ...plants].map(({ within }) => within![from]!);
    const key = `${own} ${locals.join()}`;
    if (!guards.has(key))
      guards.set(key, and([...locals.map((local, i) => offered[i]![local]!), not(allowed![own!]!)]));
    const guard = guards.get(key)!;
    return isFalse(guard) ? [] : [{ from, to: model.states.length, event, guard, update: [], location }];
  });
}

/** For each state of a component, when it can take the event. */
function conditions({ states, parts }: Component, event: number): Term[] {
  const leaving = new Map(states.map((state): [string, Part[]] => [state, []]));
  for (const part of parts) if (part.event === event) leaving.get(part.from)!.push(part);
  return states.map((state) => or(leaving.get(state)!.map(enabling)));
}
