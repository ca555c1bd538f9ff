// Which part of a model is too hard, in the names and lines that its author wrote.
import type { Location, Model, Part, Term, Transition, Variable } from '@efa/core';
import {
  FILE_START,
  argumentsOf,
  declaredName,
  freeVariables,
  maySilence,
  mentions,
  perTerm,
  sizeOf,
} from '@efa/core/internal';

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
const containing = (test: (term: Term) => boolean): ((term: Term) => boolean) => {
  const has: (term: Term) => boolean = perTerm((term: Term) => test(term) || argumentsOf(term).some((arg) => has(arg)));
  return has;
};

/** What solvers find hard, the hardest first. */
const HARDSHIPS: readonly { has(term: Term): boolean; readonly does: string; advice(names: string): string }[] = [
  {
    has: containing((term) =>
      term.op === '*' ? term.args.every(isOpen) : (term.op === '/' || term.op === '%') && isOpen(term.args[1]!),
    ),
    does: 'multiplies or divides by a value that is not constant',
    advice: (names) => `Make one side a constant, or give ${names} a small range.`,
  },
  {
    has: containing(({ op, sort }) => op === 'var' && sort === 'string'),
    does: 'works on strings',
    advice: (names) => `Test each string only against constants, or use an enumeration or a number for ${names}.`,
  },
  { has: isOpen, does: 'is the likeliest cause', advice: (names) => `Simplify it, or give ${names} a small range.` },
];

/** The guard or update that a question to the solver most likely came from, and what to change in it. */
export function hardTerm(model: Model, question: Term | undefined): string | undefined {
  const terms = writtenIn(model).flatMap(({ guard, update = [], location }) => [
    { term: guard, place: `The guard at ${lineOf(location)}` },
    ...update
      .filter(({ variable }) => isWritten(variable))
      .map(({ variable, value }) => ({ term: value, place: `The update of ${variable.name} at ${lineOf(location)}` })),
  ]);
  // Copies of a variable have a prefix.
  const asked = new Set([...(question ? freeVariables(question).keys() : [])].map((name) => name.replace(/^.*\./, '')));
  const weightOf = (term: Term): number =>
    [...freeVariables(term).keys()].reduce((sum, name) => sum + (asked.has(name) ? 10 : 1), 0);
  for (const { has, does, advice } of question ? HARDSHIPS : HARDSHIPS.slice(0, 1)) {
    if (question && !has(question)) continue;
    const [worst] = terms.filter(({ term }) => has(term)).sort((a, b) => weightOf(b.term) - weightOf(a.term));
    const names = worst && listOf([...freeVariables(worst.term).values()].filter(isWritten));
    if (names) return `${worst.place} ${does}. ${advice(names)}`;
  }
  return undefined;
}

/** The variable that keeps the search from ending, and what to change. With `silence`, a silent step is known to drive it. */
export function hardVariable(model: Model, live: readonly Variable[], silence: boolean): string | undefined {
  const own = live.filter(isWritten);
  const unbounded = own.filter(({ type }) => sizeOf(type) === undefined);
  const widest = own.toSorted((a, b) => Number((sizeOf(b.type) ?? 0n) - (sizeOf(a.type) ?? 0n))).slice(0, 1);
  const suspects = unbounded.length > 0 ? unbounded : widest;
  if (suspects.length === 0) return undefined;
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
  return unbounded.length > 0
    ? `The variable ${name} has no bound${where}. A finite type for ${listOf(unbounded)} would make this decidable.`
    : `The variable ${name} has the most values${where}. A smaller type may give a verdict.`;
}
