import { readFileSync, writeFileSync } from 'node:fs';
import type { Model } from '@efa/core';
import { decode } from '@efa/core/internal';
import { isForeignName } from '@efa/formats/internal';
import type { Proposal, Repairs } from '@efa/opacity';
import { Option } from 'commander';
import type { Command } from 'commander';
import { fromDisk } from '../run/files.js';
import { encodedLike } from './patch.js';
import { provedPatch } from './proved-patch.js';
import { printable, toJson } from '../render/escape.js';
import { proposalText } from '../render/proposal.js';
import { toLines } from '../render/text.js';
import { EXIT, isHarmless } from '../report/report.js';
import { UsageError } from '../usage-error.js';
import type { Pool } from '../run/workers/pool.js';
import { addQuestionOptions, takeQuestion } from './question.js';
import type { QuestionOptions } from './question.js';
import { memoryOption, timeoutOption, withModel } from './shared.js';
import type { LimitOptions } from './shared.js';

interface Options extends LimitOptions, QuestionOptions {
  readonly write?: true;
  readonly expected?: true;
  readonly format: 'text' | 'json';
}

/** A proposal with the text it gives, if that could be made and has passed its checks. */
interface Offer {
  readonly proposal: Proposal;
  readonly text?: string;
  readonly diff?: string;
}

/** A change that only stops the system is shown, but is too drastic to be made unasked. */
const isWritable = ({ proposal, text }: Offer): boolean => text !== undefined && isHarmless(proposal);

export function addRepair(program: Command): void {
  const command = program
    .command('repair')
    .description("find small changes after which all of a model's checks hold")
    .argument('<file>', 'a model')
    .option('--write', 'apply the first proposal that can be applied and does no harm')
    .option('--expected', 'mend the leaks that are marked "expect: leak" too')
    .addOption(new Option('--format <format>', 'how to print the proposals').choices(['text', 'json']).default('text'))
    .addOption(timeoutOption('for the search'))
    .addOption(memoryOption());
  addQuestionOptions(command).action(async (file: string, options: Options) => {
    const { override, timeout, memory, expected, write } = takeQuestion(options);
    if (write && (override || isForeignName(file)))
      throw new UsageError("--write needs a model in efa's format, with its own checks and constants.");
    const { model, original, repairs, offers } = await withModel(
      file,
      { timeout, memory, override },
      async (loaded, pool) => {
        const bytes = readFileSync(file);
        const found = await pool.run('repair', loaded, { timeout, memory, expected, rewrite: true });
        const made: Offer[] = [];
        for (const proposal of found.proposals)
          made.push(override || isForeignName(file) ? { proposal } : await offer(loaded, bytes, proposal, pool));
        return { model: loaded, original: bytes, repairs: found, offers: made };
      },
    );
    const first = offers.find(isWritable);
    const written = write === true && first !== undefined;
    if (written && !readFileSync(file).equals(original))
      throw new UsageError(`${file} has changed meanwhile, so it is left as it is.`);
    if (written) writeFileSync(file, encodedLike(original, first.text!));
    const ranked = offers.map(({ proposal, diff }) => ({ ...proposal, diff }));
    // A reader of `proposals` may know only of `hide` and `tighten`, and would take a rewrite for no change at all.
    const proposals = ranked.filter(({ rewrite }) => !rewrite);
    process.stdout.write(
      options.format === 'json'
        ? toJson({
            version: 1,
            ...repairs,
            proposals,
            ranked,
            written,
            ...(written && { applied: offers.indexOf(first) }),
          })
        : describe(model, repairs, offers, options, written),
    );
    process.exitCode =
      repairs.status === 'undecided' ? EXIT.unknown : repairs.status === 'holds' || written ? EXIT.passed : EXIT.leak;
  });
}

async function offer(model: Model, original: Uint8Array, proposal: Proposal, pool: Pool): Promise<Offer> {
  const before = decode(original, model.file).text;
  const text = await provedPatch(model, before, proposal, pool, fromDisk(process.cwd()));
  if (text === undefined) return { proposal };
  const { FILE_HEADERS_ONLY, createTwoFilesPatch } = await import('diff');
  const diff = createTwoFilesPatch(`a/${model.file}`, `b/${model.file}`, before, text, undefined, undefined, {
    context: 2,
    headerOptions: FILE_HEADERS_ONLY,
  });
  return { proposal, text, diff };
}

function describe(
  model: Model,
  { status, exhaustive }: Repairs,
  offers: readonly Offer[],
  options: Options,
  written: boolean,
): string {
  const say = (...lines: string[]): string => toLines(lines.map((line) => line.split('\t').map(printable).join('\t')));
  if (status === 'undecided') return say('A check has no verdict, so no change could be proved. efa check says why.');
  if (status === 'holds') {
    if (model.checks.length === 0) return say('Nothing to mend: the model has no checks.');
    const expects = !options.expected && model.checks.some(({ expect }) => expect === 'leak');
    return say(
      expects
        ? 'Nothing to mend but leaks that are expected. Add --expected to mend those.'
        : 'Nothing to mend: every check holds.',
    );
  }
  const tightening =
    model.variables.length > 0
      ? 'Guards are not tightened in a model with variables.'
      : 'No tighter guards were found that help.';
  if (offers.length === 0)
    return say(
      `${exhaustive ? 'Nothing that can be hidden helps.' : 'Nothing to hide was found, though not every set was decided.'} No way to answer alike was found. ${tightening}`,
    );
  const blocks = offers.flatMap(({ proposal, diff }, i) => [
    `Proposal ${i + 1}: ${proposalText(proposal)}`,
    '',
    ...(diff?.replace(/\n$/, '').split(/\r?\n/) ?? ['This change must be made by hand.']),
    '',
  ]);
  const first = offers.findIndex(isWritable) + 1;
  const ending = written
    ? `Applied proposal ${first} to ${model.file}.`
    : options.write
      ? 'Nothing was written.'
      : first > 0
        ? `--write applies proposal ${first}.`
        : '';
  return say(
    ...blocks,
    `With any one of these, the checks hold.${exhaustive ? '' : ' A smaller change may exist.'} ${ending}`.trim(),
  );
}
