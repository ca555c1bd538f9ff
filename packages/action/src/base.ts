// The models as the base of a pull request has them.
import type { Pool, ReadFile } from '@efa/cli/internal';
import type { Diagnostic, Model } from '@efa/core';
import { FILE_START, isError } from '@efa/core/internal';
import type { Versions } from './blame.js';
import { modelDeleted } from './check-changes.js';
import { linesOf } from './edits.js';
import { Git, GitError } from './git.js';
import { load } from './load.js';
import { findBase } from './pull-request.js';
import { departures, readerAt } from './snapshot.js';
import type { Departures } from './snapshot.js';
import type { Checkout, Source } from './workspace.js';

export const noBase = (message: string): Diagnostic => ({
  file: '.',
  severity: 'warning',
  code: 'no-base',
  message,
  location: FILE_START,
});

/** With neither field, the base has no such model or an invalid one. */
export interface Earlier {
  readonly model?: Model;
  /** Why it is not known what the base has. */
  readonly obstacle?: string;
}

function has(read: ReadFile, file: string): boolean {
  try {
    read(file);
    return true;
  } catch {
    return false;
  }
}

export class Base {
  private readonly read: ReadFile;
  private readonly readHead: ReadFile;
  private readonly departures: Departures;
  private readonly oldNames: ReadonlyMap<string | undefined, string>;

  /** @throws GitError */
  constructor(
    private readonly checkout: Checkout,
    private readonly pool: Pool,
  ) {
    const git = new Git(checkout.repository);
    const commit = findBase(git);
    this.read = readerAt(git, commit);
    this.readHead = readerAt(git, 'HEAD');
    this.departures = departures(git, commit, 'HEAD');
    this.oldNames = new Map([...this.departures.files].map(([before, after]) => [after, before]));
  }

  /** Whether loading at the base would ask for the same paths and get the same bytes, and so give the same model. */
  hasUnchanged({ repository, loaded, read }: Source): boolean {
    try {
      return (
        repository === this.checkout.repository &&
        [...loaded.files].every((file) => Buffer.from(this.read(file)).equals(Buffer.from(read(file))))
      );
    } catch {
      return false;
    }
  }

  async earlier(source: Source, file: string): Promise<Earlier> {
    if (source.repository !== this.checkout.repository) return { obstacle: 'it is in another repository' };
    const old = this.oldName(file);
    // A model that is moved into view is not one that the base checked.
    if (old !== file && this.checkout.select([old]).length === 0) return {};
    const earlier = await this.load(old);
    if (earlier.model || earlier.obstacle || !has(this.read, old)) return earlier;
    // An import that an earlier step wrote is missing from every commit, which does not make the base invalid.
    const untracked = [...source.loaded.files].find((own) => !has(this.readHead, own));
    return untracked ? { obstacle: `${untracked} is not in git` } : {};
  }

  private async load(file: string): Promise<Earlier> {
    let obstacle: string | undefined;
    const read: ReadFile = (wanted) => {
      try {
        return this.read(wanted);
      } catch (error) {
        if (error instanceof GitError) obstacle ??= error.message;
        throw error;
      }
    };
    const { model, diagnostics } = await load(this.pool, file, read);
    const givenUp = ({ code }: Diagnostic): boolean =>
      code === 'limit-exceeded' || (code === 'unreadable-file' && has(this.read, file));
    obstacle ??= diagnostics.filter(isError).find(givenUp)?.message.replace(/\.$/, '');
    return obstacle ? { obstacle } : { model };
  }

  /** Both versions of each file that a model is read from. */
  versions({ loaded, read }: Source): Versions[] {
    return [...loaded.files].flatMap((file) => {
      const [before, after] = [linesOf(this.read, this.oldName(file)), linesOf(read, file)];
      return before && after ? [{ file, before, after }] : [];
    });
  }

  /** Warnings for the models that are gone, or have moved out of sight. Only the first shard gives them. */
  async deletions(): Promise<Diagnostic[]> {
    const { checkout } = this;
    const { files, unlisted } = this.departures;
    if ((checkout.shard?.index ?? 1) !== 1) return [];
    const inView = new Set(checkout.select([...files.values()].filter((file) => file !== undefined)));
    const warnings: Diagnostic[] = [];
    for (const file of checkout.select([...files.keys()]).filter((own) => !inView.has(files.get(own) ?? ''))) {
      const { model, obstacle } = await this.load(file);
      if (model) warnings.push(...modelDeleted(model));
      if (obstacle)
        warnings.push(noBase(`This pull request deletes ${file}, whose checks could not be read: ${obstacle}.`));
    }
    const hidden = unlisted.filter((folder) => checkout.select([`${folder}/model.efa.yaml`]).length > 0);
    return [
      ...warnings,
      ...hidden.map((folder) =>
        noBase(`The submodule ${folder} could not be read at the base, so checks in it may be gone.`),
      ),
    ];
  }

  private oldName(file: string): string {
    return this.oldNames.get(file) ?? file;
  }
}
