import type { Term } from '@efa/core';
import { formatValue } from '@efa/core/internal';

/** A term of which one algebra holds exactly one copy, so that equal structure is equal identity. */
export type Predicate = Term & { readonly id: number };

export class Interner {
  private readonly nodes: Predicate[] = [];
  private readonly byKey = new Map<string, Predicate>();

  intern(root: Term): Predicate {
    let foreign: Map<Term, Predicate> | undefined;
    const visit = (term: Term): Predicate => {
      if ('id' in term && this.nodes[term.id as number] === term) return term as Predicate;
      if (term.op === 'var') return this.add(`v${term.sort} ${term.name}`, term);
      if (term.op === 'const') return this.add(`c${term.sort} ${formatValue(term.value, term.sort)}`, term);
      let node = (foreign ??= new Map()).get(term);
      if (node) return node;
      const args = term.args.map(visit);
      node = this.add(`${term.op} ${args.map(({ id }) => id).join()}`, { op: term.op, sort: term.sort, args });
      foreign.set(term, node);
      return node;
    };
    return visit(root);
  }

  private add(key: string, term: Term): Predicate {
    let node = this.byKey.get(key);
    if (!node) {
      node = { ...term, id: this.nodes.length };
      this.nodes.push(node);
      this.byKey.set(key, node);
    }
    return node;
  }
}
