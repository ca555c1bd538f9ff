// Predicate abstraction of the values that have no bound. The cover must keep them equal to the real run's, so a test of them has
// the same answer on both sides, whatever they are. A step therefore shows the answers to those tests, and which term each such
// variable gets. The rest of the model is finite, and a cover there is a cover of the model.
import type { Algebra } from '@efa/algebra';
import type { Event, Model, Parameter, Term, Transition, Update } from '@efa/core';
import {
  TRUE,
  and,
  apply,
  conjuncts,
  constant,
  defined,
  equal,
  folded,
  holds,
  isFalse,
  isQuantified,
  isTrue,
  mentions,
  reference,
  referenceTo,
  sizeOf,
  sortOf,
  substitute,
  within,
} from '@efa/core/internal';
import { namesInRegions, regionsIn, unbounded } from '../../question.js';
import type { Question } from '../../question.js';
import { Common, isAtom } from './common.js';

/** With total terms, the parameters' types in the guard, and without the hidden values that only the guard reads. */
function prepared({ events }: Model, algebra: Algebra, step: Transition): Transition {
  const { params } = events[step.event]!;
  const update = step.update.map(({ variable, value }) => ({ variable, value: folded(value) }));
  const types = params.map((param) => within(referenceTo(param), param.type));
  const guard = algebra.and([...types, holds(step.guard), ...step.update.map(({ value }) => defined(value))]);
  const local = params.filter(
    ({ name, type, seenWhen }) =>
      isFalse(seenWhen) && sizeOf(type) === undefined && !update.some(({ value }) => mentions(value, name)),
  );
  const without = algebra.project(guard, local);
  return { ...step, guard: isQuantified(without) ? guard : without, update };
}

/** What all steps that look alike show on top of their own values: a parameter for each test, and one for each variable. */
class Extras {
  readonly tests = new Map<Term, Parameter>();
  readonly values = new Map<string, Term[]>();

  testOf(atom: Term): Term {
    if (!this.tests.has(atom))
      this.tests.set(atom, { name: `#test${this.tests.size}`, type: { kind: 'bool' }, seenWhen: TRUE });
    return referenceTo(this.tests.get(atom)!);
  }

  /** A number for the term. It is 0 if the variable keeps its value. */
  numberOf(name: string, value: Term): Term {
    if (value.op === 'var' && value.name === name) return constant(0n, 'int');
    const known = this.values.get(name) ?? this.values.set(name, []).get(name)!;
    return constant(BigInt(known.includes(value) ? known.indexOf(value) + 1 : known.push(value)), 'int');
  }

  get params(): Parameter[] {
    const choices = [...this.values].map(([name, { length }]): Parameter => {
      return { name: `#gets.${name}`, type: { kind: 'int', min: 0n, max: BigInt(length) }, seenWhen: TRUE };
    });
    return [...this.tests.values(), ...choices];
  }
}

/** A question about a finite model, whose "opaque" holds of this one too. There is none if the secret itself has no bound. */
export function abstracted(question: Question, algebra: Algebra): Question | undefined {
  const { model: written, anonymitySet, moment, real, cover } = question;
  if (written.events.some(({ params }) => params.some(({ seenWhen }) => seenWhen.op !== 'const'))) return undefined;
  const model = { ...written, transitions: written.transitions.map((step) => prepared(written, algebra, step)) };
  const common = new Common(model);
  const read = [...namesInRegions(regionsIn(question)), ...(anonymitySet?.variables ?? []).map(({ name }) => name)];
  if (read.some((name) => common.has(name))) return undefined;

  const looks = new Map<string, Extras>();
  let revealsSilence = false;
  const steps = model.transitions.map((step) => {
    const { name, seen, params } = model.events[step.event]!;
    const shown = params.filter(({ seenWhen }) => isTrue(seenWhen));
    const isCommon = (param: Parameter): boolean => common.has(param.name, step.event);
    const isSilent = !seen && shown.length === 0;
    const usesCommon = [
      step.guard,
      ...step.update.flatMap(({ variable, value }) => [referenceTo(variable), value]),
    ].some((term) => common.isIn(term, step.event));
    const own = params.filter((param) => !isCommon(param));
    if (isSilent && !usesCommon) return { step, params: own, sets: new Map<string, Term>() };
    revealsSilence ||= isSilent;
    // Two steps look alike only if they did before, and have the common values in the same places.
    const look = JSON.stringify([seen && name, shown.map((param) => [sortOf(param.type), isCommon(param)])]);
    const extras = looks.get(look) ?? looks.set(look, new Extras()).get(look)!;
    const places = new Map(
      [shown, params.filter((param) => !shown.includes(param) && isCommon(param))].flatMap((list, isHidden) =>
        list.map(
          ({ name: own, type }, i) => [own, reference(`#${isHidden}.${i}.${sortOf(type)}`, sortOf(type))] as const,
        ),
      ),
    );
    const placed = (term: Term): Term => algebra.predicate(substitute(term, places));
    const done = new Map<Term, Term>();
    const abstract = (term: Term): Term => {
      if (!common.isIn(term, step.event)) return term;
      if (!done.has(term))
        done.set(
          term,
          'args' in term && !isAtom(term) ? apply(term.op, term.args.map(abstract)) : extras.testOf(placed(term)),
        );
      return done.get(term)!;
    };
    const numbered = (name: string, term: Term): Term =>
      term.op === 'if'
        ? apply('if', [abstract(term.args[0]!), ...term.args.slice(1).map((arg) => numbered(name, arg))])
        : extras.numberOf(name, placed(term));
    const [kept, sets] = [[] as Update[], new Map<string, Term>()];
    for (const { variable, value } of step.update)
      if (common.has(variable.name)) sets.set(variable.name, numbered(variable.name, value));
      else kept.push({ variable, value: abstract(value) });
    return { step: { ...step, guard: abstract(step.guard), update: kept }, params: own, sets, look, extras };
  });
  // Steps that were silent would now use up k.
  if (revealsSilence && moment === 'arrival' && (real.at || cover.at !== cover.after)) return undefined;

  const events = steps.map(({ step, params, look, extras }): Event => {
    return {
      ...model.events[step.event]!,
      ...(look && { name: look, seen: true }),
      params: [...params, ...(extras?.params ?? [])],
    };
  });
  const transitions = steps.map(({ step, sets, extras }, event): Transition => {
    const gets = [...(extras?.values.keys() ?? [])].map((name) =>
      equal(reference(`#gets.${name}`, 'int'), sets.get(name) ?? constant(0n, 'int')),
    );
    return { ...step, event, guard: and([step.guard, ...gets]) };
  });
  const finite: Model = {
    ...model,
    events,
    transitions,
    variables: model.variables.filter(({ name }) => !common.has(name)),
    initially: and(conjuncts(holds(model.initially)).filter((part) => !common.isIn(part))),
  };
  return { ...(revealsSilence ? unbounded(question) : question), model: finite };
}
