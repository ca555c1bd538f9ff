import { choose, fixed, flatten, inside, isArray, joined, reachable, relate, shapeOf } from '../expression/arrays.js';
import type { Items } from '../expression/arrays.js';
import { number } from '../expression/build.js';
import { compileText } from '../expression/compile.js';
import type { Reading } from '../expression/compile.js';
import type { Syntax } from '../expression/parse.js';
import type { Scope } from '../expression/scope.js';
import { FALSE } from '../expression/term.js';
import type { Reference, Term } from '../expression/term.js';
import type { Sort } from '../expression/types.js';
import type { Update } from '../model/model.js';
import type { Declarations } from './declarations.js';
import type { Path } from './document.js';
import type { Reader } from './reader.js';

/** What `pin`, `pin[0]` or `pin[i]` names. */
export interface Target {
  readonly sort: Sort;
  readonly shape: readonly number[];
  readonly variable: string;
  readonly indexes: readonly Term[];
  /** Each variable or array that it can be, and where it is that one. */
  readonly places: readonly { readonly items: Items; readonly when: readonly Term[] }[];
  /** That its indexes are inside the array. */
  readonly conditions: readonly Term[];
}

const target: Reading<Target> = (checker, syntax) => {
  if (syntax.kind !== 'operation' || syntax.name !== 'item') {
    const sort = checker.ownSort(syntax);
    const items =
      syntax.kind === 'name'
        ? checker.items(syntax, sort)
        : checker.report('unknown-variable', 'Expected a variable, or an item such as pin[i].', syntax);
    const variable = syntax.kind === 'name' ? syntax.name : '';
    return { sort, variable, indexes: [], shape: shapeOf(items), places: [{ items, when: [] }], conditions: [] };
  }
  const [array, position] = syntax.args as [Syntax, Syntax];
  const outer = target(checker, array);
  const [length, ...shape] = outer.shape;
  const index = checker.index(array, position, length);
  if (!index) return outer;
  const known = fixed(index);
  if (known !== undefined && (known < 0 || known >= length!))
    return { ...outer, shape, places: [], conditions: [FALSE] };
  const options = known === undefined ? [...Array(reachable(length!, index.sort)).keys()] : [Number(known)];
  if (!checker.spend(3 * options.length * outer.places.length, syntax)) return outer;
  const tests = options.map((k) => (known === undefined ? [relate('==', index, number(BigInt(k), index.sort))] : []));
  const places = outer.places.flatMap(({ items, when }) =>
    options.map((k, i) => ({ items: (items as readonly Items[])[k]!, when: [...when, ...tests[i]!] })),
  );
  return {
    ...outer,
    indexes: [...outer.indexes, index],
    shape,
    places,
    conditions: [...outer.conditions, ...(known === undefined ? [inside(index, length!)] : [])],
  };
};

export function readTarget(
  reader: Reader,
  declared: Declarations,
  text: string,
  path: Path,
  scope: Scope,
  part?: 'key',
): Target | undefined {
  if (!declared.isVariable(text.replace(/\s*\[.*/s, ''), path, part)) return undefined;
  return reader.compiled(compileText(text, scope, target), path, '', part);
}

export function assign(
  declared: Declarations,
  { places, variable: whole, indexes, shape }: Target,
  value: Items,
): Update[] {
  const values = isArray<Term>(value) ? flatten<Term>(value) : [value];
  const paths = shape.reduce<Term[][]>(
    (all, length) => all.flatMap((path) => Array.from({ length }, (_, i) => [...path, number(BigInt(i), 'int')])),
    [[...indexes]],
  );
  const written = values.map((own, i) => [{ variable: whole, path: paths[i]!, value: own }]);
  return places.flatMap((place) => {
    const when = place.when.length > 0 && joined('and', place.when);
    return flatten<Term>(place.items).map((old, i): Update => {
      const variable = declared.variableOf(old as Reference);
      return when
        ? { variable, value: choose(when, values[i]!, old) as Term, when, written: written[i]! }
        : { variable, value: values[i]! };
    });
  });
}
