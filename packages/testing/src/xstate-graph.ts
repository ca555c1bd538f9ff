// The states of an XState machine, and where each sample event leads from each.
import { inspect } from 'node:util';
import type { AnyMachineSnapshot, AnyStateMachine, StateValue } from 'xstate';
import type * as Graph from 'xstate/graph';
import { TestingError } from './error.js';
import { count, named } from './text.js';
import type { Sample } from './xstate-types.js';

const ERROR = 'xstate.error.actor.';
/** A state takes time in proportion to its context, so a field that only grows is stopped at this share of `maxStates`. */
const SIZES = 1 / 20;

/** Unlike JSON, this tells apart sets, maps and big integers. */
export const whole = (value: unknown): string =>
  inspect(value, {
    depth: null,
    sorted: true,
    maxArrayLength: null,
    maxStringLength: null,
    breakLength: Infinity,
    compact: true,
  });

export const leavesOf = (value: StateValue): string[] =>
  typeof value === 'string'
    ? [value]
    : Object.entries(value).flatMap(([key, inner]) => {
        const leaves = leavesOf(inner!);
        return leaves.length > 0 ? leaves.map((leaf) => `${key}.${leaf}`) : [key];
      });

const keys = new WeakMap<object, string>();

export function keyOf(snapshot: AnyMachineSnapshot): string {
  if (keys.has(snapshot)) return keys.get(snapshot)!;
  const { value, context, status, historyValue } = snapshot;
  // Where a history state leads is part of the state, though XState's own key leaves it out.
  const history = Object.entries(historyValue ?? {}).map(([id, nodes]) => [id, nodes?.map((node) => node.id)]);
  return keys.set(snapshot, whole([value, context, status, Object.fromEntries(history)])).get(snapshot)!;
}

async function loadGraph(): Promise<typeof Graph> {
  try {
    return await import('xstate/graph');
  } catch (cause) {
    throw new TestingError('usage', 'fromXState needs xstate 5.20 or later: npm install --save-dev xstate', { cause });
  }
}

/** An actor can fail only while it runs. Anywhere else, XState takes its error for an unhandled one and stops the machine. */
export const canHappen = (snapshot: AnyMachineSnapshot, { type }: Sample): boolean =>
  !type.startsWith(ERROR) || Boolean(snapshot.children[type.slice(ERROR.length)]);

/** For code of the machine's own: a guard, an assignment or the view. */
export function guarded<T>(what: () => string, call: () => T): T {
  try {
    return call();
  } catch (cause) {
    if (cause instanceof TestingError) throw cause;
    throw new TestingError('system', `${what()} threw: ${(cause as Error)?.message ?? whole(cause)}`, { cause });
  }
}

/** The lengths of the lists, texts, sets and maps in a context, by their paths. */
function sizesOf(value: unknown, path: string, depth = 4): [string, number][] {
  if (typeof value === 'string' || Array.isArray(value)) return [[path, value.length]];
  if (value instanceof Set || value instanceof Map) return [[path, value.size]];
  if (typeof value !== 'object' || value === null || depth === 0) return [];
  const entries = Object.entries(value);
  return [[path, entries.length], ...entries.flatMap(([key, inner]) => sizesOf(inner, `${path}.${key}`, depth - 1))];
}

export async function explore(
  logic: AnyStateMachine,
  events: readonly Sample[],
  input: unknown,
  maxStates: number,
): Promise<ReturnType<typeof Graph.getAdjacencyMap>> {
  const { getAdjacencyMap } = await loadGraph();
  const transition: AnyStateMachine['transition'] = (snapshot, event, scope) => {
    // A machine that is done ignores every event, as its actor would.
    if (snapshot.status !== 'active' || !canHappen(snapshot, event)) return snapshot;
    const where = (): string =>
      `In the state ${named(leavesOf(snapshot.value).join('+'))}, the event ${named(event.type)}`;
    return guarded(where, () => logic.transition(snapshot, event, scope));
  };

  let found = 0;
  const sizes = new Map<string, Set<number>>();
  function stopWhen(snapshot: AnyMachineSnapshot): boolean {
    if (snapshot.status === 'error')
      throw new TestingError('system', `The machine failed: ${snapshot.error}`, { cause: snapshot.error });
    let isEndless = false;
    for (const [path, size] of sizesOf(snapshot.context, 'context')) {
      sizes.set(path, (sizes.get(path) ?? new Set<number>()).add(size));
      isEndless ||= sizes.get(path)!.size > Math.max(100, SIZES * maxStates);
    }
    if (++found <= maxStates && !isEndless) return false;
    const [path, seen] = [...sizes].sort(([, a], [, b]) => b.size - a.size)[0] ?? [];
    const many = isEndless ? 'seems to have endless states' : `has more than ${count(maxStates, 'state')}`;
    const advice =
      seen && seen.size > 4
        ? `${named(path!)} keeps growing, and has reached a length of ${Math.max(...seen)}. Bound it for the test, for example by an action that machine.provide replaces`
        : 'Bound its context';
    throw new TestingError(
      'budget',
      `The machine ${many} with these samples, so there is no model. ${advice}, or raise "maxStates".`,
    );
  }

  return guarded(
    () => 'The start of the machine',
    () =>
      getAdjacencyMap(Object.create(logic, { transition: { value: transition } }) as AnyStateMachine, {
        input,
        events,
        serializeState: keyOf,
        serializeEvent: (event) => String(events.indexOf(event)),
        stopWhen,
      }),
  );
}
