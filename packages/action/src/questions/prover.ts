// Decides inclusion between sets of values by putting it as a check, so that it runs in a worker and under the limits.
import { isDeepStrictEqual } from 'node:util';
import type { Finding } from '@efa/cli/internal';
import type { Check, Event, Model, Term, Transition, Variable } from '@efa/core';
import { FALSE, FILE_START, TRUE, and, holds, isFalse, not } from '@efa/core/internal';
import { declaring, renamed } from './terms.js';

/** The values that satisfy a predicate. */
export interface Values {
  readonly variables: readonly Variable[];
  readonly where: Term;
}

/** That an inclusion is not shown, with values that break it if some are known. */
export interface Doubt {
  readonly example?: readonly string[];
}

/** One step shows a value of either set, so the first is included in the second exactly if the check holds. */
function inclusionOf(shown: readonly string[], sets: readonly Values[]): Model {
  const steps = sets.map(({ variables, where }, i): [Event, Transition] => {
    const names = [...new Set([...shown, ...variables.map(({ name }) => name)])];
    const numbered = (name: string): string => `p${names.indexOf(name)}`;
    const params = names.map((name, at) => ({
      name: numbered(name),
      type: variables.find((own) => own.name === name)!.type,
      seenWhen: at < shown.length ? TRUE : FALSE,
    }));
    return [
      { name: `set${i}`, params, seen: false, controllable: false },
      { from: 0, to: i + 1, event: i, guard: renamed(where, numbered), update: [], location: FILE_START },
    ];
  });
  const sides = { secret: [1], nonSecret: [2] };
  return {
    file: '',
    events: steps.map(([event]) => event),
    variables: [],
    initially: TRUE,
    states: ['start', 'first', 'second'],
    initial: [0],
    marked: [],
    transitions: steps.map(([, transition]) => transition),
    checks: [{ name: 'inclusion', property: 'current-state', ...sides, expect: 'opaque', location: FILE_START }],
  };
}

/** Outside `settle` it knows only what is plain from the terms, and doubts all else. */
export class Prover {
  private readonly answers = new Map<string, Doubt | undefined>();
  private readonly open = new Map<string, Model>();
  private readonly numbers = new Map<Check, number>();

  /** Nothing if each value of the `shown` variables that `these` allow is one that `those` allow. */
  outside(shown: readonly string[], these: Values, those: Values): Doubt | undefined {
    if (isFalse(these.where) || isDeepStrictEqual(these, those)) return undefined;
    const model = inclusionOf(shown, [these, those]);
    const key = JSON.stringify(model, (_, item: unknown) => (typeof item === 'bigint' ? `${item}n` : item));
    if (this.answers.has(key)) return this.answers.get(key);
    this.open.set(key, model);
    return {};
  }

  /**
   * Whether the check of a model is shown to hold. The model is built only once for a topic and two checks.
   * @param build gives `undefined` if there is nothing to show
   */
  holds(topic: string, before: Check, after: Check, build: () => Model | undefined): boolean {
    for (const check of [before, after]) if (!this.numbers.has(check)) this.numbers.set(check, this.numbers.size);
    const key = [topic, this.numbers.get(before), this.numbers.get(after)].join();
    if (this.answers.has(key)) return !this.answers.get(key);
    const model = this.open.get(key) ?? build();
    if (model) this.open.set(key, model);
    else this.answers.set(key, undefined);
    return !model;
  }

  implies(premise: Term, conclusion: Term, declared: readonly Variable[]): boolean {
    if (isDeepStrictEqual(premise, conclusion)) return true;
    const where = and([holds(premise), not(holds(conclusion))]);
    const variables = declaring([where], declared);
    return variables !== undefined && !this.outside([], { variables, where }, { variables: [], where: FALSE });
  }

  /** Repeats `compare` until every question that it asks has been put to `decide`. An unknown stays a doubt. */
  async settle<T>(compare: () => T, decide: (models: Model[]) => Promise<Finding[]>): Promise<T> {
    for (;;) {
      this.open.clear();
      const result = compare();
      if (this.open.size === 0) return result;
      const keys = [...this.open.keys()];
      for (const [i, { verdict, witness }] of (await decide([...this.open.values()])).entries()) {
        const example = witness?.observation[0]?.values;
        this.answers.set(keys[i]!, verdict === 'opaque' ? undefined : { ...(example && { example }) });
      }
    }
  }
}
