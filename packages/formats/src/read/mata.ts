// Mata's automata. Over bits there is one event, `read`, with a Boolean parameter for each bit.
import type { Document } from '@efa/core/internal';
import { AT, Identifiers, eventKeys } from './draft.js';
import type { Draft, TransitionDraft } from './draft.js';

type Line = readonly [tokens: readonly string[], offset: number];

const BITS_EVENT = 'read';
const SYNTAX = new Map(
  Object.entries({
    '&': 'and',
    '|': 'or',
    '!': 'not',
    '(': '(',
    ')': ')',
    '\\true': 'true',
    '\\false': 'false',
    true: 'true',
    false: 'false',
  }),
);
const unquoted = (token: string): string =>
  token.startsWith('"') ? token.slice(1, -1).replace(/\\(.)/g, '$1') : token;

function* logicalLines(draft: Draft): Generator<Line> {
  let pending: [string[], number] | undefined;
  for (const [text, offset] of draft.lines()) {
    if (text.startsWith('#') && !pending) continue;
    const continued = text.endsWith('\\');
    pending ??= [[], offset];
    for (const [token] of (continued ? text.slice(0, -1) : text).matchAll(
      /"[^"\\]*(?:\\.[^"\\]*)*"|[()&|!"]|[^\s()&|!"]+/g,
    )) {
      pending[0].push(token === '"' ? draft.fail('This name is never closed.', offset) : token);
    }
    if (continued) continue;
    yield pending;
    pending = undefined;
  }
  if (pending?.[0].length) yield pending;
}

export function readMata(draft: Draft): Document {
  const lines = logicalLines(draft);
  const [[kind], start] = (lines.next().value as Line | undefined) ?? draft.fail('The file is empty.', 0);
  if (!kind?.startsWith('@')) draft.fail('Expected @NFA-explicit or @NFA-bits.', start);
  if (kind !== '@NFA-explicit' && kind !== '@NFA-bits') draft.refuse(`An automaton of the kind ${kind}`, start);
  const [states, letters, silent] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const sets = { '%Initial': [] as Line[], '%Final': [] as Line[] };
  const identifiers = new Identifiers();
  const bit = (token: string): string => (letters.add(unquoted(token)), identifiers.of(unquoted(token)));
  const transitions: TransitionDraft[] = [];

  for (const [[first, ...rest], offset] of lines) {
    if (first!.startsWith('@')) draft.refuse('A second automaton in one file', offset);
    else if (first === '%Initial' || first === '%Final') {
      sets[first].push([rest, offset]);
      for (const token of rest) if (!SYNTAX.has(token)) states.add(unquoted(token));
    } else if (first === '%States-enum') for (const token of rest) states.add(unquoted(token));
    else if (first === '%Alphabet-enum') for (const token of rest) letters.add(unquoted(token));
    else if (first === '%Epsilon' && kind === '@NFA-explicit')
      for (const name of statesIn([rest, offset], undefined, draft)) silent.add(name);
    else if (first!.startsWith('%')) {
      if (!/^%(Alphabet|States)-(auto|marked|numbers|chars|utf)/.test(first!)) draft.refuse(`The key ${first}`, offset);
    } else {
      const [from, target] = [unquoted(first!), rest.pop()];
      const label = kind === '@NFA-bits' && rest.at(-1) === '&' ? rest.slice(0, -1) : rest;
      if (target === undefined || label.length === 0 || (kind === '@NFA-explicit' && label.length > 1))
        draft.fail('Expected a transition: a state, a label and a state.', offset);
      states.add(from);
      if (label.join() === '\\false') continue;
      if (SYNTAX.has(target)) draft.refuse('A formula in place of a target state', offset);
      states.add(unquoted(target));
      const step = { from, to: unquoted(target), [AT]: offset };
      if (kind === '@NFA-bits')
        transitions.push({
          ...step,
          event: BITS_EVENT,
          guard: label.map((token) => SYNTAX.get(token) ?? bit(token)).join(' '),
        });
      else transitions.push({ ...step, event: (letters.add(unquoted(label[0]!)), unquoted(label[0]!)) });
    }
  }

  const bits = [...letters]
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    .map((name) => [identifiers.of(name), 'bool']);
  const flags = new Map(
    [...letters].map((letter) => [letter, { observable: !silent.has(letter), controllable: true }]),
  );
  const [initial, marked] = Object.values(sets).map((given) => given.flatMap((line) => statesIn(line, states, draft)));
  return draft.finish({
    ...(kind === '@NFA-bits' ? { events: { [BITS_EVENT]: Object.fromEntries(bits) } } : eventKeys(flags)),
    states: [...states],
    initial,
    marked,
    transitions,
  });
}

/** A list, a disjunction, or, among `all`, a conjunction of the states that are left out. */
function statesIn([tokens, offset]: Line, all: ReadonlySet<string> | undefined, draft: Draft): string[] {
  const names = tokens.filter((token) => !SYNTAX.has(token)).map(unquoted);
  const operators = tokens
    .filter((token) => SYNTAX.has(token) && token !== '(' && token !== ')')
    .map((token) => SYNTAX.get(token));
  if (operators.every((operator) => operator === 'or') || (operators.join() === 'false' && names.length === 0))
    return names;
  const pattern = tokens.map((token) => (SYNTAX.has(token) ? SYNTAX.get(token) : 'q')).join(' ');
  const complement = pattern === 'true' || pattern === names.map(() => 'not q').join(' and ');
  const excluded = new Set(names);
  return all && complement
    ? [...all].filter((state) => !excluded.has(state))
    : draft.refuse('This formula over states', offset);
}
