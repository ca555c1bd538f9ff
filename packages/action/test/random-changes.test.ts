// Random pull requests on real repositories. The oracle knows which model is which, and decides leaks by comparing sets.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { write } from '../../../test/support/process.js';
import { size } from '../../../test/support/rounds.js';
import { pullRequest } from './pull-request.js';

const STATES = [0, 1, 2];
const state = fc.constantFrom(...STATES);
const codes = fc.subarray([0, 1, 2, 3], { minLength: 1 });

/** One reply leads to each state, with one of that state's codes. State 3 is the only one that is never secret. */
const system = fc.tuple(codes, codes, codes, codes);
const design = fc.record({
  system,
  /** What `sys.yaml` holds in the folder next door. */
  neighbour: system,
  secret: fc.subarray(STATES, { minLength: 1, maxLength: 2 }),
  imports: fc.boolean(),
  composed: fc.boolean(),
  expects: fc.constantFrom(false, false, false, true),
  view: fc.constantFrom(...Array(9).fill('models'), 'drafts'),
  invalid: fc.constantFrom(...Array(11).fill(false), true),
});

const EDITS = {
  comment: () => ({ comment: '# edited\n' }),
  renameFile: () => ({ name: 'other' }),
  renameCheck: () => ({ check: 'claims' }),
  renameStates: () => ({ prefix: 't' }),
  renameParameter: () => ({ param: 'status' }),
  move: (model) => ({ folder: 'there', ...(model.imports && { system: model.neighbour }) }),
  moveInOrOut: (model) => ({ view: model.view === 'models' ? 'drafts' : 'models' }),
  guard: (model, at, own) => ({ system: model.system.with(at, own) }),
  cover: (model, _, own) => ({ system: model.system.with(3, own) }),
  secret: (_, at) => ({ secret: [at] }),
  moreSecret: (model, at) => ({ secret: [...new Set([...model.secret, at])] }),
  expectation: (model) => ({ expects: !model.expects }),
  hide: () => ({ hidden: true }),
  delete: () => ({ gone: true }),
};
const HARMLESS = ['comment', 'renameFile', 'renameCheck', 'renameStates', 'renameParameter'];
const edits = fc.array(fc.tuple(fc.constantFrom(...Object.keys(EDITS)), state, codes), { maxLength: 3 });

const leaks = (sets, secret) =>
  secret.some((own) => sets[own].some((code) => !sets.some((set, i) => !secret.includes(i) && set.includes(code))));
const pathOf = ({ view, id, folder, name }) => `${view}/${id}/${folder}/${name}.efa.yaml`;

function filesOf(model) {
  const { id, view, prefix, param, secret } = model;
  const systemText = (sets) => {
    const transitions = sets.map((set, i) => ({
      from: 'start',
      to: prefix + i,
      event: 'reply',
      guard: `${param} in [${set}]`,
    }));
    const automaton = { initial: 'start', transitions };
    const parts = {
      events: { reply: { [param]: '0..3' } },
      ...(model.composed ? { components: { only: automaton } } : automaton),
    };
    return Object.entries(parts)
      .map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`)
      .join('');
  };
  const text = [
    // Enough that stays for git to pair the right two files.
    `# ${`model ${id} `.repeat(8)}\n`.repeat(20),
    model.comment,
    model.imports ? 'import: sys.yaml\n' : systemText(model.system),
    model.hidden ? `observer: { params: { reply.${param}: false } }\n` : '',
    `checks:\n  name: ${model.check} ${id}\n  property: current-state\n  secret: [${secret.map((i) => prefix + i)}]\n`,
    model.expects ? '  expect: leak\n' : '',
    model.invalid ? 'nonsense: 1\n' : '',
  ].join('');
  return {
    [`${view}/${id}/there/sys.yaml`]: systemText(model.neighbour),
    [`${view}/${id}/${model.folder}/sys.yaml`]: systemText(model.system),
    ...(!model.gone && { [pathOf(model)]: text }),
  };
}

test.each(size([1, 2], [1]))('a leak is existing only where the same check leaks at the base, seed %i', (seed) => {
  const names = { folder: 'here', name: 'model', check: 'holds', prefix: 's', param: 'code', comment: '' };
  const pairs = fc.sample(fc.tuple(design, edits), { seed, numRuns: 50, unbiased: true }).map(([own, list], id) => {
    const before = { ...names, ...own, id };
    const edit = (model, [kind, ...args]) => ({ ...model, ...EDITS[kind](model, ...args) });
    return { before, after: list.reduce(edit, { ...before, invalid: false }), kinds: list.map(([kind]) => kind) };
  });
  const tree = (side) => Object.assign({}, ...pairs.map((pair) => filesOf(pair[side])));
  const change = (origin) => {
    for (const { before } of pairs) rmSync(join(origin, pathOf(before)));
    write(origin, tree('after'));
  };
  const checkout = seed % 2 ? 'merge' : 'head';
  const { outputs, status } = pullRequest(tree('before'), change, { checkout }).run({ models: 'models' });
  const { results, diagnostics } = JSON.parse(readFileSync(outputs.report, 'utf8'));

  for (const { before, after, kinds } of pairs) {
    const context = JSON.stringify({ before, after });
    const result = results.find(({ file }) => file === pathOf(after));
    const warnings = diagnostics
      .filter(({ file }) => [before, after].map(pathOf).includes(file))
      .map(({ code }) => code);
    const wasChecked = before.view === 'models' && !before.invalid;
    if (after.gone || after.view !== 'models') {
      if (wasChecked) expect(warnings, context).toContain('check-deleted');
      continue;
    }
    const leaking = !after.hidden && leaks(after.system, after.secret);
    expect(result.verdict, context).toBe(leaking ? 'leak' : 'opaque');

    const sameCheck = wasChecked && (pathOf(before) === pathOf(after) || before.check === after.check);
    const leakedThen = sameCheck && leaks(before.system, after.secret) && leaks(before.system, before.secret);
    const old = leakedThen && (after.expects || !before.expects);
    if (leaking && !old) expect(result.change, context).toBe('new');
    if (leaking && after.expects && !(old && before.expects)) expect(warnings, context).toContain('check-expects-leak');
    if (wasChecked && (after.hidden || before.secret.some((own) => !after.secret.includes(own))))
      expect(warnings.join(), context).toMatch(/check-(weakened|deleted)/);

    // It must not fail closed by calling everything new.
    const harmless =
      kinds.every((kind) => HARMLESS.includes(kind)) && !(after.prefix === 't' && after.param !== 'code');
    const inPlace = kinds.every((kind) => ['guard', 'cover'].includes(kind));
    if (leaking && old && (harmless || inPlace)) expect(result.change, context).toBe('existing');
    if (sameCheck && harmless) expect(warnings.join(), context).not.toMatch(/check-|no-base/);
  }
  expect(results.map(({ change: own }) => own)).toEqual(expect.arrayContaining(['new', 'existing']));
  expect(status).toBe(1);
});
