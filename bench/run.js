// pnpm bench [ROW…] [--pairs FOLDER] [--plants FOLDER] [--hard FOLDER] [--alarms N] [--values FOLDER] [--odds FOLDER] [--prism COMMAND] [--mata COMMAND] [--mdesops COMMAND] [--script COMMAND] [--runs N] [--verbose]
// docs/performance.md says what each command must do.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { comparingTimes, falseAlarms } from './comparing.js';
import { errorsAfterEdits } from './editor.js';
import * as families from './families.js';
import { inclusionPairs } from './inclusion.js';
import { learningQueries } from './learning.js';
import { EFA, compare, efa, efaOnce, ms, peer, save, spawn, times } from './measure.js';
import * as odds from './odds.js';
import { modularPlants } from './plants.js';
import { besidePrism } from './prism.js';
import { hardModels, naturalModels } from './reach.js';
import * as systems from './systems.js';
import * as values from './values.js';

const text = { type: 'string' };
const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    pairs: text,
    plants: text,
    hard: text,
    alarms: text,
    values: text,
    odds: text,
    prism: text,
    mata: text,
    mdesops: text,
    script: text,
    runs: { ...text, default: '7' },
    verbose: { type: 'boolean' },
  },
});
const runs = Number(options.runs);

const growth = (small, large, target) =>
  `whole ${ms(small.whole)} and ${ms(large.whole)}: ${times(large.whole / small.whole)} (target ${target}×); ` +
  `deciding ${ms(small.deciding)} and ${ms(large.deciding)}: ${times(large.deciding / small.deciding)}`;

function asFsm({ transitions }) {
  const states = [...new Set(transitions.flatMap(({ from, to }) => [from, to]))];
  const blocks = states.map((state) => {
    const own = transitions.filter(({ from }) => from === state);
    return [`${state}\t0\t${own.length}`, ...own.map(({ event, to }) => `${event}\t${to}\tc\to`)].join('\n');
  });
  return `${states.length}\n\n${blocks.join('\n\n')}\n`;
}

function asYaml({ transitions, ...rest }) {
  const head = Object.entries(rest).map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`);
  const line = (transition) =>
    `  - { ${Object.entries(transition)
      .map((entry) => entry.join(': '))
      .join(', ')} }\n`;
  return `${head.join('')}transitions:\n${transitions.map(line).join('')}`;
}

/** Whole times of some models, in units of the small model's. */
function inUnits(...definitions) {
  const [unit, ...measured] = compare(runs, ...[families.small(), ...definitions].map((own) => efa(own)));
  return measured.map(({ whole }) => whole / unit.whole);
}

const FORMS = Object.entries({ opaque: false, leaking: true });

const bothForms = (definitions) =>
  inUnits(...definitions)
    .map((units, i) => `${FORMS[i][0]} ${units.toFixed(1)} units`)
    .join(', ');

/** A model that efa refuses is left out. */
function eachModelIn(folder) {
  const names = readdirSync(folder)
    .filter((name) => /\.efa\.(ya?ml|json)$/.test(name))
    .filter((name) => spawn(process.execPath, [EFA, 'lint', join(folder, name)]).status !== 2);
  const whole = (name) => () => efaOnce([join(folder, name)], { anyVerdict: true });
  const [unit, ...measured] = compare(runs, efa(families.small()), ...names.map(whole));
  return names.map((name, i) => `${name}: ${(measured[i].whole / unit.whole).toFixed(1)} units (target 10)`);
}

const ROWS = {
  guards: () => [
    `M = 14 and 28: ${growth(...compare(runs, ...[14, 28].map((m) => efa(families.independentGuards(m)))), 3)}`,
  ],
  nth() {
    const lines = [
      `n = 16 and 200: ${growth(...compare(runs, ...[16, 200].map((n) => efa(families.nthFromEnd(n)))), 3)}`,
    ];
    if (!options.mdesops) return lines;
    const finite = families.nthFromEnd(16, true);
    const fsm = save(asFsm(finite), '.fsm');
    const [ours, theirs] = compare(3, efa(finite), () => peer(options.mdesops, fsm, 's16'));
    return [
      ...lines,
      `finite, n = 16: deciding ${ms(ours.deciding)}, peer ${ms(theirs.deciding)}: ${times(theirs.deciding / ours.deciding)} faster (target 100×)`,
    ];
  },
  ring() {
    const [small, large] = compare(runs, ...[2000, 20_000].map((size) => efa(families.ring(size), { memory: true })));
    return [`2,000 and 20,000 a side: ${growth(small, large, 10)}; ${large.megabytes.toFixed(0)} MB (target 1,000)`];
  },
  ranges() {
    const types = ['0..9', '0..999999', 'nat'];
    const measured = compare(runs, ...types.map((type) => efa(families.figure7(type))));
    return types.map((type, i) => `${type}: whole ${ms(measured[i].whole)}, deciding ${ms(measured[i].deciding)}`);
  },
  figure7() {
    const models = families.figure7('nat');
    const theirs = options.script ? [() => peer(options.script)] : [];
    const [ours, withZ3, script] = compare(
      runs,
      efa(models),
      efa(models, { flags: ['--solver', 'z3', '--jobs', '1'] }),
      ...theirs,
    );
    const against = script ? `; peer ${ms(script.whole)}: ${times(ours.whole / script.whole)} (target 2×)` : '';
    return [`whole ${ms(ours.whole)}, or ${ms(withZ3.whole)} with --solver z3${against}`];
  },
  startup() {
    const [ours, bare] = compare(3 * runs, efa(families.small()), () => spawn(process.execPath, ['-e', '0']));
    return [`whole ${ms(ours.whole)}, node -e 0 ${ms(bare.whole)}: ${times(ours.whole / bare.whole)} (target 5×)`];
  },
  loading() {
    const model = { ...families.ring(33_334), checks: [] };
    const files = [save(asYaml(model), '.efa.yaml'), save(model)];
    const [yaml, json] = compare(runs, ...files.map((file) => () => efaOnce([file])));
    return [`100,000 transitions, whole: YAML ${ms(yaml.whole)}, JSON ${ms(json.whole)}`];
  },
  clients: () =>
    [false, true].flatMap((served) =>
      FORMS.map(([form, leaks]) => {
        const [few, many] = inUnits(...[100, 1000].map((count) => systems.clients(count, leaks, served)));
        return `1,000 ${served ? 'of one server' : 'independent'}, ${form}: ${many.toFixed(1)} units (target 10), ${times(many / few)} the time of 100 (target 10×)`;
      }),
    ),
  coupled: () =>
    [
      ['that share a counter', systems.pooled],
      ['of which any may hold the secret', systems.anyClient],
    ].map(([which, family]) => {
      const [opaque, leaking] = inUnits(...FORMS.map(([, leaks]) => family(100, leaks)));
      return `100 clients ${which}: opaque ${opaque.toFixed(1)}, leaking ${leaking.toFixed(1)} units`;
    }),
  buffers: () =>
    FORMS.map(([form, leaks]) => `30, ${form}: ${inUnits(systems.buffers(30, leaks))[0].toFixed(1)} units (target 20)`),
  bits: () =>
    FORMS.map(
      ([form, leaks]) =>
        `M = 1,000, ${form}: ${inUnits(values.bitGuards(1000, leaks))[0].toFixed(1)} units (target 10)`,
    ),
  dining: () =>
    [false, true].flatMap((inTurn) =>
      ['noninterference', 'infinite-step'].map((property) => {
        const forms = FORMS.map(([, leaks]) => values.cryptographers(90, { inTurn, property, leaks }));
        return `90 ${inTurn ? 'in turn' : 'at once'}, ${property}: ${bothForms(forms)} (target 10)`;
      }),
    ),
  balance: () =>
    [true, false].map((seen) => {
      const forms = FORMS.map(([, leaks]) => values.balance({ seen, leaks }));
      return `amounts ${seen ? 'seen' : 'hidden'}: ${bothForms(forms)} (target 30)`;
    }),
  values: () => (options.values ? eachModelIn(options.values) : ['skipped: needs --values']),
  draws() {
    const [draw, pin] = inUnits(odds.rareLie(), odds.pinTries());
    const own = `a 32-bit draw: ${draw.toFixed(1)} units, a PIN of 10,000 values: ${pin.toFixed(1)} units (target 10)`;
    return [own, ...(options.odds ? eachModelIn(options.odds) : [])];
  },
  crowds: () =>
    inUnits(odds.crowds(50, 5), odds.crowds(50, 5, 3)).map(
      (units, i) => `50 members, ${['one run', 'three runs'][i]}: ${units.toFixed(1)} units (target 10)`,
    ),
  coins: () => [
    `30 diners with fair coins, any length: ${inUnits(odds.fairDiners(30))[0].toFixed(1)} units (target 20)`,
  ],
  equal: () => [
    `2,000 configurations that do not lump: ${bothForms(FORMS.map(([, leaks]) => odds.earlyAndLate(2000, leaks)))} (target 30)`,
  ],
  prism: () => (options.prism ? besidePrism(options.prism) : ['skipped: needs --prism']),
  plants: () =>
    options.plants
      ? modularPlants(options.plants, compare(runs, efa(families.small()))[0].whole, options.verbose)
      : ['skipped: needs --plants'],
  editor: errorsAfterEdits,
  learning: learningQueries,
  comparing: comparingTimes,
  alarms: () => (options.alarms ? falseAlarms(Number(options.alarms)) : ['skipped: needs --alarms']),
  natural: () => naturalModels('natural', 95, options.verbose),
  worked: () => naturalModels('worked', 90, options.verbose),
  unseen: () => naturalModels('unseen', 90, options.verbose),
  hard: () =>
    options.hard ? hardModels(options.hard, compare(runs, efa(families.small()))[0].whole) : ['skipped: needs --hard'],
  inclusion: () =>
    options.pairs ? inclusionPairs(options.pairs, options.mata, options.verbose) : ['skipped: needs --pairs'],
};

const unknown = positionals.filter((name) => !Object.hasOwn(ROWS, name));
if (unknown.length > 0) throw new Error(`No row ${unknown.join()}. There are: ${Object.keys(ROWS).join(', ')}.`);
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
// Held-back models measure something only while nobody tunes for them, so they run only when named.
const usual = Object.keys(ROWS).filter((name) => name !== 'unseen');
for (const name of positionals.length > 0 ? positionals : usual) {
  for (const line of await ROWS[name]()) console.log(`${name.padEnd(10)}${line}`);
}
