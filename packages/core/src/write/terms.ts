// Terms as text that loads to the same terms again. Their plain text may not: it says nothing of sorts, or of what a name is.
import { respelled } from '../expression/paths.js';
import { printTerm } from '../expression/print.js';
import * as rational from '../expression/rational.js';
import { argumentsOf, perTerm, reference } from '../expression/term.js';
import type { Term } from '../expression/term.js';
import { isBits } from '../expression/types.js';

/** Whether a term's text takes its sort from what stands beside it. */
const isLiteral: (term: Term) => boolean = perTerm(
  (term) =>
    term.op !== 'var' &&
    argumentsOf(term)
      .slice(term.op === 'if' || term.op === 'item' ? 1 : 0)
      .every(isLiteral),
);

/** The names that an expression can use where it stands, each as the term that it would mean. */
export type Names = ReadonlyMap<string, Term>;

export class TermWriter {
  /** Every member that has been written. Some type must list each of them. */
  readonly members = new Set<string>();
  /** For each member that a variable or a parameter hides somewhere, a constant that stands for it. */
  readonly aliases = new Map<string, string>();

  /** @param taken every name of the model */
  constructor(private readonly taken: Set<string>) {}

  fresh(wanted: string): string {
    let name = wanted;
    while (this.taken.has(name)) name += '_';
    this.taken.add(name);
    return name;
  }

  /** The definitions of the aliases. An item of a list is computed where no variable is known, while a bare name is not. */
  get constants(): [string, string][] {
    return [...this.aliases].map(([member, alias]) => [alias, `[${member}][0]`]);
  }

  /** For a place that expects the term's sort. `spell` gives the name of a variable there. */
  write(term: Term, names: Names, spell = (name: string): string => this.path(name, names)): string {
    const leaf = (own: Term): string | undefined => {
      if (own.op === 'var') return spell(own.name);
      if (own.op === 'const') return this.literal(own, names);
      // The keys of an item are written as labels, but its members must be declared all the same.
      if (own.op === 'item')
        for (const key of own.args)
          if (key.op === 'const' && key.sort === 'enum') this.members.add(key.value as string);
      const [first, ...others] = own.args as [Term, ...Term[]];
      // Nothing outside a comparison or an index gives it a sort.
      const operands = own.op === 'item' ? [first] : ['==', '<', '<='].includes(own.op) ? own.args : [];
      if (operands.length === 0 || !isBits(first.sort) || !operands.every(isLiteral)) return undefined;
      const sized = reference('', first.sort);
      const text = this.alone(first, names, spell);
      return `(${printTerm({ ...own, args: [sized, ...others] }, { exact: true, leaf: (part) => (part === sized ? text : leaf(part)) })})`;
    };
    return printTerm(term, { exact: true, leaf });
  }

  /** For a place that expects no sort. A literal has no width, so it stands in a list beside something that has. */
  alone(term: Term, names: Names, spell?: (name: string) => string): string {
    const text = this.write(term, names, spell);
    if (!isBits(term.sort) || !isLiteral(term)) return text;
    const sized = [...names.values()].find((own) => own.op === 'var' && own.sort === term.sort);
    return sized ? `[${this.write(sized, names, spell)}, ${text}][1]` : text;
  }

  private literal({ value, sort }: Term & { op: 'const' }, names: Names): string | undefined {
    if (typeof value === 'object') return value.den === 1n ? bracketed(`${rational.format(value)}.0`) : undefined;
    return sort === 'enum' ? this.member(value as string, names) : undefined;
  }

  /** The name of a leaf, or a step of one. */
  path(name: string, names: Names): string {
    return respelled(name, (member) => this.member(member, names));
  }

  private member(member: string, names: Names): string {
    this.members.add(member);
    if (!names.has(member)) return member;
    if (!this.aliases.has(member)) this.aliases.set(member, this.fresh(`member_${member}`));
    return this.aliases.get(member)!;
  }
}

const bracketed = (text: string): string => (text.startsWith('-') ? `(${text})` : text);
