import type { DiagnosticCode } from '../diagnostic.js';
import { isTerm } from './data.js';
import type { Data } from './data.js';
import { Inference } from './inference.js';
import type { Syntax } from './parse.js';
import type { Problem, Scope } from './scope.js';
import { FALSE } from './term.js';
import type { Term } from './term.js';
import type { Span } from './tokenize.js';

/** The part of the type checker that collects faults, and quotes the text of an expression. */
export class Reporter extends Inference {
  readonly problems: Problem[] = [];
  readonly warnings: Problem[] = [];
  failed = false;
  /** Whether the part at hand is evaluated only if those before it have not settled the answer. */
  protected guarded = false;

  constructor(
    scope: Scope,
    private readonly text: string,
  ) {
    super(scope);
  }

  spend(amount: number, span: Span): boolean {
    const enough = this.scope.budget.spend(amount, (message) => this.report('limit-exceeded', message, span));
    this.failed ||= !enough;
    return enough;
  }

  report(code: DiagnosticCode, message: string, { start, end }: Span): Term {
    this.failed = true;
    this.problems.push({ code, message, span: { start, end } });
    return FALSE;
  }

  protected warn(code: DiagnosticCode, message: string, { start, end }: Span): void {
    if (!this.warnings.some(({ span }) => span.start === start && span.end === end))
      this.warnings.push({ code, message, span: { start, end } });
  }

  protected lazily<T>(work: () => T): T {
    const { guarded } = this;
    this.guarded = true;
    const result = work();
    this.guarded = guarded;
    return result;
  }

  /** A part as it is typed. */
  protected quote({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** The same on one line, with the value of each index around it. `undefined` if one of those has no text. */
  spell(syntax: Syntax): string | undefined {
    const { start, end } = syntax.unbracketed ?? syntax;
    let [result, at, complete] = ['', start, true];
    const visit = (own: Syntax, inner: readonly string[]): void => {
      if ('args' in own) {
        const body = own.kind === 'range' ? own.args.at(-1) : undefined;
        for (const arg of own.args) visit(arg, arg === body && own.kind === 'range' ? [...inner, own.index] : inner);
      }
      const bound = own.kind === 'name' && !inner.includes(own.name) ? this.bindings.get(own.name) : undefined;
      if (bound === undefined) return;
      const span = own.unbracketed ?? own;
      const value = typeof bound === 'bigint' ? String(bound) : bound.text;
      complete &&= value !== undefined;
      result += this.text.slice(at, span.start) + value;
      at = span.end;
    };
    if (this.bindings.size > 0) visit(syntax, []);
    return complete ? (result + this.text.slice(at, end)).replace(/\s*[\r\n]\s*/g, ' ') : undefined;
  }

  /** Keeps the text of a part whose term looks nothing like it, for reports. */
  protected noted<T extends Data>(data: T, syntax: Syntax): T {
    const text = isTerm(data) && 'args' in data && !this.failed && this.spell(syntax);
    if (!text) return data;
    const compares = syntax.kind === 'chain' || (syntax.kind === 'operation' && syntax.name === 'in');
    return { ...data, source: { text, ...(compares && { compares }) } };
  }
}
