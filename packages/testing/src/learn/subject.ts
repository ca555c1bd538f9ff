import { TestingError } from '../error.js';
import type { Harness } from '../harness.js';
import { count, named } from '../text.js';
import { LSharp } from './l-sharp.js';
import { canonical } from './mealy.js';
import type { Mealy, Word } from './mealy.js';
import type { Node, Tree } from './tree.js';

export class TooManyStates extends TestingError {
  constructor(world: string, maxStates: number) {
    const message =
      `The world ${named(world)} has more than ${count(maxStates, 'state')}, so there is no model. ` +
      'If its answers hold a counter, use assertIndistinguishable, which needs no model. Otherwise raise "maxStates".';
    super('budget', message, { world });
  }
}

/** One world, with the machine that agrees with all its answers so far. */
export class Subject {
  machine!: Mealy;
  /** The systems that were started to learn it. The tree has started the others to test it. */
  queries = 0;
  private readonly learner: LSharp;

  /** `onState` hears of each new state, with their number and the way to it. */
  constructor(
    readonly tree: Tree,
    harness: Harness,
    inputs: number,
    maxStates: number,
    onState: (states: number, access: Word) => Promise<void>,
  ) {
    this.learner = new LSharp(tree, inputs, (states, access) => {
      harness.states.set(tree.world, states);
      if (states > maxStates) throw new TooManyStates(tree.world, maxStates);
      return onState(states, access);
    });
  }

  /** Learns until a machine passes its whole suite. */
  async learn(suite: (machine: Mealy) => Iterable<Word>): Promise<void> {
    do {
      const before = this.tree.plays;
      this.machine = canonical(await this.learner.hypothesis());
      this.queries += this.tree.plays - before;
    } while (!(await this.passes(suite(this.machine))));
  }

  async passes(words: Iterable<Word>): Promise<boolean> {
    const { tree, machine } = this;
    for (const word of words) {
      if (tree.find(word)) continue;
      await tree.play(word);
      let [node, state]: [Node, number] = [tree.root, 0];
      for (const input of word) {
        node = node.children[input]!;
        if (node.answer !== machine.answers[state]![input]) return false;
        state = machine.next[state]![input]!;
      }
    }
    return true;
  }
}
