// Variables of finite types as bits, and terms over them as diagrams.
import type { Term, Type, Value, Variable } from '@efa/core';
import { conjuncts, isBits, sizeOf, widthOf } from '@efa/core/internal';
import type { Application, Reference } from '@efa/core/internal';
import { BDD } from '../tuning.js';
import { withoutDefinedBits } from './eliminate.js';
import type { Kernel } from './kernel.js';
import { orderOf } from './order.js';
import type { Field } from './order.js';
import type { Point } from './queries.js';
import { ONE, ZERO, not } from './table.js';
import type { Bdd } from './table.js';
import { Words, bitsFor, constantWord } from './words.js';
import type { Range, Word } from './words.js';

export type Declared = Variable & Pick<Field, 'first' | 'passing'>;

/**
 * A diagram means what its term does wherever the variables are within their types, and anything elsewhere.
 * Each bit has `stride` levels, so that copies of a variable lie bit by bit beside it. A copy is named by its offset.
 */
export class Space {
  readonly words: Words;
  private readonly fields = new Map<string, Field & Range & { type: Type; levels: number[] }>();
  private readonly owners: string[] = [];
  private readonly codes = new Map<string, bigint>();
  private readonly compiled = new Map<Term, Bdd>();
  private readonly numbers = new Map<Term, Word>();

  /** The `terms` only guide the order. */
  constructor(
    readonly bdd: Kernel,
    variables: readonly Declared[],
    terms: readonly Term[],
    readonly stride = 1,
  ) {
    this.words = new Words(bdd);
    for (const variable of variables) {
      // Two variables would silently share their bits, and a set could lose members.
      if (this.fields.has(variable.name)) throw new Error(`Two variables are named ${variable.name}.`);
      const range = this.rangeOfType(variable.type);
      this.fields.set(variable.name, { ...variable, ...range, width: bitsFor(range), levels: [] });
    }
    for (const [{ name }, index] of orderOf([...this.fields.values()], terms))
      this.fields.get(name)!.levels[index] = this.owners.push(name) * stride;
  }

  /** From the lowest bit. */
  levels(name: string, offset = 0): number[] {
    return this.fields.get(name)!.levels.map((level) => level + offset);
  }

  cube(names: Iterable<string>, offset = 0): Bdd {
    return this.bdd.cube([...names].flatMap((name) => this.levels(name, offset)));
  }

  /** The variable that a level belongs to, and which copy it is. Offsets lie between 2 - stride and 1. */
  ownerOf(level: number): [name: string, offset: number] {
    const position = Math.ceil((level - 1) / this.stride);
    return [this.owners[position - 1]!, level - position * this.stride];
  }

  word(name: string, offset = 0): Word {
    const { min, max } = this.fields.get(name)!;
    return { min, max, bits: this.levels(name, offset).map((level) => this.bdd.variable(level)) };
  }

  /** Where the variables are within their types. */
  domain(names: Iterable<string>): Bdd {
    return this.bdd.all(
      Array.from(names, (name) => {
        const { type, ...range } = this.fields.get(name)!;
        const listed = type.kind === 'enum' ? type.members : type.kind === 'int' && type.values;
        if (listed) return this.bdd.any(listed.map((value) => this.is(name, value)));
        return type.kind === 'int' ? this.words.between(this.word(name), range) : ONE;
      }),
    );
  }

  is(name: string, value: Value): Bdd {
    return this.words.equal(this.word(name), constantWord(this.numberOf(value)));
  }

  valueAt(name: string, point: Point, offset = 0): Value {
    const { min, width } = this.fields.get(name)!;
    const digits = this.levels(name, offset).map((level) => Number(point.has(level)));
    const number = BigInt(`0b0${digits.reverse().join('')}`);
    return this.valueOf(name, min < 0n ? BigInt.asIntN(width, number) : number);
  }

  valueOf(name: string, number: bigint): Value {
    const { type } = this.fields.get(name)!;
    if (type.kind === 'enum') return type.members.find((member) => this.codes.get(member) === number)!;
    return type.kind === 'bool' ? number === 1n : number;
  }

  /** The term must be total. */
  compile(term: Term): Bdd {
    if (term.op === 'const') return term.value ? ONE : ZERO;
    if (term.op === 'var') return this.word(term.name).bits[0]!;
    let result = this.compiled.get(term);
    if (result === undefined) this.compiled.set(term, (result = this.predicate(term)));
    return result;
  }

  number(term: Term): Word {
    if (term.sort === 'bool') return { min: 0n, max: 1n, bits: [this.compile(term)] };
    if (term.op === 'const') return constantWord(this.numberOf(term.value));
    let word = this.numbers.get(term);
    if (word) return word;
    if (term.op === 'var') word = this.word(term.name);
    else if (term.op === 'if') {
      const [condition, yes, no] = term.args as [Term, Term, Term];
      word = this.words.choose(this.compile(condition), this.number(yes), this.number(no));
    } else {
      const args = term.args.map((arg) => this.number(arg));
      word = this.words.apply(term.op, args, isBits(term.sort) ? widthOf(term.sort) : undefined);
    }
    this.numbers.set(term, word);
    return word;
  }

  /** Drops what was compiled, as is needed when the kernel frees nodes. */
  forget(): void {
    this.compiled.clear();
    this.numbers.clear();
  }

  private predicate({ op, args }: Application): Bdd {
    const { bdd, words } = this;
    const [a, b, c] = args as [Term, Term, Term];
    switch (op) {
      case 'not':
        return not(this.compile(a));
      case 'and':
        return bdd.all(args.map((arg) => this.compile(arg)));
      case 'or':
        return bdd.any(args.map((arg) => this.compile(arg)));
      case 'if':
        return bdd.ite(this.compile(a), this.compile(b), this.compile(c));
      case '==':
        return words.equal(this.number(a), this.number(b));
      case '<':
        return words.less(this.number(a), this.number(b));
      case '<=':
        return not(words.less(this.number(b), this.number(a)));
      case 'exists': {
        const bound = (args.slice(1) as Reference[]).map(({ name }) => name);
        const flags = (args.slice(1) as Reference[]).flatMap(({ name, sort }) =>
          sort === 'bool' ? this.levels(name) : [],
        );
        const body =
          flags.length > BDD.manyFlags
            ? bdd.all(
                withoutDefinedBits(
                  bdd,
                  conjuncts(a).map((part) => this.compile(part)),
                  flags,
                ),
              )
            : this.compile(a);
        return bdd.andExists(body, this.domain(bound), this.cube(bound));
      }
      default:
        throw new Error(`Finite types have no operator ${op}.`);
    }
  }

  private numberOf(value: Value): bigint {
    if (typeof value !== 'string') return BigInt(value as bigint | boolean);
    if (!this.codes.has(value)) this.codes.set(value, BigInt(this.codes.size));
    return this.codes.get(value)!;
  }

  private rangeOfType(type: Type): Range {
    if (type.kind === 'int') return { min: type.min!, max: type.max! };
    if (type.kind !== 'enum') return { min: 0n, max: sizeOf(type)! - 1n };
    return { min: 0n, max: type.members.map((member) => this.numberOf(member)).reduce((a, b) => (a > b ? a : b)) };
  }
}
