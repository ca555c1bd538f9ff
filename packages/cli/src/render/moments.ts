// Two runs as lanes over time, step by step. Nothing here is escaped.
import { byVariable, wholeValues } from '@efa/core/internal';
import type { Witness, WitnessStep } from '@efa/opacity';
import type { RunDescription } from '@efa/opacity/internal';
import { wholeBindingsText } from './bindings.js';
import type { Cell, Comparison } from './comparison.js';
import { focused, idleHolders } from './focus.js';
import { fold } from './fold.js';
import { eventText, unitText } from './run.js';
import { shortened } from './shorten.js';

const MOST_CHARACTERS = 100;

type Literals = Witness['start']['variables'];

/** A run's start, one of its steps, or unseen steps that repeat. */
export interface Move {
  /** Absent at the start. */
  readonly event?: string;
  /** After the start, only what changes, so this may be empty. */
  readonly state: string;
  readonly variables: string;
  readonly unseen: boolean;
  /** How many steps of its run are taken by then. */
  readonly position: number;
}

export interface Moment {
  readonly real?: Move;
  readonly cover?: Move;
  /** The unit that the real run shows. */
  readonly shows?: string;
  /** Present where the cover fails, with what it shows instead if it can go on. */
  readonly parts?: { readonly instead?: string };
  /** The real run's steps and units so far. */
  readonly position: number;
  readonly units: number;
  /** How many of the real run's steps are left out before this moment, if anything is. */
  readonly skipped?: number;
}

/** As many items as fit, and at least one. */
function few(items: readonly string[]): string {
  let used = 0;
  const kept = items.filter((item, i) => (used += item.length + 2) <= MOST_CHARACTERS || i === 0);
  return kept.join(', ') + (kept.length < items.length ? ` and ${items.length - kept.length} more` : '');
}

/** Of many components, the first that take part in the run. */
function startState(own: RunDescription): string {
  if (focused(own) === own || own.run.length === 0) return focused(own).start.state;
  const first = new Map<string, string>();
  for (const { name, from } of own.run.flatMap(({ components = [] }) => components))
    if (!first.has(name)) first.set(name, `${name}: ${from}`);
  return few([...idleHolders(own), ...first.values()]);
}

/** What sets the two runs apart comes first, so that it is never left out. */
function startOf(own: RunDescription, other: RunDescription | undefined): Move {
  const differs = (values: Literals): number =>
    Number(other !== undefined && Object.keys(values).some((name) => other.start.variables[name] !== values[name]));
  const sorted = byVariable(own.start.variables).sort((a, b) => differs(b) - differs(a));
  const variables = few(sorted.map((values) => wholeBindingsText(values)));
  return { state: startState(own), variables, unseen: false, position: 0 };
}

function changesText(before: Literals = {}, after: Literals = {}): string {
  const changed = wholeValues(after, (name) => before[name] !== after[name], true);
  return few(changed.map(([name, value]) => `${name} = ${value}`));
}

function stateText(steps: readonly WitnessStep[]): string {
  if (!steps[0]!.components) return steps.some(({ from, to }) => from !== to) ? steps.at(-1)!.to : '';
  const moved = steps.flatMap(({ components = [] }) => components).filter(({ from, to }) => from !== to);
  return few([...new Map(moved.map(({ name, to }) => [name, `${name}: ${to}`])).values()]);
}

function movesOf({ start, run }: RunDescription, { steps, offset }: Cell, apart = 0): Move[] {
  return fold(steps, apart - offset).map(({ start: first, length, rounds }) => {
    const position = offset + first + length * rounds;
    const round = run.slice(position - length, position);
    const last = round.at(-1)!;
    return {
      event:
        rounds > 1 ? `${few(round.map(({ event }) => event))}: ${rounds.toLocaleString('en')} times` : eventText(last),
      state: stateText(round),
      variables: changesText((run[offset + first - 1] ?? start).variables, last.variables),
      unseen: last.unit === undefined,
      position,
    };
  });
}

/** Unseen steps stand side by side, and the two steps that show a unit share a moment. */
export function momentsOf({ real, cover, rows }: Comparison): Moment[] {
  const moments: Moment[] = [
    { real: startOf(real, cover), cover: cover && startOf(cover, real), position: 0, units: 0 },
  ];
  for (const row of rows) {
    const own = movesOf(real, row.real, real.secretAt);
    const other = row.cover ? movesOf(cover!, row.cover) : [];
    const [ownSeen, otherSeen] = [row.real.shows && own.pop(), row.cover?.shows && other.pop()];
    for (let i = 0; i < Math.max(own.length, other.length); i++) {
      const { position, units } = moments.at(-1)!;
      moments.push({ real: own[i], cover: other[i], position: own[i]?.position ?? position, units });
    }
    if (!ownSeen && !otherSeen && !row.parts) continue;
    const { position, units } = moments.at(-1)!;
    const texts = [row.real.shows, row.cover?.shows].map((unit) => unit && unitText(unit));
    // A lane cuts a long text at its end, where two long answers may not yet differ.
    const [shows, instead] = texts.map((text) =>
      text && row.parts && text.length > MOST_CHARACTERS ? shortened(text, texts.join(' ')) : text,
    );
    moments.push({
      real: ownSeen,
      cover: otherSeen,
      shows,
      parts: row.parts ? { instead } : undefined,
      position: ownSeen?.position ?? position,
      units: row.unit ?? units,
    });
  }
  return moments;
}

/** At most `most` moments: those nearest to where the runs part, to the secret, and to either end. */
export function abridged(moments: readonly Moment[], { real }: Comparison, most: number, keep = -1): readonly Moment[] {
  if (moments.length <= most) return moments;
  const anchors = [
    keep,
    moments.findIndex(({ parts }) => parts),
    moments.length - 1,
    moments.findIndex(({ position }) => position === real.secretAt),
    0,
  ].filter((index) => index >= 0);
  const kept = new Set<number>();
  for (let distance = 0; kept.size < most; distance++)
    for (const index of anchors.flatMap((anchor) => [anchor - distance, anchor + distance]))
      if (moments[index] && kept.size < most) kept.add(index);
  return [...kept]
    .sort((a, b) => a - b)
    .map((index, i, all) => {
      const before = all[i - 1] ?? -1;
      if (before === index - 1) return moments[index]!;
      return { ...moments[index]!, skipped: moments[index - 1]!.position - (moments[before]?.position ?? 0) };
    });
}
