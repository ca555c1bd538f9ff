// Strings and patterns as SMT-LIB, still in our own characters.
import type { Term } from '@efa/core';
import { LAST_CODE_POINT, codePoints, operate, parseRegex, perTerm, treeSize } from '@efa/core/internal';
import type { Reference, Regex } from '@efa/core/internal';
import { Z3 } from '../tuning.js';
import { AFTER_SURROGATES, FIRST_SURROGATE, escaped } from './alphabet.js';

/** A condition on one string, as the regular language of the strings that meet it. */
interface Language {
  readonly subject: Reference;
  readonly regex: string;
  /** Whether it tests more than equality and length, which Z3 decides well as they are. */
  readonly patterned: boolean;
}

/**
 * Joins the arguments of `and` or `or` that test the same string into one language, and leaves the `rest`.
 * Z3 decides a single language at once, but may never end on a pattern against the negation of a suffix, or on two bounds.
 */
export function joinLanguages(op: 'and' | 'or', args: readonly Term[]): { languages: Language[]; rest: Term[] } {
  const bySubject = new Map<string, Term[]>();
  for (const arg of args) {
    const name = languageOf(arg)?.subject.name;
    if (name !== undefined) (bySubject.get(name) ?? bySubject.set(name, []).get(name)!).push(arg);
  }
  const groups = [...bySubject.values()].filter(
    (group) => group.length > 1 && group.some((arg) => languageOf(arg)!.patterned),
  );
  const joined = new Set(groups.flat());
  return { languages: groups.map((group) => combined(op, group)!), rest: args.filter((arg) => !joined.has(arg)) };
}

const languageOf: (term: Term) => Language | undefined = perTerm((term) => {
  if (!('args' in term) || term.sort !== 'bool' || treeSize(term) > Z3.maxSize) return undefined;
  const { op, args } = term;
  if (op === 'not' || op === 'and' || op === 'or') return combined(op, args);
  const at = args.findIndex((arg) => arg.op === 'const');
  const [fixed, other] = [args[at], args[1 - at]];
  if (args.length !== 2 || fixed?.op !== 'const' || !other) return undefined;
  if (other.op === 'len') {
    const [subject] = other.args as [Term];
    const n = fixed.value as bigint;
    if (subject.op !== 'var' || n < 1n || n > Z3.maxLength) return undefined;
    const exactly = `((_ re.loop ${n} ${n}) re.allchar)`;
    const classes = [`(re.comp (re.++ ${exactly} re.all))`, exactly, `(re.++ ${exactly} re.allchar re.all)`];
    const met = classes.filter((_, i) =>
      operate(op, 'bool', at === 0 ? [n, n + BigInt(i - 1)] : [n + BigInt(i - 1), n]),
    );
    return { subject, regex: combine('re.union', met, 're.none'), patterned: false };
  }
  if (other.op !== 'var' || other.sort !== 'string') return undefined;
  const text = fixed.value as string;
  if ((op === '<' || op === '<=') && text.length <= Z3.maxLength) {
    const regex = before(codePoints(text), (op === '<=') === (at === 1));
    return { subject: other, regex: at === 1 ? regex : `(re.comp ${regex})`, patterned: true };
  }
  if (at === 0 && op !== '==') return undefined;
  if (op === 'matches') return { subject: other, regex: writeRegex(parseRegex(text)), patterned: true };
  const word = `(str.to_re ${writeString(codePoints(text))})`;
  const regex = (
    {
      '==': word,
      startsWith: `(re.++ ${word} re.all)`,
      endsWith: `(re.++ re.all ${word})`,
      contains: `(re.++ re.all ${word} re.all)`,
    } as Partial<Record<typeof op, string>>
  )[op];
  return regex ? { subject: other, regex, patterned: op !== '==' } : undefined;
});

/** The strings that come before a word, and the word itself if `inclusive`. */
const before = (word: readonly number[], inclusive: boolean): string =>
  word.reduceRight(
    (rest, point) =>
      `(re.union (str.to_re "") (re.++ ${writeRange([0, point - 1])} re.all) (re.++ (str.to_re ${writeString([point])}) ${rest}))`,
    inclusive ? '(str.to_re "")' : 're.none',
  );

function combined(op: 'not' | 'and' | 'or', args: readonly Term[]): Language | undefined {
  const parts = args.map(languageOf);
  const subject = parts[0]?.subject;
  if (!subject || !parts.every((part): part is Language => part?.subject.name === subject.name)) return undefined;
  const name = { not: 're.comp', and: 're.inter', or: 're.union' }[op];
  return {
    subject,
    regex: `(${name} ${parts.map(({ regex }) => regex).join(' ')})`,
    patterned: parts.some(({ patterned }) => patterned),
  };
}

const combine = (op: string, parts: string[], neutral: string): string =>
  parts.length > 1 ? `(${op} ${parts.join(' ')})` : (parts[0] ?? neutral);

export function writeString(points: readonly number[]): string {
  const escape = (point: number): string =>
    point >= 32 && point < 127 && point !== 34 && point !== 92 ? String.fromCharCode(point) : escaped(point);
  return `"${points.map(escape).join('')}"`;
}

export function writeRegex(regex: Regex): string {
  switch (regex.kind) {
    case 'set':
      return combine('re.union', regex.ranges.map(writeRange), 're.none');
    case 'sequence':
      return combine('re.++', regex.parts.map(writeRegex), '(str.to_re "")');
    case 'choice':
      return combine('re.union', regex.parts.map(writeRegex), 're.none');
    case 'repeat': {
      const part = writeRegex(regex.part);
      const exactly = (min: number, max: number): string =>
        max === 0 ? '(str.to_re "")' : `((_ re.loop ${min} ${max}) ${part})`;
      if (regex.max !== Infinity) return exactly(regex.min, regex.max);
      if (regex.min <= 1) return `(re.${regex.min === 0 ? '*' : '+'} ${part})`;
      return `(re.++ ${exactly(regex.min, regex.min)} (re.* ${part}))`;
    }
  }
}

/** A range may span the surrogates, which `Alphabet` leaves out, but cannot end among them. */
function writeRange([from, to]: readonly [number, number]): string {
  if (from === 0 && to === LAST_CODE_POINT) return 're.allchar';
  const isSurrogate = (point: number): boolean => point >= FIRST_SURROGATE && point < AFTER_SURROGATES;
  const first = isSurrogate(from) ? AFTER_SURROGATES : from;
  const last = isSurrogate(to) ? FIRST_SURROGATE - 1 : to;
  return first > last ? 're.none' : `(re.range ${writeString([first])} ${writeString([last])})`;
}
