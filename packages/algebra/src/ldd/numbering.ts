import type { Rational, Sort, Value } from '@efa/core';
import { isBits, rational, widthOf } from '@efa/core/internal';

export interface Range {
  readonly min: bigint;
  readonly max: bigint;
}

/** The numbers that a sort has by nature, if they end. */
export function naturalRange(sort: Sort): Range | undefined {
  if (sort === 'bool') return { min: 0n, max: 1n };
  return isBits(sort) ? { min: 0n, max: (1n << BigInt(widthOf(sort))) - 1n } : undefined;
}

export const isNamed = (sort: Sort): sort is 'string' | 'enum' => sort === 'string' || sort === 'enum';

/** A one-to-one pairing of integers and texts, made up as it is needed. */
class Dictionary {
  private readonly numbers = new Map<string, bigint>();
  private readonly texts = new Map<bigint, string>();
  private nextNumber = 0n;
  private nextText = 0;

  constructor(private readonly invent: (count: number) => string) {}

  numberOf(text: string): bigint {
    if (!this.numbers.has(text)) {
      while (this.texts.has(this.nextNumber)) this.nextNumber++;
      this.pair(this.nextNumber, text);
    }
    return this.numbers.get(text)!;
  }

  textOf(number: bigint): string {
    if (!this.texts.has(number)) {
      while (this.numbers.has(this.invent(this.nextText))) this.nextText++;
      this.pair(number, this.invent(this.nextText));
    }
    return this.texts.get(number)!;
  }

  private pair(number: bigint, text: string): void {
    this.numbers.set(text, number);
    this.texts.set(number, text);
  }
}

/** Puts every value on a number line. That is exact for strings and members as long as they are only tested for equality. */
export class Numbering {
  private readonly dictionaries = {
    string: new Dictionary((count) => (count + 10).toString(36)),
    enum: new Dictionary((count) => `?${count}`),
  };

  numberOf(value: Value, sort: Sort): Rational {
    if (typeof value === 'object') return value;
    return rational.of(isNamed(sort) ? this.dictionaries[sort].numberOf(value as string) : BigInt(value));
  }

  valueOf(number: Rational, sort: Sort): Value {
    if (isNamed(sort)) return this.dictionaries[sort].textOf(number.num);
    return sort === 'real' ? number : sort === 'bool' ? number.num === 1n : number.num;
  }
}
