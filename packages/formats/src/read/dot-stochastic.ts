// Whether the labels of a DOT file hold probabilities. The file does not say what kind of machine it is, and names may end in
// numbers too. AALpy writes `0.5` for a Markov chain, `in:0.5` for a Markov decision process, and `in/out:0.5` for a stochastic
// Mealy machine.
import type { Edge } from './dot-graph.js';
import { isSpaced, stepOf } from './dot-labels.js';
import type { Line } from './dot-labels.js';
import type { Draft } from './draft.js';
import { doubtSums, firstImproper, isAtMostOne, probabilityOf } from './probabilities.js';
import type { Branch, Probability } from './probabilities.js';

export interface EdgeLine {
  readonly edge: Edge;
  readonly line: Line;
  readonly probability?: Probability;
}

export interface Stochastic {
  readonly kind: 'chain' | 'process' | 'mealy';
  /** The labels without their probabilities. */
  readonly lines: readonly EdgeLine[];
}

interface Numbered extends Required<EdgeLine> {
  readonly written: string;
}

/** The one event of a Markov chain. */
const STEP = 'step';

const isWhole = ({ written }: Numbered): boolean => /^\d+$/.test(written);
const isProbability = ({ probability }: Numbered): boolean => isAtMostOne(probability);

function numbered(edge: Edge, line: Line, written: string): Numbered[] {
  const probability = probabilityOf(written);
  return probability ? [{ edge, line, probability, written }] : [];
}

const branchesOf = (lines: readonly Numbered[], inputOf?: (line: Line) => string): Branch[] =>
  lines.map(({ edge: { from, offset }, line, probability }) => ({
    choice: `${inputOf ? `of ${JSON.stringify(inputOf(line))} ` : ''}from ${JSON.stringify(from)}`,
    probability,
    offset,
  }));

/** `relabelled` says that some state's label is not its name, and so may be an output. */
export function stochasticOf(draft: Draft, lines: readonly EdgeLine[], relabelled: boolean): Stochastic | undefined {
  // Markup says where an output ends, so it is the way to write one that ends in a number.
  if (lines.some(({ line }) => line.output !== undefined)) return undefined;
  return chainOf(draft, lines, relabelled) ?? processOf(draft, lines, relabelled);
}

function chainOf(draft: Draft, lines: readonly EdgeLine[], relabelled: boolean): Stochastic | undefined {
  const found = lines.flatMap(({ edge, line }) => numbered(edge, { input: STEP }, line.input)).filter(isProbability);
  // `0`, `0,1` and `0/1` are far more often letters, or an input and an output.
  const plain = found.find(({ written }) => /[.e]/i.test(written));
  if (found.length < lines.length) return plain && doubtMixture(draft, lines, found);
  if (plain) {
    doubtSums(draft, branchesOf(found));
    return { kind: 'chain', lines: found };
  }
  const couldBe = found.every(({ probability }) => probability.num > 0n) && !firstImproper(branchesOf(found));
  if (found[0] && relabelled && couldBe)
    draft.doubt(
      "The labels are read as events, and the states' labels are left out. If this is a Markov chain, write its probabilities with a point, as in 1.0 or 0.5.",
      found[0].edge.offset,
    );
  return undefined;
}

function processOf(draft: Draft, lines: readonly EdgeLine[], relabelled: boolean): Stochastic | undefined {
  const found = lines.flatMap(({ edge, line: { input } }) => {
    const colon = input.lastIndexOf(':');
    return colon < 0 ? [] : numbered(edge, { input: input.slice(0, colon).trim() }, input.slice(colon + 1).trim());
  });
  const [first] = found;
  if (!first) return undefined;
  const { offset } = first.edge;
  const fractional = found.some((line) => !isWhole(line) && isProbability(line));
  if (found.length < lines.length) return fractional ? doubtMixture(draft, lines, found) : undefined;
  const asNames = (): undefined =>
    void draft.doubt(
      `The numbers that end the labels are no probabilities that add up to 1, so ":${first.written}" is read as part of a name.`,
      offset,
    );
  if (!fractional && found.some(({ probability }) => probability.num !== 1n))
    return relabelled && !lines.some(hasSlash) ? asNames() : undefined;

  const spaced = found.every(({ line }) => isSpaced(line));
  const whole = branchesOf(found, ({ input }) => input);
  // AALpy labels the states of a Mealy machine with their names. Where they have others, a slash may be part of an input.
  const slashes = found.every(({ line }) => stepOf(line, spaced).output !== undefined);
  const mealy = relabelled ? slashes && firstImproper(whole) !== undefined : found.some(hasSlash);
  const branches = mealy ? branchesOf(found, (line) => stepOf(line, spaced).input) : whole;
  // With one edge for each input, this is an ordinary Mealy machine whose outputs end in numbers.
  const branching = new Set(branches.map(({ choice }) => choice)).size < branches.length;
  if (lines.every(hasSlash) && !branching && firstImproper(branches)) return asNames();

  doubtSums(draft, branches);
  if (found.every(isWhole))
    draft.doubt('The ":1" that ends each label is read as a probability. Write ":1.0" to say so.', offset);
  if (slashes && !mealy)
    draft.doubt(
      `The states' labels are read as outputs, and ${JSON.stringify(first.line.input)} as one input. If this is a stochastic Mealy machine, label each state with its name.`,
      offset,
    );
  return { kind: mealy ? 'mealy' : 'process', lines: found };
}

const hasSlash = ({ line }: EdgeLine): boolean => stepOf(line, false).output !== undefined;

/** Read as a plain automaton, a machine with one mistyped label would lose the outputs of its states, and could pass. */
function doubtMixture(draft: Draft, lines: readonly EdgeLine[], found: readonly Numbered[]): undefined {
  const { edge, line } = lines.find((own, i) => own.edge !== found[i]?.edge)!;
  const message = `The label ${JSON.stringify(line.input)} has no probability, but others have.`;
  if (2 * found.length > lines.length && !lines.every(hasSlash)) draft.fail(message, edge.offset);
  draft.doubt(`${message} So their numbers are read as parts of names.`, edge.offset);
  return undefined;
}
