// The grammar is run by the tokenizer that VS Code itself uses.
import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ARITY, BASIC_TYPES, KEYWORDS, QUANTIFIERS } from '@efa/core/internal/editing';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { expect, test } from 'vitest';
import { ROOT } from '../../../test/support/process.js';

await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm')));
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => JSON.parse(readFileSync(new URL('../efa.tmLanguage.json', import.meta.url), 'utf8')),
}).loadGrammar('source.efa');

/** Each token, with the innermost scope that it has. */
function tokensOf(text) {
  let state = textmate.INITIAL;
  return text.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map(({ startIndex, endIndex, scopes }) => [line.slice(startIndex, endIndex).trim(), scopes.at(-1)]);
  });
}

const within = (text, scope) => tokensOf(text).flatMap(([token, own]) => (token && own.startsWith(scope) ? token : []));

const GUARD = 'len(id) >= 0x1f and id != "a # or: b"';

test.each([
  `    guard: ${GUARD.replace('# or:', 'or')}`,
  `  - { from: log-in, guard: '${GUARD}', to: b }`,
  `    guard: ${JSON.stringify(GUARD)}`,
  `    guard: >\n      ${GUARD.replace(' and ', '\n      and ').replace('# or:', 'or')}`,
])('highlights the expression in %j', (text) => {
  expect(within(text, 'support.function')).toEqual(['len']);
  expect(within(text, 'keyword')).toEqual(['>=', 'and', '!=']);
  expect(within(text, 'constant.numeric')).toEqual(['0x1f']);
  expect(within(text, 'string')).toEqual([expect.stringMatching(/"a .*b\\?"$/)]);
  expect(within(text, 'comment')).toEqual([]);
});

test('free text and comments hold no keywords', () => {
  const text = `name: Alice's 2 doors and a key # and so on
description: >
  if it is 1 or 2
checks:
  - name: who's in
    k: 1
  - { name: in or out, k: 2 }`;
  expect(within(text, 'keyword')).toEqual([]);
  expect(within(text, 'constant.numeric')).toEqual(['1', '2']);
  expect(within(text, 'comment')).toEqual(['# and so on']);
  expect(within(text, 'entity.name.tag')).toEqual(['name', 'description', 'checks', 'name', 'k', 'name', 'k']);
});

test("knows each of the loader's words", () => {
  for (const word of KEYWORDS) expect(tokensOf(`a: ${word}`).at(-1)[1], word).toMatch(/^(keyword|constant)/);
  for (const name of [...ARITY.keys(), ...QUANTIFIERS]) expect(within(`a: ${name}(b)`, 'support')).toEqual([name]);
  for (const name of BASIC_TYPES.keys()) expect(within(`a: ${name}`, 'support.type')).toEqual([name]);
});

test('no quote or bracket of an example stays open', () => {
  const folder = join(ROOT, 'examples');
  const files = readdirSync(folder)
    .filter((name) => !/\.|node_modules/.test(name))
    .flatMap((name) => readdirSync(join(folder, name)).map((file) => join(folder, name, file)))
    .filter((file) => file.endsWith('.efa.yaml'));
  expect(files.length).toBeGreaterThan(10);
  for (const file of files)
    expect(within(`${readFileSync(file, 'utf8')}\ntested: a and b`, 'string').at(-1), file).toBe('a and b');
});
