import type { DataType } from './data-types.js';
import { labelOf } from './data.js';
import type { Data } from './data.js';
import type { Syntax } from './parse.js';
import type { Named, Scope } from './scope.js';
import { isScalar, join, settled, shapeOfType } from './shapes.js';
import type { ArrayShape, Shape } from './shapes.js';
import { constant } from './term.js';
import { parseValue } from './types.js';
import type { Sort } from './types.js';

const BOOLEAN = ['not', 'and', 'or', 'implies', 'in'];
export const ARITY: ReadonlyMap<string, number> = new Map(
  Object.entries({ abs: 1, min: 2, max: 2, len: 1, startsWith: 2, endsWith: 2, contains: 2, matches: 2 }),
);

/** What the index of a copy or a quantifier stands for. An integer of a range takes the sort of its context. */
export type Binding = bigint | (Named & { readonly text?: string | undefined });

/** The shapes that the parts of one expression have by themselves. */
export class Inference {
  /** Those of the copy, and of the quantifiers around the part at hand. */
  protected readonly bindings: Map<string, Binding>;
  private readonly inferred = new Map<Syntax, Shape>();

  constructor(protected readonly scope: Scope) {
    this.bindings = new Map(scope.indexes);
  }

  infer(syntax: Syntax): Shape {
    let shape = this.inferred.get(syntax);
    if (!shape) this.inferred.set(syntax, (shape = this.inferAfresh(syntax)));
    return shape;
  }

  /** Where nothing is expected of it. */
  ownShape(syntax: Syntax): Shape {
    return settled(this.infer(syntax));
  }

  protected common(args: readonly Syntax[]): Shape {
    return args.map((arg) => this.infer(arg)).reduce(join, 'literal');
  }

  /** The name that a part is. That of a parameter in `mayLearn` has dots, and may have brackets: `request[0].size`. */
  protected nameOf(syntax: Syntax): string | undefined {
    if (syntax.kind === 'field' && syntax.word !== undefined)
      return this.scope.names.has(syntax.word) || !this.isKnown(syntax.args[0]) ? syntax.word : undefined;
    return syntax.kind === 'name' ? syntax.name : undefined;
  }

  /** Whether the start of a word with dots names something that can have fields. */
  private isKnown(syntax: Syntax): boolean {
    const { names, constants } = this.scope;
    if (syntax.kind === 'name') return [this.bindings, names, constants].some((own) => own.has(syntax.name));
    if (syntax.kind === 'field' && names.has(syntax.word!)) return true;
    return 'args' in syntax && this.isKnown(syntax.args[0]!);
  }

  protected spelledOut(name: string): string {
    return (!this.scope.names.has(name) && this.scope.constants.get(name)?.member) || name;
  }

  /** The type that a quantifier ranges over, unless a value has its name. */
  protected typeNamed(syntax: Syntax): DataType | undefined {
    if (syntax.kind !== 'name') return undefined;
    const isValue = this.bindings.has(syntax.name) || this.scope.names.has(syntax.name);
    return isValue && !isScalar(this.infer(syntax)) ? undefined : this.scope.types.get(syntax.name);
  }

  /** An array or a map, as which `{ me: 1, you: 2 }` can be read too. */
  protected tableOf(syntax: Syntax): ArrayShape | undefined {
    const shape = this.infer(syntax);
    if (isScalar(shape) || shape.kind === 'set') return undefined;
    if (shape.kind === 'array') return shape;
    const labels = [...shape.fields.keys()];
    const sort = (['int', 'bool', 'enum'] satisfies Sort[]).find((own) =>
      labels.every((label) => (own === 'enum' ? this.scope.members.has(label) : parseValue(label, own) !== undefined)),
    );
    if (!shape.written || !sort) return undefined;
    const values = labels.map((label) => parseValue(label, sort)!);
    const keys: Data[] = (sort === 'int' ? values.sort((a, b) => (a < b ? -1 : 1)) : values).map((own) =>
      constant(own, sort),
    );
    const isArray = keys.every((key, i) => labelOf(key) === String(i));
    const item = [...shape.fields.values()].reduce(join);
    return { kind: 'array', length: keys.length, item, ...(!isArray && { key: sort, keys }) };
  }

  /** What a quantifier's index is, given its range, type or collection. */
  protected elementOf(domain: readonly Syntax[]): Shape {
    if (domain.length > 1) return 'literal';
    const type = this.typeNamed(domain[0]!);
    if (type) return type.kind === 'int' ? 'literal' : shapeOfType(type);
    const shape = this.tableOf(domain[0]!) ?? this.infer(domain[0]!);
    return isScalar(shape) || shape.kind === 'record' ? 'faulty' : settled(shape.item);
  }

  protected binding<T>(index: string, value: Binding, work: () => T): T {
    const outer = this.bindings.get(index);
    this.bindings.set(index, value);
    const result = work();
    if (outer === undefined) this.bindings.delete(index);
    else this.bindings.set(index, outer);
    return result;
  }

  private inferName(written: string): Shape {
    const bound = this.bindings.get(written);
    if (bound !== undefined) return typeof bound === 'bigint' ? 'literal' : bound.shape;
    const { names, members, constants } = this.scope;
    const name = this.spelledOut(written);
    if (names.has(name)) return names.get(name)?.shape ?? 'faulty';
    return members.has(name) ? 'enum' : (constants.get(name)?.shape ?? 'faulty');
  }

  private inferAfresh(syntax: Syntax): Shape {
    const name = this.nameOf(syntax);
    if (name !== undefined) return this.inferName(name);
    switch (syntax.kind) {
      case 'literal': {
        const kind = typeof syntax.value;
        return kind === 'bigint' ? 'literal' : kind === 'boolean' ? 'bool' : kind === 'string' ? 'string' : 'real';
      }
      case 'name':
        return 'faulty';
      case 'chain':
        return 'bool';
      case 'range': {
        if (syntax.name !== 'sum') return syntax.name === 'count' ? 'int' : 'bool';
        const element = { shape: this.elementOf(syntax.args.slice(0, -1)), data: constant(false, 'bool') };
        return this.binding(syntax.index, element, () => this.infer(syntax.args.at(-1)!));
      }
      case 'record': {
        const fields = new Map(syntax.labels.map((label, i) => [label, this.infer(syntax.args[i]!)]));
        return { kind: 'record', fields, written: true };
      }
      case 'field': {
        const record = this.infer(syntax.args[0]);
        return (!isScalar(record) && record.kind === 'record' && record.fields.get(syntax.name)) || 'faulty';
      }
      case 'call':
        if (!ARITY.has(syntax.name)) return 'faulty';
        if (['abs', 'min', 'max'].includes(syntax.name)) return this.common(syntax.args);
        return syntax.name === 'len' ? 'int' : 'bool';
      case 'operation':
        if (BOOLEAN.includes(syntax.name)) return 'bool';
        if (syntax.name === 'item') return this.tableOf(syntax.args[0]!)?.item ?? 'faulty';
        if (syntax.name === 'array')
          return { kind: 'array', length: syntax.args.length, item: this.common(syntax.args), written: true };
        return syntax.name === 'if' ? this.ofBranches(syntax.args.slice(1)) : this.ofOperands(syntax.args);
    }
  }

  /** Lists of different lengths, as in `if c then [x] else []`, can only be sets. */
  private ofBranches(args: readonly Syntax[]): Shape {
    const shape = this.common(args);
    if (isScalar(shape) || shape.kind !== 'array' || !shape.written) return shape;
    const isAsLong = (arg: Syntax): boolean => (this.infer(arg) as ArrayShape).length === shape.length;
    return args.every(isAsLong) ? shape : { kind: 'set', item: shape.item };
  }

  /** Of compound values only sets have arithmetic. So lists there are sets, and in `a + 1` the array is the odd one out. */
  private ofOperands(args: readonly Syntax[]): Shape {
    const shape = this.common(args);
    if (isScalar(shape) || shape.kind === 'set') return shape;
    const single = args.map((arg) => this.infer(arg)).find(isScalar);
    return single ?? (shape.kind === 'array' && shape.written ? { kind: 'set', item: shape.item } : shape);
  }
}
