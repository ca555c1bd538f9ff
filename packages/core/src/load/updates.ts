import { isAmong } from '../expression/build.js';
import { compileText } from '../expression/compile.js';
import type { Reading } from '../expression/compile.js';
import {
  candidatesFor,
  equal,
  has,
  isAlwaysAmong,
  isTerm,
  labelOf,
  leavesIn,
  membersOf,
  staysAmong,
} from '../expression/data.js';
import type { Data, SetData, Table } from '../expression/data.js';
import { joined, node } from '../expression/nodes.js';
import type { Syntax } from '../expression/parse.js';
import { pathOf } from '../expression/paths.js';
import type { Scope } from '../expression/scope.js';
import type { SetShape, Shape } from '../expression/shapes.js';
import { FALSE, isFalse } from '../expression/term.js';
import type { Constant, Reference, Term } from '../expression/term.js';
import type { Assignment, Update } from '../model/model.js';
import type { Declarations } from './declarations.js';
import type { Path } from './document.js';
import type { Reader } from './reader.js';

/** What `pin`, `pin[i]` or `docs[i].word` names. */
export interface Target {
  readonly shape: Shape;
  /** For each step from the variable, its index if that is computed. */
  readonly indexes: readonly (Data | undefined)[];
  /** Each part of the variable that it can be, and where it is that one. */
  readonly places: readonly { readonly data: Data; readonly when: readonly Term[] }[];
  /** That its indexes are inside their arrays. */
  readonly conditions: readonly Term[];
}

const NOWHERE: Target = { shape: 'faulty', indexes: [], places: [], conditions: [] };

const target: Reading<Target> = (checker, syntax) => {
  const shape = checker.ownShape(syntax);
  if (syntax.kind === 'name') return { ...NOWHERE, shape, places: [{ data: checker.anyValue(syntax), when: [] }] };
  const down = (outer: Target, part: (data: Data) => Data | undefined): Target => {
    const places = checker.failed ? [] : outer.places.map(({ data, when }) => ({ data: part(data)!, when }));
    const exist = places.every(({ data }) => data !== undefined);
    return {
      shape,
      indexes: [...outer.indexes, undefined],
      places: exist ? places : [],
      conditions: exist ? outer.conditions : [FALSE],
    };
  };
  if (syntax.kind === 'field') {
    const outer = target(checker, syntax.args[0]);
    return !checker.failed && checker.hasField(syntax)
      ? down(outer, (data) => (data as Table).entries.get(syntax.name))
      : NOWHERE;
  }
  const [first, second] = (syntax.kind === 'operation' ? syntax.args : []) as [Syntax, Syntax];
  // `tags{red}` is parsed as `red in tags`, with the set in front.
  if (syntax.kind === 'operation' && syntax.name === 'in' && second.start < first.start) {
    const outer = target(checker, second);
    const { kind, item } = outer.shape as SetShape;
    const label = kind === 'set' && !checker.failed ? labelOf(checker.value(first, item)) : undefined;
    const own = down(outer, (data) => (data as SetData).known?.get(label!)?.when);
    if (own.conditions.some(isFalse))
      checker.report('invalid-value', 'Expected a set, and one constant that it can hold.', syntax);
    return own;
  }
  if (syntax.kind !== 'operation' || syntax.name !== 'item')
    return (
      checker.report('unknown-variable', 'Expected a variable, or a part of one such as pin[i] or doc.word.', syntax) &&
      NOWHERE
    );

  const outer = target(checker, first);
  const index = checker.failed ? undefined : checker.index(first, second);
  if (!index) return NOWHERE;
  const label = labelOf(index);
  if (label !== undefined || outer.places.length === 0)
    return down(outer, (data) => (data as Table).entries.get(label!));
  const table = outer.places[0]!.data as Table;
  const keys = candidatesFor(table, index).map(([key]) => key);
  if (!checker.spend(3 * keys.length * outer.places.length, syntax)) return NOWHERE;
  const tests = keys.map((key) => equal(index, key));
  const inside = isTerm(index) && keys.length > 0 ? isAmong(index, keys as Constant[]) : joined('or', tests);
  return {
    shape,
    indexes: [...outer.indexes, index],
    places: outer.places.flatMap(({ data, when }) =>
      candidatesFor(data as Table, index).map(([, item], i) => ({ data: item, when: [...when, tests[i]!] })),
    ),
    conditions: [...outer.conditions, ...(isAlwaysAmong(index, table.entries) ? [] : [inside])],
  };
};

export function readTarget(
  reader: Reader,
  declared: Declarations,
  text: string,
  path: Path,
  scope: Scope,
  part?: 'key',
): (Target & { readonly text: string | undefined }) | undefined {
  if (!declared.isVariable(pathOf(text)[0]!.trim(), path, part)) return undefined;
  return reader.compiled(
    compileText(text, scope, (checker, syntax) => ({ ...target(checker, syntax), text: checker.spell(syntax) })),
    path,
    '',
    part,
  );
}

/** The new value of each leaf of a place, in order. A set takes only the members of its type, which `conditions` then asks for. */
function valuesFor(place: Data, value: Data, conditions: Term[]): Term[] {
  if (isTerm(place)) return [value as Term];
  if (place.kind !== 'set')
    return [...place.entries].flatMap(([label, own]) =>
      valuesFor(own, (value as Table).entries.get(label)!, conditions),
    );
  for (const condition of staysAmong(value as SetData, place.known)) conditions.push(condition);
  return [...place.known.values()].map((member) => has(value as SetData, member.value));
}

/** A value as an expression would write it, with its leaves still terms. */
function piecesOf(data: Data): (string | Term)[] {
  if (isTerm(data)) return [data];
  if (data.kind !== 'set')
    return [
      '{ ',
      ...[...data.entries].flatMap(([label, own], i) => [`${i > 0 ? ', ' : ''}${label}: `, ...piecesOf(own)]),
      ' }',
    ];
  return [
    '[]',
    ...membersOf(data).flatMap(({ value, when }) => [' + (if ', when, ' then [', ...piecesOf(value), '] else [])']),
  ];
}

/**
 * The updates that set a target, and what they need of the step.
 * @param text the assignment as reports quote it
 */
export function assign(
  declared: Declarations,
  { places, indexes, conditions: inside }: Target,
  value: Data,
  text: string,
): { updates: Update[]; conditions: Term[] } {
  const conditions = [...inside];
  const [first] = places;
  if (!first) return { updates: [], conditions };
  const values = valuesFor(first.data, value, conditions);
  const isPlain = isTerm(value) && indexes.every((index) => index === undefined);
  const written = (isPlain ? [] : leavesIn(first.data)).map((leaf, i): [Assignment] => {
    const [variable, ...steps] = pathOf((leaf as Reference).name) as [string, ...string[]];
    const path = steps.flatMap((step, depth) => (indexes[depth] ? ['[', ...piecesOf(indexes[depth]), ']'] : step));
    return [{ variable, path, value: values[i]!, text }];
  });
  const updates = places.flatMap((place) => {
    const when = place.when.length > 0 && joined('and', place.when);
    return leavesIn(place.data).map((old, i): Update => ({
      variable: declared.variableOf(old as Reference),
      value: when ? node('if', old.sort, [when, values[i]!, old]) : values[i]!,
      ...(when && { when }),
      ...(!isPlain && { written: written[i]! }),
    }));
  });
  return { updates, conditions };
}
