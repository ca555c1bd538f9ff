/** Inputs, by their index. */
export type Word = readonly number[];

/** A complete Mealy machine that starts in state 0. Both tables go by state, then by input. */
export interface Mealy {
  readonly next: readonly (readonly number[])[];
  readonly answers: readonly (readonly string[])[];
}

export const stateAfter = ({ next }: Mealy, word: Word, from = 0): number =>
  word.reduce((state, input) => next[state]![input]!, from);

/** The shortest, then least, word to each state, in breadth-first order. */
export function accessWords({ next }: Mealy): Map<number, Word> {
  const words = new Map<number, Word>([[0, []]]);
  for (const [state, word] of words)
    for (const [input, to] of next[state]!.entries()) if (!words.has(to)) words.set(to, [...word, input]);
  return words;
}

/** With its states in breadth-first order, a minimal machine depends on its behaviour alone. */
export function canonical(machine: Mealy): Mealy {
  const order = [...accessWords(machine).keys()];
  const numbers = new Map(order.map((state, number) => [state, number]));
  return {
    next: order.map((state) => machine.next[state]!.map((to) => numbers.get(to)!)),
    answers: order.map((state) => machine.answers[state]!),
  };
}

function differOn({ next, answers }: Mealy, word: Word, a: number, b: number): boolean {
  for (const input of word) {
    if (answers[a]![input] !== answers[b]![input]) return true;
    [a, b] = [next[a]![input]!, next[b]![input]!];
  }
  return false;
}

function separating({ next, answers }: Mealy, a: number, b: number): Word | undefined {
  const seen = new Set([a * next.length + b]);
  const queue: [number, number, Word][] = [[a, b, []]];
  for (const [p, q, word] of queue) {
    for (const [input, left] of next[p]!.entries()) {
      if (answers[p]![input] !== answers[q]![input]) return [...word, input];
      const right = next[q]![input]!;
      if (left === right || seen.has(left * next.length + right)) continue;
      seen.add(left * next.length + right);
      queue.push([left, right, [...word, input]]);
    }
  }
  return undefined;
}

/** A shortest word that two machines answer differently. */
export function differenceOf(a: Mealy, b: Mealy): Word | undefined {
  const offset = a.next.length;
  const next = [...a.next, ...b.next.map((targets) => targets.map((to) => to + offset))];
  return separating({ next, answers: [...a.answers, ...b.answers] }, 0, offset);
}

/** For each state, some words that together tell it from every other. There is at least one, perhaps empty. */
export function identifiers(machine: Mealy): (state: number) => readonly Word[] {
  const known: Word[][] = [];
  const find = (state: number): Word[] => {
    let words: Word[] = [];
    for (const other of machine.next.keys()) {
      if (other === state || words.some((word) => differOn(machine, word, state, other))) continue;
      const added = separating(machine, state, other);
      if (added) words = [...words.filter((word) => word.some((input, i) => added[i] !== input)), added];
    }
    return words.length > 0 ? words : [[]];
  };
  return (state) => (known[state] ??= find(state));
}
