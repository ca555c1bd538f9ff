// The order in which methods take turns. With variables opacity is undecidable (Theorems 1 to 3), so no method suits every model.
import { abstraction } from '../methods/abstraction/method.js';
import { antichain, unfolding } from '../methods/antichain/method.js';
import { classes } from '../methods/classes.js';
import { decomposition, environment, refining, selfCover } from '../methods/compositional/method.js';
import type { Allowance } from '../methods/compositional/part.js';
import type { Refinement, Scope } from '../methods/compositional/refine.js';
import { diagrams } from '../methods/diagrams/method.js';
import { estimates } from '../methods/estimates/method.js';
import type { Effort, Method } from '../methods/method.js';
import { observer } from '../methods/observer/method.js';
import { sampling } from '../methods/sampling/method.js';
import { simulation } from '../methods/simulation/method.js';
import { strategy } from '../methods/strategy/method.js';
import type { Task } from '../methods/task.js';
import { unrolling } from '../methods/unrolling/method.js';
import { ALLOWANCES, PLAN } from '../tuning.js';

/** The name of an order, as the option `method` has it, or the turns themselves. */
export type Plan = 'antichain' | 'observer' | 'symbolic' | 'diagrams' | 'encoded' | readonly Turn[];

/** Turns normally end by counted work, which repeats exactly. A share of the time keeps one from starving the rest. */
export type Turn = readonly [method: Method, effort: Effort, share?: number];

const each = (effort: Effort, ...methods: Method[]): Turn[] => methods.map((method) => [method, effort, PLAN.share]);

export const shortSeconds = ({ live }: Task): number =>
  live.length > PLAN.severalVariables ? PLAN.shorterSeconds : PLAN.shortSeconds;

/** The short turns of the methods that keep variables symbolic. */
function symbolic({ live }: Task): Turn[] {
  // Among many variables predicates swell, so the methods that need no quantifier go first.
  if (live.length > PLAN.severalVariables) return each('short', classes, sampling, strategy, sampling, estimates);
  // Among a few numbers, a search of all observations is quick, and gives the plainest witness.
  const isPlain = live.length <= PLAN.fewVariables && live.every(({ type }) => type.kind !== 'string');
  return each('short', ...(isPlain ? [] : [sampling]), estimates, classes, strategy, simulation, sampling);
}

const LONG_SYMBOLIC = each('full', strategy, simulation, sampling, unrolling, estimates);

export function turnsOf(task: Task, plan: Plan = 'antichain'): Iterable<Turn> {
  if (typeof plan !== 'string') return plan;
  if (task.refinement) return compositional(task.refinement);
  if (plan === 'observer' || plan === 'diagrams') return [[{ observer, diagrams }[plan], 'full']];
  if (plan === 'encoded')
    return [
      ...each('short', diagrams, abstraction),
      ...each('medium', diagrams, abstraction),
      ...each('short', sampling),
      ...each('medium', diagrams, abstraction, strategy),
    ];
  if (plan !== 'symbolic' && !task.hasVariables) return [[antichain, 'full']];
  const { configurations } = task.slice;
  const { length } = task.live;
  const early = [...symbolic(task), ...each('medium', strategy), ...each('short', simulation, unrolling)];
  if (plan === 'symbolic') return [...early, ...each('medium', sampling, estimates), ...LONG_SYMBOLIC];
  if (configurations === undefined)
    return [
      ...each('short', unfolding),
      ...early,
      ...each('medium', sampling, abstraction, unrolling, estimates, unfolding),
      ...LONG_SYMBOLIC,
    ];
  if (configurations <= PLAN.fewConfigurations) return [[unfolding, 'full']];
  if (!task.budget.persistent && length > PLAN.manyVariables) return [[diagrams, 'full']];
  // Diagrams do well on most large types. Where values are multiplied, symbols or a list may do better.
  // A few wide counters can take them one step for each value, so there symbols do not wait for their longer turn.
  return [
    ...each('short', ...(length <= PLAN.mostUnfolded ? [unfolding] : []), diagrams),
    ...(length > PLAN.fewVariables
      ? [...each('short', ...(length <= PLAN.manyVariables ? [sampling] : [])), ...each('medium', diagrams)]
      : []),
    ...early,
    ...each('medium', diagrams, sampling, diagrams, abstraction, simulation, estimates, unfolding),
    [diagrams, 'full', 2 * PLAN.share],
    ...each('full', strategy, sampling),
    [unfolding, 'full'],
  ];
}

/** Single clusters keep a product small, and whole groups let more be hidden. Nothing tells which wins, so they alternate. */
function* compositional(refinement: Refinement): Generator<Turn> {
  // Once all clusters are taken in, a later turn would only start the same search again.
  const refine = (scope: Scope, allowance: Allowance, share: number): Turn => [
    refining(scope, allowance),
    'full',
    refinement.isWhole(scope) && !allowance.encode ? Infinity : share,
  ];
  const { tiny, small, medium, large, huge } = ALLOWANCES;
  yield refine('clusters', tiny, 0.03);
  yield refine('groups', small, 0.03);
  if (refinement.sharesVariables) {
    yield [environment(tiny), 'full', 0.05];
    yield refine('groups', { transitions: 0, states: 0, encode: 'encoded' }, 0.3);
  }
  yield [environment(ALLOWANCES.environment), 'full', 0.15];
  yield [decomposition(small), 'full', 0.15];
  yield [selfCover(ALLOWANCES.selfCover), 'full', 0.05];
  yield refine('clusters', medium, 0.08);
  yield refine('groups', { ...medium, encode: 'if-large' }, 0.08);
  yield refine('clusters', large, 0.2);
  yield refine('groups', large, 0.2);
  yield refine('groups', { transitions: 0, states: 0, encode: 'diagrams' }, 0.1);
  yield refine('all', { ...huge, encode: 'if-large' }, Infinity);
}
