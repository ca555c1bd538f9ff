// Mealy machines, Moore machines, their stochastic kinds and plain automata in Graphviz's language.
// An input and its output are one step.
import type { Document } from '@efa/core/internal';
import { graphOf } from './dot-graph.js';
import type { Edge, Graph, Node } from './dot-graph.js';
import { inputsOf, isAmbiguous, isSpaced, linesOf, outputOf, stepOf, wholeLabel } from './dot-labels.js';
import type { Line } from './dot-labels.js';
import { stochasticOf } from './dot-stochastic.js';
import type { EdgeLine, Stochastic } from './dot-stochastic.js';
import { AT, eventKeys } from './draft.js';
import type { Draft, TransitionDraft } from './draft.js';
import { weightOf } from './probabilities.js';

const EPSILON = new Set(['ε', 'ϵ', '&epsilon;']);

const valueOf = ({ attributes }: Node | Edge, key: string): string =>
  attributes.get(key)?.text.trim().toLowerCase() ?? '';
const labelOf = ({ attributes }: Node): string | undefined => wholeLabel(attributes.get('label'));
const isInvisible = (item: Node | Edge): boolean => valueOf(item, 'style').includes('invis');

/** The nodes that are only the tail of an arrow to a start. */
function pointersOf({ nodes, edges }: Graph): Set<string> {
  const real = new Set(edges.flatMap((edge) => (valueOf(edge, 'label') ? [edge.from, edge.to] : [edge.to])));
  const tails = new Set(edges.map(({ from }) => from));
  const isBlank = (node: Node): boolean =>
    isInvisible(node) ||
    /^(none|point|plain|plaintext)$/.test(valueOf(node, 'shape')) ||
    (node.attributes.get('label')?.text ?? node.name) === '';
  const isPointer = (node: Node): boolean =>
    /^__start\d*$/.test(node.name) || (tails.has(node.name) && !real.has(node.name) && isBlank(node));
  return new Set([...nodes.values()].filter(isPointer).map(({ name }) => name));
}

function initialOf(draft: Draft, states: readonly Node[], arrows: readonly Edge[]): string[] {
  const flagged = states.filter((node) => valueOf(node, 'initial') === 'true').map(({ name }) => name);
  if (arrows.length + flagged.length > 0) return [...new Set([...arrows.map(({ to }) => to), ...flagged])];
  const red = states.filter((node) => valueOf(node, 'color') === 'red');
  const advice = 'Add an edge from __start0 to the initial state.';
  if (red.length > 1) draft.fail(`Several nodes are red, so the start is not clear. ${advice}`, red[1]!.offset);
  const { name, offset } = red[0] ?? states[0] ?? draft.fail('The graph has no state.', 0);
  if (red.length === 0)
    draft.doubt(`No start is marked, so it is taken to be the first node, ${JSON.stringify(name)}. ${advice}`, offset);
  return [name];
}

export function readDot(draft: Draft): Document {
  const graph = graphOf(draft);
  const pointers = pointersOf(graph);
  const states = [...graph.nodes.values()].filter(({ name }) => !pointers.has(name));
  for (const edge of graph.edges) {
    if (pointers.has(edge.to))
      draft.fail(`${edge.to} only points at the start, so no edge can lead to it.`, edge.offset);
    if (/^(back|both)$/.test(valueOf(edge, 'dir')))
      draft.refuse('An edge that is drawn backward or both ways', edge.offset);
  }
  const initial = initialOf(
    draft,
    states,
    graph.edges.filter(({ from }) => pointers.has(from)),
  );

  // An invisible edge without a label only shapes the picture.
  const edges = graph.edges.filter(
    (edge) => !pointers.has(edge.from) && (valueOf(edge, 'label') || !isInvisible(edge)),
  );
  const lines = edges.flatMap((edge) => {
    const own = linesOf(edge.attributes.get('label') ?? { text: '', html: false });
    if (!own) return draft.fail('Expected a table whose rows are an input, a slash and an output.', edge.offset);
    if (own.length === 0) draft.fail('This edge has no label, so it names no event.', edge.offset);
    return own.map((line) => ({ edge, line }));
  });
  const relabelled = states.some((node) => (labelOf(node) ?? node.name) !== node.name);
  const stochastic = stochasticOf(draft, lines, relabelled);
  const steps =
    stochastic && stochastic.kind !== 'mealy'
      ? stochastic.lines.map((own) => ({ ...own, ...own.line }))
      : stepsOf(draft, stochastic?.lines ?? lines);
  const mealy = steps.some(({ output }) => output !== undefined);
  const outputs = mealy ? undefined : stateOutputs(draft, states, initial, stochastic?.kind);

  const transitions = steps.flatMap(({ edge: { from, to, offset }, probability, input, output = outputs?.get(to) }) => {
    if (mealy && output === undefined)
      draft.fail('This edge has no output, but others have. Write input / output.', offset);
    return inputsOf(input, output === undefined && !stochastic).map((event): TransitionDraft => {
      if (event === '') draft.fail('This edge has an empty input.', offset);
      return {
        from,
        to,
        event,
        ...(output !== undefined && { guard: `output == ${JSON.stringify(output)}` }),
        ...(probability && { weight: weightOf(draft, probability, offset) }),
        [AT]: offset,
      };
    });
  });
  const events = [...new Set(transitions.map(({ event }) => event))];
  const isFinal = (node: Node): boolean =>
    valueOf(node, 'shape').startsWith('double') || valueOf(node, 'peripheries') === '2';
  return draft.finish({
    ...(mealy || outputs
      ? { events: Object.fromEntries(events.map((event) => [event, { output: 'string' }])) }
      : eventKeys(new Map(events.map((event) => [event, { observable: !EPSILON.has(event), controllable: true }])))),
    // The probabilities are those of each input's outcomes. Which input comes is the intruder's choice, not chance.
    ...(stochastic && stochastic.kind !== 'chain' && { inputs: events }),
    states: states.map(({ name }) => name),
    initial,
    marked: states.filter(isFinal).map(({ name }) => name),
    transitions,
  });
}

/** Parts each label into its input and its output. */
function stepsOf(draft: Draft, lines: readonly EdgeLine[]): (EdgeLine & Line)[] {
  const spaced = lines.every(({ line }) => isSpaced(line));
  const steps = lines.map((own) => ({ ...own, ...stepOf(own.line, spaced) }));
  const [first, ...more] = steps.filter(({ line }) => isAmbiguous(line, spaced));
  if (first) {
    const [label, input, output] = [first.line.input, first.input, first.output].map((text) => JSON.stringify(text));
    const others = more.length > 0 ? ` The same doubt holds for ${more.length} more.` : '';
    const advice = spaced
      ? 'To say where the input ends, write label=<input<br/>output>.'
      : 'To say where the input ends, put blanks around that slash in every label, as in "GET /login / 200".';
    draft.doubt(
      `The label ${label} is ambiguous. It is read as the input ${input} with the output ${output}.${others} ${advice}`,
      first.edge.offset,
    );
  }
  if (steps[0] && steps.every(({ output = '' }) => /^(push|pop)\(.*\)$/.test(output)))
    draft.doubt(
      'This looks like a pushdown automaton, but push and pop are read as outputs: there is no stack.',
      steps[0].edge.offset,
    );
  return steps;
}

/** A step of a Moore machine, a Markov decision process or a Markov chain shows the output of the state that it enters. */
function stateOutputs(
  draft: Draft,
  states: readonly Node[],
  initial: readonly string[],
  kind: Stochastic['kind'] | undefined,
): Map<string, string> | undefined {
  const outputs = states.map((node) => {
    const named = outputOf(node.attributes.get('label'));
    if (!kind) return named;
    // In these the whole label is the output, bars and slashes included, unless it is drawn as a record.
    const output = (valueOf(node, 'shape').endsWith('record') ? named : undefined) ?? labelOf(node);
    return kind === 'chain' ? (output ?? node.name) : output;
  });
  if (outputs.every((output) => output === undefined)) return undefined;
  const lacking = states[outputs.indexOf(undefined)];
  const advice = kind ? 'Give it a label.' : 'Label it name / output.';
  if (lacking) draft.fail(`This state has no output, but others have. ${advice}`, lacking.offset);
  const { offset } = states.find(({ name }) => name === initial[0])!;
  draft.doubt('A step shows the output of the state that it enters, so none is seen before the first input.', offset);
  return new Map(states.map(({ name }, i) => [name, outputs[i]!]));
}
