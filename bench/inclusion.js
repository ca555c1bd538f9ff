// Inclusion of A in B is current-state opacity of their disjoint union, with A's final states secret and B's as cover.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { efaOnce, median, ms, peer, save, times } from './measure.js';

/** Every label in these pairs fixes all bits, so it is one letter. The peer's time leaves out finding its letters too. */
function read(file, side) {
  const lines = readFileSync(file, 'utf8')
    .split('\n')
    .map((line) => line.trim().split(/\s+/));
  const states = (key) =>
    lines.filter(([first]) => first === key).flatMap(([, ...names]) => names.map((name) => side + name));
  const transitions = lines
    .filter(([first]) => /^\w/.test(first))
    .map((words) => ({ from: side + words[0], to: side + words.at(-1), event: words.slice(1, -1).join('') }));
  const widths = new Set(transitions.map(({ event }) => event.replaceAll('!', '')));
  if (widths.size > 1 || [...widths].join().includes('|'))
    throw new Error(`${file} has a label that is not a single letter.`);
  return { initial: states('%Initial'), final: states('%Final'), transitions };
}

function union(lhs, rhs, included) {
  const [a, b] = [read(lhs, 'a'), read(rhs, 'b')];
  const transitions = [...a.transitions, ...b.transitions];
  const initial = [...a.initial, ...b.initial];
  const states = [
    ...new Set([...initial, ...transitions.flatMap(({ from, to }) => [from, to]), ...a.final, ...b.final]),
  ];
  const check = {
    property: 'current-state',
    secret: a.final,
    nonSecret: b.final,
    expect: included ? 'opaque' : 'leak',
  };
  return { states, initial, transitions, checks: check };
}

export function inclusionPairs(folder, command, verbose) {
  const pairs = readdirSync(folder)
    .filter((name) => name.endsWith('-lhs.mata'))
    .map((name) => ({
      name,
      included: name.startsWith('true'),
      files: [name, name.replace(/lhs\.mata$/, 'rhs.mata')].map((file) => join(folder, file)),
    }));
  const { results } = efaOnce(
    pairs.map(({ files, included }) => save(union(...files, included))),
    { flags: ['--jobs', '1'] },
  );
  const ours = results.map(({ stats }) => stats.milliseconds);
  const sum = (values) => values.reduce((a, b) => a + b, 0);
  const summary = (values) =>
    `${ms(sum(values))} in all, median ${ms(median(values))}, worst ${ms(Math.max(...values))}`;
  const leaks = results.filter(({ witness }) => witness);
  const lines = [
    `${pairs.length} pairs, all right; ${summary(ours)}; ${leaks.filter(({ witness }) => witness.shortest).length} of ${leaks.length} witnesses known shortest`,
  ];
  if (!command) return lines;
  const theirs = pairs.map(({ name, files, included }) => {
    const { answer, deciding } = peer(command, ...files);
    if (answer !== included) throw new Error(`The peer is wrong on ${name}.`);
    return deciding;
  });
  const ratios = ours.map((time, i) => time / theirs[i]);
  const slow = ratios.filter((_, i) => theirs[i] >= 10);
  const mean = (values) => Math.exp(sum(values.map(Math.log)) / values.length);
  lines.push(
    `peer: ${summary(theirs)}`,
    `total ${times(sum(ours) / sum(theirs))} (target 0.5×); geometric mean ${times(mean(slow))} on the ${slow.length} pairs of 10 ms or more (target 2×), ${times(mean(ratios))} on all; faster on ${ratios.filter((ratio) => ratio < 1).length}`,
  );
  return verbose ? [...lines, ...pairs.map(({ name }, i) => `${name}: ${ms(ours[i])}, peer ${ms(theirs[i])}`)] : lines;
}
