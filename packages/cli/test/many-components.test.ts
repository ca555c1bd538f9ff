import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'efa-'));
afterAll(() => rmSync(folder, { recursive: true }));
const bin = join(import.meta.dirname, '../bin/efa.js');
const efa = (...args) => spawnSync(process.execPath, [bin, ...args], { cwd: folder, encoding: 'utf8' }).stdout;
const step = (from, to, event, guard) => ({ from, to, event, guard });

/** A door among forty lamps, which make the product too large to list. */
function write(name, transitions, secret) {
  const lamps = Array.from({ length: 40 }, (_, i) => [
    `lamp${i}`,
    { initial: 'off', transitions: [step('off', 'on', `up${i}`), step('on', 'off', `down${i}`)] },
  ]);
  const model = {
    events: {
      open: { code: '0..3' },
      slip: {},
      ...Object.fromEntries(
        lamps.flatMap((_, i) => [
          [`up${i}`, {}],
          [`down${i}`, {}],
        ]),
      ),
    },
    components: { ...Object.fromEntries(lamps), door: { initial: 'shut', transitions } },
    observer: { events: ['open', ...lamps.map((_, i) => `up${i}`)] },
    checks: { property: 'current-state', secret: { door: secret } },
  };
  writeFileSync(join(folder, name), JSON.stringify(model, null, 1));
  return name;
}

const leaking = write(
  'leak.efa.json',
  [step('shut', 'vault', 'open', 'code == 1'), step('shut', 'hall', 'open', 'code != 1')],
  'vault',
);
const STEP = '1. (door: shut, …) → (door: vault, …) by open(code: 1)';

test('a leak names only the components that move, and is replayed from its report', () => {
  const text = efa('check', leaking, '--verbose');
  expect(text).toContain(STEP);
  expect(text).toContain('after open(code: 1): (door: vault, …)');
  expect(text).not.toContain('off');
  expect(efa('draw', leaking)).toContain('→ door: vault');
  const report = efa('check', leaking, '--format', 'json');
  expect(JSON.parse(report).results[0].witness.start.state).toBe(`(${'off, '.repeat(40)}shut)`);
  writeFileSync(join(folder, 'report.json'), report);
  expect(efa('simulate', leaking, '--witness', 'report.json')).toContain(STEP);
}, 60_000);

test('simulate takes given and random steps', () => {
  const text = efa('simulate', leaking, 'open(1)', 'up3', 'up3');
  expect(text).toContain(STEP);
  expect(text).toContain('2. (lamp3: off, …) → (lamp3: on, …)');
  expect(text).toContain('No run goes on with up3.');
  expect(efa('simulate', leaking, '--steps', '4')).toMatch(/^4\. \(\w+: \w+, …\) → /m);
}, 60_000);

test('repair hides the value that tells', () => {
  expect(JSON.parse(efa('repair', leaking, '--format', 'json')).proposals[0].hide).toEqual([
    { event: 'open', param: 'code' },
  ]);
}, 60_000);

test('a pass gets its warnings and notes', () => {
  const steps = [
    step('shut', 'vault', 'open'),
    step('vault', 'hall', 'slip'),
    step('shut', 'hall', 'open', 'code > 7'),
    step('attic', 'hall', 'slip'),
  ];
  const text = efa('check', write('pass.efa.json', steps, 'vault'));
  for (const code of ['weak-cover', 'dead-guard', 'unreachable-state']) expect(text).toContain(`[${code}]`);
  const oneWay = [
    step('shut', 'vault', 'open', 'code == 1'),
    step('shut', 'hall', 'open'),
    step('shut', 'vault', 'slip'),
  ];
  expect(efa('check', write('one-way.efa.json', oneWay, 'vault'))).toContain('The other way leaks');
}, 60_000);
