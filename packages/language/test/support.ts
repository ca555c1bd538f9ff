import { parseAnyFormat } from '@efa/formats/internal/parse';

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
