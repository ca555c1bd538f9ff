// The names in an expression or a type. It goes by words and brackets, not by the parser, since a half-typed text has names too.
import { KEYWORDS, QUANTIFIERS, nameOf } from '@efa/core/internal/editing';
import type { DataType } from '@efa/core/internal/editing';
import { fieldsOf, itemOf } from './scope.js';
import type { Scope } from './scope.js';
import type { Site } from './sites.js';
import { BUILT_IN_TYPES, allDefined, defined, index, parametersOf, shared, valueNamed, valuesIn } from './symbols.js';
import type { Meaning, Mention } from './symbols.js';

const TOKEN = /"(?:[^"\\]|\\.)*"?|\d(?:\w|\.\d)*|(?<word>[\p{ID_Start}_]\p{ID_Continue}*)|\.\.|->|\S/gu;

/** What the tokens so far come to, which says what may follow a dot. */
interface Operand {
  readonly type?: DataType | undefined;
  readonly event?: string;
}

interface Bracket {
  readonly opener: string;
  /** What it follows directly: the array of an index, or the function of a call. */
  readonly after: Operand | undefined;
  /** The index of a quantifier. It is in scope from the comma on. */
  bound?: { meaning: Meaning; readonly mention: number; inScope: boolean };
}

/**
 * @param from where the expression starts in the site's text, and `to` where it ends
 * @param event if given, the text starts with one of its parameters
 */
export function mentionsInExpression(
  scope: Scope,
  site: Site,
  from = 0,
  to = site.text.length,
  event?: string,
): Mention[] {
  const tokens = [...site.text.slice(from, to).matchAll(TOKEN)];
  const textAt = (at: number): string => tokens[at]?.[0] ?? '';
  const mentions: Mention[] = [];
  const brackets: Bracket[] = [];
  let operand: Operand | undefined = event === undefined ? undefined : { event };

  function among(name: string, others: () => Meaning[]): Pick<Mention, 'meaning' | 'others'> {
    return { meaning: others().find((own) => own.name === name), others };
  }

  function afterDot(name: string): Pick<Mention, 'meaning' | 'others'> {
    const { type, event: owner } = operand ?? {};
    if (owner !== undefined) return among(name, () => parametersOf(scope, owner));
    if (type) return among(name, () => [...fieldsOf(type)].map(([field, own]) => shared('field', field, own)));
    return among(name, () => [...scope.fields].map((field) => shared('field', field)));
  }

  /** In mayLearn, the word after `request[0].` is a parameter of that event. */
  function isEvent(name: string, at: number): boolean {
    if (site.context.key !== 'mayLearn' || !scope.events.has(name)) return false;
    const param = /^(?:\[[^\]]*\])*\.(\p{ID_Continue}*)/u.exec(site.text.slice(from + tokens[at]!.index + name.length));
    return param !== null && (scope.events.get(name)!.has(param[1]!) || !defined(scope, 'variable', name));
  }

  function value(name: string, at: number): Pick<Mention, 'meaning' | 'others' | 'isValue'> {
    const { context } = site;
    const bound = brackets.flatMap((own) => (own.bound?.inScope ? own.bound.meaning : [])).reverse();
    const isDomain = textAt(at - 1) === 'in' && brackets.at(-1)?.bound?.inScope === false;
    const others = (): Meaning[] => [
      ...bound,
      ...valuesIn(scope, context),
      ...(isDomain ? allDefined(scope, 'type') : []),
      ...(context.key === 'mayLearn' ? [...scope.events] : []).flatMap(([own, { size }]) =>
        size > 0 ? shared('event', own) : [],
      ),
    ];
    const meaning = isEvent(name, at)
      ? shared('event', name)
      : (bound.find((own) => own.name === name) ?? valueNamed(scope, context, name) ?? defined(scope, 'type', name));
    return { meaning, others, isValue: true };
  }

  function inType(name: string, at: number): Omit<Mention, 'start' | 'end'> | undefined {
    const [before, after, bracket] = [textAt(at - 1), textAt(at + 1), brackets.at(-1)];
    if (bracket?.opener === '[' && !bracket.after) return { meaning: shared('member', name), declares: true };
    if (bracket?.opener === '{' && after === ':') return { meaning: shared('field', name), declares: true };
    if ((name === 'of' && operand) || (name === 'set' && after === 'of' && !defined(scope, 'constant', name)))
      return undefined;
    const isWhole = /^(|of|->|:|\()$/.test(before) && /^(|->|,|\}|\))$/.test(after) && !bracket?.after;
    if (!isWhole) return value(name, at);
    const types = (): Meaning[] => [...allDefined(scope, 'type'), ...BUILT_IN_TYPES];
    return { ...among(name, types), others: () => [...types(), ...allDefined(scope, 'constant')] };
  }

  function word(name: string, at: number): Omit<Mention, 'start' | 'end'> | undefined {
    const [before, after, bracket] = [textAt(at - 1), textAt(at + 1), brackets.at(-1)];
    if (before === '.' || (at === 0 && event !== undefined)) return afterDot(name);
    if (KEYWORDS.has(name) || (name === 'in' && operand) || after === '(') {
      if (site.holds !== 'type' || name !== 'of') return undefined;
    }
    if (site.holds === 'type') return inType(name, at);
    if (bracket?.opener === '{' && after === ':') return { meaning: labelled(scope, name) };
    if (at === 0 && site.holds === 'range')
      return { meaning: index(scope, name, site.path, { kind: 'int' }), declares: true };
    if (at === 0 && site.holds === 'target') return among(name, () => allDefined(scope, 'variable'));
    if (before !== '(' || !QUANTIFIERS.includes(textAt(at - 2)) || after !== 'in') return value(name, at);
    const meaning = index(scope, name, [site.path, site.inKey, at]);
    bracket!.bound = { meaning, mention: mentions.length, inScope: false };
    return { meaning, declares: true };
  }

  /** At the comma of a quantifier, its domain has been read, and so the type of its index is known. */
  function enterScope(bound: NonNullable<Bracket['bound']>, at: number): void {
    const domain = mentions.at(-1)!.meaning;
    const isRange = tokens.slice(0, at).findLast(([text]) => text === '..' || text === 'in')![0] === '..';
    const type: DataType | undefined = isRange
      ? { kind: 'int' }
      : domain?.kind === 'type'
        ? domain.type
        : itemOf(operand?.type);
    bound.meaning = { ...bound.meaning, type };
    bound.inScope = true;
    mentions[bound.mention] = { ...mentions[bound.mention]!, meaning: bound.meaning };
  }

  for (const [at, { 0: text, index: start, groups }] of tokens.entries()) {
    const bound = brackets.at(-1)?.bound;
    if (groups!.word) {
      const found = word(nameOf(text), at);
      if (found) mentions.push({ ...found, start: from + start, end: from + start + text.length });
      const { kind, name, type } = found?.meaning ?? {};
      const isOperand = found || textAt(at + 1) === '(' || /^(true|false|set)$/.test(text);
      operand =
        !isOperand || (!found && /^(of|in)$/.test(text)) ? undefined : kind === 'event' ? { event: name! } : { type };
    } else if ('([{'.includes(text)) {
      brackets.push({ opener: text, after: operand });
      operand = undefined;
    } else if (')]}'.includes(text)) {
      const after = brackets.pop()?.after;
      operand = text !== ']' ? {} : after?.event === undefined ? { type: itemOf(after?.type) } : after;
    } else if (text !== '.') {
      if (text === ',' && bound && !bound.inScope) enterScope(bound, at);
      operand = /^["\d]/.test(text) ? {} : undefined;
    }
  }
  return mentions;
}

/** A label names a field of a record, or else a key of a map. */
export const labelled = (scope: Scope, name: string): Meaning | undefined =>
  scope.fields.has(name)
    ? shared('field', name)
    : scope.namespace.members.has(name)
      ? shared('member', name)
      : undefined;
