// mayLearn
import { anyValue, compileText } from '../expression/compile.js';
import type { Reading } from '../expression/compile.js';
import { isAlwaysAmong, isTerm, leavesIn } from '../expression/data.js';
import type { Data } from '../expression/data.js';
import type { Named } from '../expression/scope.js';
import { freeVariables } from '../expression/term.js';
import type { Reference, Term } from '../expression/term.js';
import type { Check, Disclosure } from '../model/model.js';
import type { Declarations } from './declarations.js';
import type { Path } from './document.js';
import { quote } from './reader.js';
import type { Reader } from './reader.js';
import { eventLabels, twofold } from './references.js';

const SCOPE_HINT = ' mayLearn reads the secretValue variables, constants, and parameters named event.parameter.';

type Names = [string, Named | undefined][];

/** Whether two values are equal exactly if their leaves are. */
function isKnownByLeaves(data: Data): boolean {
  if (isTerm(data)) return true;
  if (data.kind !== 'set') return [...data.entries.values()].every(isKnownByLeaves);
  return data.computed.every(({ value }) => isAlwaysAmong(value, data.known));
}

/** To tell a compound value is to tell each of its leaves. */
const toldLeaves: Reading<Term[]> = (checker, syntax) => {
  const data = anyValue(checker, syntax);
  if (!checker.failed && !isKnownByLeaves(data))
    checker.report(
      'unsupported',
      'This set may hold a value outside its type. Say what is told of it, as in "x in s".',
      syntax,
    );
  return checker.failed ? [] : leavesIn(data);
};

const leavesOf = (named: Named | undefined): string[] =>
  named ? leavesIn(named.data).map((leaf) => (leaf as Reference).name) : [];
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
  const fields = new Set(declared.variables.map(({ name }) => name));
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
      reader.compiled(
        compileText(String(text), declared.scopeOf([...variables, ...names]), toldLeaves),
        at,
        SCOPE_HINT,
      ) ?? [];
    // An event with copies is read under its own name first, to learn that it is the one meant.
    const first = compile([...params.values()].flat());
    const unclear = namesIn(first).find((name) => owners.has(name) && fields.has(name));
    if (unclear) return reader.error('ambiguous', twofold(unclear), at);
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
