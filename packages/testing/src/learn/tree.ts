// The observation tree: every answer that a world has given. It is the cache of queries, and what L# reasons on.
import { around } from '../compare/diff.js';
import { TestingError } from '../error.js';
import type { Harness, Mask, World } from '../harness.js';
import { playStep } from '../play.js';
import type { Letter } from '../play.js';
import type { Reach } from '../reach.js';
import type { Renamer } from '../renamer.js';
import { named, quote, sequence } from '../text.js';
import type { Word } from './mealy.js';

export interface Node {
  readonly parent?: Node;
  /** The input that leads here, and its answer. */
  readonly input: number;
  readonly answer: string;
  /** The answer before its random values were renamed. */
  readonly raw: string;
  readonly children: (Node | undefined)[];
}

/** The inputs, and how the answers are read. All worlds share it. */
export interface Alphabet {
  readonly letters: readonly Letter[];
  readonly mask?: Mask | undefined;
  readonly renamer: Renamer;
  readonly reach: Reach;
}

export function wordTo(node: Node, from?: Node): number[] {
  const word: number[] = [];
  for (let at = node; at.parent && at !== from; at = at.parent) word.push(at.input);
  return word.reverse();
}

/** A shortest word that two nodes are known to answer differently, if they are *apart*. */
export function witnessOf(a: Node, b: Node): Word | undefined {
  const queue = [a, b];
  for (let i = 0; i < queue.length; i += 2) {
    const { children } = queue[i]!;
    for (let input = 0; input < children.length; input++) {
      const left = children[input];
      const right = left && queue[i + 1]!.children[input];
      if (!right) continue;
      if (left.answer !== right.answer) return wordTo(left, a);
      queue.push(left, right);
    }
  }
  return undefined;
}

/** More has been found to be random than was known when the trees were begun, so their answers are out of date. */
export class Outdated extends Error {}

export class Tree {
  readonly root: Node = { input: -1, answer: '', raw: '', children: [] };
  /** How many systems it has started. */
  plays = 0;
  private readonly version: number;

  constructor(
    readonly world: string,
    private readonly start: World,
    private readonly alphabet: Alphabet,
    private readonly harness: Harness,
  ) {
    this.version = alphabet.renamer.version;
  }

  find(word: Word): Node | undefined {
    return word.reduce<Node | undefined>((node, input) => node?.children[input], this.root);
  }

  async query(word: Word): Promise<Node> {
    return this.find(word) ?? this.play(word);
  }

  /** Asks for a known word again, as the beginning of one that is new. */
  playAgain(word: Word): Promise<Node> {
    const longer = [...word];
    for (let node = this.find(word); node; node = node.children[longer.at(-1)!]) {
      const { children } = node;
      longer.push(
        Math.max(
          0,
          this.alphabet.letters.findIndex((_, input) => !children[input]),
        ),
      );
    }
    return this.play(longer);
  }

  /** Whether an input that is sent so many times in a row gets a new answer each time. */
  async neverRepeats(input: number, times: number): Promise<boolean> {
    const answers = new Set<string>();
    await this.play(Array<number>(times).fill(input), ({ answer }) => answers.size === answers.add(answer).size);
    return answers.size === times;
  }

  /** Asks the system, and holds each answer against the earlier ones. */
  play(word: Word, isEnough?: (node: Node) => boolean): Promise<Node> {
    const { letters, mask, renamer, reach } = this.alphabet;
    const naming = renamer.naming(Date.now());
    const [playing, run] = [{ world: this.world, mask, tick: renamer.needsTicks }, {}];
    this.plays++;
    return this.harness.run(this.world, this.start, async (act) => {
      let node = this.root;
      for (const input of word) {
        const step = await playStep(act, letters[input]!, playing);
        const raw = step.masked;
        if (step.exchanges) renamer.expectHttp();
        renamer.remember(run, raw);
        const answer = naming.rename(raw, step.at).text;
        if (!node.children[input]) reach.note(step);
        node = node.children[input] ??= { parent: node, input, answer, raw, children: [] };
        if (node.answer !== answer) renamer.compare(node.raw, raw);
        if (renamer.version !== this.version) throw new Outdated();
        if (node.answer !== answer) throw this.varies(node, answer);
        if (isEnough?.(node)) break;
      }
      return node;
    });
  }

  private varies(node: Node, answer: string): TestingError {
    const inputs = wordTo(node).map((input) => this.alphabet.letters[input]!.name);
    const [once, then] = around(node.answer, answer).map(quote);
    const lines = [
      `In the world ${named(this.world)}, the same inputs got different answers.`,
      `  Inputs: ${sequence(inputs.map(named))}`,
      `  Once:   ${once}`,
      `  Then:   ${then}`,
    ];
    return new TestingError('varies', lines.join('\n'), { world: this.world, inputs });
  }
}
