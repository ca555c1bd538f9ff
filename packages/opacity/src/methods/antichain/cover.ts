import type { Algebra, Family, Predicate } from '@efa/algebra';
import type { Value } from '@efa/core';
import { IntList, mergeGuards } from '@efa/observer/internal';
import type { Label, Shape } from '@efa/observer/internal';
import { ANTICHAIN } from '../../tuning.js';
import type { Alphabet } from './alphabet.js';
import { Automaton, END, SILENT } from './automaton.js';
import type { Inclusion } from './automaton.js';
import { PairMap } from './buffers.js';
import { Sets } from './sets.js';

export interface Successor {
  readonly set: number;
  /** The values of a unit that leads there. */
  readonly values: readonly Value[];
}

/** The edges of one shape that leave a set: `targets[i]` are reached where the family's guard i holds. */
interface Fan {
  readonly family: Family;
  readonly targets: readonly (readonly number[])[];
  readonly successors: Map<Label, readonly Successor[]>;
}

/** The cover automaton, determinised only as far as the search goes. */
export class Cover {
  readonly sets = new Sets();
  /** A count of steps. Searches take turns by it, not by time, so that every run finds the same witness. */
  work = 0;
  private readonly automaton: Automaton;
  private readonly afterLetter = new PairMap();
  private readonly fanIndexes = new PairMap();
  private readonly fans: Fan[] = [];
  private readonly accepted: boolean[] = [];
  private readonly members = new IntList();
  private membersOf = -1;
  private readonly reached = new IntList();

  constructor(
    private readonly inclusion: Pick<Inclusion, 'cover' | 'anonymitySet'>,
    private readonly alphabet: Alphabet,
    private readonly algebra: Algebra,
  ) {
    this.automaton = new Automaton(inclusion.cover);
  }

  initial(): number {
    return this.closure(this.automaton.description.initial);
  }

  /** A set is asked about only once it has been built, and building it decides this. */
  accepts(set: number): boolean {
    return this.accepted[set]!;
  }

  /** The set after a letter. */
  after(set: number, letter: number): number {
    let next = this.afterLetter.get(set, letter);
    if (next >= 0) return next;
    const { items, length } = this.read(set);
    this.begin();
    for (let i = 0; i < length; i++) {
      let at = this.automaton.seek(items[i]!, letter);
      for (const edges = this.automaton.edges.items; edges[at] === letter; at += 2) this.add(edges[at + 1]!);
    }
    this.work += 4 * length;
    this.afterLetter.add(set, letter, (next = this.finish()));
    return next;
  }

  /** The least sets after any unit of a label. A larger set hides more, so the others cannot matter. */
  minimalAfter(set: number, label: Label): readonly Successor[] {
    const { family, targets, successors } = this.fan(set, label.shape);
    let found = successors.get(label);
    if (!found) {
      found = family
        .minimal(label.predicate)
        .map(({ members, values }) => ({ set: this.closure(members.flatMap((member) => targets[member]!)), values }));
      successors.set(label, found);
      this.work += ANTICHAIN.question * found.length;
    }
    return found;
  }

  private fan(set: number, shape: Shape): Fan {
    const known = this.fanIndexes.get(set, shape.id);
    if (known >= 0) return this.fans[known]!;
    const byTarget = new Map<number, Set<Predicate>>();
    const { items, length } = this.read(set);
    for (let i = 0; i < length; i++) {
      let at = this.automaton.open(items[i]!);
      for (const edges = this.automaton.edges.items; edges[at] !== END; at += 2) {
        this.work += 2;
        const label = this.alphabet.overlapping(edges[at]!);
        if (label?.shape === shape)
          byTarget.set(edges[at + 1]!, (byTarget.get(edges[at + 1]!) ?? new Set<Predicate>()).add(label.predicate));
      }
    }
    const { guards, targets } = mergeGuards(this.algebra, byTarget);
    this.fanIndexes.add(set, shape.id, this.fans.length);
    this.fans.push({ family: this.algebra.family(guards, shape.variables), targets, successors: new Map() });
    return this.fans.at(-1)!;
  }

  private read(set: number): IntList {
    if (this.membersOf !== set) this.sets.read((this.membersOf = set), this.members);
    return this.members;
  }

  private closure(states: readonly number[]): number {
    this.begin();
    for (const state of states) this.add(state);
    return this.finish();
  }

  private begin(): void {
    this.sets.begin();
    this.reached.length = 0;
  }

  private add(state: number): void {
    if (this.sets.add(state)) this.reached.push(state);
  }

  private finish(): number {
    const { reached, automaton } = this;
    for (let i = 0; i < reached.length; i++) {
      // One closure can unfold millions of configurations.
      if ((i & 1023) === 1023) this.algebra.interrupt();
      let at = automaton.open(reached.items[i]!);
      for (const edges = automaton.edges.items; edges[at] === SILENT; at += 2) this.add(edges[at + 1]!);
    }
    this.work += 10 + 4 * reached.length;
    const set = this.sets.finish();
    if (set === this.accepted.length) this.accepted.push(this.acceptsReached());
    return set;
  }

  private acceptsReached(): boolean {
    const { items, length } = this.reached;
    const { cover, anonymitySet } = this.inclusion;
    const values = anonymitySet && new Set<string>();
    for (let i = 0; i < length; i++) {
      if (
        cover.accepting(items[i]!) &&
        (!values || values.add(anonymitySet.valueOf(items[i]!)).size >= anonymitySet.fewest)
      )
        return true;
    }
    return false;
  }
}
