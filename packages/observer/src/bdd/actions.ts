// A model's transitions as terms over variables of finite types, ready to be compiled.
import { boundsOf, hull, intervalOf, isBounded } from '@efa/algebra/internal';
import type { Bounds, Interval } from '@efa/algebra/internal';
import type { Declared } from '@efa/algebra/internal/bdd';
import type { Event, Model, Parameter, Term, Transition, Type } from '@efa/core';
import {
  and,
  argumentsOf,
  defined,
  folded,
  holds,
  isFalse,
  isTrue,
  mentions,
  not,
  reference,
  referenceTo,
  sizeOf,
  sortOf,
  substitute,
  within,
} from '@efa/core/internal';
import type { Projection, Shape } from '../projection.js';
import { MAX_SPLITS } from '../tuning.js';

/** Transitions that differ only in their states, with one choice of which parameters are seen. */
export interface Action {
  readonly transitions: number[];
  readonly shape: Shape | undefined;
  /** The variable for each parameter: a slot if it is seen. There is none if its value does not matter. */
  readonly params: readonly (string | undefined)[];
  readonly hidden: readonly string[];
  readonly condition: Term;
  readonly updates: readonly (readonly [name: string, value: Term])[];
}

/** A seen value of a shape. If it is `open`, each end of its range stands for all that lies beyond. */
export interface Slot extends Declared {
  readonly open: boolean;
}

export interface Actions {
  readonly actions: readonly Action[];
  readonly hidden: readonly Declared[];
  /** A value that no step looks at has none. */
  readonly slots: ReadonlyMap<Shape, readonly (Slot | undefined)[]>;
}

/** What one action needs of a parameter's type. `undefined` is any value of an infinite sort. */
type Need = { readonly type: Type; readonly open: boolean } | undefined;

/** `undefined` if some parameter has infinitely many values that matter. The model's variables must be finite. */
export function actionsOf(model: Model, projection: Projection): Actions | undefined {
  const { algebra } = projection;
  const given = new Map(model.variables.flatMap(({ name, type }) => rangeOf(name, type)));
  const actions: Action[] = [];
  const hidden: Declared[] = [];
  const needs = new Map<Shape, Need[][]>();

  function add({ event: index, guard, update }: Transition, transitions: number[]): boolean {
    const event = model.events[index]!;
    const limits = update.flatMap(({ variable, value }) => [defined(value), within(folded(value), variable.type)]);
    const types = event.params.map((param) => within(referenceTo(param), param.type));
    const splits = splitsOf(event);
    for (const { seen, shown } of splits ?? []) {
      projection.budget.spend(given.size);
      const whole = and([...types, shown, holds(guard), ...limits]);
      const bounds = boundsOf(whole, given);
      if (!bounds) continue;
      const terms = [whole, ...update.map(({ value }) => folded(value))];
      const sorts = seen.map(({ type }) => sortOf(type));
      const shape =
        event.seen || seen.length > 0 ? projection.shape(event.seen ? event.name : undefined, sorts) : undefined;
      if (shape && !needs.has(shape))
        needs.set(
          shape,
          sorts.map(() => []),
        );
      const renaming = new Map<string, Term>();
      const own: string[] = [];
      const params: (string | undefined)[] = [];
      for (const param of event.params) {
        const need = needOf(param, terms, bounds);
        if (need === 'infinite') return false;
        const at = seen.indexOf(param);
        const name = at < 0 ? `#hidden ${actions.length} ${param.name}` : slotName(shape!, at);
        const matters = need && (at >= 0 || terms.some((term) => mentions(term, param.name)));
        if (at >= 0) needs.get(shape!)![at]!.push(need);
        else if (matters) {
          hidden.push({ name, type: need.type, passing: true });
          own.push(name);
        }
        params.push(matters ? name : undefined);
        renaming.set(param.name, reference(name, sortOf(param.type)));
      }
      const [condition, ...values] = terms.map((term) => algebra.predicate(substitute(term, renaming)));
      const updates = update.map(({ variable }, i) => [variable.name, values[i]!] as const);
      actions.push({ transitions, shape, params, hidden: own, condition: condition!, updates });
    }
    return splits !== undefined;
  }

  const alike = new Map<string, number[]>();
  for (const [index, transition] of model.transitions.entries()) {
    const effects = transition.update.map(({ variable, value }) => [variable.name, algebra.predicate(value).id]);
    const key = JSON.stringify([transition.event, algebra.predicate(transition.guard).id, effects]);
    if (alike.get(key)?.push(index)) continue;
    alike.set(key, [index]);
    if (!add(transition, alike.get(key)!)) return undefined;
  }
  const slots = new Map(
    [...needs].map(([shape, all]) => [shape, all.map((own, i) => slotOf(slotName(shape, i), own))]),
  );
  return { actions, hidden, slots };
}

const slotName = (shape: Shape, index: number): string => `#seen ${shape.id} ${index}`;
const rangeOf = (name: string, type: Type): [string, Interval][] =>
  type.kind === 'int' ? [[name, { min: type.min!, max: type.max! }]] : [];

function splitsOf({ params }: Event): { seen: Parameter[]; shown: Term }[] | undefined {
  let splits = [{ seen: [] as Parameter[], shown: and([]) }];
  for (const param of params) {
    const visible = holds(param.seenWhen);
    splits = splits.flatMap(({ seen, shown }) => [
      ...(isFalse(visible) ? [] : [{ seen: [...seen, param], shown: and([shown, visible]) }]),
      ...(isTrue(visible) ? [] : [{ seen, shown: and([shown, not(visible)]) }]),
    ]);
    if (splits.length > MAX_SPLITS) return undefined;
  }
  return splits;
}

function needOf({ name, type }: Parameter, terms: readonly Term[], bounds: Bounds): Need | 'infinite' {
  if (type.kind !== 'int') {
    if (sizeOf(type) !== undefined) return { type, open: false };
    return terms.some((term) => mentions(term, name)) ? 'infinite' : undefined;
  }
  const own = bounds.get(name) ?? { min: type.min ?? -Infinity, max: type.max ?? Infinity };
  if (isBounded(own)) return { type: { kind: 'int', ...own }, open: false };
  // An integer that is only compared with bounded values behaves alike everywhere beyond them.
  const partners: Interval[] = [];
  const visited = new Set<Term>();
  const onlyCompared = (term: Term): boolean => {
    if (!mentions(term, name) || visited.has(term)) return true;
    if (term.op === 'var') return false;
    visited.add(term);
    const other = argumentsOf(term).filter((side) => side.op !== 'var' || side.name !== name);
    if (other.length !== 1 || !['==', '<', '<='].includes(term.op)) return argumentsOf(term).every(onlyCompared);
    partners.push(intervalOf(other[0]!, bounds));
    return !mentions(other[0]!, name);
  };
  const around = terms.every(onlyCompared) ? hull([{ min: 0n, max: 0n }, ...partners]) : undefined;
  return isBounded(around)
    ? { type: { kind: 'int', min: around.min - 1n, max: around.max + 1n }, open: true }
    : 'infinite';
}

function slotOf(name: string, needs: readonly Need[]): Slot | undefined {
  const types = needs.flatMap((need) => need?.type ?? []);
  const open = needs.some((need) => need?.open);
  let [type] = types;
  if (type?.kind === 'enum')
    type = { kind: 'enum', members: [...new Set(types.flatMap((own) => (own.kind === 'enum' ? own.members : [])))] };
  if (type?.kind === 'int') {
    const { min, max } = hull(types.map((own) => rangeOf(name, own)[0]![1])) as { min: bigint; max: bigint };
    type = { kind: 'int', min: min - BigInt(open), max: max + BigInt(open) };
  }
  return type && { name, type, open, passing: true };
}
