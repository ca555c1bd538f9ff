// The oracles are the loader and the checker, which know nothing of how a rename finds its names.
import { convert, readModel } from '@efa/formats';
import { CannotRename, edited, hover, rename } from '@efa/language';
import { check } from '@efa/opacity';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { definitionOf, randomModel } from '../../../test/support/random-model.js';
import { randomSystem } from '../../../test/support/random-system.js';
import { quota, rounds } from '../../../test/support/rounds.js';
import { SAMPLES, among } from './support.js';

const FRESH = 'zq9';
const wordsOf = (text) => [...text.matchAll(/[\p{L}_][\p{L}\d_]*/gu)];

/** The offsets at which a name of the user's begins. */
const namesIn = (files, file) =>
  wordsOf(files[file]).flatMap(({ index }) => {
    const found = hover(files[file], index, among(files, file));
    const isOwn =
      found && !found.description && !/^(parameter x|type (bool|int|nat|real|string))\b/.test(found.signature);
    return isOwn && found.start === index ? index : [];
  });

function renamed(files, file, offset, name) {
  const edits = rename(files[file], offset, name, { ...among(files, file), others: Object.keys(files) });
  const changed = (own) =>
    edited(
      files[own],
      edits.filter((edit) => edit.file === own),
    );
  return Object.fromEntries(Object.keys(files).map((own) => [own, changed(own)]));
}

async function verdictsOf(files) {
  const { model, diagnostics } = readModel(files['main.efa.yaml'], among(files));
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  const results = await check(model);
  return [model.states.length, model.events.length, ...results.map(({ verdict }) => verdict)];
}

const yaml = (definition) => convert(JSON.stringify(definition), 'yaml', { file: 'a.efa.json' }).text;

const inOneFile = (definition) => ({ 'main.efa.yaml': yaml(definition) ?? JSON.stringify(definition) });
const withImport = ({ observer, checks, ...system }) => ({
  'main.efa.yaml': JSON.stringify({ import: 'lib/system.efa.json', observer, checks }),
  'lib/system.efa.json': JSON.stringify(system),
});
const fileForEach = ({ components, events, observer, checks }) => ({
  'main.efa.yaml': JSON.stringify({
    components: Object.fromEntries(Object.keys(components).map((name) => [name, { import: `${name}.efa.json` }])),
    observer,
    checks,
  }),
  ...Object.fromEntries(
    Object.entries(components).map(([name, { events: _own, ...automaton }]) => [
      `${name}.efa.json`,
      JSON.stringify({ events, ...automaton }),
    ]),
  ),
});

const PROPERTIES = ['current-state', 'initial-state', 'infinite-step'];
const flat = randomModel(PROPERTIES, { variables: 1 }).map(definitionOf);
const composed = randomSystem(PROPERTIES).map(({ definition }) => definition);

test.each([
  ['one file', flat.map(inOneFile)],
  ['a system and its importer', flat.map(withImport)],
  ['components', composed.map(inOneFile)],
  ['a file for each component', composed.map(fileForEach)],
])('a rename changes no verdict: %s', async (_, projects) => {
  const seen = { done: 0, refused: 0 };
  const picks = fc.array(fc.noBias(fc.tuple(fc.nat(), fc.nat(), fc.nat())), { minLength: 6, maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(projects, picks, async (files, choices) => {
      // A random model may have no initial configuration.
      const before = await verdictsOf(files).catch(() => fc.pre(false));
      const places = Object.keys(files).flatMap((file) => namesIn(files, file).map((offset) => [file, offset]));
      const taken = places.map(([file, offset]) => wordsOf(files[file].slice(offset))[0][0]);
      const tempting = [...new Set([...taken, 'all', 'none', 'x', 'in', 'marked'])];
      for (const [place, name, isFresh] of choices) {
        const to = isFresh % 3 === 0 ? FRESH : tempting[name % tempting.length];
        try {
          const after = renamed(files, ...places[place % places.length], to);
          expect(await verdictsOf(after)).toEqual(before);
          seen.done++;
        } catch (error) {
          // A name that is taken may be refused, and a new one may not.
          if (!(error instanceof CannotRename) || to === FRESH) throw error;
          seen.refused++;
        }
      }
    }),
    { seed: 7, numRuns: rounds(32), endOnFailure: true },
  );
  expect(Math.min(seen.done, seen.refused)).toBeGreaterThan(quota(5));
});

test('in the manual and the examples, a renamed model loads to the same, but for that name', () => {
  const file = 'main.efa.yaml';
  // Places move, and messages quote the text.
  const loaded = (text) =>
    JSON.stringify(readModel(text, { file }).model, (key, value) =>
      key === 'location' ? undefined : typeof value === 'bigint' ? `${value}n` : value,
    );
  const models = SAMPLES.filter((text) => loaded(text)?.length < 200_000);
  expect(models.length).toBeGreaterThan(30);
  for (const text of fc
    .sample(fc.shuffledSubarray(models, { minLength: models.length }), { seed: 1, numRuns: 1 })[0]
    .slice(0, rounds(models.length))) {
    const names = new Map(namesIn({ [file]: text }, file).map((offset) => [hover(text, offset).signature, offset]));
    for (const [signature, offset] of names) {
      const { start, end } = hover(text, offset);
      const after = renamed({ [file]: text }, file, offset, FRESH)[file];
      expect(loaded(after).replaceAll(FRESH, text.slice(start, end)), `${signature} in\n${text}`).toBe(loaded(text));
    }
  }
});
