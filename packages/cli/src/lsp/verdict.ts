// A finding as an editor shows it.
import type { Step, Verdict } from '@efa/lsp';
import type { Witness } from '@efa/opacity';
import { printable } from '../render/escape.js';
import { focused } from '../render/focus.js';
import { exposedSet, partsOf, passagesOf } from '../render/run.js';
import { STATUS_WORDS, accountOf, clip, titleOf } from '../render/words.js';
import { fails, statusOf } from '../report/report.js';
import type { Finding } from '../report/report.js';

/** A longer run has its repetitions folded, and then loses its middle. */
const MOST_STEPS = 50;
const MOST_COMPONENTS = 8;
const MAX_LINE = 600;

const shown = (line: string): string => printable(clip(line, MAX_LINE));

function runOf(file: string, witness: Witness): Step[] {
  const all = passagesOf(focused(witness), MOST_STEPS);
  const passages = all.length > MOST_STEPS ? all.toSpliced(MOST_STEPS / 2, all.length - MOST_STEPS) : all;
  return passages.flatMap(({ first, last, text }) => {
    const step = witness.run[first - 1]!;
    const number = last > first ? `${first}–${last}` : first;
    const mark = last === witness.secretAt ? ` ← ${exposedSet(witness)}` : '';
    return (partsOf(step) ?? [{ ...step, name: '' }]).slice(0, MOST_COMPONENTS).map((part, i) => ({
      file: part.file ?? file,
      line: part.line,
      message: shown(i === 0 ? `${number}. ${text}${mark}` : `${number}. ${part.name} takes part`),
    }));
  });
}

export function verdictOf(finding: Finding): Verdict {
  const { file, location, verdict, witness, notes = [] } = finding;
  const status = STATUS_WORDS[statusOf(finding)];
  // An editor's font may have no fixed width, so the table is left out, and the run's links stand for it.
  const { lead, reasons } = accountOf(finding, MOST_STEPS, false);
  return {
    location,
    status,
    outcome: verdict === 'unknown' ? 'unknown' : fails(finding) ? 'failed' : 'passed',
    message: [`${status}: ${titleOf(finding)}`, ...lead, ...reasons].map(shown).join('\n'),
    run: witness ? runOf(file, witness) : [],
    notes: notes.map(({ message }) => printable(message)),
    needsRepair: statusOf(finding) === 'leak',
  };
}
