import type { Location } from '../../diagnostic.js';
import { perTerm, reference } from '../../expression/term.js';
import type { Term } from '../../expression/term.js';
import type { Assignment, Model, Transition, Update, Variable } from '../../model/model.js';
import type { Declarations } from '../declarations.js';
import { leavesOf } from '../types.js';
import type { Declared } from '../types.js';

/** Carries the terms of one file over into the whole. What they shared before, they share afterwards. */
export class Renaming {
  /** For each variable, parameter or item of one that gets another name. */
  private readonly leaves = new Map<string, string>();
  private readonly assignments = new Map<Assignment, Assignment>();

  constructor(
    private readonly model: Model,
    declared: Declarations,
    private readonly names: ReadonlyMap<string, string>,
    private readonly parameters: ReadonlyMap<string, string>,
  ) {
    const rename = (typed: ReadonlyMap<string, Declared>, renamed: ReadonlyMap<string, string>): void => {
      for (const [name, type] of [...typed].filter(([own]) => renamed.has(own))) {
        const leaves = leavesOf(renamed.get(name)!, type);
        for (const [i, leaf] of leavesOf(name, type).entries()) this.leaves.set(leaf.name, leaves[i]!.name);
      }
    };
    rename(declared.namespace.variables, names);
    for (const event of model.events.keys()) rename(declared.signature(event), parameters);
  }

  /** Of a constant, a type or a variable, as it is declared. */
  name(name: string): string {
    return this.names.get(name) ?? name;
  }

  parameter(name: string): string {
    return this.parameters.get(name) ?? name;
  }

  variable({ name, type }: Variable): Variable {
    return { name: this.leaves.get(name) ?? name, type };
  }

  readonly term: (term: Term) => Term = perTerm((term) => {
    if (term.op === 'const' || this.leaves.size === 0) return term;
    if (term.op === 'var') return reference(this.leaves.get(term.name) ?? term.name, term.sort);
    return { ...term, args: term.args.map(this.term) };
  });

  location(location: Location): Location {
    return { ...location, file: location.file ?? this.model.file };
  }

  /** @param events for each event of the file, its index in the whole */
  transition({ from, to, event, guard, update, weight, location }: Transition, events: readonly number[]): Transition {
    return {
      from,
      to,
      event: events[event]!,
      guard: this.term(guard),
      update: this.leaves.size === 0 ? update : update.map((own) => this.update(own)),
      ...(weight && { weight }),
      location: this.location(location),
    };
  }

  private update({ variable, value, when, written }: Update): Update {
    return {
      variable: this.variable(variable),
      value: this.term(value),
      ...(when && { when: this.term(when) }),
      ...(written && { written: written.map((own) => this.assignment(own)) }),
    };
  }

  private assignment(own: Assignment): Assignment {
    if (!this.assignments.has(own)) {
      const path = own.path.map((step) => (typeof step === 'string' ? step : this.term(step)));
      this.assignments.set(own, { variable: this.name(own.variable), path, value: this.term(own.value) });
    }
    return this.assignments.get(own)!;
  }
}
