// The choices that a model leaves without odds. Each is named, with what to add.
import { ZERO, holdsAt, not, pick, pinned } from '@efa/algebra/internal/bdd';
import type { Bdd, Point } from '@efa/algebra/internal/bdd';
import type { Location, Transition } from '@efa/core';
import { declaredName, formatValue, freeVariables, isTrue, sizeOf, sortOf } from '@efa/core/internal';
import { Refusal } from '../question.js';
import type { Remedy } from '../question.js';
import { paramName } from './actions.js';
import { NEXT, STATE } from './layout.js';
import type { Layout } from './layout.js';
import type { Start } from './start.js';
import type { Branch, CompiledAction, Steps } from './steps.js';

const noOdds = (message: string, location: Location, remedy?: Remedy): Refusal =>
  new Refusal('no-odds', message, location, remedy);

/** Whether a set of values leaves more than one for a variable, once all the `others` are left open. */
function varies(layout: Layout, set: Bdd, name: string, others: readonly string[]): Bdd {
  const { add } = layout;
  const rest = layout.bits(others.filter((own) => own !== name)).cube;
  return add.ambiguous(add.exists(set, rest), layout.bits([name]).cube);
}

export function choiceAtStart(layout: Layout, { initial, settled }: Start): Refusal | undefined {
  const { add, question } = layout;
  const { model, check, sides } = question;
  if (add.ambiguous(initial, layout.bits(settled).cube) === ZERO) return undefined;
  const name = settled.find((own) => varies(layout, initial, own, settled) !== ZERO)!;
  const location = model.startLocation ?? check.location;
  if (name !== STATE) {
    const variable = model.variables.find((own) => own.name === name)!;
    const whole = declaredName(variable);
    const finite = sizeOf(variable.type) === undefined ? 'give it a finite type and ' : '';
    const advice = `Set it in "initially", or ${finite}add "random: ${whole}" to make its values equally likely.`;
    return noOdds(`${name} can start with several values, and nothing says how likely each is. ${advice}`, location, {
      variable,
    });
  }
  const where = varies(layout, initial, STATE, settled);
  const others = layout.bits(layout.variables.filter((own) => !settled.includes(own))).levels;
  const starts = add.and(initial, pinned(add, others, pick(add, where)));
  const [a, b] = model.initial.filter((state) => add.and(starts, layout.indexIs(STATE, state)) !== ZERO);
  const advice = sides
    ? 'Name one initial state in "secret" and one in "nonSecret", or begin each side in one state that weighted silent steps leave.'
    : 'Begin in one state that weighted silent steps leave.';
  const both = `${model.states[a!]} or in ${model.states[b!]}`;
  return noOdds(`A run can start in ${both}, and nothing says how likely each is. ${advice}`, check.location);
}

/** The first choice that a step from one of these configurations leaves open. */
export function choiceInStep(steps: Steps, reached: Bdd): Refusal | undefined {
  const { layout, branches, relation, contested } = steps;
  const { add, unit, next } = layout;
  for (const branch of branches) {
    const here = add.and(reached, branch.enabled);
    const outcomes = add.and(branch.outcomes, add.exists(here, layout.bits([STATE]).cube));
    const open = add.and(add.ambiguous(outcomes, branch.results), here);
    if (open !== ZERO) return withinBranch(steps, branch, pick(add, open));
  }
  const open = add.ambiguous(add.all([relation, contested, reached]), add.and(unit.cube, next.cube));
  return open === ZERO ? undefined : betweenBranches(steps, pick(add, open));
}

/** Only meaningful for a set that silent steps do not leave. */
export function endlessSilence(steps: Steps, reached: Bdd): Refusal | undefined {
  const { layout, relation, offers } = steps;
  const { add, unit, next, written } = layout;
  const { silent, visible } = steps.split(add.and(relation, reached));
  let ending = ZERO;
  for (let fresh = add.exists(visible, add.and(unit.cube, next.cube)); fresh !== ZERO;) {
    add.budget.spend(1);
    ending = add.or(ending, fresh);
    fresh = add.and(add.andExists(silent, add.shift(fresh, written.cube, NEXT), next.cube), not(ending));
  }
  const endless = add.all([reached, offers, not(ending)]);
  if (endless === ZERO) return undefined;
  const point = pick(add, endless);
  const [transition] = enabledAt(steps, steps.actions, point);
  const advice = 'Add a transition that leaves them, or let the intruder see one of their events.';
  const message = `${placeOf(layout, point, [transition!])}, silent steps such as ${eventOf(layout, transition!)} go on for ever.`;
  return noOdds(`${message} ${advice}`, transition!.location);
}

const eventOf = ({ question }: Layout, { event }: Transition): string => question.model.events[event]!.name;
const lineOf = ({ location }: Transition): string =>
  `line ${location.line}${location.file ? ` of ${location.file}` : ''}`;

/** The transitions that can fire in the configuration, under the offer, and with any further levels as in the point. */
function enabledAt(
  { layout }: Steps,
  actions: readonly CompiledAction[],
  point: Point,
  further: readonly number[] = [],
): Transition[] {
  const { add, configuration, offer, question } = layout;
  const { state } = layout.configurationAt(point);
  const fixed = pinned(add, [...configuration.levels, ...offer.levels, ...further], point);
  return actions
    .filter(({ effect }) => add.restrict(effect, fixed) !== ZERO)
    .flatMap(({ transitions }) => transitions.map((index) => question.model.transitions[index]!))
    .filter(({ from }) => from === state);
}

/** Such as "In the state up, with flagged = true". It gives the variables that the guards read. */
function placeOf(layout: Layout, point: Point, transitions: readonly Transition[]): string {
  const { model } = layout.question;
  const { state, variables } = layout.configurationAt(point);
  const values = model.variables.flatMap(({ name, type }, i) =>
    transitions.some(({ guard }) => freeVariables(guard).has(name))
      ? `${name} = ${formatValue(variables[i]!, sortOf(type))}`
      : [],
  );
  const shown = values.length > 4 ? [...values.slice(0, 4), '…'] : values;
  return `In the state ${model.states[state]}${values.length > 0 ? `, with ${shown.join(', ')}` : ''}`;
}

function withinBranch(steps: Steps, { event, actions, results }: Branch, point: Point): Refusal {
  const { layout } = steps;
  const { add, question, configuration, offer } = layout;
  const { name, params, seen } = question.model.events[event]!;
  const drawn = layout.bits(layout.paramsOf(event, question.randomParams)).levels;
  const fixed = pinned(add, [...configuration.levels, ...offer.levels, ...drawn], point);
  const free = params.filter(
    (own) => !question.randomParams.get(event)?.has(own.name) && !question.inputs.get(event)?.has(own.name),
  );
  const names = free.map((own) => paramName(event, own));
  for (const action of actions.filter(({ sources }) => holdsAt(add, sources, point))) {
    const ways = add.restrict(action.full, fixed);
    const outcomes = add.exists(ways, add.exists(layout.bits(names).cube, results));
    const ownResults = add.exists(results, layout.bits([STATE], NEXT).cube);
    if (add.ambiguous(outcomes, ownResults) === ZERO) continue;
    const values = add.exists(ways, add.exists(results, layout.bits(names).cube));
    const open = free.filter((own) => varies(layout, values, paramName(event, own), names) !== ZERO);
    // A seen value often follows from a hidden one that the guard reads, and that one is then the draw.
    const [transition] = enabledAt(steps, [action], point, drawn);
    const isRead = (own: { name: string }): boolean => freeVariables(transition!.guard).has(own.name);
    const param =
      open.find((own) => !isTrue(own.seenWhen) && isRead(own)) ?? open.find((own) => isTrue(own.seenWhen)) ?? open[0]!;
    const whole = `${name}.${declaredName(param)}`;
    const finite = sizeOf(param.type) === undefined ? 'Give it a finite type and add' : 'Add';
    const isSeen = seen && isTrue(param.seenWhen);
    const chosen = isSeen ? `, or add "inputs: ${whole}" if the intruder chooses it` : '';
    const message = `${placeOf(layout, point, [transition!])}, ${name}.${param.name} can have several values, and nothing says how likely each is.`;
    return noOdds(
      `${message} ${finite} "random: ${whole}" to make them equally likely${chosen}.`,
      transition!.location,
      { variable: param, event, isSeen },
    );
  }
  const enabled = enabledAt(steps, actions, point, drawn);
  const [a] = enabled as [Transition];
  const b = enabled.find((own) => own.to !== a.to) ?? enabled.at(-1)!;
  return competing(layout, point, a, b, 'Give each a "weight".');
}

function betweenBranches(steps: Steps, point: Point): Refusal {
  const { layout } = steps;
  const enabled = enabledAt(steps, steps.actions, point);
  const a = enabled.find(({ weight }) => !weight)!;
  const b = enabled.find(({ weight }) => weight) ?? enabled.find(({ event }) => event !== a.event)!;
  if (b.weight) return competing(layout, point, a, b, `Give the one at ${lineOf(a)} a "weight" too.`);
  const { model, inputs } = layout.question;
  const events = [a.event, b.event].filter((event) => !inputs.has(event));
  const sendable = events.every((event) => model.events[event]!.seen);
  const both = events.map((event) => model.events[event]!.name).join(' and ');
  const sent = sendable ? `, or list ${both} under "inputs" if the intruder chooses between them` : '';
  return competing(layout, point, a, b, `Give each a "weight"${sent}.`, sendable ? { events } : undefined);
}

function competing(
  layout: Layout,
  point: Point,
  a: Transition,
  b: Transition,
  advice: string,
  remedy?: Remedy,
): Refusal {
  const both = [a, b].map((own) => `${eventOf(layout, own)} (${lineOf(own)})`).join(' and ');
  const message = `${placeOf(layout, point, [a, b])}, ${both} can both happen, and nothing says how likely each is.`;
  return noOdds(`${message} ${advice}`, a.location, remedy);
}
