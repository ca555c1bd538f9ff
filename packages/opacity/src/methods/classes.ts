// A proof of anonymity. If steps read a secret that never changes only through some terms, such as `east / 10`, then any secret that
// agrees on those terms has the very same runs. So it is enough that each class of such secrets is large.
import type { Term } from '@efa/core';
import { argumentsOf, equal, freeVariables, holds, mentions } from '@efa/core/internal';
import { Copy, NOW, rewrite } from '@efa/observer/internal';
import { tooFew } from './anonymity-set.js';
import type { Method } from './method.js';
import type { Task } from './task.js';

const START = new Copy('start');

function hasLargeClasses({ question: { model, real, cover, anonymitySet }, slice }: Task): boolean {
  const { algebra } = slice;
  const updated = new Set(model.transitions.flatMap(({ update }) => update.map(({ variable }) => variable.name)));
  const secret = anonymitySet!.variables;
  const ends = [real, cover].map(({ at }) =>
    model.states.map((_, state) => (at ? slice.region(at)(state) : algebra.and([]))),
  );
  if (secret.some(({ name }) => updated.has(name)) || ends[0]!.some((end, state) => end !== ends[1]![state]))
    return false;

  const frozen = new Set(NOW.all(model.variables.filter(({ name }) => !updated.has(name))).map(({ name }) => name));
  const isFrozen = (term: Term): boolean => [...freeVariables(term).keys()].every((name) => frozen.has(name));
  const updates = model.transitions.flatMap(({ to, update }, transition) =>
    update
      .filter(({ variable }) => slice.live[to]!.some(({ name }) => name === variable.name))
      .map(({ variable }) => algebra.predicate(slice.valueAfter(transition, variable))),
  );
  const read = new Set<Term>([...slice.enabled, ...ends[0]!, ...updates]);
  for (const term of read) if (!isFrozen(term)) for (const arg of argumentsOf(term)) read.add(arg);
  const names = NOW.all(secret).map(({ name }) => name);
  const told = [...read].filter((term) => isFrozen(term) && names.some((name) => mentions(term, name)));

  // The other run starts as the real one does, but for the secret.
  const others = model.variables.filter(({ name }) => !secret.some((own) => own.name === name));
  const inOther = (term: Term): Term => rewrite(term, NOW.to(START, others));
  const inReal = (term: Term): Term => rewrite(term, NOW.to(START, model.variables));
  const initially = NOW.read(holds(model.initially), model.variables);
  const given = algebra.and([...START.bounds(model.variables), inReal(initially)]);
  const possible = algebra.and([inOther(initially), ...told.map((term) => equal(inOther(term), inReal(term)))]);
  return !algebra.satisfiable(tooFew(algebra, given, possible, anonymitySet!));
}

/** It finds proofs only. Results call it `estimates`, whose way of counting it shares. */
export const classes: Method = {
  name: 'estimates',
  applies: ({ question }) => question.anonymitySet !== undefined,
  begin: (task) => ({ work: () => Promise.resolve(hasLargeClasses(task) ? 'opaque' : undefined) }),
};
