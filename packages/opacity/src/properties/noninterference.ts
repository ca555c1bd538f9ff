import type { Disclosure, Model, Term, Value, Variable } from '@efa/core';
import {
  and,
  assign,
  conjuncts,
  constant,
  defined,
  equal,
  evaluate,
  folded,
  freeVariables,
  holds,
  mentions,
  not,
  or,
  referenceTo,
  sameValue,
  sortOf,
  substitute,
  where,
} from '@efa/core/internal';
import { literals } from '../witness.js';
import { demand } from './property.js';
import type { Property } from './property.js';
import { allEqual, ghostOf, startValuesOf } from './start-values.js';
import { bindingsText } from './words.js';

const renaming = (from: readonly Variable[], to: readonly Variable[]): [string, Term][] =>
  from.map(({ name }, i) => [name, referenceTo(to[i]!)]);

/** The conjuncts that bear on some variables, if only through others. A run's own start satisfies the rest. */
function conditionsOn(variables: readonly Variable[], initially: Term): Term {
  const all = conjuncts(initially);
  const uses = new Map<string, Term[]>();
  for (const own of all)
    for (const name of freeVariables(own).keys()) (uses.get(name) ?? uses.set(name, []).get(name)!).push(own);
  const names = new Set(variables.map(({ name }) => name));
  const taken = new Set<Term>();
  for (const name of names)
    for (const own of uses.get(name) ?? []) {
      if (!taken.has(own)) for (const other of freeVariables(own).keys()) names.add(other);
      taken.add(own);
    }
  return and(all.filter((own) => taken.has(own)));
}

/** An event's parameters as `mayLearn` names them. */
function qualified({ events }: Model, { event }: Disclosure): Variable[] {
  const { name, params } = events[event ?? -1] ?? { params: [] };
  return params.map((param) => ({ name: `${name}.${param.name}`, type: param.type }));
}

/**
 * Each run looks like one with any other possible value that `mayLearn` does not tell from its own. The real side picks that
 * value at the start and takes only steps that do not excuse it, and the cover must start with it.
 */
export const noninterference: Property = {
  learns: 'more of a secret value than the design means to tell',

  question({ model, check: { secretValue, mayLearn = [] } }) {
    const secret = secretValue!;
    const others = secret.map((variable) => ghostOf(variable, 'other'));
    // The other value is possible if it is initial beside some values of the rest.
    const initially = conditionsOn(secret, holds(model.initially));
    const rest = model.variables.filter(
      ({ name }) => mentions(initially, name) && !secret.some((own) => own.name === name),
    );
    const beside = rest.map((variable) => ghostOf(variable, 'other'));
    const possible = substitute(initially, new Map([...renaming(secret, others), ...renaming(rest, beside)]));
    const own = startValuesOf(model, secret);

    const agrees = (disclosure: Disclosure): Term => {
      const params = renaming(qualified(model, disclosure), model.events[disclosure.event ?? -1]?.params ?? []);
      const both = (term: Term): [Term, Term] =>
        [own.holders, others].map((values) => substitute(term, new Map([...params, ...renaming(secret, values)]))) as [
          Term,
          Term,
        ];
      const [isDefined, otherIsDefined] = both(defined(disclosure.term));
      return and([equal(isDefined, otherIsDefined), or([not(isDefined), equal(...both(folded(disclosure.term)))])]);
    };
    const agreeAt = (event: number | undefined): Term =>
      and(mayLearn.filter((told) => told.event === event).map(agrees));
    return {
      model,
      moment: 'end',
      ghosts: [...others.map((other) => ({ ...other, shared: true })), ...beside, ...own.ghosts],
      real: {
        start: where(and([own.start, possible, not(allEqual(secret, others)), agreeAt(undefined)])),
        guards: new Map(
          mayLearn.flatMap(({ event }) => (event === undefined ? [] : [[event, agreeAt(event)] as const])),
        ),
      },
      cover: { start: where(allEqual(secret, others)) },
    };
  },

  confirm({ model, check: { secretValue, mayLearn = [] } }, { run, units, ghosts, admits }) {
    const secret = secretValue!;
    const start = assign(model.variables, run.start.variables);
    const other = secret.map((variable) => ghosts.get(ghostOf(variable, 'other').name)!);
    for (const told of mayLearn) {
      const steps = run.steps.filter(({ transition }) => model.transitions[transition]!.event === told.event);
      for (const { params } of told.event === undefined ? [{ params: [] }] : steps) {
        const result = (values: Iterable<[string, Value]>): Value | undefined =>
          evaluate(told.term, new Map([...values, ...assign(qualified(model, told), params)]));
        const [a, b] = [result(start), result(assign(secret, other))];
        demand(a === undefined || b === undefined ? a === b : sameValue(a, b), 'mayLearn excuses the other value');
      }
    }
    const from = where(
      and(secret.map((variable, i) => equal(referenceTo(variable), constant(other[i]!, sortOf(variable.type))))),
    );
    demand(admits([{ from }]), 'the other value is not possible');
    demand(!admits([{ from, units }]), 'it has a cover');
    return { secretAt: 0, ruledOut: literals(secret, other) };
  },

  conclusion: (_, { ruledOut }) => `rules out ${bindingsText(ruledOut)}, which mayLearn does not excuse`,
  vacuity: (name) => `The secret of ${name} has one possible value, or mayLearn tells all of it`,
};
