// Two runs side by side, as a small table of words. Nothing here is escaped.
import type { Result, WitnessStep } from '@efa/opacity';
import type { NamedUnit, RunDescription } from '@efa/opacity/internal';
import { wholeBindingsText } from './bindings.js';
import { comparisonOf } from './comparison.js';
import type { Cell, Comparison, Row } from './comparison.js';
import { differenceOf } from './difference.js';
import { focused, labelsOf } from './focus.js';
import { eventText, exposedSet, linesText, unitText } from './run.js';
import { clip, shortened, shortenerOf } from './shorten.js';

const MOST_ROWS = 8;
const MOST_STEPS = 4;
const MOST_CHARACTERS = 48;
const MOST_UNIT_CHARACTERS = 60;

type Literals = WitnessStep['params'];

const small = (text: string): string => clip(shortened(text), MOST_CHARACTERS);

/** How much a cell says: all, then no parameters, then no variables either. */
type Detail = 2 | 1 | 0;

/** Where some steps lead, and what they change. */
function effectText(steps: readonly WitnessStep[], before: Literals, detail: Detail): string {
  const { to, components, variables = {} } = steps.at(-1)!;
  const moved = steps.flatMap((step) => (step.components ?? []).filter((part) => part.from !== part.to));
  const states = components
    ? [...new Map(moved.map((part) => [part.name, `${part.name}: ${part.to}`])).values()]
    : steps.some((step) => step.from !== step.to)
      ? [to]
      : [];
  const changed =
    detail > 0 || states.length === 0
      ? wholeBindingsText(variables, (name) => variables[name] !== before[name], true)
      : '';
  return [...states, changed].filter(Boolean).join(', ');
}

/** What the steps do that their unit does not say. The secret's mark follows the step at `markAt`, counted from 1 in the run. */
function cellText({ start, run }: RunDescription, { steps, offset, shows }: Cell, mark = '', markAt = -1): string {
  const last = steps.at(-1);
  if (!last) return '';
  const before = (i: number): Literals => run[offset + i - 1]?.variables ?? start.variables;
  const marked = offset < markAt && markAt <= offset + steps.length ? mark : '';
  const isPlain = shows?.event !== undefined && shows.values.length === Object.keys(last.params).length;
  const oneByOne = (detail: Detail): string =>
    steps
      .map((step, i) => {
        const event = step === last && isPlain ? '' : detail > 1 ? eventText(step) : step.event;
        const effect = effectText([step], before(i), detail);
        const text =
          [event, effect && `→ ${effect}`].filter(Boolean).join(' ') ||
          (steps.length === 1 ? `no change${marked ? '' : ` (${linesText(step)})`}` : '');
        return `${text && i > 0 ? (event ? '; ' : ' ') : ''}${text}${offset + i + 1 === markAt ? mark : ''}`;
      })
      .join('');
  const texts = steps.length > MOST_STEPS ? [] : ([2, 1, 0] as const).map((detail) => shortened(oneByOne(detail)));
  const effect = effectText(steps, before(0), 2);
  const together = `${steps.length > 1 ? `${steps.length.toLocaleString('en-US')} steps` : last.event}${effect && ` → ${effect}`}`;
  return texts.find(({ length }) => length <= MOST_CHARACTERS + marked.length) ?? small(together) + marked;
}

/** The start's state, and the variables that the secret is about or that tell the two runs apart. */
function startText(own: RunDescription, other: Literals | undefined, subject: readonly string[]): string {
  const { state, variables } = own.start;
  const differs = (name: string): boolean => other !== undefined && other[name] !== variables[name];
  const all = wholeBindingsText(variables, (name) => subject.includes(name) || differs(name), true);
  // Cut short, two long arrays would read alike.
  const values = (all.length > MOST_CHARACTERS && wholeBindingsText(variables, differs, true)) || all;
  const place = values && labelsOf(state).length > 1 ? '' : focused(own).start.state;
  return small([place, values].filter(Boolean).join(', '));
}

/** Of a long run, the rows at its ends, at its secret, and around the one where the runs part. */
function chosenRows({ rows }: Comparison, isSecret: (row: Row) => boolean): (Row | number)[] {
  if (rows.length <= MOST_ROWS) return [...rows];
  const parting = rows.findIndex(({ parts }) => parts);
  const kept = new Set([0, 1, rows.findIndex(isSecret), parting - 1, parting, rows.length - 2, rows.length - 1]);
  const chosen: (Row | number)[] = [];
  for (const [i, row] of rows.entries()) {
    if (kept.has(i) || (kept.has(i - 1) && kept.has(i + 1))) chosen.push(row);
    else chosen.push(typeof chosen.at(-1) === 'number' ? (chosen.pop() as number) + 1 : 1);
  }
  return chosen;
}

/** The first row is the heading. It has no rows for a finding without a run. */
export function tableOf(result: Result): string[][] {
  const comparison = comparisonOf(result);
  if (!comparison) return [];
  const { real, cover } = comparison;
  const { witness, explanation, property } = result;
  const subject = explanation?.values?.variables ?? [];
  // A value at the start is secret in every run, so there is no point to mark.
  const ofValues = (property === 'noninterference' || property === 'anonymity') && real.secretAt === 0;
  const mark = ofValues ? '' : ` (${exposedSet(witness ?? {})})`;
  const isSecret = ({ real: { offset, steps } }: Row): boolean =>
    offset < real.secretAt && real.secretAt <= offset + steps.length;
  const differing = differenceOf(result)?.params.map(([name]) => name) ?? [];
  const shorten = shortenerOf(result);
  /** Where the runs part, a unit that is too long keeps the parameters that differ. */
  const shown = (unit: NamedUnit, parts: boolean, most = MOST_UNIT_CHARACTERS): string => {
    const whole = shorten(unitText(unit));
    return clip(
      whole.length > most && parts && differing.length > 0 ? shorten(unitText(unit, differing)) : whole,
      MOST_UNIT_CHARACTERS,
    );
  };
  const coverText = ({ cover: cell, parts }: Row): string => {
    if (!parts) return cell ? cellText(cover!, cell) : '';
    const unseen =
      cell && cellText(cover!, { offset: cell.offset, steps: cell.steps.filter(({ unit }) => unit === undefined) });
    return `✗ ${unseen ? `${unseen}; ` : ''}${cell?.shows ? `shows ${shown(cell.shows, true, MOST_CHARACTERS / 2)}` : 'stops here'}`;
  };
  const table = [
    ['unit', 'the intruder sees', ...(witness ? ['real run', 'nearest cover'] : ['secret run', 'its cover'])],
    [
      'start',
      '',
      startText(real, cover?.start.variables, subject) + (real.secretAt === 0 ? mark : ''),
      cover
        ? startText(
            cover.start.state === real.start.state ? { ...real, start: cover.start } : cover,
            real.start.variables,
            subject,
          )
        : '',
    ],
    ...chosenRows(comparison, isSecret).map((row) =>
      typeof row === 'number'
        ? ['…', `${row.toLocaleString('en-US')} more units`, '', '']
        : [
            String(row.unit ?? 'end'),
            row.real.shows ? shown(row.real.shows, row.parts) : '',
            cellText(real, row.real, mark, real.secretAt),
            coverText(row),
          ],
    ),
  ];
  return cover ? table : table.map((cells) => cells.slice(0, -1));
}

/** In columns, for a font of fixed width. */
export function tableLines(table: readonly (readonly string[])[]): string[] {
  const widths = table[0]?.map((_, column) => Math.max(...table.map((cells) => cells[column]!.length))) ?? [];
  return table.map((cells) => `  ${cells.map((cell, column) => cell.padEnd(widths[column]!)).join('   ')}`.trimEnd());
}
