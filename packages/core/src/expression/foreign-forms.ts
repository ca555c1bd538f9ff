// Where a user writes the form of another language, the error shows ours. Each function gives '' if it has no advice.

/** Past this, advice would be no help, and its patterns would take too long. */
const MOST_CHARACTERS = 2000;

const write = (form: string): string => ` Write "${form}".`;

/** What other languages call each of our forms, given the collection and the first argument. */
const FORMS: readonly (readonly [names: string, form: (whole: string, part: string) => string])[] = [
  ['includes include contains has member indexOf', (whole, part) => `${part} in ${whole}`],
  ['length size count card', (whole) => `len(${whole})`],
  ['isEmpty empty', (whole) => `len(${whole}) == 0`],
  ['add push append insert', (whole, part) => `${whole} + [${part}]`],
  ['remove delete discard', (whole, part) => `${whole} - [${part}]`],
  ['union', (whole, part) => `${whole} + ${part}`],
  ['difference', (whole, part) => `${whole} - ${part}`],
  ['intersection intersect', (whole, part) => `${whole} & ${part}`],
  ['get at', (whole, part) => `${whole}[${part}]`],
  ['equals', (whole, part) => `${whole} == ${part}`],
  ['some any exists anyMatch find', (whole) => `any(x in ${whole}, …)`],
  ['every all forall forAll allMatch', (whole) => `all(x in ${whole}, …)`],
  ['filter', (whole) => `count(x in ${whole}, …)`],
  ['reduce sum', (whole) => `sum(x in ${whole}, …)`],
];

const formOf = (name: string): (typeof FORMS)[number][1] | undefined =>
  FORMS.find(([names]) => names.split(' ').includes(name))?.[1];

/** For `includes(list, x)`. */
export function callAdvice(name: string, [whole = 's', part = 'x']: readonly string[]): string {
  const form = formOf(name);
  return form ? write(form(whole, part)) : '';
}

/** For `list.includes(x)`. `args` is the text between the brackets. */
export function methodAdvice(whole: string, name: string, args: string): string {
  if (['abs', 'min', 'max'].includes(name))
    return write(`${name}(${whole === 'Math' ? args : [whole, args].filter(Boolean).join(', ')})`);
  if (['startsWith', 'endsWith', 'matches'].includes(name)) return write(`${name}(${whole}, ${args})`);
  const form = formOf(name)?.(whole, args || 'x');
  if (!form) return '';
  const [, index, body] = /^\(?\s*(\w+)\s*\)?\s*[=-]>\s*(.+)$/s.exec(args) ?? [];
  if (index) return write(form.replace(/\(x in (.*), …\)$/s, (_, own: string) => `(${index} in ${own}, ${body})`));
  const forStrings =
    args.startsWith('"') && form.startsWith(`${args} in`) ? `, or for a string "contains(${whole}, ${args})"` : '';
  return ` Write "${form}"${forStrings}.`;
}

/** For `list.length`, and for `used.me` where `used` is a map. */
export const fieldAdvice = (whole: string, name: string, isKey: boolean): string =>
  isKey ? write(`${whole}[${name}]`) : callAdvice(name, [whole]);

const OPERATORS = new Map(
  Object.entries({
    '===': '==',
    '!==': '!=',
    '<>': '!=',
    '=>': 'implies',
    '==>': 'implies',
    '->': 'implies',
    xor: '^',
    mod: '%',
    div: '/',
    is: '==',
    AND: 'and',
    OR: 'or',
    union: '+',
  }),
);

/** Splits at the first of some characters that is outside brackets and strings. */
function cutAt(text: string, stop: RegExp): [string, string] {
  let depth = 0;
  for (const { 0: part, index } of text.matchAll(/"(?:[^"\\]|\\.)*"|./gs)) {
    if (depth === 0 && stop.test(part)) return [text.slice(0, index), text.slice(index + 1)];
    if (/^[([{]$/.test(part)) depth++;
    if (/^[)\]}]$/.test(part)) depth--;
  }
  return [text, ''];
}

/** The text up to the bracket that closes one that is open already. */
export const untilClosed = (text: string): string => cutAt(text, /^[)\]}]$/)[0].trim();

/**
 * For a token that the parser did not expect.
 * @param before the text of the innermost expression so far
 * @param after the text from that token on
 */
export function syntaxAdvice(before: string, after: string): string {
  if (before.length + after.length > MOST_CHARACTERS) return '';
  const rest = cutAt(after, /^[)\]},]$/)[0].trim();
  const left = before.trim();
  if (rest.startsWith('?')) {
    const [yes, no] = cutAt(rest.slice(1), /^:$/).map((part) => part.trim());
    return write(yes && no ? `if ${left} then ${yes} else ${no}` : 'if a then b else c');
  }
  const python = /^if\b(.+)\belse\b(.+)$/s.exec(rest);
  if (python) return write(`if ${python[1]!.trim()} then ${left} else ${python[2]!.trim()}`);
  if (/^not\s+in\b/.test(rest)) return write(`not (${left}${rest.slice(3)})`);
  // The tokenizer has cut a longer operator in two.
  const operator = /[=!<>-]*$/.exec(before)![0] + /^[=!<>-]*/.exec(after)![0] || /^\w*/.exec(after)![0];
  if (OPERATORS.has(operator)) return ` In place of "${operator}", write "${OPERATORS.get(operator)}".`;
  if (/^(forall|exists)$/.test(left)) return write(`${left === 'forall' ? 'all' : 'any'}(x in s, …)`);
  const range = /^(.+)\sin\s(.+)$/s.exec(left);
  return range && rest.startsWith('..') ? write(`${range[2]} <= ${range[1]} <= ${rest.slice(2)}`) : '';
}

/** For an expression that holds `any(p for x in xs)` or `sum(xs)`. */
export function generatorAdvice(text: string): string {
  const [, whole, list] =
    (text.length <= MOST_CHARACTERS && /\b(all|any|sum|count)\(\s*([\w.]+)\s*\)/.exec(text)) || [];
  if (whole) return write(whole === 'count' ? `len(${list})` : `${whole}(x in ${list}, x)`);
  const found = /\b(all|any|sum)\(/.exec(text);
  const name = found?.[1];
  const [body, loop = ''] = untilClosed(found ? text.slice(found.index + found[0].length) : '').split(' for ');
  const [domain, filter] = loop.split(' if ');
  if (!name || !domain?.includes(' in ')) return '';
  if (!filter) return write(`${name}(${domain}, ${body})`);
  if (name === 'sum')
    return write(body === '1' ? `count(${domain}, ${filter})` : `sum(${domain}, if ${filter} then ${body} else 0)`);
  return write(`${name}(${domain}, (${filter}) ${name === 'all' ? 'implies' : 'and'} (${body}))`);
}

/** For `bool[4]`, `Set<Name>` and their like. */
export function typeAdvice(text: string): string {
  if (text.length > MOST_CHARACTERS) return '';
  const [, item, length] = /^(.+)\[(\w*)\]$/s.exec(text) ?? [];
  const [, kind = '', first, second] =
    /^(\w+)\s*[<[(]([^,]+)(?:,(.+))?[>\])]$/s.exec(text) ?? /^(\w+) of (.+)$/s.exec(text) ?? [];
  if (/^set$/i.test(kind)) return write(`set of ${first!.trim()}`);
  if (/^(map|dict|record)$/i.test(kind) && second) return write(`${first!.trim()} -> ${second.trim()}`);
  if (/^(list|array|seq)$/i.test(kind))
    return ` An array has a fixed length.${write(`${second?.trim() ?? 4} of ${first!.trim()}`)}`;
  if (item) return write(`${length || 4} of ${item}`);
  return text.includes('=>') ? write(text.replace('=>', '->')) : '';
}
