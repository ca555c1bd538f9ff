import type { Event, Term, Value } from '@efa/core';
import { and, constant, equal, evaluate, formatValue, isFalse, referenceTo, sortOf } from '@efa/core/internal';
import type { Factor, JointStep } from '@efa/core/internal';
import { namesUsedBy } from './clusters.js';
import { HIDDEN } from './minimise.js';
import { tuplesOf } from './runner.js';

interface Letter extends Pick<JointStep, 'event' | 'params'> {
  /** What a step of the event must satisfy to be this letter. */
  readonly guard: Term;
  /** The first letter of the event that looks the same, or `HIDDEN` if it is silent. */
  readonly look: number;
}

/** For each event, the names that these components read in its transitions. */
export function readBy(factors: readonly Factor[]): Map<number, Set<string>> {
  const read = new Map<number, Set<string>>();
  for (const transition of factors.flatMap(({ transitions }) => transitions)) {
    if (!read.has(transition.event)) read.set(transition.event, new Set());
    for (const name of namesUsedBy({ transitions: [transition] })) read.get(transition.event)!.add(name);
  }
  return read;
}

/** Events with values for the parameters that some components read. The others stay open, so they may be of any type. */
export class Letters {
  readonly all: Letter[] = [];
  private readonly byEvent = new Map<number, number[] | undefined>();
  private readonly byParams = new Map<readonly Value[], number>();

  constructor(
    private readonly events: readonly Event[],
    private readonly read: ReadonlyMap<number, ReadonlySet<string>>,
  ) {}

  /** `undefined` if there are too many. */
  of(event: number): readonly number[] | undefined {
    if (!this.byEvent.has(event)) this.byEvent.set(event, this.list(event));
    return this.byEvent.get(event);
  }

  labelOf(letter: number): Pick<Letter, 'event' | 'guard'> {
    const { event, guard } = this.all[letter]!;
    return { event, guard };
  }

  /** For the very values that a letter has. */
  withParams(params: readonly Value[]): number {
    return this.byParams.get(params)!;
  }

  /** The letter that a step is. */
  spelling({ event, params }: JointStep): number {
    const values = new Map(this.events[event]!.params.map(({ name }, i) => [name, params[i]!]));
    return this.of(event)!.find((letter) => evaluate(this.all[letter]!.guard, values) === true)!;
  }

  /** A letter's values, with those of another step for the parameters that are open. */
  completed(letter: number, others: readonly Value[]): Value[] {
    const { event, params } = this.all[letter]!;
    return this.events[event]!.params.map(({ name }, i) => (this.read.get(event)?.has(name) ? params : others)[i]!);
  }

  private list(event: number): number[] | undefined {
    const { seen, params: names } = this.events[event]!;
    const isRead = (name: string): boolean => this.read.get(event)?.has(name) ?? false;
    const looks = new Map<string, number>();
    return tuplesOf(names, isRead)?.map((params) => {
      const letter = this.all.length;
      const shown = names.map(({ name, type, seenWhen }, i) => {
        if (!isRead(name)) return isFalse(seenWhen) ? null : '';
        return evaluate(seenWhen, new Map([[name, params[i]!]])) === true
          ? formatValue(params[i]!, sortOf(type))
          : null;
      });
      const key = JSON.stringify(shown);
      if (!looks.has(key)) looks.set(key, !seen && shown.every((own) => own === null) ? HIDDEN : letter);
      const pins = names.flatMap((param, i) =>
        isRead(param.name) ? equal(referenceTo(param), constant(params[i]!, sortOf(param.type))) : [],
      );
      this.all.push({ event, params, guard: and(pins), look: looks.get(key)! });
      this.byParams.set(params, letter);
      return letter;
    });
  }
}
