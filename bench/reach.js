// How much is decided: of models as engineers write them, and of a folder of hard ones.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { EFA, spawn } from './measure.js';

const SECONDS = '10';

const modelsIn = (folder) =>
  readdirSync(folder)
    .filter((name) => /\.efa\.(ya?ml|json)$/.test(name))
    .sort()
    .map((name) => join(folder, name));

function checked(file) {
  const args = [EFA, 'check', '--format', 'json', '--timeout', SECONDS, file];
  const { status, stdout, stderr, whole } = spawn(process.execPath, args);
  if (![0, 1, 3].includes(status)) throw new Error(`${file} was not checked (${status}): ${stderr}${stdout}`);
  const verdicts = JSON.parse(stdout).results.map(({ verdict }) => verdict);
  return { name: basename(file), status, whole, verdicts, decided: !verdicts.includes('unknown') };
}

/** `folder` is the name of a folder of labelled models in `bench`, and `target` a percentage. */
export function naturalModels(folder, target, verbose) {
  const outcomes = modelsIn(fileURLToPath(new URL(folder, import.meta.url))).map(checked);
  const count = outcomes.filter(({ decided }) => decided).length;
  const lines = [
    ...outcomes
      .filter(({ decided }) => verbose || !decided)
      .map(({ name, verdicts, whole }) => `${name}: ${verdicts.join(', ')} in ${whole.toFixed(0)} ms`),
    `${count} of ${outcomes.length} decided in ${SECONDS} s: ${((100 * count) / outcomes.length).toFixed(0)}% (target ${target}%)`,
  ];
  const wrong = outcomes.filter(({ status }) => status === 1).map(({ name }) => name);
  // A first run cannot be repeated, so its figures go with the error.
  if (wrong.length > 0) throw new Error([`Verdicts against the label: ${wrong.join(', ')}`, ...lines].join('\n'));
  return lines;
}

/** `unit` is the small model's whole time. */
export const hardModels = (folder, unit) =>
  modelsIn(folder)
    .map(checked)
    .map(
      ({ name, verdicts, whole }) =>
        `${name}: ${verdicts.join(', ')} in ${(whole / unit).toFixed(1)} units (target 20)`,
    );
