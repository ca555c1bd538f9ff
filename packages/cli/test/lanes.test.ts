import { expect, test } from 'vitest';
import { ROOT, efa, folderWith } from '../../../test/support/process.js';
import { comparisonOf } from '../src/render/comparison.js';
import { abridged, momentsOf } from '../src/render/moments.js';

const LOCKOUT = 'examples/pin-lockout/leaking.efa.yaml';

test('efa draw gives lanes when asked, for a leak and for a pass', () => {
  expect(efa(ROOT, 'draw', LOCKOUT).stdout).toContain('rankdir=LR');
  const leak = efa(ROOT, 'draw', LOCKOUT, '--lanes').stdout;
  expect(leak).toMatch(/seen8 \[.*label="answer\(text: locked\)"/);
  expect(leak).toMatch(/cover8 \[.*shows answer\(text: wrong\) instead/);
  const pass = efa(ROOT, 'draw', 'examples/login/mended.efa.yaml', '--lanes', '--format', 'mermaid').stdout;
  expect(pass).toMatch(/Secret run.*member.*Its cover.*stranger/s);
  const unchecked = folderWith({ 'a.efa.yaml': 'initial: a\ntransitions: { from: a, to: a, event: e }' });
  expect(efa(unchecked, 'draw', 'a.efa.yaml', '--lanes')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('There is no run to draw'),
  });
});

test('the summary has lanes for variables, and a state diagram otherwise', () => {
  const { stdout } = efa(ROOT, 'check', 'examples/login/leaking.efa.yaml', LOCKOUT, '--format', 'markdown');
  expect(stdout.match(/^flowchart \w+/gm)).toEqual(['flowchart LR', 'flowchart TB']);
});

test('moments keep both runs in order and in step, and a cut keeps the secret and the parting', () => {
  let seed = 7;
  const below = (n) => (seed = (seed * 48271) % 2147483647) % n;
  function runOf(units) {
    const silent = () => Array.from({ length: below(3) ** 4 }, () => ({ transition: 0 }));
    const steps = [...Array(units).keys()].flatMap((unit) => [...silent(), { transition: 1, unit }]);
    return {
      start: { state: 's', variables: {} },
      run: [...steps, ...silent()].map((step) => ({ from: 's', to: 's', event: 'e', params: {}, ...step })),
      observation: Array.from({ length: units }, (_, unit) => ({ values: [String(unit)] })),
    };
  }
  for (let i = 0; i < 200; i++) {
    const units = 1 + below(12);
    const [real, agrees] = [runOf(units), below(units)];
    const nearest = { ...runOf(agrees + below(2)), agrees };
    const witness = { ...real, secretAt: below(real.run.length + 1) };
    const comparison = comparisonOf({ witness, explanation: { nearest } });
    const moments = momentsOf(comparison);
    const positions = moments.flatMap((moment) => moment.real?.position ?? []);
    expect(positions).toEqual([...new Set(positions)].sort((a, b) => a - b));
    expect(positions.at(-1)).toBe(real.run.length);
    const seen = moments.filter(({ shows }) => shows);
    expect(seen.map((moment) => real.run[moment.real.position - 1].unit)).toEqual([...real.observation.keys()]);
    expect(seen.flatMap(({ cover }) => (cover ? nearest.run[cover.position - 1].unit : []))).toEqual([
      ...nearest.observation.keys(),
    ]);
    const cut = abridged(moments, comparison, 6);
    expect(cut.length).toBeLessThanOrEqual(6);
    expect(cut.filter(({ parts }) => parts).map(({ shows }) => shows)).toEqual([`(${agrees})`]);
    expect(cut.map((moment) => moment.real?.position)).toContain(witness.secretAt);
  }
});
