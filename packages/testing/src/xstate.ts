import type { AnyMachineSnapshot, AnyStateMachine } from 'xstate';
import { Caller } from './caller.js';
import { refuse } from './error.js';
import { namesOf, requireAmong, requireKeys, wholeNumber } from './options.js';
import { count, isWellFormed, named } from './text.js';
import { stateNamer, writeModel } from './write.js';
import type { Edge } from './write.js';
import { canHappen, explore, guarded, keyOf, leavesOf, whole } from './xstate-graph.js';
import type { Sample, XStateCheck, XStateModel, XStateOptions, XStateSnapshot } from './xstate-types.js';

/** The event that stands for an unseen one, where that changes the view. */
const CHANGE = 'view.changes';

/** A stack names files and lines, so a model that held one would differ from machine to machine. */
function withoutStacks(value: unknown, depth = 8): unknown {
  if (typeof value !== 'object' || value === null || depth === 0) return value;
  if (Array.isArray(value)) return value.map((item) => withoutStacks(item, depth - 1));
  if (!(value instanceof Error) && Object.getPrototypeOf(value) !== Object.prototype) return value;
  const fields = value instanceof Error ? { ...value, name: value.name, message: value.message } : value;
  return Object.fromEntries(Object.entries(fields).map(([key, item]) => [key, withoutStacks(item, depth - 1)]));
}

function checkOf(check: XStateCheck, states: ReadonlyMap<string, AnyMachineSnapshot>): Record<string, unknown> {
  const labels = [...states].map(([state, { value, tags }]) => {
    const paths = leavesOf(value).flatMap((leaf) => leaf.split('.').map((_, i, all) => all.slice(0, i + 1).join('.')));
    return { state, own: [...paths, ...tags] };
  });
  const select = (key: 'secret' | 'nonSecret'): string[] | undefined => {
    if (check[key] === undefined) return undefined;
    const names = namesOf(check[key], key);
    requireAmong(
      names,
      [...new Set(labels.flatMap(({ own }) => own))],
      'a state or a tag that the sample events reach',
    );
    return labels.filter(({ own }) => own.some((label) => names.includes(label))).map(({ state }) => state);
  };
  return { ...check, secret: select('secret'), nonSecret: select('nonSecret') };
}

/**
 * Explores an XState 5 machine with sample events, and writes it as a model. No actor is started and no effect is run.
 *
 * @throws TestingError if a check names nothing, the machine throws, or there are too many states
 * @example
 * const { yaml } = await fromXState(machine, { events: [{ type: 'PAY' }], checks: [{ property: 'current-state', secret: 'flagged' }] });
 */
export async function fromXState<Snapshot extends XStateSnapshot>(
  machine: { getInitialSnapshot(...args: never[]): Snapshot },
  options: XStateOptions<Snapshot>,
): Promise<XStateModel> {
  requireKeys(options, ['events', 'unseen', 'view', 'checks', 'input', 'name', 'maxStates', 'log'], 'fromXState');
  const caller = new Caller(fromXState, options.log);
  const logic = machine as unknown as AnyStateMachine;
  if (!Array.isArray(logic?.events) || !logic.root)
    refuse('fromXState takes a machine of XState 5, and then its options.');
  const { events: given, view, checks = [], input } = options;
  if (!Array.isArray(given) || given.length === 0 || given.some((event) => typeof event?.type !== 'string'))
    refuse('"events" must list sample events, such as { type: "PAY", amount: 5 }.');
  const unseen = namesOf(options.unseen, 'unseen');
  const types = [...new Set(given.map(({ type }) => type))];
  const handled: string[] = logic.events;
  if (!handled.some((type) => type.includes('*'))) requireAmong(types, handled, 'an event of the machine');
  requireAmong(unseen, types, 'the type of a sample event');
  const maxStates = wholeNumber(options.maxStates ?? 10_000, 'maxStates', 1);
  // Time passes whatever the samples are, and nobody sees that it does.
  const delays = handled.filter((type) => type.startsWith('xstate.after.') && !types.includes(type));
  const events: Sample[] = [...given, ...delays.map((type) => ({ type }))];

  const graph = await explore(logic, events, input, maxStates);

  const namer = stateNamer();
  const nodes = Object.entries(graph).map(([key, { state, transitions }]) => {
    const snapshot = state as AnyMachineSnapshot;
    return { key, snapshot, transitions, name: namer(leavesOf(snapshot.value).join('+') || logic.id) };
  });
  const names = new Map(nodes.map(({ key, name }) => [key, name]));
  const viewOf = (snapshot: AnyMachineSnapshot): string => {
    const seen: unknown = guarded(
      () => '"view"',
      () => view!(snapshot as unknown as Snapshot),
    );
    return typeof seen === 'string' && isWellFormed(seen)
      ? seen
      : refuse(`"view" must give a string, and gave ${whole(seen)}.`);
  };
  const withData = new Set(events.filter((event) => Object.keys(event).length > 1).map(({ type }) => type));
  const edges = nodes.flatMap(({ name: from, snapshot, transitions }) =>
    Object.values<{ event: Sample; state: AnyMachineSnapshot }>(transitions).flatMap(
      ({ event, state: next }): Edge[] => {
        if (!canHappen(snapshot, event)) return [];
        const { type, ...data } = event;
        const ends = { from, to: names.get(keyOf(next))! };
        const isSeen = !unseen.includes(type) && !delays.includes(type);
        // With a view, the intruder cannot tell an ignored event from one that changes nothing in it.
        if (!(view && isSeen) && ends.to === from && !(snapshot.status === 'active' && snapshot.can(event))) return [];
        const values = {
          ...(withData.has(type) && { data: whole(withoutStacks(data)) }),
          ...(view && { answer: viewOf(next) }),
        };
        if (isSeen) return [{ ...ends, input: type, seen: true, values }];
        return view && viewOf(next) !== viewOf(snapshot)
          ? [{ ...ends, input: CHANGE, seen: true, values: { answer: viewOf(next) } }]
          : [{ ...ends, input: type, seen: false, values: {} }];
      },
    ),
  );
  if (edges.length === 0) refuse('The machine takes none of the sample events.');

  const states = new Map(nodes.map(({ name, snapshot }) => [name, snapshot]));
  const unsent = handled.filter(
    (type) => !events.some((event) => event.type === type) && !type.startsWith('xstate.done.state.'),
  );
  // A delay's event is named xstate.after.DELAY.STATE, where the delay is a number of milliseconds or a name.
  const waited = handled.filter(
    (type) =>
      type.startsWith('xstate.after.') &&
      nodes.some(({ snapshot }) => snapshot.status === 'active' && snapshot.can({ type })),
  );
  const lengths = [...new Set(waited.map((type) => /^xstate\.after\.(\d+(\.\d+(?=\.))?|[^.]+)/.exec(type)![1]!))];
  const isComputed = lengths.some((name) => typeof logic.implementations.delays[name] === 'function');
  const timing =
    lengths.length > 1 || isComputed
      ? `Timing is not checked: the machine has delays of different lengths (${lengths.map((name) => (/^\d/.test(name) ? `${name} ms` : named(name))).join(', ')}), which an intruder with a clock may tell apart.`
      : undefined;
  if (timing) caller.warn(timing);
  const yaml = writeModel({
    name: options.name,
    header: ['Written by @efa/testing from an XState machine. Do not edit: write it again when the machine changes.'],
    tested:
      `The machine was explored with ${count(given.length, 'sample event')}, and the verdict holds for those samples only.` +
      (unsent.length > 0 ? ` There was none for ${unsent.map(named).join(', ')}.` : '') +
      (timing ? ` ${timing}` : ''),
    states: new Map(
      [...states].map(([name, { tags }]) => [
        name,
        tags.size > 0 ? `tags: ${[...tags].sort().map(named).join(', ')}` : '',
      ]),
    ),
    initial: [nodes[0]!.name],
    edges,
    checks: [checks].flat().map((check) => checkOf(check, states)),
  });
  const tags = [...new Set(nodes.flatMap(({ snapshot }) => [...snapshot.tags]))].sort();
  const tagged = (tag: string): string[] =>
    nodes.filter(({ snapshot }) => snapshot.tags.has(tag)).map(({ name }) => name);
  return { yaml, tags: Object.fromEntries(tags.map((tag) => [tag, tagged(tag)])) };
}
