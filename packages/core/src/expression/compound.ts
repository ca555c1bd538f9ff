import { LIMITS } from '../limits.js';
import { didYouMean } from '../suggest.js';
import { folded, number } from './build.js';
import {
  arrayOf,
  choose,
  costOf,
  countWhere,
  distinctMembers,
  equal,
  has,
  isTerm,
  itemAt,
  labelOf,
  membersOf,
  restricted,
  setOf,
  sizeWrittenOut,
} from './data.js';
import type { Data, SetData, Table } from './data.js';
import { fieldAdvice } from './foreign-forms.js';
import { joined, negation } from './nodes.js';
import type { Syntax } from './parse.js';
import { Reporter } from './reporter.js';
import { abridged, describe, fits, isScalar, join, kindOf, labelsOf, settled } from './shapes.js';
import type { ArrayShape, RecordShape, Shape } from './shapes.js';
import { FALSE, TRUE } from './term.js';
import type { Term } from './term.js';
import { isBits } from './types.js';
import type { Sort } from './types.js';

export type Of<K extends Syntax['kind']> = Syntax & { readonly kind: K };

/** The part of the type checker for arrays, maps, records and sets. After a fault, any value may be `FALSE`. */
export abstract class CompoundChecker extends Reporter {
  /** A value of this shape. */
  abstract value(syntax: Syntax, shape: Shape): Data;

  check(syntax: Syntax, sort: Sort): Term {
    return this.value(syntax, sort) as Term;
  }

  /** A value of any shape. */
  anyValue(syntax: Syntax): Data {
    return this.value(syntax, this.ownShape(syntax));
  }

  /** The index in `container[position]`. */
  index(container: Syntax, position: Syntax): Data | undefined {
    const table = this.tableOf(container);
    if (!table && this.infer(container) !== 'faulty') this.notIndexed(container, position);
    const own = this.ownShape(position);
    const key = table?.key ?? 'int';
    const index = this.value(position, !table || (key === 'int' && isScalar(own) && isBits(own as Sort)) ? own : key);
    if (this.failed || !table) return undefined;
    const label = labelOf(index);
    const isInside =
      label === undefined ||
      (table.keys ? labelsOf(table).includes(label) : /^\d/.test(label) && Number(label) < table.length);
    if (!isInside && (!this.guarded || position.kind === 'literal' || key === 'enum')) {
      const known = table.keys
        ? `map, whose keys are ${abridged(labelsOf(table))}`
        : `array, whose items are 0 to ${table.length - 1}`;
      this.warn('likely-typo', `This index is outside the ${known}.`, position);
    }
    return index;
  }

  private notIndexed(container: Syntax, position: Syntax): void {
    const [kind, whole, part] = [kindOf(this.infer(container)), this.quote(container), this.quote(position)];
    const advice =
      kind === 'set'
        ? ` It is a set: write "${part} in ${whole}".`
        : kind === 'record'
          ? ` It is a record: write "${whole}.${position.kind === 'literal' ? position.value : part}".`
          : '';
    this.report('type-mismatch', `This is not an array.${advice}`, container);
  }

  protected item(syntax: Of<'operation'>, item: Shape): Data {
    const [container, position] = syntax.args as [Syntax, Syntax];
    const shape = this.tableOf(container);
    const table = shape ? this.value(container, { ...(settled(shape) as ArrayShape), item }) : this.anyValue(container);
    const index = this.index(container, position);
    if (!index) return FALSE;
    if (labelOf(index) === undefined) {
      if (!this.isModest(isTerm(index) ? folded(index) : index, syntax, shape!.length)) return FALSE;
      if (!this.spend(3 * costOf(table) + shape!.length * (costOf(index) - 1), syntax)) return FALSE;
    }
    return this.notedItem(itemAt(table as Table, index), syntax);
  }

  private notedItem(data: Data, syntax: Syntax): Data {
    return isTerm(data) && data.op === 'item' ? this.noted(data, syntax) : data;
  }

  /** Reports it unless `record.name` is a field. */
  hasField(syntax: Of<'field'>): boolean {
    const [record] = syntax.args;
    const shape = this.infer(record);
    const fields = !isScalar(shape) && shape.kind === 'record' ? [...shape.fields.keys()] : undefined;
    if (fields?.includes(syntax.name)) return true;
    const known = this.problems.length;
    this.anyValue(record);
    if (shape === 'faulty' || this.problems.length > known) return false;
    const advice = fields
      ? didYouMean(syntax.name, fields) || ` Its fields are ${abridged(fields)}.`
      : fieldAdvice(
          this.quote(record),
          syntax.name,
          this.scope.members.has(syntax.name) && this.tableOf(record) !== undefined,
        );
    const what = fields ? this.quote(record) : `${this.quote(record)} is ${describe(shape)}, which`;
    this.report('unknown-name', `${what} has no field "${syntax.name}".${advice}`, syntax);
    return false;
  }

  protected field(syntax: Of<'field'>, shape: Shape): Data {
    if (!this.hasField(syntax)) return FALSE;
    const own = this.ownShape(syntax.args[0]) as RecordShape;
    const record = this.value(syntax.args[0], { ...own, fields: new Map(own.fields).set(syntax.name, shape) });
    return this.failed ? FALSE : this.notedItem((record as Table).entries.get(syntax.name)!, syntax);
  }

  /** `[a, b]` as an array, as a map in the order of its keys, or as a set. */
  protected list(syntax: Of<'operation'>, shape: Shape): Data {
    if (isScalar(shape) || shape.kind === 'record') return FALSE;
    if (shape.kind === 'array' && syntax.args.length === 0)
      return this.report('type-mismatch', 'An array has at least one item.', syntax);
    const items = syntax.args.map((arg) => this.value(arg, shape.item));
    const cost = items.reduce((all, item) => all + (isTerm(item) ? 0 : costOf(item)), 0);
    if (this.failed || !this.spend(cost, syntax)) return FALSE;
    return shape.kind === 'set' ? setOf(items.map((value) => ({ value, when: TRUE }))) : arrayOf(items, shape.keys);
  }

  /** `{ a: 1, b: 2 }` as a record or as a map. */
  protected record(syntax: Of<'record'>, shape: Shape): Data {
    if (isScalar(shape) || shape.kind === 'set') return FALSE;
    const wanted =
      shape.kind === 'record' ? shape.fields : new Map(labelsOf(shape).map((label) => [label, shape.item]));
    const [noun, labels] = [shape.kind === 'record' ? 'field' : 'key', [...wanted.keys()]];
    const given = new Map(syntax.labels.map((label, i) => [label, syntax.args[i]!]));
    const [unknown, missing] = [syntax.labels.find((own) => !wanted.has(own)), labels.filter((own) => !given.has(own))];
    if (unknown !== undefined) {
      const hint = didYouMean(unknown, labels) || ` The ${noun}s are ${abridged(labels)}.`;
      return this.report('unknown-name', `Unknown ${noun} "${unknown}".${hint}`, syntax);
    }
    if (missing.length > 0)
      return this.report('type-mismatch', `Give every ${noun}. This lacks ${abridged(missing)}.`, syntax);
    const items = labels.map((label) => this.value(given.get(label)!, wanted.get(label)!));
    if (
      this.failed ||
      !this.spend(
        items.reduce((all, item) => all + (isTerm(item) ? 0 : costOf(item)), 0),
        syntax,
      )
    )
      return FALSE;
    if (shape.kind === 'array') return arrayOf(items, shape.keys);
    return { kind: 'record', entries: new Map(labels.map((label, i) => [label, items[i]!])) };
  }

  /** Checks operands that must agree with each other. After a fault they are all `FALSE`. */
  protected alike(args: readonly Syntax[], shape = this.common(args)): Data[] {
    const own = settled(shape);
    const all = args.map((arg) => (shape !== 'faulty' || this.infer(arg) === 'faulty' ? this.value(arg, own) : FALSE));
    if (isScalar(own)) return all;
    const cost = this.failed ? 0 : all.reduce((sum, data) => sum + costOf(data), 0);
    return !this.failed && this.spend(cost, args[0]!) ? all : all.map(() => FALSE);
  }

  protected choice(condition: Syntax, branches: readonly Syntax[], shape: Shape): Data {
    const test = this.check(condition, 'bool');
    const [a, b] = this.lazily(() => this.alike(branches, shape));
    return this.failed ? FALSE : choose(test, a!, b!);
  }

  /** `+`, `-` and `&` on sets. */
  protected setOperation(syntax: Of<'operation'>, shape: Shape): Data {
    const [a, b] = this.alike(syntax.args, shape) as [SetData, SetData];
    if (this.failed || !this.spend(costOf(a) * b.computed.length + costOf(b) * a.computed.length, syntax)) return FALSE;
    const set = syntax.name === '+' ? setOf([...membersOf(a), ...membersOf(b)]) : restricted(a, b, syntax.name === '&');
    return this.isModest(set, syntax) ? set : FALSE;
  }

  /** For a value that is about to be repeated. Each one within another multiplies the terms. */
  protected isModest(data: Data, syntax: Syntax, times = 1): boolean {
    const isModest = times * sizeWrittenOut(data) <= LIMITS.itemTerms;
    if (!isModest) this.report('limit-exceeded', `Written out, this has over ${LIMITS.itemTerms} terms.`, syntax);
    return isModest;
  }

  protected membership(syntax: Of<'operation'>): Term {
    const [element, collection] = syntax.args as [Syntax, Syntax];
    if (collection.kind === 'operation' && collection.name === 'array') {
      const [item, ...options] = this.alike([element, ...collection.args]) as [Data, ...Data[]];
      if (this.failed) return FALSE;
      // With no option the item is still evaluated, as it may divide by zero.
      const term =
        options.length === 0
          ? negation(equal(item, item))
          : joined(
              'or',
              options.map((option) => equal(item, option)),
            );
      return isTerm(item) ? term : this.noted(term, syntax);
    }
    const shape = this.tableOf(collection) ?? this.infer(collection);
    if (isScalar(shape) || shape.kind === 'record')
      return this.notACollection(collection, `${this.quote(element)} in`, element);
    const item = settled(join(shape.item, this.infer(element)));
    if (shape.kind === 'array' && shape.key && !fits(this.infer(element), item) && fits(this.infer(element), shape.key))
      return this.report(
        'type-mismatch',
        `"in" looks among the items of a map, not its keys. For an item, write "${this.quote(collection)}[${this.quote(element)}]".`,
        syntax,
      );
    const [value, all] = [this.value(element, item), this.value(collection, { ...shape, item })];
    if (this.failed || !this.spend(3 * costOf(all), syntax)) return FALSE;
    const items = (all as Table).entries?.values();
    return this.noted(
      items
        ? joined(
            'or',
            [...items].map((own) => equal(value, own)),
          )
        : has(all as SetData, value),
      syntax,
    );
  }

  protected notACollection(syntax: Syntax, before: string, element?: Syntax): Term {
    const [shape, text] = [this.infer(syntax), this.quote(syntax)];
    if (this.typeNamed(syntax))
      return this.report(
        'type-mismatch',
        `${text} is a type. List its values, or write "any(v in ${text}, v == ${this.quote(element!)})".`,
        syntax,
      );
    const isUnknown = syntax.kind === 'name' && shape === 'faulty' && !this.scope.names.has(text);
    // A type that is at fault has been reported already.
    this.failed ||= isUnknown;
    if (isUnknown && this.scope.types.has(text)) return FALSE;
    const near = isUnknown && !element && didYouMean(text, [...this.scope.names.keys(), ...this.scope.types.keys()]);
    if (near) return this.report('unknown-name', `Unknown name "${text}".${near}`, syntax);
    this.anyValue(syntax);
    if (shape === 'faulty') return FALSE;
    const advice =
      shape === 'string' && element
        ? ` For a part of a string, write "contains(${text}, ${this.quote(element)})".`
        : '';
    return this.report(
      'type-mismatch',
      `"${before}" needs ${element ? 'a list, ' : 'a range, a finite type, '}an array or a set, but this is ${describe(shape)}.${advice}`,
      syntax,
    );
  }

  /** `len` of a set, an array or a map. */
  protected size(syntax: Of<'call'>): Term {
    const data = this.anyValue(syntax.args[0]!) as Table | SetData;
    if (this.failed || !this.spend(3 * costOf(data), syntax)) return FALSE;
    if (data.kind !== 'set') return number(BigInt(data.entries.size), 'int');
    return this.noted(
      countWhere(
        distinctMembers(data).map(({ when }) => when),
        'int',
      ),
      syntax,
    );
  }
}
