// Runs of a model whose product cannot be listed. They are found and replayed on its encoding.
import { hash } from 'node:crypto';
import { fire, replay } from '@efa/core';
import type { Configuration, Model } from '@efa/core';
import {
  Encoding,
  FALSE,
  and,
  compose,
  constant,
  equal,
  isInitial,
  participantsOf,
  partsOf,
  referenceTo,
  sortOf,
  unlessTooHard,
} from '@efa/core/internal';
import type { Uncomposed, JointRun, JointStep, Move } from '@efa/core/internal';
import type { Occurrence } from '@efa/observer';
import type { Witness, WitnessStep } from '@efa/opacity';
import { describeJointRun } from '@efa/opacity/internal';
import type { RunDescription } from '@efa/opacity/internal';
import { labelsOf } from '../render/focus.js';
import type { Pool } from '../run/workers/pool.js';
import { UsageError } from '../usage-error.js';
import { valuesOf } from './occurrences.js';

/** Each way to find a run gives `undefined` if the model cannot start so. */
export class JointRuns {
  private readonly encoding: Encoding;

  constructor(
    private readonly uncomposed: Uncomposed,
    private readonly pool: Pool,
  ) {
    const { file, events, variables, initially } = uncomposed.shell;
    this.encoding = new Encoding({ file, events, variables, initially, factors: uncomposed.factors });
  }

  /** Each step is sought among the components of one event alone, so its cost does not grow with the system. */
  async random({ steps: length, seed }: { steps: number; seed: number }): Promise<RunDescription | undefined> {
    const { network } = this.encoding;
    const { factors } = network;
    const draw = (...key: unknown[]): number => hash('sha256', `${seed} ${key.join()}`, 'buffer').readUInt32BE();
    const start = (
      await this.pool.run('randomRun', new Encoding({ ...network, factors: [] }).model, { steps: 0, seed })
    )?.start;
    if (!start || factors.some(({ initial }) => initial.length === 0)) return undefined;
    const states = factors.map(({ initial }, factor) => initial[draw(factor) % initial.length]!);
    const participants = [...participantsOf(factors)];
    const steps: JointStep[] = [];
    let at: Configuration = this.encoding.encode({ states, variables: start.variables, steps }).start;
    while (steps.length < length) {
      const options = participants
        .filter(([event, own]) =>
          own.every((factor) =>
            factors[factor]!.transitions.some((step) => step.event === event && step.from === this.stateOf(factor, at)),
          ),
        )
        .map(([event, own]) => ({ event, own, rank: draw(steps.length, event) }))
        .sort((a, b) => a.rank - b.rank);
      let step: JointStep | undefined;
      for (const { event, own, rank } of options) step ??= await this.randomStep(event, own, at, rank);
      if (!step) break;
      steps.push(step);
      at = fire(this.encoding.model, at, this.encoding.encodeStep(step))!;
    }
    return this.describe({ states, variables: start.variables, steps });
  }

  private async randomStep(
    event: number,
    participants: readonly number[],
    at: Configuration,
    seed: number,
  ): Promise<JointStep | undefined> {
    const { network } = this.encoding;
    const pinned = network.variables.map((own, i) =>
      equal(referenceTo(own), constant(at.variables[i]!, sortOf(own.type))),
    );
    const factors = participants.map((factor) => {
      const own = network.factors[factor]!;
      const from = this.stateOf(factor, at);
      return {
        ...own,
        alphabet: [0],
        initial: [from],
        transitions: own.transitions.map((step) => ({
          ...step,
          event: 0,
          guard: step.event === event && step.from === from ? step.guard : FALSE,
        })),
      };
    });
    const local = new Encoding({ ...network, events: [network.events[event]!], initially: and(pinned), factors });
    const run = await this.pool.run('randomRun', local.model, { steps: 1, seed });
    const step = run && local.decode(run).steps[0];
    return (
      step && { ...step, event, moves: step.moves.map((move) => ({ ...move, factor: participants[move.factor]! })) }
    );
  }

  private stateOf(factor: number, at: Configuration): number {
    return Number(at.variables[this.uncomposed.shell.variables.length + factor]);
  }

  /** Only the transitions of these events are composed, and a component without any keeps to one initial state. */
  async of(occurrences: readonly Occurrence[]): Promise<RunDescription | undefined> {
    const { shell, factors } = this.uncomposed;
    const names = new Set(occurrences.map(({ event }) => event));
    const isNamed = (event: number): boolean => names.has(shell.events[event]!.name);
    const moves = new Map<object, Move>();
    const parts = factors.map((own, factor) => {
      const all = partsOf(own);
      all.forEach((part, transition) => moves.set(part, { factor, transition }));
      return all.filter(({ event }) => isNamed(event));
    });
    const narrowed = factors.map((own) => ({
      ...own,
      initial: own.alphabet.some(isNamed) ? own.initial : own.initial.slice(0, 1),
      transitions: own.transitions.filter(({ event }) => isNamed(event)),
    }));
    const product = unlessTooHard(() => compose(narrowed, parts));
    if (!product) throw new UsageError('These events move too many components independently. Give fewer.');
    const { tuples, ...automaton } = product;
    const { components: _components, ...rest } = shell;
    const model: Model = { ...rest, ...automaton, checks: [] };
    const run = await this.pool.run('runOf', model, occurrences);
    if (!run) return undefined;
    const steps = run.steps.map(({ transition, params }): JointStep => {
      const { event, parts: own } = model.transitions[transition]!;
      return { event, params, moves: own!.map((part) => moves.get(part)!) };
    });
    return this.describe({ states: Array.from(tuples[run.start.state]!), variables: run.start.variables, steps });
  }

  /** As much of it as the model can still perform. */
  ofWitness({ start, run }: Witness): RunDescription | undefined {
    const { encoding } = this;
    const { shell, factors } = this.uncomposed;
    const labels = labelsOf(start.state);
    const states = factors.map((own, factor) =>
      own.states.findIndex((name) => name === labels[factor] || JSON.stringify(name) === labels[factor]),
    );
    if (labels.length !== factors.length || states.includes(-1)) return undefined;
    const joint = { states, variables: valuesOf(shell.variables, start.variables), steps: [] as JointStep[] };
    let at: Configuration = encoding.encode(joint).start;
    if (!isInitial(encoding.model, at)) return undefined;
    for (const recorded of run) {
      const step = this.stepOf(recorded, at);
      const next = step && fire(encoding.model, at, encoding.encodeStep(step));
      if (!next) break;
      joint.steps.push(step);
      at = next;
    }
    return this.describe(joint);
  }

  /** Each component takes a transition between the recorded states that the values enable. */
  private stepOf(
    { event: name, params: given, components = [] }: WitnessStep,
    at: Configuration,
  ): JointStep | undefined {
    const { shell, factors } = this.uncomposed;
    const event = shell.events.findIndex((own) => own.name === name);
    if (event < 0) return undefined;
    const params = valuesOf(shell.events[event]!.params, given);
    const variables = at.variables.slice(0, shell.variables.length);
    const moves = factors.flatMap((own, factor) => {
      if (!own.alphabet.includes(event)) return [];
      const { to, line } = components.find((part) => part.name === own.name) ?? {};
      const [alone, state] = [{ ...shell, ...own }, this.stateOf(factor, at)];
      const fitting = [...own.transitions.entries()].filter(
        ([transition, step]) =>
          step.event === event &&
          step.from === state &&
          own.states[step.to] === to &&
          fire(alone, { state, variables }, { transition, params }),
      );
      const [transition = -1] = fitting.find(([, step]) => step.location.line === line) ?? fitting[0] ?? [];
      return [{ factor, transition }];
    });
    return moves.length > 0 && moves.every(({ transition }) => transition >= 0) ? { event, params, moves } : undefined;
  }

  private describe(run: JointRun): RunDescription {
    const { encoding } = this;
    return describeJointRun(encoding.network, run, replay(encoding.model, encoding.encode(run))!);
  }
}
