import { ModelError, formatTerm } from '@efa/core';
import type { Location, Model } from '@efa/core';
import { uncomposedOf, canList } from '@efa/core/internal';
import { requireStart } from '../checker.js';
import { asksOdds } from '../odds.js';
import type { CheckOptions } from '../options.js';
import { revised, shellOf } from '../revise.js';
import { edited, rewriteOf } from './edits.js';
import type { Rewrite } from './edits.js';
import { findHidings, hiding } from './hide.js';
import type { Hidden } from './hide.js';
import { Judge } from './judge.js';
import { findRewritings } from './rewrite.js';
import { stuckStates } from './stuck.js';
import { findTightening, tightening } from './tighten.js';

/** A change after which the checks were found to hold. */
export interface Proposal {
  /** An event's name, or with `param` one of its parameters. No item can be left out. */
  readonly hide: readonly Hidden[];
  /** Conditions to add to the guards of the transitions that are written at these places. */
  readonly tighten: readonly { readonly location: Location; readonly event: string; readonly condition: string }[];
  /** Only with the option `rewrite`: changes to transitions, after which the two sides answer alike. */
  readonly rewrite?: readonly Rewrite[];
  /** Present if `rewrite` pads a range. */
  readonly padded?: true;
  /** Present if the change leaves states with nothing to do. */
  readonly stuck?: readonly string[];
  /** The checks that then hold only because no run reaches their secret. */
  readonly emptied: readonly string[];
  /** The indexes of the checks that expect a leak and then have none. */
  readonly mendsExpected: readonly number[];
}

export interface Repairs {
  /** `undecided` means that a check has no verdict to begin with. */
  readonly status: 'holds' | 'leaks' | 'undecided';
  /** The best first. */
  readonly proposals: readonly Proposal[];
  /** Whether every cheaper set to hide is known not to work. */
  readonly exhaustive: boolean;
}

export interface RepairOptions extends CheckOptions {
  /** Seconds for the whole search. Default: 60. */
  readonly timeout?: number;
  /** Mends the leaks that checks expect too. */
  readonly expected?: boolean;
  /** Also proposes to rewrite transitions, and ranks that first. */
  readonly rewrite?: boolean;
}

/**
 * Looks for small changes after which all of a model's checks hold: things to hide and, without variables, guards to tighten.
 * With `rewrite`, ways to answer alike and to pad a range come before them.
 *
 * @throws ModelError if the model has no initial configuration
 * @example
 * const { proposals } = await repair(model, { timeout: 10 });
 * proposals[0].hide; // [{ event: 'reply', param: 'code' }]
 */
export async function repair(
  whole: Model,
  { timeout = 60, expected = false, rewrite = false, ...options }: RepairOptions = {},
): Promise<Repairs> {
  if (whole.disputes) throw new ModelError(whole.disputes.map((dispute) => ({ ...dispute, severity: 'error' })));
  await requireStart(whole, { ...options, timeout });
  const model = revised(canList(whole) ? { ...whole } : whole, ({ checks }) => ({
    checks: checks.filter(({ expect }) => expected || expect !== 'leak'),
  }));
  const judge = new Judge(options, timeout);
  const failure = await judge.original(model);
  if (failure?.result.verdict !== 'leak')
    return { status: failure ? 'undecided' : 'holds', proposals: [], exhaustive: !failure };

  async function proposal(changed: Model, change: Partial<Proposal>): Promise<Proposal> {
    const mendsExpected: number[] = [];
    for (const [index, check] of (uncomposedOf(changed) ? shellOf(whole) : whole).checks.entries()) {
      if (
        check.expect === 'leak' &&
        (expected || !(await judge.firstFailure(revised(changed, () => ({ checks: [check] })))))
      )
        mendsExpected.push(index);
    }
    return { hide: [], tighten: [], emptied: [], mendsExpected, ...change };
  }

  // Both follow a witness to where its cover ends, and a leak of odds may have a cover throughout.
  const canTighten = model.variables.length === 0 && !asksOdds(model);
  const moving = new Set(
    failure.result.witness!.run.flatMap(({ components = [] }) => components.map(({ name }) => name)),
  );
  const search = async (): ReturnType<typeof findHidings> => {
    const near = await findHidings(model, judge, moving);
    return near.choices.length > 0 || !uncomposedOf(model) ? near : findHidings(model, judge);
  };
  const canRewrite = rewrite && !uncomposedOf(model) && !asksOdds(model);
  const { choices, exhaustive } = await judge.during(canRewrite ? 0.4 : canTighten ? 0.6 : 0.9, () =>
    judge.insisting(search, (hidings) => hidings.choices.length > 0),
  );
  const certain = exhaustive && !judge.doubted;
  const proposals: Proposal[] = [];
  const rewritings = canRewrite
    ? await judge.during(canTighten ? 0.6 : 0.9, () => findRewritings(model, failure.result.witness!, judge))
    : [];
  for (const { edits, padded } of rewritings)
    proposals.push(
      await proposal(edited(model, edits), {
        rewrite: edits.map((edit) => rewriteOf(model, edit)),
        ...(padded && { padded }),
      }),
    );
  for (const hide of choices) proposals.push(await proposal(hiding(model, hide), { hide }));
  const found = canTighten && canList(whole, 1) && (await judge.during(0.8, () => findTightening({ ...model }, judge)));
  if (found) {
    const tighten = found.restrictions.map(({ written: { location, event }, condition }) => ({
      location,
      event: model.events[event]!.name,
      condition: formatTerm(condition),
    }));
    const changed = tightening(model, found.restrictions);
    const stuck = await stuckStates(model, changed, judge);
    if (stuck || !rewrite)
      proposals.push(
        await proposal(changed, { tighten, emptied: found.emptied, ...(stuck && stuck.length > 0 && { stuck }) }),
      );
  }
  return { status: 'leaks', proposals, exhaustive: certain };
}
