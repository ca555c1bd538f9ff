import { EVERYWHERE } from '@efa/core/internal';
import type { Region } from '@efa/core/internal';
import type { Shape } from '../projection.js';
import { accelerated } from './accelerate.js';
import { NEXT, NOW, rewrite } from './copies.js';
import { memoised } from '../memoised.js';
import type { Rule, TransitionSystem } from './system.js';
import { trimmed } from './trim.js';

/** The runs of one side of a question, as phases that a run passes through. It begins in the first. */
export interface Course {
  readonly start: Region;
  readonly phases: readonly Phase[];
}

export interface Phase {
  /** Where its steps may lead. */
  readonly within: Region;
  /** The phase after a step. */
  readonly afterUnit: number;
  readonly afterSilence: number;
  /** Where a run may pass the mark, and the phase after that. */
  readonly mark?: { readonly at: Region; readonly to: number };
  /** Where a run may end. */
  readonly end: Region;
}

/** Both runs show this together, at the moment that the secret is about. It counts as no unit. */
export const MARK: Shape = { id: -1, sorts: [], variables: [] };

/** Loops are accelerated last, so that none jumps over a configuration that its system must avoid. */
export const prepared = (system: TransitionSystem): TransitionSystem => accelerated(trimmed(system));

export function keepingTo(system: TransitionSystem, region: Region): TransitionSystem {
  if (region === EVERYWHERE) return system;
  const at = system.slice.region(region);
  const narrow = (rule: Rule): Rule => ({
    ...rule,
    relation: system.algebra.and([rule.relation, rewrite(at(rule.to), NOW.to(NEXT, system.variables))]),
  });
  return { ...system, rules: memoised((state) => system.rules(state).map(narrow)) };
}

/** The runs of a model's system that keep to a course. A state is one of the model's in one of the phases. */
export function systemAlong(base: TransitionSystem, course: Course): TransitionSystem {
  const { algebra, slice } = base;
  const size = slice.model.states.length;
  const start = slice.region(course.start);
  const phases = course.phases.map((phase) => ({
    ...phase,
    steps: keepingTo(base, phase.within),
    mark: phase.mark && { at: slice.region(phase.mark.at), to: phase.mark.to },
    end: slice.region(phase.end),
  }));
  const rules = (from: number): Rule[] => {
    const state = from % size;
    const { steps, afterUnit, afterSilence, mark } = phases[Math.floor(from / size)]!;
    const own = steps
      .rules(state)
      .map((rule) => ({ ...rule, from, to: rule.to + size * (rule.shape ? afterUnit : afterSilence) }));
    if (!mark) return own;
    const live = base.live(state);
    const relation = algebra.and([mark.at(state), ...NOW.bounds(live), ...NEXT.equals(NOW, live)]);
    return [{ from, to: state + size * mark.to, shape: MARK, relation }, ...own];
  };
  return {
    ...base,
    initial: new Map([...base.initial].map(([state, predicate]) => [state, algebra.and([predicate, start(state)])])),
    live: (state) => base.live(state % size),
    rules: memoised(rules),
    accepting: (state) => phases[Math.floor(state / size)]!.end(state % size),
  };
}
