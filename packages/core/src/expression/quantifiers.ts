import { number } from './build.js';
import { CompoundChecker } from './compound.js';
import type { Of } from './compound.js';
import { countOf, leafCount, literalsOfType } from './data-types.js';
import { costOf, countWhere, distinctMembers, isTerm, valuesOfType } from './data.js';
import type { Data, SetData, Table } from './data.js';
import type { Binding } from './inference.js';
import { fixed, joined, negation, node, total } from './nodes.js';
import type { Syntax } from './parse.js';
import { formatTerm } from './print.js';
import { isNumeric, isScalar, kindOf, settled } from './shapes.js';
import type { ArrayShape } from './shapes.js';
import { FALSE, TRUE, isTrue } from './term.js';
import type { Term } from './term.js';
import type { Sort } from './types.js';

/** One value that a quantifier takes, where `when` holds. */
interface Element {
  readonly binding: Binding;
  readonly when: Term;
}

/** The part of the type checker that writes out `all`, `any`, `count` and `sum`. */
export abstract class QuantifierChecker extends CompoundChecker {
  /** The first value of a constant range, and how many it has. */
  range(bounds: readonly Syntax[]): { first: bigint; count: number } | undefined {
    const [first, last] = bounds.slice(0, 2).map((bound) => {
      const term = this.check(bound, 'int');
      const value = this.failed ? undefined : fixed(term);
      if (value === undefined && !this.failed) this.report('invalid-value', 'A range needs constant integers.', bound);
      return value;
    });
    return first === undefined || last === undefined
      ? undefined
      : { first, count: Math.max(0, Number(last - first) + 1) };
  }

  /** The values that a quantifier takes, if each may cost so many terms. */
  private elements(syntax: Of<'range'>, cost: number): Element[] {
    const domain = syntax.args.slice(0, -1);
    const always = (binding: Binding): Element => ({ binding, when: TRUE });
    if (domain.length > 1) {
      const { first = 0n, count = 0 } = this.range(domain) ?? {};
      return this.spend(count * cost, syntax) ? Array.from({ length: count }, (_, i) => always(first + BigInt(i))) : [];
    }
    const [whole] = domain as [Syntax];
    const [type, shape] = [this.typeNamed(whole), this.elementOf(domain)];
    if (type) {
      const count = countOf(type);
      if (count === undefined)
        this.report(
          'invalid-type',
          `${this.quote(whole)} has infinitely many values. A quantifier needs a finite type.`,
          whole,
        );
      if (count === undefined || !this.spend(count * (cost + leafCount(type)), syntax)) return [];
      const texts = literalsOfType(type);
      return valuesOfType(type).map((data, i) =>
        always(shape === 'literal' ? fixed(data as Term)! : { shape, data, text: texts[i] }),
      );
    }
    if (shape === 'faulty') return this.notACollection(whole, `${syntax.index} in`) && [];
    const own = settled(this.tableOf(whole) ?? this.infer(whole));
    // An empty list is no array, but it is a set.
    const data = this.value(
      whole,
      kindOf(own) === 'array' && (own as ArrayShape).length === 0 ? { kind: 'set', item: shape } : own,
    ) as Table | SetData;
    if (this.failed || !this.spend(costOf(data), syntax) || !this.isModest(data, whole)) return [];
    const members =
      data.kind === 'set' ? distinctMembers(data) : [...data.entries.values()].map((value) => ({ value, when: TRUE }));
    if (!this.spend(members.length * cost, syntax)) return [];
    const [name, labels] = [
      this.nameOf(whole) !== undefined || whole.kind === 'field' || isItem(whole) ? this.spell(whole) : undefined,
      data.kind === 'set' ? [] : [...data.entries.keys()],
    ];
    const textOf = (value: Data, i: number): string | undefined => {
      if (isTerm(value) && !('args' in value)) return formatTerm(value);
      return name !== undefined && labels[i] !== undefined && isScalar((own as ArrayShape).key ?? 'int')
        ? `${name}[${labels[i]}]`
        : undefined;
    };
    return members.map(({ value, when }, i) => ({ binding: { shape, data: value, text: textOf(value, i) }, when }));
  }

  protected quantifier(syntax: Of<'range'>, sort: Sort): Term {
    const { name, index, args } = syntax;
    const body = args.at(-1)!;
    if (name === 'sum' && !isNumeric(sort) && this.infer(syntax) !== 'faulty')
      return this.report(
        'type-mismatch',
        `"sum" does not apply to ${sort}.${sort === 'bool' ? ' Use count.' : ''}`,
        syntax,
      );
    const elements = this.elements(syntax, body.size);
    const at = (binding: Binding): Term =>
      this.binding(index, binding, () => this.check(body, name === 'sum' ? sort : 'bool'));
    // A typo is one even if the range is empty.
    if (elements.length === 0 && args.length > 2) this.lazily(() => at(0n));
    const terms: Term[] = [];
    for (const { binding, when } of elements) {
      if (this.failed) return FALSE;
      if (isTrue(when)) terms.push(at(binding));
      else {
        const own = this.lazily(() => at(binding));
        if (name === 'sum') terms.push(node('if', sort, [when, own, number(0n, sort)]));
        else terms.push(name === 'all' ? joined('or', [negation(when), own]) : joined('and', [when, own]));
      }
    }
    const term =
      name === 'all' || name === 'any'
        ? joined(name === 'all' ? 'and' : 'or', terms)
        : name === 'sum'
          ? total(terms, sort)
          : countWhere(terms, sort);
    // Over a range of one or two, the parts themselves read better.
    return args.length > 2 && terms.length <= 2 ? term : this.noted(term, syntax);
  }
}

const isItem = (syntax: Syntax): boolean => syntax.kind === 'operation' && syntax.name === 'item';
