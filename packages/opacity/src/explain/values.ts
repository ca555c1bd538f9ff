// The values that remain possible, as people read them: how many, a short condition, and the values themselves if they are few.
import type { Algebra, Predicate, ValueSet } from '@efa/algebra';
import { formatTerm } from '@efa/core';
import type { Term, Value, Variable } from '@efa/core';
import { and, not, or, reference, referenceTo, substitute, within } from '@efa/core/internal';
import { memoised } from '@efa/observer/internal';
import type { DetailedEstimate } from '@efa/observer/internal';
import type { Narrowing, Values } from '../result.js';
import { literals } from '../witness.js';
import { unlessTooDear } from './parts.js';
import { isPlain } from './revealing.js';
import type { Subject } from './subject.js';

const MAX_LISTED = 4n;
const MAX_LENGTH = 140;
/** Strings and reals can only be counted one by one. */
const MAX_COUNTED = 16n;

/** One side of a range: a variable against a number. */
function boundOf(term: Term | undefined): { name: string; isLower: boolean; text: string } | undefined {
  const match =
    term &&
    'args' in term &&
    term.args.every(({ op }) => op === 'var' || op === 'const') &&
    /^([a-z_]\S*) ([<>])(=?) (-?\d\S*)$/i.exec(formatTerm(term));
  if (!match) return undefined;
  const [, name, sign, orEqual, limit] = match;
  return { name: name!, isLower: sign === '>', text: sign === '>' ? `${limit} <${orEqual}` : `<${orEqual} ${limit}` };
}

/** For printing only: `a >= 1 and a <= 5` becomes a name that reads `1 <= a <= 5`. */
function chained(term: Term, negated = false): Term {
  if (term.op === 'not') return not(chained(term.args[0]!, true));
  if (term.op === 'or') return or(term.args.map((part) => chained(part)));
  if (term.op !== 'and') return term;
  const parts: Term[] = [];
  for (const part of term.args) {
    const [low, high] = [boundOf(parts.at(-1)), boundOf(part)];
    if (low?.isLower && high?.isLower === false && low.name === high.name) {
      const text = `${low.text} ${low.name} ${high.text}`;
      parts.splice(-1, 1, reference(negated && term.args.length === 2 ? `(${text})` : text, 'bool'));
    } else parts.push(chained(part));
  }
  return and(parts);
}

/** The shortest that is short enough. */
function written(...terms: (Term | undefined)[]): string | undefined {
  const texts = terms.flatMap((term) => (term && isPlain(term) ? [formatTerm(chained(term))] : []));
  return texts.filter(({ length }) => length <= MAX_LENGTH).sort((a, b) => a.length - b.length)[0];
}

function valuesOf(
  variables: readonly Variable[],
  count?: bigint | 'infinite',
  condition?: string,
  members?: readonly (readonly Value[])[],
): Values {
  return {
    ...(count !== undefined && { count: String(count) }),
    ...(condition !== undefined && { condition }),
    ...(members && { listed: members.map((values) => literals(variables, values)) }),
  };
}

/** The predicate is over these variables alone, and keeps them within their types. */
function describe(algebra: Algebra, predicate: Predicate, variables: readonly Variable[]): Values {
  const set = unlessTooDear(() => algebra.describe(predicate, variables));
  const counted = set ? undefined : unlessTooDear(() => algebra.count(predicate, variables, MAX_COUNTED));
  const count = counted === 'infinite' ? counted : counted?.exact ? counted.count : set?.count;
  const members =
    typeof count === 'bigint' && count <= MAX_LISTED
      ? (set?.members ?? unlessTooDear(() => [...algebra.solutions(predicate, variables.map(referenceTo))]))
      : undefined;
  const bounds = algebra.and(variables.map((variable) => within(referenceTo(variable), variable.type)));
  const condition = set?.condition
    ? written(set.condition, predicate)
    : written(isPlain(predicate) ? unlessTooDear(() => algebra.simplify(predicate, bounds)) : undefined);
  return valuesOf(variables, count, condition, members);
}

/** A count may be beyond the largest double. */
function log2(count: bigint): number {
  const shift = Math.max(0, count.toString(2).length - 64);
  return shift + Math.log2(Number(count >> BigInt(shift)));
}

const finite = ({ count }: Values): bigint => (count && count !== 'infinite' ? BigInt(count) : 0n);

/** The values of the subject in each estimate. The two ends say most, so they come first. */
export function narrowingOf(
  algebra: Algebra,
  estimates: readonly DetailedEstimate[],
  subject: Subject,
): Narrowing | undefined {
  const { holders, variables, fixed } = subject;
  const names = new Map(holders.map(({ name }, i) => [name, referenceTo(variables[i]!)]));
  const described = memoised((set: Predicate | ValueSet) =>
    'op' in set
      ? describe(algebra, algebra.predicate(substitute(set, names)), variables)
      : valuesOf(variables, set.count, written(set.condition && substitute(set.condition, names)), set.members),
  );
  const possible: Values[] = [];
  for (const i of new Set([estimates.length - 1, ...estimates.keys()]))
    possible[i] = unlessTooDear(() => described(estimates[i]!.values(holders))) ?? {};
  if (possible.every(({ count, condition }) => count === undefined && condition === undefined)) return undefined;
  const [first, last] = [finite(possible[0]!), finite(possible.at(-1)!)];
  return {
    variables: variables.map(({ name }) => name),
    fixed,
    possible,
    ...(fixed && first > 0n && last > 0n && { bits: Number((log2(first) - log2(last)).toPrecision(6)) }),
  };
}
