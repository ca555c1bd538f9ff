// Satisfiability. With regular tests and lengths alone the abstraction is exact. A relation between strings is only
// approximated by it, so a solution is checked, and one that fails splits the question.
import type { Term, Value } from '@efa/core';
import {
  FALSE,
  TOO_HARD,
  TRUE,
  and,
  apply,
  conjuncts,
  constant,
  equal,
  evaluate,
  freeVariables,
  mentions,
  not,
  operate,
  or,
  substitute,
} from '@efa/core/internal';
import type { Application, Reference } from '@efa/core/internal';
import { anyValue } from '../backend.js';
import { STRINGS } from '../tuning.js';
import { abstracted, prepared, standIn } from './abstraction.js';
import type { Context } from './abstraction.js';
import { among, census, hasWords } from './lengths.js';
import { isRegular } from './regular.js';
import { definitionIn, isStringTest, lengthOf, partsOf, rewrite, stringsOf, text } from './terms.js';
import { wordOf } from './words.js';

type Values = Map<string, Value>;

export function solve(context: Context, predicate: Term): Values | undefined {
  const values = search(context, prepared(context, predicate));
  for (const { name, sort } of freeVariables(predicate).values())
    if (values && !values.has(name)) values.set(name, anyValue(sort));
  return values;
}

function search(context: Context, predicate: Term): Values | undefined {
  const pinned = conjuncts(predicate)
    .map(definitionOf)
    .find((found) => found?.[1].op === 'const');
  if (pinned) return solveWith(context, predicate, ...pinned);
  const guess = solveAbstraction(context, predicate);
  if (!guess) return undefined;
  const { values, assumed } = guess;
  const wrong = [...assumed.keys()].filter((relation) => evaluate(relation, values) !== assumed.get(relation));
  if (wrong.length === 0) return values;
  context.budget.spend(STRINGS.splitEffort);
  const equation = wrong.find((relation) => assumed.get(relation) && definitionOf(relation));
  if (equation) {
    const rest = rewrite(predicate, (part) => (part === equation ? FALSE : part.op === 'exists' ? part : undefined));
    return solveWith(context, predicate, ...definitionOf(equation)!) ?? solve(context, and([rest, not(equation)]));
  }
  // Once one side keeps its value, the relation is a regular test of the other.
  const refuted: Term[] = [];
  for (const variable of stringsOf(wrong[0]!)) {
    const value = text(values.get(variable.name) as string);
    const found = solveWith(context, predicate, variable, value);
    if (found) return found;
    refuted.push(not(equal(variable, value)));
  }
  return solve(context, and([predicate, ...refuted]));
}

const definitionOf = (test: Term): [Reference, Term] | undefined => definitionIn(test, () => true);

function solveWith(context: Context, predicate: Term, { name }: Reference, value: Term): Values | undefined {
  const found = solve(context, substitute(predicate, new Map([[name, value]])));
  for (const other of stringsOf(value)) if (found && !found.has(other.name)) found.set(other.name, '');
  return found?.set(name, evaluate(value, found)!);
}

/** Values that meet the regular tests, with what they would have to make of each relation to meet the predicate. */
function solveAbstraction(
  context: Context,
  predicate: Term,
): { values: Values; assumed: Map<Term, boolean> } | undefined {
  const { algebra, languages, budget } = context;
  const strings = stringsOf(predicate);
  const relations = partsOf(predicate, isStringTest).filter((test) => !isRegular(test)) as Application[];
  const facts = [...relations.map(aboutLengths), ...aboutOrder(context, predicate, relations)];
  const { body, tests } = abstracted(context, algebra.and([predicate, ...facts]), strings, (part) => {
    if (part.op === 'exists') throw TOO_HARD;
    if (part.op === 'len') return standIn(context, 'length', part.args[0]!, 'int');
    return isStringTest(part) ? standIn(context, 'relation', part, 'bool') : undefined;
  });
  const meanings = new Map<string, Term>();
  const parts = strings.map((variable) => {
    const own = tests.get(variable.name)!;
    const [index, length] = [standIn(context, 'class', variable, 'int'), standIn(context, 'length', variable, 'int')];
    // The arithmetic prefers small numbers, so the classes with the best words come first.
    const classes = languages
      .classes([...own.values()], budget)
      .map((found) => ({ ...found, word: wordOf(found.automaton, undefined, budget)! }))
      .sort((a, b) => Number(b.word.printable) - Number(a.word.printable) || a.word.text.length - b.word.text.length);
    [...own.keys()].forEach((name, i) =>
      meanings.set(
        name,
        among(
          classes.map(({ passes }) => passes[i]!),
          index,
        ),
      ),
    );
    const measured = mentions(body, length.name);
    const cases = classes.map(({ automaton }, i) =>
      and([
        equal(index, constant(BigInt(i), 'int')),
        measured ? hasWords(census(automaton, 1, budget), 1, length) : TRUE,
      ]),
    );
    const read = (numbers: Values): string => {
      const { automaton, word } = classes[Number(numbers.get(index.name))]!;
      return measured ? wordOf(automaton, Number(numbers.get(length.name)), budget)!.text : word.text;
    };
    return { name: variable.name, possible: or(cases), read };
  });
  const question = algebra.and([...parts.map(({ possible }) => possible), substitute(body, meanings)]);
  const flags = relations.map((relation) => standIn(context, 'relation', relation, 'bool'));
  const unknowns: Reference[] = [...freeVariables(question).values(), ...flags];
  const answer = algebra.witness(question, unknowns);
  if (!answer) return undefined;
  const numbers: Values = new Map(unknowns.map(({ name }, i) => [name, answer[i]!]));
  const values: Values = new Map([...numbers].filter(([name]) => mentions(predicate, name)));
  for (const { name, read } of parts) values.set(name, read(numbers));
  return { values, assumed: new Map(relations.map((relation, i) => [relation, numbers.get(flags[i]!.name) === true])) };
}

function aboutLengths(relation: Application): Term {
  if (!['==', 'startsWith', 'endsWith', 'contains'].includes(relation.op)) return TRUE;
  const [whole, part] = relation.args.map(lengthOf);
  return or([not(relation), apply(relation.op === '==' ? '==' : '<=', [part!, whole!])]);
}

/** Strings are ordered as some integers are. Those of the constants leave room for all other strings between them. */
function aboutOrder(context: Context, predicate: Term, relations: readonly Application[]): Term[] {
  const isOrder = ({ op }: Term): boolean => op === '<' || op === '<=';
  const related = new Set(relations.filter(isOrder).flatMap(({ args }) => args));
  const comparisons = (partsOf(predicate, isStringTest) as Application[]).filter(
    (test) => (isOrder(test) || test.op === '==') && test.args.some((side) => side.op !== 'const' && related.has(side)),
  );
  const sides = [...new Set(comparisons.flatMap(({ args }) => args))];
  const constants: Term[] = sides
    .filter((side) => side.op === 'const')
    .sort((a, b) => (operate('<', 'bool', [a.value, b.value]) ? -1 : 1));
  const rankOf = (side: Term): Term =>
    side.op === 'const'
      ? constant(BigInt(constants.indexOf(side) * sides.length), 'int')
      : standIn(context, 'rank', side, 'int');
  return comparisons.map((test) => equal(test, apply(test.op, test.args.map(rankOf))));
}
