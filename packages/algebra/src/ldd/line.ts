// Guards that all test one number cut its line into intervals. The least sets of guards are then read off in one sweep, where a
// search would ask a question for each guard that it leaves out.
import { ALWAYS, NEVER, compareCuts, constraintOf, intervalOf } from './nodes.js';
import type { Constraint, Cut, Level, Node } from './nodes.js';

export interface Least {
  readonly members: readonly number[];
  readonly where: Constraint;
}

export class Line {
  private readonly cuts: readonly Cut[];
  /** By cut: whether some guard begins there, and whether some guard ends. */
  private readonly begins: boolean[] = [];
  private readonly ends: boolean[] = [];
  private readonly members: (readonly number[] | undefined)[] = [];

  /** `undefined` unless the guards test one and the same number, and nothing else. */
  static of(guards: readonly Node[]): Line | undefined {
    const level = guards.find(({ children }) => children.length > 0)?.level;
    const [variable] = level?.coefficients.keys() ?? [];
    const isNumber = level?.plain && (variable!.sort === 'int' || variable!.sort === 'real');
    return isNumber && guards.every((guard) => isOn(level, guard)) ? new Line(level, guards) : undefined;
  }

  private constructor(
    private readonly level: Level,
    private readonly guards: readonly Node[],
  ) {
    const sorted = guards.flatMap(({ cuts }) => cuts).sort(compareCuts);
    this.cuts = sorted.filter((cut, i) => i === 0 || compareCuts(sorted[i - 1]!, cut) < 0);
    for (const { cuts, children } of guards)
      cuts.forEach(({ value, above }, i) => {
        (children[i] === NEVER ? this.begins : this.ends)[intervalOf(this.cuts, value, above) - 1] = true;
      });
  }

  /** `undefined` if `within` tests anything else. */
  minimal(within: Node): Least[] | undefined {
    const { level, cuts, begins, ends } = this;
    if (!isOn(level, within)) return undefined;
    const candidates: Least[] = [];
    (within.children.length > 0 ? within.children : [within]).forEach((child, i) => {
      if (child === NEVER) return;
      const { lower, upper } = constraintOf(within, i);
      const first = lower ? intervalOf(cuts, lower.value, lower.above) : 0;
      const after = upper ? intervalOf(cuts, upper.value, upper.above) : cuts.length;
      const last = upper && after > 0 && compareCuts(cuts[after - 1]!, upper) === 0 ? after - 1 : after;
      for (let at = first; at <= last; at++) {
        // A neighbour with only some of its guards makes an interval needless.
        if ((at > first && !ends[at - 1]) || (at < last && !begins[at])) continue;
        const where = { level, lower: at === first ? lower : cuts[at - 1], upper: at === last ? upper : cuts[at] };
        candidates.push({ members: this.membersAt(at), where });
      }
    });
    const least: Least[] = [];
    for (const candidate of candidates.sort((a, b) => a.members.length - b.members.length)) {
      const own = least.length > 0 ? new Set(candidate.members) : undefined;
      if (!least.some(({ members }) => members.every((member) => own!.has(member)))) least.push(candidate);
    }
    return least;
  }

  private membersAt(at: number): readonly number[] {
    const cut = this.cuts[at - 1];
    const holds = (guard: Node): boolean =>
      (guard.children[cut ? intervalOf(guard.cuts, cut.value, cut.above) : 0] ?? guard) === ALWAYS;
    return (this.members[at] ??= [...this.guards.keys()].filter((index) => holds(this.guards[index]!)));
  }
}

const isOn = (level: Level, node: Node): boolean =>
  node.children.length === 0 || (node.level === level && node.children.every(({ children }) => children.length === 0));
