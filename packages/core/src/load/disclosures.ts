// mayLearn
import { flatten } from '../expression/arrays.js';
import type { Items } from '../expression/arrays.js';
import { anyItems, compileText } from '../expression/compile.js';
import { freeVariables } from '../expression/term.js';
import type { Reference, Term } from '../expression/term.js';
import type { Check, Disclosure } from '../model/model.js';
import type { Declarations } from './declarations.js';
import type { Path } from './document.js';
import { quote } from './reader.js';
import type { Reader } from './reader.js';
import { eventLabels } from './references.js';

const SCOPE_HINT = ' mayLearn reads the secretValue variables, constants, and parameters named event.parameter.';

type Names = [string, Items | undefined][];

const leavesOf = (items: Items | undefined): string[] =>
  flatten<Term>(items ?? []).map((item) => (item as Reference).name);
const namesIn = (terms: readonly Term[]): string[] => terms.flatMap((term) => [...freeVariables(term).keys()]);

export function readDisclosures(
  reader: Reader,
  declared: Declarations,
  { secretValue = [], secretParams = [] }: Pick<Check, 'secretValue' | 'secretParams'>,
  list: unknown,
  path: Path,
): Disclosure[] {
  const { events } = declared;
  const labels = eventLabels(reader, declared);
  const params = new Map([...labels].map(([label, [event = -1]]) => [label, declared.labelled(event, label)]));
  const owners = new Map(
    [...params].flatMap(([label, own]) =>
      own.flatMap(([, items]) => leavesOf(items).map((leaf) => [leaf, label] as const)),
    ),
  );
  const secrets = new Set([
    ...secretValue.map(({ name }) => name),
    ...secretParams.flatMap((own) => own.params.map(({ name }) => `${events.list[own.event]}.${name}`)),
  ]);
  const variables = [...declared.scope().names].filter(([, items]) =>
    leavesOf(items).some((leaf) => secrets.has(leaf)),
  );
  /** The parameters of one copy of an event, under the name of them all. */
  const copy = (label: string, event: number): Names => {
    const own = events.list[event]!;
    return declared.labelled(event, own).map(([name, items]) => [label + name.slice(own.length), items]);
  };

  const disclosures = reader.items(list, path, (text, at) => {
    const compile = (names: Names): Term[] =>
      flatten<Term>(
        reader.compiled(
          compileText(String(text), declared.scopeOf([...variables, ...names]), anyItems),
          at,
          SCOPE_HINT,
        ) ?? [],
      );
    // An event with copies is read under its own name first, to learn that it is the one meant.
    const first = compile([...params.values()].flat());
    const foreign = namesIn(first).find((name) => !owners.has(name) && !secrets.has(name));
    if (foreign) return reader.error('unknown-name', `${quote(foreign)} is not part of the secret.${SCOPE_HINT}`, at);
    const named = [...new Set(namesIn(first).flatMap((name) => owners.get(name) ?? []))];
    if (
      !declared.spend(
        named.reduce((all, label) => all * labels.get(label)!.length, 1),
        at,
      )
    )
      return undefined;
    const choices = named.reduce<number[][]>(
      (all, label) => all.flatMap((rest) => labels.get(label)!.map((event) => [...rest, event])),
      [[]],
    );
    return choices.flatMap((chosen) => {
      const isPlain = chosen.every((event, i) => events.list[event] === named[i]);
      const terms = isPlain ? first : compile(chosen.flatMap((event, i) => copy(named[i]!, event)));
      const reading = (secret: boolean): number[] => {
        const read = namesIn(terms)
          .filter((name) => secrets.has(name) === secret)
          .map((name) => owners.get(name));
        return [...new Set(chosen)].filter((event) => read.includes(events.list[event]));
      };
      const [[event, other], after] = [reading(false), reading(true)];
      if (other === undefined)
        return terms.map((term) => ({
          term,
          ...(event !== undefined && { event }),
          ...(after.length > 0 && { after }),
        }));
      const both = [event!, other].map((own) => named[chosen.indexOf(own)]).join(' and ');
      return (
        reader.error(
          'invalid-value',
          `One expression may read the parameters of one event, not those of ${both}.`,
          at,
        ) ?? []
      );
    });
  });
  return disclosures.flat();
}
