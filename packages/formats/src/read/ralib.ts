// Register automata of RALib and the Automata Wiki. An input binds its parameters to names; an output sends registers.
import type { Document } from '@efa/core/internal';
import { AT, Identifiers } from './draft.js';
import type { TransitionDraft } from './draft.js';
import { declare } from './xml.js';
import type { Element } from './xml.js';

interface Signature {
  readonly output: boolean;
  /** `given` is the file's name for a parameter, and `name` is ours. */
  readonly params: readonly { given: string | undefined; name: string; type: string }[];
}

const NUMBER = /^-?\d+(\.\d+)?$/;
const typeOf = (element: Element): string => (/^(double|float|real)$/i.test(element.required('type')) ? 'real' : 'int');
/** `5.0` is the integer 5 too, and an integer literal suits a real. */
const literal = (text: string): string => text.replace(/\.0+$/, '');

export function readRalib(root: Element): Document {
  root.children(['alphabet', 'constants', 'globals', 'locations', 'transitions']);
  const identifiers = new Identifiers();
  const valueOf = (element: Element): string =>
    NUMBER.test(element.text) ? literal(element.text) : element.refuse(`The value ${JSON.stringify(element.text)}`);
  const [constants, registers] = [root.listed('constants', 'constant'), root.listed('globals', 'variable')];
  const globals = new Map<string, string>();
  for (const element of [...constants, ...registers])
    declare(globals, element.required('name'), identifiers.of(element.required('name')), element);
  const nameOf = (element: Element): string => globals.get(element.required('name'))!;

  const signatures = new Map<string, Signature>();
  const paramNames: string[] = [];
  const lists = root.listed('alphabet', 'inputs', 'outputs');
  const [inputs, outputs] = ['inputs', 'outputs'].map(
    (side) =>
      new Set(
        root
          .all('alphabet')
          .flatMap((alphabet) => alphabet.listed(side, 'symbol'))
          .map((symbol) => symbol.required('name')),
      ),
  );
  /** A symbol that is both an input and an output is two events. */
  const eventName = (symbol: string, output: boolean): string =>
    inputs!.has(symbol) && outputs!.has(symbol) ? symbol + (output ? '!' : '?') : symbol;
  for (const list of lists) {
    for (const symbol of list.children(['symbol'])) {
      const params = symbol.children(['param']).map((param, i) => ({
        given: param.optional('name'),
        name: (paramNames[i] ??= identifiers.fresh(`p${i}`)),
        type: typeOf(param),
      }));
      const output = list.name === 'outputs';
      declare(signatures, eventName(symbol.required('name'), output), { output, params }, symbol);
    }
  }
  const locations = root.listed('locations', 'location');
  const initial = locations
    .filter((location) => location.flag('initial', false))
    .map((location) => location.required('name'));
  const transitions = root.listed('transitions', 'transition');
  const answering = answeringLocations(initial, transitions);
  return root.draft.finish({
    ...(constants.length > 0 && {
      constants: Object.fromEntries(constants.map((constant) => [nameOf(constant), valueOf(constant)])),
    }),
    events: Object.fromEntries(
      [...signatures].map(([event, { params }]) => [
        event,
        Object.fromEntries(params.map(({ name, type }) => [name, type])),
      ]),
    ),
    ...(registers.length > 0 && {
      variables: Object.fromEntries(registers.map((register) => [nameOf(register), typeOf(register)])),
      initially: registers.map((register) => `${nameOf(register)} == ${valueOf(register)}`).join(' and '),
    }),
    states: locations.map((location) => location.required('name')),
    initial,
    transitions: transitions.map((transition) => {
      const event = eventName(transition.required('symbol'), answering.has(transition.required('from')));
      return readTransition(transition, event, signatures, globals);
    }),
  });
}

/** Inputs and outputs take turns, so these are the locations an odd number of steps from the start. */
function answeringLocations(initial: readonly string[], transitions: readonly Element[]): Set<string> {
  const targets = new Map(transitions.map((transition): [string, string[]] => [transition.required('from'), []]));
  for (const transition of transitions) targets.get(transition.required('from'))!.push(transition.required('to'));
  const odd = new Map(initial.map((location) => [location, false]));
  for (const [location, own] of odd)
    for (const target of targets.get(location) ?? []) if (!odd.has(target)) odd.set(target, !own);
  return new Set([...odd.keys()].filter((location) => odd.get(location)));
}

function readTransition(
  transition: Element,
  event: string,
  signatures: ReadonlyMap<string, Signature>,
  globals: ReadonlyMap<string, string>,
): TransitionDraft {
  transition.only('from', 'to', 'symbol', 'params').children(['guard', 'assignments']);
  const { output, params } =
    signatures.get(event) ?? transition.fail(`The symbol ${JSON.stringify(event)} is not in the alphabet.`);
  const written = transition.optional('params')?.trim();
  const given = written ? written.split(',').map((name) => name.trim()) : params.map((param) => param.given ?? '');
  if (given.length !== params.length) transition.fail(`${event} has ${params.length} parameters, not ${given.length}.`);

  const operand = (word: string, at: Element): string => {
    if (word === '__fresh__') at.refuse('A fresh value, one never seen before,');
    const bound = output ? undefined : params[given.lastIndexOf(word)]?.name;
    return (
      bound ??
      globals.get(word) ??
      (NUMBER.test(word) ? literal(word) : at.fail(`Unknown name ${JSON.stringify(word)}.`))
    );
  };
  const update = new Map<string, string>();
  for (const assign of transition.listed('assignments', 'assign'))
    declare(update, operand(assign.required('to'), assign), operand(assign.text, assign), assign);
  const guards = transition
    .all('guard')
    .filter(({ text }) => text !== '')
    .map((guard) =>
      guard.text
        .replace(/[^\s|&=!<>()+*-]+/g, (word) => (word === 'true' || word === 'false' ? word : operand(word, guard)))
        .replace(/\s+/g, ' '),
    );
  // An output sends the values that its registers have after the assignments.
  const sent = output
    ? params.map(
        ({ name }, i) => `${name} == ${update.get(operand(given[i]!, transition)) ?? operand(given[i]!, transition)}`,
      )
    : [];
  const conditions = [...(guards.length + sent.length > 1 ? guards.map((guard) => `(${guard})`) : guards), ...sent];
  return {
    from: transition.required('from'),
    to: transition.required('to'),
    event,
    ...(conditions.length > 0 && { guard: conditions.join(' and ') }),
    ...(update.size > 0 && { update: Object.fromEntries(update) }),
    [AT]: transition.offset,
  };
}
