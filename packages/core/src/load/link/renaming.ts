import type { Location } from '../../diagnostic.js';
import { leavesOf } from '../../expression/data-types.js';
import type { DataType } from '../../expression/data-types.js';
import { perTerm, referenceTo } from '../../expression/term.js';
import type { Term } from '../../expression/term.js';
import type { Assignment, Model, Transition, Update, Variable } from '../../model/model.js';
import type { Declarations } from '../declarations.js';

/** Carries the terms of one file over into the whole. What they shared before, they share afterwards. */
export class Renaming {
  /** For each variable, parameter or item of one that gets another name. */
  private readonly leaves = new Map<string, Variable>();
  private readonly assignments = new Map<Assignment, Assignment>();

  constructor(
    private readonly model: Model,
    declared: Declarations,
    private readonly names: ReadonlyMap<string, string>,
    private readonly parameters: ReadonlyMap<string, string>,
  ) {
    const rename = (typed: ReadonlyMap<string, DataType>, renamed: ReadonlyMap<string, string>): void => {
      for (const [name, type] of [...typed].filter(([own]) => renamed.has(own))) {
        const leaves = leavesOf(renamed.get(name)!, type);
        for (const [i, leaf] of leavesOf(name, type).entries()) this.leaves.set(leaf.name, leaves[i]!);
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

  variable(own: Variable): Variable {
    return this.leaves.get(own.name) ?? own;
  }

  readonly term: (term: Term) => Term = perTerm((term) => {
    if (term.op === 'const' || this.leaves.size === 0) return term;
    if (term.op === 'var') return this.leaves.has(term.name) ? referenceTo(this.leaves.get(term.name)!) : term;
    const args = term.args.map(this.term);
    return { ...term, args, ...(term.source && { source: { ...term.source, text: this.text(term.source.text) } }) };
  });

  /** Only reports read a text. Fields keep their names, and so do strings. */
  private text(text: string): string {
    const words = /"(?:[^"\\]|\\.)*"|(?<!\p{ID_Continue}|[^.]\.)\p{ID_Continue}+(?![\p{ID_Continue}(]|:[^=])/gu;
    return text.replace(words, (word) => this.names.get(word) ?? this.parameter(word));
  }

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
      this.assignments.set(own, {
        variable: this.name(own.variable),
        path,
        value: this.term(own.value),
        text: this.text(own.text),
      });
    }
    return this.assignments.get(own)!;
  }
}
