// A hidden string leaves behind only what its classes and their lengths allow.
import type { Term } from '@efa/core';
import { FALSE, TOO_HARD, and, constant, isFalse, mentions, or, substitute } from '@efa/core/internal';
import type { Reference } from '@efa/core/internal';
import { STRINGS } from '../tuning.js';
import { abstracted, prepared, standIn } from './abstraction.js';
import type { Context } from './abstraction.js';
import type { Automaton } from './automaton.js';
import { census, hasWords } from './lengths.js';
import { definitionIn, isStringTest, rewrite, text } from './terms.js';
import { wordOf } from './words.js';

/**
 * `exists hidden: predicate`, where the string has regular tests, a length, and equations with other strings.
 * It equals one of those others, or it is new. A class with more words than there are others always has a new one.
 */
export function eliminate(context: Context, original: Term, hidden: Reference): Term {
  const { languages, budget } = context;
  const predicate = prepared(context, original);
  const length = standIn(context, 'length', hidden, 'int');
  const values = new Set<Term>();
  const { body, tests } = abstracted(context, predicate, [hidden], (part) => {
    if (!mentions(part, hidden.name)) return part;
    if (part.op === 'len') return length;
    if (part.op !== 'exists' && !isStringTest(part)) return undefined;
    const definition = definitionIn(part, (name) => name === hidden.name);
    if (!definition) throw TOO_HARD;
    values.add(definition[1]);
    return FALSE;
  });
  const own = tests.get(hidden.name)!;
  const needed = values.size + 1;
  const singleOut = (words: readonly string[]): void => {
    for (const word of words) if (values.add(text(word)).size > needed + STRINGS.maxSingledOut) throw TOO_HARD;
  };
  const cases = languages.classes([...own.values()], budget).map(({ automaton, passes }) => {
    const rest = substitute(body, new Map([...own.keys()].map((name, i) => [name, constant(passes[i]!, 'bool')])));
    if (isFalse(rest)) return rest;
    if (!mentions(rest, length.name)) {
      const words = someWords(context, automaton, undefined, needed);
      if (words.length === needed) return rest;
      singleOut(words);
      return FALSE;
    }
    const lengths = census(automaton, needed, budget);
    lengths.counts.forEach((count, size) => {
      if (count === 0 || count === needed) return;
      if (size >= lengths.loop) throw TOO_HARD;
      singleOut(someWords(context, automaton, size, count));
    });
    return withoutLength(context, and([hasWords(lengths, needed, length), rest]), length);
  });
  return or([...cases, ...[...values].map((value) => substitute(predicate, new Map([[hidden.name, value]])))]);
}

function someWords({ languages, budget }: Context, all: Automaton, length: number | undefined, most: number): string[] {
  const words: string[] = [];
  for (let rest = all, word; (word = wordOf(rest, length, budget)) && words.push(word.text) < most;) {
    rest = languages.without(rest, word.text, budget);
  }
  return words;
}

/** Variables stand in for what is said of other strings, so that the question is arithmetic alone. */
function withoutLength(context: Context, predicate: Term, length: Reference): Term {
  const { algebra } = context;
  const originals = new Map<string, Term>();
  const arithmetic = rewrite(predicate, (part) => {
    if (part.op !== 'len' && part.op !== 'exists' && !isStringTest(part)) return undefined;
    const variable = standIn(context, 'other', part, part.op === 'len' ? 'int' : 'bool');
    originals.set(variable.name, part);
    return variable;
  });
  const result = algebra.project(algebra.predicate(arithmetic), [{ name: length.name, type: { kind: 'int' } }]);
  return substitute(result, originals);
}
