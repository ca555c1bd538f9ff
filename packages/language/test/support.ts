import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseAnyFormat } from '@efa/formats/internal/parse';
import { ROOT } from '../../../test/support/process.js';

/** A text without its `‸`, and the offset at which that stood. */
export const at = (marked): [string, number] => [marked.replace('‸', ''), marked.indexOf('‸')];

/** Options that read these files. */
export const among = (files, file = 'main.efa.yaml') => ({
  file,
  parse: parseAnyFormat,
  read(name) {
    if (!(name in files)) throw new Error('it does not exist');
    return files[name];
  },
});

export const HEAD = `constants: { LIMIT: 2 + 1, RATE: 1/10 }
types:
  Word: [lunch, merger]
  Doc: { private: bool, word: Word }
events:
  search: { query: Word, hits: 0..LIMIT }
  save: { doc: Doc }
variables: { docs: 2 of Doc, tries: 0..LIMIT }
initial: idle
transitions:
  - { from: idle, to: busy, event: save }
`;

const documented = readdirSync(join(ROOT, 'docs'))
  .filter((page) => page.endsWith('.md'))
  .flatMap((page) => [...readFileSync(join(ROOT, 'docs', page), 'utf8').matchAll(/^```yaml file=\S+\n([^]*?)^```$/gm)])
  .map(([, text]) => text);
const examples = readdirSync(join(ROOT, 'examples'))
  .filter((name) => !/\.|node_modules/.test(name))
  .flatMap((name) => readdirSync(join(ROOT, 'examples', name)).map((file) => join(ROOT, 'examples', name, file)))
  .filter((file) => file.endsWith('.efa.yaml'))
  .map((file) => readFileSync(file, 'utf8'));

/** The short models of the manual and of the examples. */
export const SAMPLES = [...documented, ...examples].filter((text) => text.length < 4000);
