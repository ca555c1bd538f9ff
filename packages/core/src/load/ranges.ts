import { fixed } from '../expression/nodes.js';
import { compileExpression, compileText } from '../expression/compile.js';
import { parseRange } from '../expression/parse.js';
import type { Indexes, Scope } from '../expression/scope.js';
import type { Declarations } from './declarations.js';
import type { Path } from './document.js';
import { quote } from './reader.js';
import type { Reader } from './reader.js';
import * as schema from './schema.js';

export const NO_INDEXES: Indexes = new Map();

/** Reads `for`, and the indexes within names. */
export class Ranges {
  private readonly scope: Scope;

  constructor(
    private readonly reader: Reader,
    private readonly declared: Declarations,
  ) {
    this.scope = declared.scopeOf([]);
  }

  /** The indexes of each copy of what stands at `path`. One copy costs so many terms. */
  copies(ranges: unknown, path: Path, outer: Indexes, cost: number): Indexes[] {
    const { reader } = this;
    if (!reader.valid(schema.ranges, ranges, path, 'for')) return [];
    if (Array.isArray(ranges) && ranges.length === 0)
      reader.error('invalid-value', 'List at least one range.', [...path, 'for']);
    let copies = [outer];
    reader.items(ranges, [...path, 'for'], (text, at) => {
      copies = copies.flatMap((indexes) => {
        const compiled = compileText(
          String(text),
          { ...this.scope, indexes },
          (checker, syntax) => {
            if (syntax.kind !== 'range') return undefined;
            if (indexes.has(syntax.index) || this.declared.hasName(syntax.index))
              checker.report('duplicate-name', `${quote(syntax.index)} is taken. Give the index another name.`, syntax);
            const range = checker.range(syntax.args);
            return range && checker.spend(range.count * cost, syntax) ? { index: syntax.index, ...range } : undefined;
          },
          parseRange,
        );
        const { index = '', first = 0n, count = 0 } = reader.compiled(compiled, at) ?? {};
        return Array.from({ length: count }, (_, i) => new Map(indexes).set(index, first + BigInt(i)));
      });
    });
    return copies;
  }

  spend(amount: number, path: Path): boolean {
    return (
      amount === 0 || this.scope.budget.spend(amount, (message) => this.reader.error('limit-exceeded', message, path))
    );
  }

  /** `busy[i + 1]` as `busy[3]`. Outside a copy, brackets that hold no integer are part of the name. */
  name(text: string, path: Path, indexes: Indexes): string {
    return text.replace(/\[([^[\]]*)\]/g, (whole, inner: string, offset: number) => {
      const plain = indexes.get(inner);
      if (plain !== undefined) return `[${plain}]`;
      const { term, problems } = compileExpression(inner, 'int', { ...this.scope, indexes });
      const value = term && fixed(term);
      if (value !== undefined) return `[${value}]`;
      if (indexes.size === 0) return whole;
      const span = { start: offset, end: offset + whole.length };
      if (term) this.reader.error('invalid-value', 'This index divides by zero.', path, span);
      for (const { code, message } of problems) this.reader.error(code, message, path, span);
      return whole;
    });
  }
}
