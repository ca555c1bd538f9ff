// Which variables and parameters the real run and its cover will keep equal: those without a bound, and all that meets them.
import type { Model, Term } from '@efa/core';
import { argumentsOf, conjuncts, freeVariables, holds, sizeOf } from '@efa/core/internal';

/** A comparison, or another test of values that are not Boolean. */
export const isAtom = (term: Term): boolean =>
  term.sort === 'bool' && argumentsOf(term).some(({ sort }) => sort !== 'bool');

export function atomsIn(roots: readonly Term[]): Term[] {
  const terms = new Set(roots);
  for (const term of terms) if (!isAtom(term)) for (const arg of argumentsOf(term)) terms.add(arg);
  return [...terms].filter(isAtom);
}

/** The values that a choice may come to. */
export const leavesOf = (term: Term): Term[] => (term.op === 'if' ? term.args.slice(1).flatMap(leavesOf) : [term]);

/** A parameter's name is its event's own, so it counts together with the event's index. */
export class Common {
  private readonly names = new Set<string>();

  /** Its updates must be total. */
  constructor(private readonly model: Model) {
    const { variables, events, transitions, initially } = model;
    const isEndless = ({ type }: Model['variables'][number]): boolean => sizeOf(type) === undefined;
    for (const { name } of variables.filter(isEndless)) this.names.add(name);
    events.forEach(({ params }, event) =>
      params.filter(isEndless).forEach(({ name }) => this.names.add(`${event} ${name}`)),
    );
    const keysIn = (term: Term, event?: number): string[] =>
      [...freeVariables(term).keys()].map((name) => this.keyOf(name, event));
    const links = [
      ...conjuncts(holds(initially)).map((part) => keysIn(part)),
      ...transitions.flatMap(({ event, guard, update }) => [
        ...atomsIn([guard, ...update.map(({ value }) => value)]).map((atom) => keysIn(atom, event)),
        ...update
          .filter(({ value }) => value.sort !== 'bool')
          .flatMap(({ variable, value }) => leavesOf(value).map((leaf) => [variable.name, ...keysIn(leaf, event)])),
      ]),
    ];
    // A Boolean may get the answer to a test without being common. If it is, all that it gets must be too.
    const sources = transitions.flatMap(({ event, update }) =>
      update.map(
        ({ variable, value }) => [variable.name, leavesOf(value).flatMap((leaf) => keysIn(leaf, event))] as const,
      ),
    );
    for (let size = 0; size < this.names.size;) {
      size = this.names.size;
      for (const link of links)
        if (link.some((key) => this.names.has(key))) for (const key of link) this.names.add(key);
      for (const [name, keys] of sources) if (this.names.has(name)) for (const key of keys) this.names.add(key);
    }
  }

  has(name: string, event?: number): boolean {
    return this.names.has(this.keyOf(name, event));
  }

  isIn(term: Term, event?: number): boolean {
    return [...freeVariables(term).keys()].some((name) => this.has(name, event));
  }

  private keyOf(name: string, event: number | undefined): string {
    return this.model.events[event ?? -1]?.params.some((param) => param.name === name) ? `${event} ${name}` : name;
  }
}
