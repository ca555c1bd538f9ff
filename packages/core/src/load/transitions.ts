import { compileText } from '../expression/compile.js';
import { costOf } from '../expression/data.js';
import { evaluate } from '../expression/evaluate.js';
import { joined } from '../expression/nodes.js';
import type { Rational } from '../expression/rational.js';
import type { Indexes, Scope } from '../expression/scope.js';
import { isScalar, keyOf } from '../expression/shapes.js';
import { TRUE, freeVariables, isTrue } from '../expression/term.js';
import type { Term } from '../expression/term.js';
import type { Sort } from '../expression/types.js';
import type { Transition, Update } from '../model/model.js';
import { together } from '../model/updates.js';
import type { Declarations } from './declarations.js';
import type { Path } from './document.js';
import { expressionText } from './expression-text.js';
import type { Names } from './names.js';
import type { Reader } from './reader.js';
import * as schema from './schema.js';
import { assign, readTarget } from './updates.js';

const NO_UPDATE: readonly Update[] = [];

export function readTransitions(
  reader: Reader,
  declared: Declarations,
  states: Names,
  list: unknown,
  at: Path,
): Transition[] {
  // Equal texts share one term, which is what lets later stages work once per distinct guard.
  const known = new Map<string, unknown>();
  let indexes: Indexes | undefined;
  const scope = (event: number): Scope => ({ ...declared.scope(event), ...(indexes && { indexes }) });
  function once<T>(kind: string, text: string, read: () => T | undefined): T | undefined {
    const used = indexes && [...indexes].filter(([index]) => text.normalize().includes(index));
    const key = `${kind} ${used?.join() ?? ''}:${text}`;
    const result = (known.get(key) as T | undefined) ?? read();
    if (result) known.set(key, result);
    return result;
  }

  const readTerm = (text: unknown, path: Path, sort: Sort, event: number): Term | undefined =>
    text === null
      ? undefined
      : once(`${event} ${sort}`, String(text), () => reader.expression(text, path, sort, scope(event)));

  function readAssignment(
    name: string,
    value: unknown,
    path: Path,
    event: number,
  ): ReturnType<typeof assign> | undefined {
    const target = once(`${event}`, name, () => readTarget(reader, declared, name, path, scope(event), 'key'));
    if (!target || !reader.valid(schema.value, value, path.slice(0, -1), String(path.at(-1)))) return undefined;
    const text = expressionText(value);
    const { shape } = target;
    const read = once(`${event} ${keyOf(shape)} :=`, text, () =>
      reader.compiled(
        compileText(text, scope(event), (checker, syntax) => ({
          data: checker.value(syntax, shape),
          text: checker.spell(syntax),
        })),
        path,
      ),
    );
    if (!read) return undefined;
    const size = target.places.reduce((all, { data }) => all + costOf(data), isScalar(shape) ? 0 : costOf(read.data));
    return declared.spend(Math.max(0, size - 1), path)
      ? assign(declared, target, read.data, `${target.text} := ${read.text}`)
      : undefined;
  }

  function readEffect(value: unknown, path: Path, event: number, guard: Term): Pick<Transition, 'guard' | 'update'> {
    const assignments = reader
      .entries(value, path)
      .flatMap(([name, text, at]) => readAssignment(name, text, at, event) ?? []);
    const needs = assignments.flatMap(({ conditions }) => conditions);
    const { update, agreements } = together(assignments.flatMap(({ updates }) => updates));
    return {
      guard: joined(
        'and',
        [guard, ...needs, ...agreements].filter((term) => !isTrue(term)),
      ),
      update,
    };
  }

  function readWeight(text: unknown, path: Path, event: number): Rational | undefined {
    const term = readTerm(text, path, 'real', event);
    if (!term) return undefined;
    const value = freeVariables(term).size === 0 ? (evaluate(term, new Map()) as Rational | undefined) : undefined;
    if (value && value.num > 0n) return value;
    return reader.error('invalid-value', 'A weight is a positive constant, such as 4, 0.9 or 1/3.', path);
  }

  function readSources(from: unknown, path: Path): number[] {
    if (Array.isArray(from) && from.length === 0)
      reader.error('invalid-value', 'List at least one state.', [...path, 'from']);
    if (Array.isArray(from)) return reader.items(from, [...path, 'from'], (name, own) => states.resolve(name, own));
    const state = states.resolve(from, path, 'from');
    return state === undefined ? [] : [state];
  }

  const transitions: Transition[] = [];
  reader.items(list, at, (item, path) => {
    const fields = reader.fields(schema.transition, item, path);
    indexes = reader.document.copies?.indexes.get(item as object);
    if (fields.for !== undefined)
      reader.error('unsupported', 'A transition cannot be repeated here.', [...path, 'for'], 'key');
    const sources = readSources(fields.from, path);
    const to = states.resolve(fields.to, path, 'to');
    const event = declared.events.resolve(fields.event, path, 'event');
    if (event === undefined) return;
    const written = fields.guard === undefined ? TRUE : readTerm(fields.guard, [...path, 'guard'], 'bool', event);
    const { guard, update } =
      fields.update === undefined
        ? { guard: written, update: NO_UPDATE }
        : readEffect(fields.update, [...path, 'update'], event, written ?? TRUE);
    const weight = fields.weight === undefined ? undefined : readWeight(fields.weight, [...path, 'weight'], event);
    if (to === undefined || !guard) return;
    const location = reader.locate(path);
    for (const from of sources)
      transitions.push({ from, to, event, guard, update, ...(weight && { weight }), location });
  });
  return transitions;
}
