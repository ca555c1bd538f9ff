// A check that asks only whether the intruder can be sure passes as long as the cover is possible, however unlikely it is.
// Here we look for an observation that is possible under two secrets, but likelier under one.
import { Undecided } from '@efa/algebra';
import type { Check, Model, Transition, Variable } from '@efa/core';
import {
  Budget,
  GaveUp,
  and,
  canList,
  declaredName,
  freeVariables,
  hasOdds,
  maySilence,
  not,
  observedBy,
  referenceTo,
  sizeOf,
} from '@efa/core/internal';
import type { Limits } from '@efa/core/internal';
import { ONE } from '@efa/algebra/internal/bdd';
import { Bounds } from './bounds.js';
import { searchRatios } from './deniability/beliefs.js';
import type { Difference } from './deniability/pairs.js';
import { describeDifference } from './evidence/describe.js';
import { UNIT, textOf } from './fraction.js';
import { headingOf } from './heading.js';
import { START } from './process/layout.js';
import { Process, survey } from './process/process.js';
import { Refusal, SIDE, questionOf } from './question.js';
import type { Question, Remedy } from './question.js';
import type { Odds } from './report/types.js';
import { differenceText } from './report/words.js';
import { LUCK, PROCESS } from './tuning.js';

/** Fixes, for a whole run, which way a silent fork goes. No model can have its name. */
const WORLD: Variable = { name: '#world', type: { kind: 'bool' } };

interface Comparison {
  readonly model: Model;
  readonly check: Check;
  readonly sides?: Odds['sides'];
}

/** Where silent steps lead either into the secret states or beside them, we compare always going in with never doing so. */
function forked(model: Model, check: Check): Comparison | undefined {
  const [secret, cover] = [new Set(check.secret), check.nonSecret && new Set(check.nonSecret)];
  const sideOf = ({ from, to, event }: Transition): boolean | undefined => {
    if (secret.has(from) || !maySilence(model.events[event]!)) return undefined;
    return secret.has(to) ? true : (cover?.has(to) ?? true) ? false : undefined;
  };
  const [entering, avoiding] = [true, false].map((side) => model.transitions.filter((own) => sideOf(own) === side)) as [
    Transition[],
    Transition[],
  ];
  const starts = new Set(entering.map(({ from }) => from));
  const beside = avoiding.filter(({ from }) => starts.has(from));
  const forks = new Set(beside.map(({ from }) => from));
  if (forks.size === 0) return undefined;
  const transitions = model.transitions.map((own) => {
    const side = forks.has(own.from) ? sideOf(own) : undefined;
    return side === undefined
      ? own
      : { ...own, guard: and([side ? referenceTo(WORLD) : not(referenceTo(WORLD)), own.guard]) };
  });
  const nameOf = (steps: readonly Transition[]): string => model.states[steps.find(({ from }) => forks.has(from))!.to]!;
  return {
    model: { ...model, variables: [...model.variables, WORLD], transitions },
    check: { ...check, secret: model.initial, secretWhen: referenceTo(WORLD), nonSecret: undefined },
    sides: [nameOf(entering), nameOf(beside)],
  };
}

/** The check as one about values at the start, if it can be read so. */
function comparisonOf(model: Model, check: Check): Comparison | undefined {
  const { property, secret, secretValue, secretWhen, nonSecretWhen } = check;
  if (check.secretParams || check.secretEvents || check.secretPairs) return undefined;
  if (secretValue || property === 'initial-state') return { model, check };
  if (!secretWhen && !nonSecretWhen) return forked(model, check);
  const written = model.transitions.flatMap(({ update }) => update.map(({ variable }) => variable.name));
  const isFixed = [secretWhen, nonSecretWhen].every(
    (own) => !own || !written.some((name) => freeVariables(own).has(name)),
  );
  return isFixed && secretWhen
    ? { model, check: { ...check, secret: secret.length > 0 ? model.initial : [], nonSecret: undefined } }
    : undefined;
}

const adding = (table: Question['inputs'], event: number, names: readonly string[]): Question['inputs'] =>
  new Map(table).set(event, new Set([...(table.get(event) ?? []), ...names]));

/**
 * The intruder is taken to choose what it sees, which is the worst case. What it does not see is taken to be uniform, and so are
 * the parameters of an event with weights: as an input, it would no longer compete with the others.
 */
function remedied(question: Question, remedy: Remedy, assumed: Set<string>): Question | undefined {
  const { model, inputs, randomParams, randomVariables } = question;
  if ('events' in remedy)
    return { ...question, inputs: remedy.events.reduce((all, event) => adding(all, event, []), inputs) };
  const { event, variable, isSeen } = remedy;
  const all = event === undefined ? model.variables : model.events[event]!.params;
  const names = all.filter((own) => declaredName(own) === declaredName(variable)).map(({ name }) => name);
  const isWeighted = !inputs.has(event!) && model.transitions.some((own) => own.event === event && own.weight);
  if (isSeen && !isWeighted) return { ...question, inputs: adding(inputs, event!, names) };
  if (sizeOf(variable.type) === undefined) return undefined;
  assumed.add(event === undefined ? declaredName(variable) : `${model.events[event]!.name}.${declaredName(variable)}`);
  return event === undefined
    ? { ...question, randomVariables: new Set([...randomVariables, ...names]) }
    : { ...question, randomParams: adding(randomParams, event, names) };
}

function messageOf(
  model: Model,
  { name }: Check,
  { sides }: Comparison,
  assumed: readonly string[],
  difference: string,
): string | undefined {
  const premise = `${new Intl.ListFormat('en').format(assumed)} ${assumed.length > 1 ? 'are' : 'is'} uniform`;
  const start = sides ? `, on a model that starts in ${sides.join(' or in ')}` : '';
  const ask = `a check with "property: deniability" or "property: guessing"${start}`;
  if (hasOdds(model)) {
    const finding = assumed.length > 0 ? `if ${premise}, ${difference}` : difference;
    return `${JSON.stringify(name)} holds, as the intruder is never sure. But ${finding}. To limit the odds, add ${ask}.`;
  }
  const random = assumed.length > 1 ? `[${assumed.join(', ')}]` : assumed[0];
  return (
    random &&
    `This may rest on luck: if ${premise}, ${difference}. To limit the odds, add "random: ${random}" and ${ask}.`
  );
}

/** What to tell the author of a check that was found opaque, if such an observation is soon found. */
export function luckOf(whole: Model, asked: Check, limits: Limits): string | undefined {
  const budget = new Budget({ ...limits, steps: LUCK.steps });
  const comparison = canList(whole)
    ? comparisonOf({ ...observedBy(whole, asked) }, { ...asked, observer: undefined })
    : undefined;
  if (!comparison) return undefined;
  const { model, check } = comparison;
  // What mayLearn reads, the intruder is taken to choose.
  let inputs = model.inputs ?? [];
  for (const { term, event } of check.mayLearn ?? []) {
    if (event === undefined) continue;
    const { name, params } = model.events[event]!;
    const chosen = inputs.flatMap((own) => (own.event === event ? own.params : []));
    const read = params.filter((own) => freeVariables(term).has(`${name}.${own.name}`));
    inputs = [...inputs.filter((own) => own.event !== event), { event, params: [...chosen, ...read] }];
  }
  const assumed = new Set<string>();
  let question: Question | undefined;
  for (let tries = 0; tries < LUCK.remedies; tries++) {
    try {
      question ??= questionOf({ ...model, inputs }, check, {
        property: 'deniability',
        within: LUCK.units,
        limit: UNIT,
      });
      const difference = differenceIn(question, comparison, budget);
      return difference && messageOf(whole, asked, comparison, [...assumed], difference);
    } catch (error) {
      if (error instanceof GaveUp || error instanceof Undecided) return undefined;
      if (!(error instanceof Refusal)) throw error;
      question = question && error.remedy && remedied(question, error.remedy, assumed);
      if (!question) return undefined;
    }
  }
  return undefined;
}

function differenceIn(question: Question, { check, sides }: Comparison, budget: Budget): string | undefined {
  const process = new Process(survey(question, budget, PROCESS.firstBits, Infinity));
  const { add, layout } = process;
  // Without `within`, the search ends at the first difference.
  const bounds = new Bounds<Difference>({ ...question, within: Infinity });
  const isSecret = question.sides && !check.bothWays ? add.variable(layout.space.levels(SIDE.name, START)[0]!) : ONE;
  searchRatios(process, bounds, isSecret);
  if (!bounds.evidence) return undefined;
  const { details } = describeDifference(process, bounds.evidence);
  return differenceText(
    { ...headingOf(question, check), ...(sides && { sides }), curve: [], ...details },
    textOf(bounds.low),
  );
}
