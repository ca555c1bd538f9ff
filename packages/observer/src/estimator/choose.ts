// Which back end follows an observation.
import { Undecided } from '@efa/algebra';
import { lazily } from '@efa/algebra/internal';
import type { Lazy } from '@efa/algebra/internal';
import type { Model } from '@efa/core';
import { TOO_HARD, gaveUp, sizeOf } from '@efa/core/internal';
import type { Projection } from '../projection.js';
import { StateGraph } from '../state-graph.js';
import { BDD_STEPS, FEW_CONFIGURATIONS, FEW_UNITS, FEW_VALUES, FEW_VARIABLES, SHORT_UNFOLDING } from '../tuning.js';
import { Slice } from '../variables/slice.js';
import { UnfoldedGraph } from '../variables/unfolded-graph.js';
import type * as Bdds from './bdd.js';
import { regionsAlong } from './estimator.js';
import type { DetailedEstimate, Estimator, Scope } from './estimator.js';
import { explicitEstimator } from './explicit.js';
import { SymbolicEstimate, symbolicEstimator } from './symbolic.js';

/** Only a model that needs BDDs loads them. */
export const bddModule: Lazy<typeof Bdds> = lazily(() => import('./bdd.js'));

/** The back end that suits the variables which matter to a route, and the next one if that gives up. */
export function estimatorOf(model: Model, projection: Projection, prefer?: 'explicit' | 'symbolic'): Estimator {
  if (model.variables.length === 0) return explicitEstimator(new StateGraph(model, projection));
  const isFinite = model.variables.every(({ type }) => sizeOf(type) !== undefined);
  let compiled: Bdds.Compiled | false | undefined;
  return (route, variables, question) => {
    type Try = () => ReturnType<typeof question>;
    const regions = regionsAlong(route);
    let sliced: Slice | undefined;
    const slice = (): Slice => (sliced ??= new Slice(model, projection, regions, { variables }));
    const explicit =
      (limits = { nodes: Infinity, branching: Infinity }): Try =>
      () =>
        explicitEstimator(new UnfoldedGraph(slice(), limits))(route, variables, question);
    const symbolic: Try = () => symbolicEstimator(slice())(route, variables, question);
    const bdds: Try = () => {
      const { compile, bddEstimator } = bddModule.get();
      const own = (compiled ??= compile(model, projection, regions, BDD_STEPS) ?? false);
      const answer = own && own.machine.bdd.attempt(BDD_STEPS, () => [bddEstimator(own)(route, variables, question)]);
      if (!answer) throw TOO_HARD;
      return answer[0]!;
    };
    const ifFinite = isFinite && prefer !== 'symbolic' ? [bdds] : [];
    if (prefer === 'explicit') {
      const tries = [explicit(SHORT_UNFOLDING), ...ifFinite];
      return firstOf([...(model.variables.length > FEW_VARIABLES ? tries.reverse() : tries), symbolic]);
    }
    const { configurations } = slice();
    if (configurations === undefined) return symbolic();
    return firstOf(configurations <= FEW_CONFIGURATIONS ? [explicit()] : [...ifFinite, symbolic, explicit()]);
  };
}

function firstOf<T>([first, ...rest]: readonly (() => T)[]): T {
  try {
    return first!();
  } catch (error) {
    if (rest.length > 0 && (gaveUp(error, 'attempt') || error instanceof Undecided)) return firstOf(rest);
    throw error;
  }
}

/** Gives a model's initial configurations, before any silent step. */
export type Start<E = DetailedEstimate> = (model: Model, projection: Projection, scope: Scope) => E;

export const bddStart: Start = (model, projection, scope) => {
  const { BddEstimate, compile } = bddModule.get();
  const compiled = compile(model, projection, scope.regions);
  if (!compiled) throw new Undecided('A parameter has infinitely many values that matter.');
  return BddEstimate.start(compiled, scope);
};

/** The back end for explaining an observation of this length. Symbolic states keep the model's own words, so they go first. */
export function startFor(model: Model, projection: Projection, length: number): Start {
  const values = model.variables.reduce((all, { type }) => all * (sizeOf(type) ?? 0n), 1n);
  const isLarge = values > FEW_VALUES && (model.variables.length > FEW_VARIABLES || length > FEW_UNITS);
  return isLarge && bddModule.get().actionsOf(model, projection) ? bddStart : SymbolicEstimate.start;
}
