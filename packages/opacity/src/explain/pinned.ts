// An explanation is about one run, so what the question leaves open is fixed to what that run has.
import type { Term, Update, Value, Variable } from '@efa/core';
import {
  FALSE,
  TRUE,
  and,
  apply,
  equal,
  holds,
  not,
  number,
  or,
  parseValue,
  referenceTo,
  sortOf,
  where,
} from '@efa/core/internal';
import type { Claim } from '../properties/property.js';
import { having, otherOf } from '../properties/start-values.js';
import { narrowed } from '../question.js';
import type { Question } from '../question.js';
import type { Literals, RunDescription, Witness } from '../result.js';
import { variantOf } from '../variant.js';

const valueIn =
  (values: Literals) =>
  ({ name, type }: Variable): Value =>
    parseValue(values[name]!, sortOf(type))!;

/** The claim about a model that starts with the values which the intruder knows of this run. */
export function knownIn(claim: Claim, { start }: RunDescription): Claim {
  const { knows, ...check } = claim.check;
  return knows
    ? { ...claim, check, model: variantOf(claim.model, { initially: having(knows, valueIn(start.variables)) }) }
    : claim;
}

/** The question whose cover has the secret that a witness rules out: its start values, and its secret steps at the same points. */
export function aimedAt(question: Question, { ruledOut, run }: Pick<Witness, 'ruledOut' | 'run'>): Question {
  const { model, cover, shown, ghosts = [] } = question;
  const picked = model.variables.filter(({ name }) => ruledOut && Object.hasOwn(ruledOut, name));
  const start =
    ruledOut &&
    narrowed(
      cover.start,
      having(picked.map(otherOf), (_, i) => valueIn(ruledOut)(picked[i]!)),
    );
  if (!shown) return start ? { ...question, cover: { ...cover, start } } : question;

  // The cover counts its secret steps and its units.
  const counter = (name: string): Variable => ({ name, type: { kind: 'int', min: 0n, max: BigInt(run.length + 1) } });
  const [steps, units] = [counter('#steps'), counter('#units')];
  const is = (variable: Variable, count: number): Term => equal(referenceTo(variable), number(BigInt(count), 'int'));
  const counting = (variable: Variable, when: Term): Update => {
    const now = referenceTo(variable);
    return { variable, value: apply('if', [when, apply('+', [now, number(1n, 'int')]), now]) };
  };
  const shows = model.events.map(({ seen, params }) =>
    seen ? TRUE : or(params.map(({ seenWhen }) => holds(seenWhen))),
  );
  const allowed = new Map([...shown.keys()].map((event) => [event, FALSE as Term]));
  const punctual: Term[] = [];
  let [taken, seen] = [0, 0];
  for (const { event: name, ruledOut: values, unit } of run) {
    const event = model.events.findIndex((own) => own.name === name);
    if (values) {
      const params = model.events[event]!.params.filter((param) => Object.hasOwn(values, param.name));
      punctual.push(or([not(is(units, seen)), apply('<', [number(BigInt(taken), 'int'), referenceTo(steps)])]));
      const here = [is(steps, taken++), is(units, seen), unit === undefined ? not(shows[event]!) : shows[event]!];
      allowed.set(event, or([allowed.get(event)!, and([...here, having(params, valueIn(values))])]));
    }
    if (unit !== undefined) seen++;
  }
  // A run that shows a unit while a secret step is due can never catch up.
  for (const [event, when] of shows.entries())
    if (!shown.has(event)) allowed.set(event, or([not(when), and(punctual)]));
  const updates = new Map(
    shows.map((when, event) => [event, [counting(units, when), ...(shown.has(event) ? [counting(steps, TRUE)] : [])]]),
  );
  return {
    ...question,
    ghosts: [...ghosts, steps, units],
    cover: {
      start: narrowed(start ?? cover.start, and([is(steps, 0), is(units, 0)])),
      guards: allowed,
      updates,
      at: where(is(steps, taken)),
    },
  };
}
