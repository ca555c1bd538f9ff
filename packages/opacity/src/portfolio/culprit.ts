// Which part of a model is too hard, in the names and lines that its author wrote.
import type { Location, Model, Part, Term, Transition, Variable } from '@efa/core';
import { FILE_START, argumentsOf, declaredName, freeVariables, maySilence, mentions, sizeOf } from '@efa/core/internal';

type Written = Pick<Transition | Part, 'event' | 'guard' | 'update' | 'location'>;

/** The transitions that stand in the file, each once. */
function writtenIn({ transitions, components = [] }: Model): Written[] {
  const steps = transitions.flatMap((own): readonly Written[] => own.parts ?? [own]);
  const all = steps.length > 0 ? steps : components.flatMap(({ parts }) => parts);
  return [...new Set(all)].filter(({ location }) => location !== FILE_START);
}

/** Ghosts and the variables of encodings have a `#` in their names. */
const isWritten = ({ name }: { readonly name: string }): boolean => !name.includes('#');
const lineOf = ({ line, file }: Location): string => `line ${line}${file === undefined ? '' : ` of ${file}`}`;
const MOST_NAMED = 4;

function listOf(variables: readonly Pick<Variable, 'name' | 'whole'>[]): string {
  const names = [...new Set(variables.map(declaredName))];
  return names.length > MOST_NAMED ? `${names.slice(0, MOST_NAMED).join(', ')} and others` : names.join(', ');
}

const isOpen = (term: Term): boolean => freeVariables(term).size > 0;

/** The subterms that pass a test, without those inside them. */
function findIn(root: Term, test: (term: Term) => boolean): Term[] {
  const terms = new Set([root]);
  for (const term of terms) if (!test(term)) for (const arg of argumentsOf(term)) terms.add(arg);
  return [...terms].filter(test);
}

/** What solvers find hard, the hardest first. The advice is about the variables in the subterms that pass the test. */
const HARDSHIPS: readonly {
  is(this: void, term: Term): boolean;
  readonly does: string;
  advice(names: string): string;
}[] = [
  {
    is: (term) =>
      term.op === '*' ? term.args.every(isOpen) : (term.op === '/' || term.op === '%') && isOpen(term.args[1]!),
    does: 'multiplies or divides by a value that is not constant',
    advice: (names) => `Make one side a constant, or give ${names} a small range.`,
  },
  {
    is: ({ op, sort }) => op === 'var' && sort === 'string',
    does: 'works on strings',
    advice: (names) => `Test each string only against constants, or use an enumeration or a number for ${names}.`,
  },
];

/**
 * The guard or update from which a question that the solver could not answer has its hard part, and what to change in it.
 * Where the question has no such part, nothing is known of its cause, so nothing is said.
 */
export function hardTerm(model: Model, question: Term): string | undefined {
  const terms = writtenIn(model).flatMap(({ guard, update = [], location }) => [
    { term: guard, place: `The guard at ${lineOf(location)}` },
    ...update
      .filter(({ variable }) => isWritten(variable))
      .map(({ variable, value }) => ({ term: value, place: `The update of ${variable.name} at ${lineOf(location)}` })),
  ]);
  // Copies of a variable have a prefix.
  const asked = new Set([...freeVariables(question).keys()].map((name) => name.replace(/^\w+\./, '')));
  for (const { is, does, advice } of HARDSHIPS.filter((own) => findIn(question, own.is).length > 0)) {
    const suspects = terms.map(({ term, place }) => {
      const parts = findIn(term, is);
      const named = [...freeVariables(term).values()]
        .filter((own) => isWritten(own) && own.sort !== 'bool' && parts.some((part) => mentions(part, own.name)))
        .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
      return { place, named, weight: named.reduce((sum, { name }) => sum + (asked.has(name) ? 10 : 1), 0) };
    });
    const [worst] = suspects.filter(({ weight }) => weight > 0).sort((a, b) => b.weight - a.weight);
    if (worst) return `${worst.place} ${does}. ${advice(listOf(worst.named))}`;
  }
  return undefined;
}

/** So many bits, in one variable with all its items, are too few to be why a check is hard. */
const FEW_BITS = 16;

/** The declared variable that has most of the bits, if one does and they are many. */
function widestOf(variables: readonly Variable[]): string | undefined {
  const bits = new Map<string, number>();
  for (const own of variables)
    bits.set(declaredName(own), (bits.get(declaredName(own)) ?? 0) + (sizeOf(own.type)! - 1n).toString(2).length);
  const all = [...bits.values()].reduce((sum, own) => sum + own, 0);
  const [name, most] = [...bits].find(([, own]) => own > FEW_BITS && 2 * own > all) ?? [];
  return (
    name &&
    `The variable ${name} holds ${most} of the ${all} bits that matter to this check. A smaller type for it may give a verdict.`
  );
}

/** The variable that keeps the search from ending, and what to change. With `silence`, a silent step is known to drive it. */
export function hardVariable(model: Model, live: readonly Variable[], silence: boolean): string | undefined {
  const own = live.filter(isWritten);
  const suspects = own.filter(({ type }) => sizeOf(type) === undefined);
  if (suspects.length === 0) return widestOf(own);
  const written = writtenIn(model);
  const changes = written.flatMap((step) =>
    (step.update ?? [])
      .filter(({ variable, value }) => isOpen(value) && suspects.some(({ name }) => name === variable.name))
      .map(({ variable: { name }, value }) => {
        const silent = silence && maySilence(model.events[step.event]!);
        return { name, step, silent, weight: 2 * Number(silent) + Number(mentions(value, name)) };
      }),
  );
  const [change] = changes.sort((a, b) => b.weight - a.weight);
  const name = change?.name ?? suspects[0]!.name;
  const reader = written.find(({ guard }) => mentions(guard, name));
  const uses = [
    ...(change ? [`the ${change.silent ? 'silent ' : ''}step at ${lineOf(change.step.location)} changes it`] : []),
    ...(reader ? [`the guard at ${lineOf(reader.location)} reads it`] : []),
  ];
  const where = uses.length > 0 ? `: ${uses.join(', and ')}` : '';
  return `The variable ${name} has no bound${where}. A finite type for ${listOf(suspects)} would make this decidable.`;
}
