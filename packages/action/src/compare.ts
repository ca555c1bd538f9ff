// Sets the results of a pull request against its base.
import { isDeepStrictEqual } from 'node:util';
import { loadFile } from '@efa/cli/internal';
import type { Finding, Pool, ReadFile, Report } from '@efa/cli/internal';
import type { Diagnostic, Model } from '@efa/core';
import { FILE_START } from '@efa/core/internal';
import { blame } from './blame.js';
import type { Suspect, Versions } from './blame.js';
import { matchChecks, questionsOf, warningsAbout, weakenings } from './check-changes.js';
import { linesOf } from './edits.js';
import { Git, GitError } from './git.js';
import { findBase } from './pull-request.js';
import type { Checkout, Source } from './workspace.js';

/** Seconds for finding the lines that opened leaks, for all of them together. */
const BLAME_SECONDS = 30;

const allNew = (findings: readonly Finding[]): Finding[] =>
  findings.map((finding) => (finding.verdict === 'leak' ? { ...finding, change: 'new' } : finding));

export async function compareWithBase(report: Report, checkout: Checkout, pool: Pool): Promise<Report> {
  const diagnostics = [...report.diagnostics];
  let base: Base | undefined;
  try {
    base = new Base(checkout);
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    const message = `The base of this pull request could not be had, so every leak counts as new: ${error.message}`;
    diagnostics.push({ file: '.', severity: 'warning', code: 'no-base', message, location: FILE_START });
  }
  if (!base) return { ...report, results: allNew(report.results), diagnostics };

  const results: Finding[] = [];
  const suspects = new Map<number, Suspect>();
  for (const source of checkout.sources) {
    const { model } = source.loaded;
    if (!model) continue;
    const own = report.results.slice(results.length, results.length + model.checks.length);
    const { findings, warnings, changed } = await base.compare(source, model, own, pool);
    findings.forEach((finding, check) => {
      if (finding.change === 'new' && !finding.expect && changed.length > 0)
        suspects.set(results.length, { model, check, changed, read: source.read });
      results.push(finding);
    });
    diagnostics.push(...warnings);
  }
  const deadline = performance.now() + BLAME_SECONDS * 1000;
  for (const [index, suspect] of suspects) {
    const openedBy = await blame(suspect, pool, deadline);
    if (openedBy.length > 0) results[index] = { ...results[index]!, openedBy };
  }
  return { ...report, results, diagnostics: [...diagnostics, ...base.deletions()] };
}

class Base {
  private readonly read: ReadFile;
  private readonly departures: ReadonlyMap<string, string | undefined>;
  private readonly oldNames: ReadonlyMap<string | undefined, string>;

  /** @throws GitError */
  constructor(private readonly checkout: Checkout) {
    const git = new Git(checkout.repository);
    const commit = findBase(git);
    this.read = git.reader(commit);
    this.departures = git.departures(commit, 'HEAD');
    this.oldNames = new Map([...this.departures].map(([before, after]) => [after, before]));
  }

  async compare(
    source: Source,
    model: Model,
    findings: readonly Finding[],
    pool: Pool,
  ): Promise<{ findings: Finding[]; warnings: Diagnostic[]; changed: Versions[] }> {
    const unrelated = { findings: allNew(findings), warnings: [], changed: [] };
    if (source.repository !== this.checkout.repository) return unrelated;
    const versions = [...source.files].map((file) => ({
      file,
      before: linesOf(this.read, this.oldName(file)),
      after: linesOf(source.read, file),
    }));
    // A model that is moved into view, or whose text cannot be compared, is not known to be what the base checked.
    const moved = this.oldName(model.file) !== model.file;
    if (moved && this.checkout.select([this.oldName(model.file)]).length === 0) return unrelated;
    if (versions.every(({ before, after }) => before && isDeepStrictEqual(before, after))) {
      return {
        ...unrelated,
        findings: findings.map((finding) =>
          finding.verdict === 'leak' ? { ...finding, change: 'existing' } : finding,
        ),
      };
    }
    const old = loadFile(this.oldName(model.file), this.read).model;
    if (!old) return unrelated;
    const [olds, news] = [questionsOf(old), questionsOf(model)];
    const matches = matchChecks(olds, news);
    const [{ results } = { results: [] }] = await pool.check([old], { verdictsOnly: true });
    const change = ({ verdict }: Finding, i: number): Finding['change'] => {
      const [before, after] = [olds[matches[i]!], news[i]!];
      const leaked = before !== undefined && results[matches[i]!]!.verdict === 'leak';
      // A check that now asks more may leak for a reason that the base never had, and one that asks less mends nothing.
      if (verdict === 'leak') return leaked && weakenings(after, before).length === 0 ? 'existing' : 'new';
      return verdict === 'opaque' && leaked && weakenings(before, after).length === 0 ? 'mended' : undefined;
    };
    return {
      findings: findings.map((finding, i) => {
        const own = change(finding, i);
        return own ? { ...finding, change: own } : finding;
      }),
      warnings: warningsAbout(old, model),
      changed: versions.filter((own): own is Versions => own.before !== undefined && own.after !== undefined),
    };
  }

  /** Warnings for the models that are gone, or have moved out of sight. Only the first shard gives them. */
  deletions(): Diagnostic[] {
    const { checkout, departures } = this;
    if ((checkout.shard?.index ?? 1) !== 1) return [];
    const inView = new Set(checkout.select([...departures.values()].filter((file) => file !== undefined)));
    const gone = checkout.select([...departures.keys()]).filter((file) => !inView.has(departures.get(file) ?? ''));
    return gone.flatMap((file) => {
      const { model } = loadFile(file, this.read);
      return model ? warningsAbout(model, undefined) : [];
    });
  }

  private oldName(file: string): string {
    return this.oldNames.get(file) ?? file;
  }
}
