// Sets the results of a pull request against its base. A leak is new unless the same check is shown to leak there.
import { isDeepStrictEqual } from 'node:util';
import type { Finding, Pool, Report } from '@efa/cli/internal';
import type { Diagnostic, Model } from '@efa/core';
import { Base, noBase } from './base.js';
import { blame } from './blame.js';
import type { Suspect } from './blame.js';
import { changesBetween, newExpectation, ownName, warningsAbout } from './check-changes.js';
import type { CheckChange } from './check-changes.js';
import { GitError } from './git.js';
import { baseFigureOf, hasWorseOdds } from './questions/odds.js';
import { Prover } from './questions/prover.js';
import { restate } from './questions/restate.js';
import { subjectOf } from './questions/values.js';
import { sameSystem, versionsOf } from './questions/version.js';
import type { Checkout, Source } from './workspace.js';

/** Seconds for finding the lines that opened leaks, for all of them together. */
const BLAME_SECONDS = 30;

interface Comparison {
  readonly findings: Finding[];
  readonly warnings: Diagnostic[];
  /** Whether the base has another version of the model, among whose changes a leak's cause can be sought. */
  readonly edited?: boolean;
}

export const withLeaks = (findings: readonly Finding[], change: 'new' | 'existing'): Finding[] =>
  findings.map((finding) => (finding.verdict === 'leak' ? { ...finding, change } : finding));

export async function compareWithBase(report: Report, checkout: Checkout, pool: Pool): Promise<Report> {
  const diagnostics = [...report.diagnostics];
  let base: Base;
  try {
    base = new Base(checkout, pool);
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    const message = `The base of this pull request could not be had, so every leak counts as new: ${error.message}`;
    return { ...report, results: withLeaks(report.results, 'new'), diagnostics: [...diagnostics, noBase(message)] };
  }

  const results: Finding[] = [];
  const suspects = new Map<number, Suspect>();
  for (const source of checkout.sources) {
    const { model } = source.loaded;
    if (!model) continue;
    const own = report.results.slice(results.length, results.length + model.checks.length);
    const { findings, warnings, edited } = await compare(source, model, own, base, pool);
    findings.forEach((finding, check) => {
      if (finding.change === 'new' && !finding.expect && edited)
        suspects.set(results.length, { model, check, changed: base.versions(source), read: source.read });
      results.push(finding);
    });
    diagnostics.push(...warnings);
  }
  const deadline = performance.now() + BLAME_SECONDS * 1000;
  for (const [index, suspect] of suspects) {
    const openedBy = await blame(suspect, pool, deadline);
    if (openedBy.length > 0) results[index] = { ...results[index]!, openedBy };
  }
  return { ...report, results, diagnostics: [...diagnostics, ...(await base.deletions())] };
}

/** Without `only-new`, the base is asked only for its figures. If it cannot be had, they are left out. */
export async function withBaseFigures(report: Report, checkout: Checkout, pool: Pool): Promise<Report> {
  if (!report.results.some(({ figure }) => figure)) return report;
  let base: Base;
  try {
    base = new Base(checkout, pool);
  } catch (error) {
    if (error instanceof GitError) return report;
    throw error;
  }
  const results: Finding[] = [];
  for (const source of checkout.sources) {
    const { model } = source.loaded;
    if (!model) continue;
    const own = report.results.slice(results.length, results.length + model.checks.length);
    const isMoved = own.some(({ figure }) => figure) && !base.hasUnchanged(source);
    const earlier = isMoved ? (await base.earlier(source, model.file)).model : undefined;
    const atBase = earlier ? (await pool.check([earlier], { verdictsOnly: true })).flatMap((one) => one.results) : [];
    const subjectOfOdds = ({ check, odds }: Finding): unknown => [check, odds?.secret, odds?.sides, odds?.within];
    for (const finding of own) {
      const at = atBase.findIndex((old) => isDeepStrictEqual(subjectOfOdds(old), subjectOfOdds(finding)));
      results.push({ ...finding, ...(at >= 0 && baseFigureOf(atBase.splice(at, 1)[0], finding)) });
    }
  }
  return { ...report, results };
}

async function compare(source: Source, model: Model, own: Finding[], base: Base, pool: Pool): Promise<Comparison> {
  if (base.hasUnchanged(source)) return { findings: withLeaks(own, 'existing'), warnings: [] };
  const { model: earlier, obstacle } = await base.earlier(source, model.file);
  if (!earlier) {
    const warnings = obstacle
      ? [noBase(`${model.file} could not be read at the base, so its leaks count as new: ${obstacle}.`)]
      : model.checks.filter(({ expect }) => expect === 'leak').map((check) => newExpectation(model, check));
    return { findings: withLeaks(own, 'new'), warnings };
  }

  const resultsOf = async (models: Model[]): Promise<Finding[]> =>
    (await pool.check(models, { verdictsOnly: true })).flatMap(({ results }) => results);
  const atBase = await resultsOf([earlier]);
  const [versions, prover] = [versionsOf(earlier, model), new Prover()];
  const changes = await prover.settle(() => changesBetween(versions, prover), resultsOf);

  const changeOf = async (finding: Finding, change: CheckChange): Promise<Finding['change']> => {
    const { old, now, less, lessInSetting, more } = change;
    const before = old && atBase[earlier.checks.indexOf(old.check)]!;
    if (finding.verdict === 'unknown') return undefined;
    // To ask less or to see less mends nothing.
    if (finding.verdict === 'opaque')
      return before?.verdict === 'leak' && [less, lessInSetting, changes.less].flat().length === 0
        ? 'mended'
        : undefined;
    // To drop "expect: leak" is to claim that the leak is mended.
    if (!old || before?.verdict !== 'leak' || (before.expect && !finding.expect) || more) return 'new';
    // The base may leak only in the part that the check no longer asks about.
    const [same] = less.length > 0 ? await resultsOf([restate(now, versions.before) ?? []].flat()) : [before];
    if (same?.verdict !== 'leak' || hasWorseOdds(same, finding)) return 'new';
    if (showsAlike(same, finding)) return 'existing';
    // That holds for the rest of the question too, which cannot be put to the base.
    if (lessInSetting.length > 0 || changes.less.some(({ affectsVerdicts }) => affectsVerdicts))
      return sameSystem(versions, subjectOf(old, now)) ? 'existing' : 'new';
    // Under another name it may be another model that only reads alike.
    const sameNames = earlier.file === model.file && ownName(old.check) === ownName(now.check);
    return sameNames || versions.sameSteps ? 'existing' : 'new';
  };

  const findings: Finding[] = [];
  const warnings = warningsAbout(changes);
  for (const [i, lineage] of changes.checks.entries()) {
    const change = await changeOf(own[i]!, lineage);
    const before = lineage.old && atBase[earlier.checks.indexOf(lineage.old.check)];
    findings.push({ ...own[i]!, ...(change && { change }), ...baseFigureOf(before, own[i]!) });
    if (lineage.now.check.expect === 'leak' && (lineage.old?.check.expect !== 'leak' || change === 'new'))
      warnings.push(newExpectation(model, lineage.now.check));
  }
  return { findings, warnings, edited: true };
}

/** Whether two leaks have the same observation, and rule out the same value. */
const showsAlike = ({ witness: a }: Finding, { witness: b }: Finding): boolean =>
  isDeepStrictEqual(
    [a?.observation, Object.values(a?.ruledOut ?? {})],
    [b?.observation, Object.values(b?.ruledOut ?? {})],
  );
