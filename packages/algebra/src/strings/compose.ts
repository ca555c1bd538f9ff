// Hidden strings from which, with constants, a seen one is joined, or to which it is related in another way.
import type { Term } from '@efa/core';
import { TOO_HARD, and, apply, argumentsOf, conjuncts, equal, exists, mentions, substitute } from '@efa/core/internal';
import type { Reference } from '@efa/core/internal';
import { prepared } from './abstraction.js';
import type { Context } from './abstraction.js';
import { compositionOf, isRegular } from './regular.js';
import { definitionIn, isStringTest, lengthOf, piecesOf, rewrite, text, textOf } from './terms.js';

/**
 * `exists hidden: predicate`. A quantifier may stay, in the form that is read as a language, since a pattern for it can be
 * exponentially longer.
 */
export function compose(context: Context, original: Term, hidden: readonly Reference[]): Term {
  const predicate = prepared(context, original);
  for (const relation of conjuncts(predicate)) {
    const own = hidden.filter(({ name }) => mentions(relation, name));
    const composition = compositionOf(exists(own, relation));
    if (own.length === 0 || composition?.whole.op !== 'var' || composition.conditions.length > 0) continue;
    if (own.length === 1 && relation.op === '==') return unwrapped(predicate, relation, composition.whole, own[0]!);
    const isOwn = (part: Term): boolean => own.some(({ name }) => mentions(part, name));
    const language = exists(own, and(conjuncts(predicate).filter(isOwn)));
    if (!isRegular(language)) continue;
    context.languages.of(language, context.budget);
    return and([language, ...conjuncts(predicate).filter((part) => !isOwn(part))]);
  }
  throw TOO_HARD;
}

/** The whole determines its only hidden piece, so each test of that piece is a test of the whole. */
function unwrapped(predicate: Term, equation: Term, whole: Reference, hidden: Reference): Term {
  const joined = argumentsOf(equation).find((side) => mentions(side, hidden.name))!;
  const texts = piecesOf(joined).map(textOf);
  const at = texts.indexOf(undefined);
  const [prefix, suffix] = [texts.slice(0, at).join(''), texts.slice(at + 1).join('')];
  const around = (pattern: string): Term =>
    apply('matches', [whole, text(escaped(prefix) + pattern + escaped(suffix))]);
  return rewrite(predicate, (part) => {
    if (!mentions(part, hidden.name)) return part;
    if (part === equation) return suffix ? around('.*') : apply('startsWith', [whole, text(prefix)]);
    if (part.op === 'len') return apply('-', [lengthOf(whole), lengthOf(text(prefix + suffix))]);
    if (part.op !== 'exists' && !isStringTest(part)) return undefined;
    const definition = definitionIn(part, (name) => name === hidden.name);
    if (definition) return equal(whole, substitute(joined, new Map([[hidden.name, definition[1]]])));
    if (!isRegular(part)) throw TOO_HARD;
    const pattern = part.op === 'matches' && part.args[0]!.op === 'var' ? textOf(part.args[1]!) : undefined;
    // An anchor may stand only at an end of a whole pattern.
    if (pattern !== undefined && !/\$|(?<!\[)\^|\\\[\^/.test(pattern)) return around(`(${pattern})`);
    return exists([hidden], and([equation, part]));
  });
}

const escaped = (literal: string): string => literal.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
