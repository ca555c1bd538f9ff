// L#, of Vaandrager, Garhewal, Rot and Wißmann: "A New Approach for Active Automata Learning Based on Apartness".
import { stateAfter } from './mealy.js';
import type { Mealy, Word } from './mealy.js';
import { witnessOf, wordTo } from './tree.js';
import type { Node, Tree } from './tree.js';

export class LSharp {
  /** Nodes that are pairwise apart, and so are different states. */
  private readonly basis: Node[] = [];
  private readonly numbers = new Map<Node, number>();
  /** The other children of the basis, each with the basis nodes from which it is not known to be apart. */
  private readonly frontier = new Map<Node, Node[]>();

  /** `onState` hears the number of states as it grows, with the way to the new one, and may throw. */
  constructor(
    private readonly tree: Tree,
    private readonly inputs: number,
    private readonly onState: (states: number, access: Word) => Promise<void>,
  ) {}

  /** A minimal machine that agrees with the whole tree. A test that fails leaves its counterexample there. */
  async hypothesis(): Promise<Mealy> {
    if (this.basis.length === 0) await this.promote(this.tree.root);
    for (;;) {
      await this.identifyFrontier();
      const stateOf = (node: Node): number => this.numbers.get(this.frontier.get(node)?.[0] ?? node)!;
      const machine = {
        next: this.basis.map(({ children }) => children.map((child) => stateOf(child!))),
        answers: this.basis.map(({ children }) => children.map((child) => child!.answer)),
      };
      const conflict = this.conflictWith(machine);
      if (!conflict) return machine;
      await this.shorten(machine, conflict);
    }
  }

  private async promote(node: Node): Promise<void> {
    const word = wordTo(node);
    await this.onState(this.basis.length + 1, word);
    this.frontier.delete(node);
    this.numbers.set(node, this.basis.push(node) - 1);
    for (const candidates of this.frontier.values()) candidates.push(node);
    for (let input = 0; input < this.inputs; input++)
      this.frontier.set(await this.tree.query([...word, input]), [...this.basis]);
  }

  /** Ends when each node of the frontier has just one candidate. */
  private async identifyFrontier(): Promise<void> {
    for (let changed = true; changed;) {
      changed = false;
      for (const [node, known] of this.frontier) {
        let candidates = known.filter((other) => !witnessOf(node, other));
        while (candidates.length > 1) {
          await this.tree.query([...wordTo(node), ...witnessOf(candidates[0]!, candidates[1]!)!]);
          candidates = candidates.filter((other) => !witnessOf(node, other));
          changed = true;
        }
        this.frontier.set(node, candidates);
        if (candidates.length > 0) continue;
        await this.promote(node);
        changed = true;
      }
    }
  }

  /** A shortest word whose node is apart from the state that the machine gives it. */
  private conflictWith({ next, answers }: Mealy): Word | undefined {
    const nodes = [this.tree.root];
    const states = [0];
    for (const [i, node] of nodes.entries()) {
      for (const child of node.children) {
        if (!child) continue;
        if (child.answer !== answers[states[i]!]![child.input]) return wordTo(node);
        nodes.push(child);
        states.push(next[states[i]!]![child.input]!);
      }
    }
    return undefined;
  }

  /** Halves the part of a conflict that lies beyond the frontier, until a node of the frontier loses its candidate. */
  private async shorten(machine: Mealy, conflict: Word): Promise<void> {
    const { tree } = this;
    const basisOf = (word: Word): Node => this.basis[stateAfter(machine, word)]!;
    for (let word = conflict; ;) {
      let inside = 0;
      for (let node = tree.root; inside < word.length && this.numbers.has(node);)
        node = node.children[word[inside++]!]!;
      if (inside === word.length) return;
      const middle = Math.floor((inside + word.length) / 2);
      const head = word.slice(0, middle);
      const moved = [...wordTo(basisOf(head)), ...word.slice(middle)];
      await tree.query([...moved, ...witnessOf(tree.find(word)!, basisOf(word))!]);
      word = witnessOf(tree.find(head)!, basisOf(head)) ? head : moved;
    }
  }
}
