import { Caller } from '../caller.js';
import { mayFollowClock, nextSecond } from '../clock.js';
import { TestingError, refuse } from '../error.js';
import { BUDGETS, Harness } from '../harness.js';
import type { Budgets, Mask, World } from '../harness.js';
import { entriesOf, namesOf, requireAmong, requireKeys, wholeNumber } from '../options.js';
import { lettersOf } from '../play.js';
import { Dice } from '../random.js';
import { Reach } from '../reach.js';
import type { Refused } from '../reach.js';
import { Renamer } from '../renamer.js';
import { count, named, sequence } from '../text.js';
import { stateNamer, writeModel } from '../write.js';
import { Lookout } from './lookout.js';
import { accessWords, differenceOf } from './mealy.js';
import type { Mealy, Word } from './mealy.js';
import { Subject } from './subject.js';
import { describeSuite, exhaustive, suiteFor } from './suite.js';
import type { Effort } from './suite.js';
import { Outdated, Tree } from './tree.js';
import type { Alphabet } from './tree.js';

export interface LearnOptions extends Effort, Budgets {
  /** At least two. The secret is which of them the intruder is in. */
  readonly worlds: Readonly<Record<string, World>>;
  readonly inputs: readonly string[];
  /** The inputs that are someone else's. The intruder sees neither them nor their answers. */
  readonly unseen?: string | readonly string[];
  /** The inputs that are meant to be refused in every world, best with their status: `{ signIn: 401 }`. */
  readonly refused?: Refused;
  /** Rewrites each answer. Random values need none. If it hides a difference between the worlds, a warning says so. */
  readonly mask?: Mask;
  /** The worlds that get a check. Default: all. */
  readonly secret?: string | readonly string[];
  /** With `leak`, the checks pass if they leak. With `opaque`, a difference between two worlds is an error at once. */
  readonly expect?: 'opaque' | 'leak';
  /** The model's name. */
  readonly name?: string;
  /** For the random sequences. Default: 1. */
  readonly seed?: number;
  /** For each world. Default: 500. */
  readonly maxStates?: number;
  /** Gets each warning. Default: `console.warn`. */
  readonly log?: (line: string) => void;
}

export interface Learned {
  /** The text of an `.efa.yaml`. The same behaviour and settings give the same bytes. */
  readonly yaml: string;
  /** For each world, its states, and how many systems were started to learn them and to test them. */
  readonly stats: Readonly<
    Record<string, { readonly states: number; readonly queries: number; readonly tests: number }>
  >;
}

const KEYS = 'worlds inputs unseen refused mask log secret expect name seed maxStates depth repeat walks'.split(' ');
/** Learning begins again each time that another value turns out to be random. */
const MOST_RESTARTS = 100;

function yamlOf(
  machines: ReadonlyMap<string, Mealy>,
  { letters, mask, renamer }: Alphabet,
  options: LearnOptions,
): string {
  const inputs = letters.map(({ input }) => input);
  const unseen = new Set(inputs.filter((_, i) => letters[i]!.unseen));
  const namer = stateNamer();
  const worlds = [...machines].map(([world, machine]) => ({ world, machine, prefix: namer(world) }));
  const secret = [options.secret ?? [...machines.keys()]].flat();
  return writeModel({
    name: options.name,
    header: ['Learned by @efa/testing. Do not edit: learn it again when the code changes.'],
    tested: [
      `Learned from the running system, with ${count(inputs.length, 'input')}.`,
      describeSuite([...machines.values()], options),
      `Other inputs, rarer behaviour${mask ? ', masked text' : ''}${renamer.hasTokens ? ', the contents of random values' : ''} and timing may still leak.`,
    ].join(' '),
    states: new Map(
      worlds.flatMap(({ world, machine, prefix }) =>
        [...accessWords(machine)].map(([state, word]): [string, string] => [
          `${prefix}.${state}`,
          state === 0
            ? `the start of ${named(world)}`
            : `after ${sequence(word.map((input) => named(inputs[input]!)))}`,
        ]),
      ),
    ),
    initial: worlds.map(({ prefix }) => `${prefix}.0`),
    edges: worlds.flatMap(({ machine, prefix }) =>
      machine.next.flatMap((targets, state) =>
        inputs.map((input, i) => ({
          from: `${prefix}.${state}`,
          to: `${prefix}.${targets[i]}`,
          input,
          seen: !unseen.has(input),
          values: Object.fromEntries(unseen.has(input) ? [] : [['answer', machine.answers[state]![i]!]]),
        })),
      ),
    ),
    checks: worlds
      .filter(({ world }) => secret.includes(world))
      .map(({ world, prefix }) => ({
        name: `nobody can be sure of ${world}`,
        property: 'initial-state',
        secret: `${prefix}.0`,
        expect: options.expect,
      })),
  });
}

/** A date in whole seconds looks fixed if learning is quick, so one that could follow the clock is asked for again later. */
async function recheckDates(subjects: readonly Subject[], started: number): Promise<void> {
  const dated = subjects.flatMap(({ tree, machine }) =>
    [...accessWords(machine)].flatMap(([state, access]) =>
      machine.answers[state]!.flatMap((answer, input) =>
        mayFollowClock(answer, started) ? [{ tree, word: [...access, input] }] : [],
      ),
    ),
  );
  if (dated.length > 0) await nextSecond();
  for (const { tree, word } of dated) await tree.playAgain(word);
}

async function learnAll(
  trees: readonly Tree[],
  {
    alphabet,
    harness,
    lookout,
    maxStates,
  }: { alphabet: Alphabet; harness: Harness; lookout: Lookout; maxStates: number },
  options: LearnOptions,
): Promise<Subject[]> {
  const started = Date.now();
  const dice = new Dice(options.seed ?? 1);
  const suite = (machine: Mealy): Iterable<Word> => suiteFor(machine, options, dice);
  const onState = async (states: number, access: Word): Promise<void> => {
    if (states >= 8 && Number.isInteger(Math.log2(states)))
      await lookout.mirror(trees, [...access, ...access.slice(-1)]);
  };
  const subjects = trees.map((tree) => new Subject(tree, harness, alphabet.letters.length, maxStates, onState));
  await lookout.begin(trees, maxStates);
  for (const subject of subjects) {
    await subject.learn(suite);
    await lookout.mirror(trees, []);
  }
  // A state that chance found in one world alone would look like a leak, so each is sought in the others too.
  for (let changed = true; changed;) {
    changed = false;
    for (const subject of subjects) {
      for (const other of subjects) {
        if (other === subject || (await subject.passes(exhaustive(other.machine, 1)))) continue;
        await subject.learn(suite);
        changed = true;
      }
    }
  }
  await recheckDates(subjects, started);
  for (const { machine } of subjects) await lookout.mirror(trees, differenceOf(subjects[0]!.machine, machine) ?? []);
  return subjects;
}

/**
 * Learns a Mealy machine for each world, and writes a model that asks whether the intruder can be sure of any of them.
 *
 * @throws TestingError if an answer varies, a system fails or a budget is spent: `differs` if the worlds were seen to differ
 *   by then. There is never a partial model
 * @example
 * const { yaml } = await learn({ worlds: { member, stranger }, inputs: ['signUp', 'signIn'] });
 */
export async function learn(options: LearnOptions): Promise<Learned> {
  requireKeys(options, [...KEYS, ...BUDGETS], 'learn');
  const worlds = entriesOf(options.worlds, 2);
  const caller = new Caller(learn, options.log);
  // Sorted, so that their order leaves no trace.
  const letters = lettersOf(options).sort((a, b) => (a.name < b.name ? -1 : 1));
  const alphabet = {
    letters,
    mask: options.mask,
    renamer: new Renamer('finite'),
    reach: new Reach(letters, options.refused),
  };
  const secret = namesOf(options.secret, 'secret');
  requireAmong(secret, namesOf(Object.keys(options.worlds), 'worlds'), 'one of the worlds');
  if (options.secret !== undefined && secret.length === 0) refuse('"secret" must name at least one world.');
  requireAmong(namesOf(options.expect, 'expect'), ['opaque', 'leak'], 'a verdict to expect');
  for (const option of ['depth', 'repeat', 'walks', 'seed'] as const) wholeNumber(options[option], option);
  const maxStates = wholeNumber(options.maxStates ?? 500, 'maxStates', 1);

  const harness = new Harness(options);
  const lookout = new Lookout(worlds, alphabet, options, caller);
  let subjects: Subject[] | undefined;
  try {
    for (let restarts = 0; !subjects; restarts++) {
      const trees = worlds.map(([world, start]) => new Tree(world, start, alphabet, harness));
      subjects = await learnAll(trees, { alphabet, harness, lookout, maxStates }, options).catch((error: unknown) => {
        if (!(error instanceof Outdated)) throw error;
        if (restarts < MOST_RESTARTS) return undefined;
        throw new TestingError('varies', 'The answers keep changing in new places.', { inputs: [] });
      });
    }
    // Only the statuses of `http` are certain. Any other world's are guessed from its answers, and get a warning.
    const vacuity = alphabet.reach.isHttp && !lookout.hasFound && alphabet.reach.vacuity();
    if (vacuity) throw vacuity;
  } catch (cause) {
    if (!(cause instanceof TestingError)) throw cause;
    const error = await lookout.instead(cause);
    caller.annotate('error', `efa: ${error.code}`, error.message);
    throw error;
  }
  if (!lookout.hasFound) for (const warning of alphabet.reach.warnings()) caller.warn(warning);
  await lookout.checkMask();
  return {
    yaml: yamlOf(new Map(subjects.map(({ tree, machine }) => [tree.world, machine])), alphabet, options),
    stats: Object.fromEntries(
      subjects.map(({ tree, machine, queries }) => [
        tree.world,
        { states: machine.next.length, queries, tests: tree.plays - queries },
      ]),
    ),
  };
}
