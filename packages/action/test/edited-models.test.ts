// One pull request on a real repository makes all the edits, each in a folder of its own.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROLES } from '@efa/core/internal';
import { expect, test } from 'vitest';
import { write } from '../../../test/support/process.js';
import { HARMLESS, MENDING, STRENGTHENING, WEAKENING } from './edited-models.js';
import { pullRequest } from './pull-request.js';

const EDITS = [...WEAKENING, ...HARMLESS, ...STRENGTHENING, ...MENDING];
const named = (edits) => edits.map((edit) => [edit.name, edit]);
let report;

function run() {
  const tree = (side) =>
    Object.fromEntries(
      EDITS.flatMap((edit, i) => Object.entries(edit[side]).map(([file, text]) => [`models/${i}/${file}`, text])),
    );
  const change = (origin) => {
    rmSync(join(origin, 'models'), { recursive: true });
    write(origin, tree('head'));
  };
  return JSON.parse(readFileSync(pullRequest(tree('base'), change).run().outputs.report, 'utf8'));
}

function outcomeOf(edit) {
  report ??= run();
  const isOwn = ({ file }) => file.startsWith(`models/${EDITS.indexOf(edit)}/`);
  const said = report.diagnostics.filter(
    (own) => isOwn(own) && (own.severity === 'error' || own.code.startsWith('check-')),
  );
  const { change, verdict } = report.results.find(isOwn) ?? {};
  return { outcome: change ?? verdict, said: said.map(({ code, message }) => `${code}: ${message}`) };
}

test.each(named(WEAKENING))('a warning is given if %s', (_, edit) => {
  const said = expect.arrayContaining([expect.stringMatching(/^check-(weakened|deleted|expects-leak)/)]);
  expect(outcomeOf(edit)).toEqual({ outcome: edit.outcome, said });
});

// A key that left no trace in the loaded model would go unnoticed, whatever its role.
test('every key of the question is changed by one of those edits', () => {
  const holders = {
    model: (model) => [model],
    component: (model) => Object.values(model.components ?? {}),
    transition: (model) => model.transitions,
    observer: (model) => [model.observer],
    check: (model) => [model.checks],
    pair: (model) => [model.checks.secretPairs],
  };
  const valueOf = (files, table, key) => {
    const values = holders[table](JSON.parse(files['m.efa.json'])) ?? [];
    return JSON.stringify(values.flatMap((holder) => holder?.[key] ?? []));
  };
  const untried = Object.entries(ROLES).flatMap(([table, roles]) =>
    Object.keys(roles)
      .filter((key) => roles[key] === 'question')
      .filter((key) => WEAKENING.every(({ base, head }) => valueOf(base, table, key) === valueOf(head, table, key)))
      .map((key) => `${table}.${key}`),
  );
  expect(untried).toEqual([]);
});

test.each(named(HARMLESS))('an old leak stays old if %s', (_, edit) => {
  expect(outcomeOf(edit)).toEqual({ outcome: 'existing', said: [] });
});

test.each(named(STRENGTHENING))('a leak is new, and no warning is given, if %s', (_, edit) => {
  expect(outcomeOf(edit)).toEqual({ outcome: 'new', said: [] });
});

test.each(named(MENDING))('a leak is mended if %s', (_, edit) => {
  expect(outcomeOf(edit)).toEqual({ outcome: 'mended', said: [] });
});

test.each([
  ['a smaller type narrows the secret', /no longer possible, such as pin = 1\d\./],
  ['a wider type gives anonymity', /more values can give cover, such as age = [4-9]\./],
  ['a decoy joins oneOf', /a cover run may now start in decoy\.s0\./],
  ['sharedEventsOnly hides an old leak', /sharedEventsOnly now leaves out bye\./],
  ['accept grows beside an old leak', /now accepts the warning weak-cover\./],
])('if %s, the warning says how', (name, words) => {
  expect(outcomeOf(WEAKENING.find((edit) => edit.name === name)).said).toEqual([expect.stringMatching(words)]);
});
