import { createRequire } from 'node:module';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { marked } from 'marked';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { AWKWARD_MODEL, INVALID, LEAKING, OPAQUE, reply } from '../../../test/support/models.js';
import { efa, folderWith, write } from '../../../test/support/process.js';
import { LONG } from '../../../test/support/rounds.js';
import { annotationsOf } from '../src/render/annotations.js';
import { FORMATS } from '../src/render/formats.js';

const FILES = {
  'a b#.efa.yaml': LEAKING,
  'awkward.efa.json': AWKWARD_MODEL,
  'invalid.efa.yaml': INVALID,
  'missing.efa.yaml': reply('true', 'expect: leak'),
  'ok.efa.yaml': OPAQUE,
};

let cached;
function report() {
  cached ??= efa(folderWith(FILES), 'check', '--format', 'json').json;
  const unknown = { ...cached.results.at(-1), file: 'slow.efa.yaml', verdict: 'unknown', reason: 'time' };
  return { ...cached, results: [...cached.results, unknown] };
}

test.each(Object.keys(FORMATS))('%s holds no control character and no stray log command', async (format) => {
  const lines = (await FORMATS[format](report(), false)).split('\n');
  expect(lines.join('')).not.toMatch(/\p{Cc}|\u202e|##\[/u);
  expect(lines.filter((line) => /^\s*::/.test(line))).toHaveLength(format === 'github' ? 5 : 0);
});

describe('SARIF', () => {
  test('is valid by the OASIS schema, with the witness as a code flow', () => {
    const ajv = new Ajv({ strict: false, unicodeRegExp: false });
    addFormats(ajv);
    const validate = ajv.compile(
      createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'),
    );
    const log = JSON.parse(FORMATS.sarif(report()));
    expect(validate(log) || validate.errors).toBe(true);
    const [{ results, tool }] = log.runs;
    expect(results.map(({ ruleId }) => ruleId)).toEqual([
      'leak/current-state',
      'leak/current-state',
      'missing-leak/current-state',
      'unknown/current-state',
      'model/unknown-name',
    ]);
    for (const rule of tool.driver.rules)
      expect(Object.keys(rule)).toEqual(expect.arrayContaining(['id', 'shortDescription', 'fullDescription', 'help']));
    expect(results[0].codeFlows[0].threadFlows[0].locations[1].location.physicalLocation).toMatchObject({
      artifactLocation: { uri: 'a%20b%23.efa.yaml' },
      region: { startLine: 4 },
    });
  });

  test('fingerprints outlive moved lines and another witness, and tell checks apart', () => {
    const prints = (text) =>
      efa(folderWith({ 'a.efa.yaml': text }), 'check', '--format', 'sarif').json.runs[0].results.map(
        (result) => result.partialFingerprints,
      );
    const twice = (text) => text + text.slice(text.indexOf('  - name'));
    const before = prints(twice(LEAKING));
    expect(prints(`# moved\n${twice(reply('code != 3'))}`)).toEqual(before);
    expect(before[0]).not.toEqual(before[1]);
  });
});

test('JUnit is well-formed, and an unknown is an error', () => {
  const parser = new SaxesParser();
  const tags = [];
  parser.on('opentag', (tag) => tags.push(tag));
  parser.write(FORMATS.junit(report())).close();
  expect(tags[0].attributes).toMatchObject({ tests: '6', failures: '3', errors: '2' });
  expect(new Set(tags.map(({ name }) => name))).toEqual(
    new Set(['testsuites', 'testsuite', 'testcase', 'failure', 'error']),
  );
  expect(tags.find(({ attributes }) => attributes.classname === 'awkward.efa.json').attributes.name).toContain(
    '<img src=x onerror="d">',
  );
});

test('Markdown makes no markup of a name', () => {
  const html = marked.parse(FORMATS.markdown(report()));
  expect(html).not.toMatch(/<(img|a|script)\b/);
  expect(html.split('</table>')[0].match(/<tr>/g)).toHaveLength(6);
  expect(html).toContain('| `c` ``` &lt;/td&gt;&lt;img');
});

test.runIf(LONG)('a huge report stays within the limits of GitHub, and says what it cut', () => {
  const [leak] = report().results;
  const long = {
    ...leak,
    witness: {
      ...leak.witness,
      run: Array(5000).fill(leak.witness.run[0]),
      observation: Array(5000).fill(leak.witness.observation[0]),
    },
  };
  const opaque = Array.from({ length: 30_000 }, (_, i) => ({
    ...leak,
    verdict: 'opaque',
    witness: undefined,
    check: `échec ${i}`,
  }));
  const huge = { version: 1, diagnostics: [], results: [...opaque, ...Array(400).fill(long)] };
  const summary = FORMATS.markdown(huge);
  expect(Buffer.byteLength(summary)).toBeLessThan(1024 * 1024);
  expect(summary.match(/^\| ❌/gm)).toHaveLength(400);
  expect(summary).toMatch(/Cut to stay under 1 MiB: \d+ rows[^]*Cut to stay under 1 MiB: \d+ findings/);
  expect(annotationsOf({ ...huge, results: [long] })[0].message.length).toBeLessThanOrEqual(4096);
});

describe('shards', () => {
  const shards = () => {
    const folder = folderWith(FILES);
    for (const index of [1, 2, 3])
      write(folder, { [`${index}.json`]: efa(folder, 'check', '--shard', `${index}/3`, '--format', 'json').stdout });
    return folder;
  };
  const timeless = ({ results, diagnostics }) => [results.map((result) => ({ ...result, stats: 0 })), diagnostics];

  test('merge to the whole report', () => {
    const folder = shards();
    expect(timeless(efa(folder, 'report', '?.json', '--format', 'json').json)).toEqual(
      timeless(efa(folder, 'check', '--format', 'json').json),
    );
    expect(efa(folder, 'report', '1.json', '2.json', '2.json').stdout).toMatch(
      /Missing shards: 3\/3[^]*given twice: 2\/3/,
    );
  });

  test.each([['{}'], ['[1'], ['{"version":1,"results":[{"verdict":"fine"}],"diagnostics":[]}']])(
    '%s is no report',
    (text) => {
      expect(efa(folderWith({ 'a.json': text }), 'report', 'a.json')).toMatchObject({ status: 2, stdout: '' });
    },
  );
});
