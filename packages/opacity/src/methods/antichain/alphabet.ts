import type { Unit, Value } from '@efa/core';
import { IntList, unitWith } from '@efa/observer/internal';
import type { Label, Projection, Shape } from '@efa/observer/internal';
import { ANTICHAIN } from '../../tuning.js';
import { FIRST_UNIT } from './automaton.js';
import type { Description } from './automaton.js';

/** What symbols stand for. A *letter* shares no unit with any other symbol, so reading it takes no algebra. */
export interface Alphabet {
  /** The label that a symbol stands for, unless it is a letter. */
  overlapping(symbol: number): Label | undefined;
  /** A unit that a symbol stands for; `values` says which, if the search has chosen. */
  unit(symbol: number, values: readonly Value[] | undefined): Unit;
}

/** Each symbol is a label. Only a name without values is known to be a letter. */
export function labelAlphabet({ labels, algebra }: Projection): Alphabet {
  return {
    overlapping: (symbol) =>
      symbol >= FIRST_UNIT && labels[symbol - FIRST_UNIT]!.shape.sorts.length > 0
        ? labels[symbol - FIRST_UNIT]
        : undefined,
    unit(symbol, values) {
      const { shape, predicate } = labels[symbol - FIRST_UNIT]!;
      return unitWith(shape, values ?? algebra.witness(predicate, shape.variables)!);
    },
  };
}

/** Once all labels are known, those of a shape with a small partition are spelt out as the letters of its cells. */
export class SpeltAlphabet implements Alphabet {
  private readonly base: Alphabet;
  private readonly firstLetter: number;
  private readonly letters: Unit[] = [];
  private readonly spellings = new Map<number, number[]>();
  /** By symbol, up to the first letter. */
  private readonly overlaps: (Label | undefined)[];

  /** `uses` counts the edges that bear each symbol. */
  constructor(projection: Projection, uses: ArrayLike<number>) {
    this.base = labelAlphabet(projection);
    this.firstLetter = FIRST_UNIT + projection.labels.length;
    this.overlaps = Array.from({ length: this.firstLetter }, (_, symbol) => this.base.overlapping(symbol));
    const byShape = new Map<Shape, Label[]>();
    for (const label of projection.labels) {
      if (!uses[FIRST_UNIT + label.id] || label.shape.sorts.length === 0) continue;
      if (byShape.has(label.shape)) byShape.get(label.shape)!.push(label);
      else byShape.set(label.shape, [label]);
    }
    for (const [shape, labels] of byShape) {
      const symbols = labels.map(({ id }) => FIRST_UNIT + id);
      if (symbols.length === 1) {
        this.overlaps[symbols[0]!] = undefined;
        continue;
      }
      const effort =
        ANTICHAIN.baseLetters + ANTICHAIN.maxGrowth * symbols.reduce((sum, symbol) => sum + uses[symbol]!, 0);
      const cells = projection.algebra.alphabet(
        labels.map(({ predicate }) => predicate),
        shape.variables,
        effort,
      );
      const edges = cells?.flatMap(({ members }) => members).reduce((sum, member) => sum + uses[symbols[member]!]!, 0);
      if (!cells || edges! > effort) continue;
      for (const symbol of symbols) this.spellings.set(symbol, []);
      for (const { members, values } of cells) {
        for (const member of members)
          this.spellings.get(symbols[member]!)!.push(this.firstLetter + this.letters.length);
        this.letters.push(unitWith(shape, values));
      }
    }
  }

  overlapping(symbol: number): Label | undefined {
    return symbol < this.firstLetter ? this.overlaps[symbol] : undefined;
  }

  unit(symbol: number, values: readonly Value[] | undefined): Unit {
    return this.letters[symbol - this.firstLetter] ?? this.base.unit(symbol, values);
  }

  spell(description: Description): Description {
    if (this.spellings.size === 0) return description;
    const labelled = new IntList();
    return {
      ...description,
      edges: (state, list) => {
        labelled.length = 0;
        description.edges(state, labelled);
        const { items, length } = labelled;
        for (let at = 0; at < length; at += 2) {
          const letters = this.spellings.get(items[at]!);
          if (letters) for (const letter of letters) list.pushPair(letter, items[at + 1]!);
          else list.pushPair(items[at]!, items[at + 1]!);
        }
      },
    };
  }
}
