// Supremica's expression trees as our expressions. There a truth value is a number, and division rounds toward zero.
import { Identifiers } from './draft.js';
import type { Element } from './xml.js';

/** Rewriting a division repeats its operands, and constants may repeat each other. */
const MAX_LENGTH = 100_000;
const MAX_DEPTH = 100;
const COMPARISONS = ['==', '!=', '<', '<=', '>', '>='];

interface Translated {
  readonly text: string;
  readonly boolean: boolean;
}

const asNumber = ({ text, boolean }: Translated): string => (boolean ? `(if ${text} then 1 else 0)` : text);
const asTruth = ({ text, boolean }: Translated): string => (boolean ? text : `(${text} != 0)`);
const number = (text: string): Translated => ({ text, boolean: false });
const truth = (text: string): Translated => ({ text, boolean: true });

/** Without the parentheses that translation puts around every operation. */
export const bare = (text: string): string => (text.startsWith('(') ? text.slice(1, -1) : text);

export class Translator {
  readonly identifiers = new Identifiers();
  readonly constants = new Map<string, Element>();
  /** Variables and the members of enumerations, by Supremica's names. */
  readonly names = new Set<string>();
  /** Gives what stands for the next value of a variable. Without it, a prime is refused. */
  prime: ((variable: string, at: Element) => string) | undefined;
  private depth = 0;

  predicate(element: Element): string {
    return asTruth(this.translate(element));
  }

  value(element: Element): string {
    return asNumber(this.translate(element));
  }

  /** What a name stands for, through any constants. */
  resolve(element: Element): Element {
    let resolved = element;
    for (
      let steps = 0;
      resolved.name === 'SimpleIdentifier' && this.constants.has(resolved.required('Name'));
      steps++
    ) {
      if (steps > MAX_DEPTH) element.fail('This constant is defined by itself.');
      resolved = this.constants.get(resolved.required('Name'))!;
    }
    return resolved;
  }

  operands(element: Element, count: number): Element[] {
    const operands = element.children();
    return operands.length === count
      ? operands
      : element.fail(`<${element.name}> takes ${count} operand${count > 1 ? 's' : ''} here.`);
  }

  private translate(element: Element): Translated {
    if (++this.depth > MAX_DEPTH) element.fail('This expression nests too deeply, or a constant is defined by itself.');
    const result = this.byKind(this.resolve(element));
    if (result.text.length > MAX_LENGTH)
      element.draft.fail('This expression is too long.', element.offset, 'limit-exceeded');
    this.depth--;
    return result;
  }

  private byKind(element: Element): Translated {
    switch (element.name) {
      case 'IntConstant': {
        const value = element.required('Value').trim();
        return /^-?\d+$/.test(value)
          ? number(value.startsWith('-') ? `(${value})` : value)
          : element.fail('Expected an integer.');
      }
      case 'SimpleIdentifier': {
        const name = element.required('Name');
        if (this.names.has(name)) return number(this.identifiers.of(name));
        return name === 'true' || name === 'false'
          ? truth(name)
          : element.refuse(`The name ${JSON.stringify(name)}, which is no variable, constant or member,`);
      }
      case 'UnaryExpression':
        return this.unary(element, this.operands(element, 1)[0]!);
      case 'BinaryExpression':
        return this.binary(element, element.required('Operator'));
      case 'FunctionCallExpression':
        return this.call(element, element.required('FunctionName').replace(/^\\/, ''));
      default:
        return element.refuse();
    }
  }

  private unary(element: Element, operand: Element): Translated {
    const operator = element.required('Operator');
    if (operator === '!') return truth(`(not ${this.predicate(operand)})`);
    if (operator === '-') return number(`(-${this.value(operand)})`);
    if (operator === "'" && this.prime && operand.name === 'SimpleIdentifier')
      return number(this.prime(operand.required('Name'), operand));
    return element.refuse(`The operator ${operator} in this place`);
  }

  private binary(element: Element, operator: string): Translated {
    const [left, right] = this.operands(element, 2) as [Element, Element];
    if (operator === '&' || operator === '|')
      return truth(`(${this.predicate(left)} ${operator === '&' ? 'and' : 'or'} ${this.predicate(right)})`);
    const [a, b] = [this.value(left), this.value(right)];
    if (COMPARISONS.includes(operator)) return truth(`(${a} ${operator} ${b})`);
    if (['+', '-', '*'].includes(operator)) return number(`(${a} ${operator} ${b})`);
    if (operator === '/' || operator === '%')
      return number(`(if ${a} >= 0 then ${a} ${operator} ${b} else -(-${a} ${operator} ${b}))`);
    return element.refuse(`The operator ${operator} in this place`);
  }

  private call(element: Element, name: string): Translated {
    if (name === 'ite') {
      const [condition, yes, no] = this.operands(element, 3) as [Element, Element, Element];
      return number(`(if ${this.predicate(condition)} then ${this.value(yes)} else ${this.value(no)})`);
    }
    if (name !== 'min' && name !== 'max') return element.refuse(`The function ${name}`);
    return number(
      `${name}(${element
        .children()
        .map((operand) => this.value(operand))
        .join(', ')})`,
    );
  }
}
