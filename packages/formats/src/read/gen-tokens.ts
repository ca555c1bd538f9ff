// libFAUDES's token streams. They look like XML but are not: they have % comments, and bare or quoted words between tags.
import { LIMITS } from '@efa/core/internal';
import type { Draft } from './draft.js';

export interface Word {
  readonly kind: 'name' | 'index' | 'hex' | 'option';
  readonly text: string;
  readonly offset: number;
}

export interface Section {
  readonly kind: 'section';
  /** The name of its tag. */
  readonly text: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly items: Token[];
  readonly offset: number;
}

export type Token = Word | Section;

const TOKEN = /%[^\r\n]*|<!--[^]*?(?:-->|$)|<[?!][^>]*>?|<[^<>]*>?|"[^"\r\n]*"?|'[^'\r\n]*'?|[^\s<%]+/g;
const ENTITIES = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));
const NONE: ReadonlyMap<string, string> = new Map();

const unescaped = (text: string): string =>
  text.replace(/&(\w+);/g, (whole, name: string) => ENTITIES.get(name) ?? whole).normalize();

export function readSections(draft: Draft): Token[] {
  draft.source.limit(/[\s"'>][^\s]|</g, LIMITS.fileItems, 'words');
  const open: Section[] = [{ kind: 'section', text: '', attributes: NONE, items: [], offset: 0 }];
  for (const { 0: raw, index: offset } of draft.source.text.matchAll(TOKEN)) {
    if (raw[0] === '%' || raw.startsWith('<!') || raw.startsWith('<?')) continue;
    if (raw.includes('\uFFFD'))
      draft.fail(
        'This is not valid UTF-8; the file may be in a legacy code page. Save it as UTF-8.',
        offset,
        'encoding',
      );
    const parent = open.at(-1)!;
    if (raw[0] !== '<') {
      parent.items.push(word(draft, raw, offset));
      continue;
    }
    const [, closing, text, rest = ''] =
      /^<(\/?)(\w+)([^]*)>$/.exec(raw) ?? draft.fail('This tag is malformed.', offset);
    if (closing) {
      if (text !== parent.text)
        draft.fail(open.length > 1 ? `Expected </${parent.text}>.` : `${raw} closes nothing.`, offset);
      open.pop();
      continue;
    }
    const pairs = [...rest.matchAll(/(?<=\s)(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s/]+))/g)];
    const attributes =
      pairs.length > 0 ? new Map(pairs.map(([, key, a, b, c]) => [key!, unescaped((a ?? b ?? c)!)])) : NONE;
    const section: Section = { kind: 'section', text: text!, attributes, items: [], offset };
    parent.items.push(section);
    if (!rest.endsWith('/') && open.push(section) > LIMITS.documentDepth)
      draft.fail(`The file nests more than ${LIMITS.documentDepth} deep.`, offset, 'limit-exceeded');
  }
  if (open.length > 1) draft.fail(`<${open.at(-1)!.text}> is never closed.`, open.at(-1)!.offset);
  return open[0]!.items;
}

function word(draft: Draft, raw: string, offset: number): Word {
  if (raw[0] === '"' || raw[0] === "'") {
    if (raw.length < 2 || raw.at(-1) !== raw[0]) draft.fail('This name is never closed.', offset);
    return { kind: 'name', text: unescaped(raw.slice(1, -1)), offset };
  }
  const kind = /^\d+$/.test(raw)
    ? 'index'
    : /^0x[\da-f]+$/i.test(raw)
      ? 'hex'
      : /^\+.*\+$/.test(raw)
        ? 'option'
        : 'name';
  return { kind, text: unescaped(raw), offset };
}
