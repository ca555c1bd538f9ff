import type { Term } from '@efa/core';
import { FALSE, TRUE, and, apply, constant, equal, not, or, rational } from '@efa/core/internal';
import { ONE, compareWithZero, isArithmetic } from '../linear.js';
import { ALWAYS, NEVER, constraintOf } from './nodes.js';
import type { Constraint, Node } from './nodes.js';
import { isNamed } from './numbering.js';
import type { Numbering } from './numbering.js';

/** A term that says what a diagram says. */
export function decompile(root: Node, numbering: Numbering): Term {
  const done = new Map<Node, Term>([
    [NEVER, FALSE],
    [ALWAYS, TRUE],
  ]);

  function visit(node: Node): Term {
    let term = done.get(node);
    if (term) return term;
    const conditions = new Map<Node, Term[]>();
    const [first] = node.level.coefficients.keys();
    // Strings and members have no order. Their intervals are finite, except those that stand for "any other".
    const others = isNamed(first!.sort) ? node.children[0] : undefined;
    node.children.forEach((child, i) => {
      if (child === others) return;
      if (!conditions.has(child)) conditions.set(child, []);
      conditions.get(child)!.push(others ? oneOf(constraintOf(node, i)) : inside(constraintOf(node, i)));
    });
    if (others) conditions.set(others, [not(or([...conditions.values()].flat()))]);
    done.set(node, (term = or([...conditions].map(([child, cases]) => and([or(cases), visit(child)])))));
    return term;
  }

  function oneOf({ level, lower, upper }: Constraint): Term {
    const [a, b] = [...level.coefficients.keys()] as [Term, Term?];
    if (b) return equal(a, b);
    const cases: Term[] = [];
    for (let at = lower!.value.num; at < upper!.value.num; at++) {
      cases.push(equal(a, constant(numbering.valueOf(rational.of(at), a.sort), a.sort)));
    }
    return or(cases);
  }

  function inside({ level, lower, upper }: Constraint): Term {
    const [a, b] = [...level.coefficients.keys()] as [Term, Term?];
    if (a.sort === 'bool') return lower ? a : not(a);
    const compare = (op: '==' | '<' | '<=', value: rational.Rational): Term => {
      if (isArithmetic(a.sort))
        return compareWithZero(op, { coefficients: level.coefficients, offset: rational.negate(value) }, a.sort);
      // Two bit vectors are only ever cut at a difference of 0 or 1.
      return b ? apply(value.num === 0n ? '<' : '<=', [a, b]) : apply(op, [a, constant(value.num, a.sort)]);
    };
    const last = upper && (level.real ? upper.value : rational.subtract(upper.value, ONE));
    if (lower && last && rational.compare(lower.value, last) === 0)
      return b && !isArithmetic(a.sort) ? equal(a, b) : compare('==', last);
    return and([
      lower ? not(compare(lower.above ? '<=' : '<', lower.value)) : TRUE,
      upper ? compare(upper.above ? '<=' : '<', upper.value) : TRUE,
    ]);
  }

  return visit(root);
}
