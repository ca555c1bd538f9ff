// Sends inputs to a running system, and keeps all that can be observed of each.
// The global one stands still under a test runner's fake timers.
import { performance } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';
import { inspect } from 'node:util';
import { refuse } from './error.js';
import type { Act, Mask, System } from './harness.js';
import { SEND, isHttp } from './http/exchange.js';
import type { Exchange, Sent, Variant } from './http/exchange.js';
import { namesOf, requireAmong } from './options.js';
import { isWellFormed, named } from './text.js';

/** An input, or an odd variant of one. */
export interface Letter {
  readonly name: string;
  readonly input: string;
  readonly unseen: boolean;
  readonly variant?: Variant;
}

export interface Step {
  readonly letter: Letter;
  /** Empty for an unseen input: someone else gets its answer, so that may be anything. */
  readonly answer: string;
  readonly masked: string;
  /** When the answer came, by `Date.now()`. */
  readonly at: number;
  readonly milliseconds: number;
  /** Present in a world of `http`. */
  readonly exchanges?: readonly Exchange[];
  readonly thrown?: Sent['thrown'];
}

export interface Playing {
  readonly world: string;
  readonly mask?: Mask | undefined;
  /** Waits for the clock to move on after the step. */
  readonly tick?: boolean;
  /** Keeps what a request function throws with the step, in place of failing. */
  readonly lenient?: boolean;
}

export function lettersOf(options: { inputs: unknown; unseen?: unknown; mask?: unknown }): Letter[] {
  const inputs = namesOf(options.inputs, 'inputs');
  const unseen = namesOf(options.unseen, 'unseen');
  requireAmong(unseen, inputs, 'one of the inputs');
  if (inputs.length === unseen.length) refuse('"inputs" must have at least one input that the intruder sees.');
  if (options.mask !== undefined && typeof options.mask !== 'function')
    refuse('"mask" must be a function from answer to answer.');
  return inputs.map((input) => ({ name: input, input, unseen: unseen.includes(input) }));
}

export async function playStep(act: Act<System>, letter: Letter, playing: Playing): Promise<Step> {
  const { name, input, unseen } = letter;
  const { world, mask, tick, lenient } = playing;
  let sent: Sent | undefined;
  const began = performance.now();
  const given = await act(name, (system) => {
    if (!isHttp(system)) return system.step(input);
    return system[SEND](input, letter).then((result) => {
      if ((sent = result).thrown && !lenient) throw result.thrown!.cause;
      return result.answer;
    });
  });
  // What a request function does between its requests is no time of the app's.
  const milliseconds = sent?.exchanges.reduce((sum, one) => sum + one.milliseconds, 0) ?? performance.now() - began;
  const at = Date.now();
  // Twice at most, in case the test has stopped the clock.
  for (let waits = tick ? 2 : 0; waits > 0 && Date.now() === at; waits--) await setTimeout(1);

  const text = (value: unknown, source: string): string => {
    if (typeof value === 'string' && (isWellFormed(value) || (mask && source === 'step'))) return value;
    const gave = `${source} gave ${inspect(value, { depth: 0 })} for ${named(input)}`;
    return refuse(`In the world ${named(world)}, ${gave}. An answer must be a well-formed string.`);
  };
  const answer = unseen ? '' : text(given, 'step');
  const masked = mask && !unseen ? text(mask(answer, input), 'mask') : answer;
  return { letter, answer, masked, at, milliseconds, ...(sent && { exchanges: sent.exchanges, thrown: sent.thrown }) };
}
