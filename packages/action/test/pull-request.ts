import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { commit, folderWith, git, repositoryWith } from '../../../test/support/process.js';
import { runAction } from './runner.js';

/**
 * A pull request on a real origin, checked out as actions/checkout does: one commit deep, at the trial merge.
 * `base` is files or a repository, `change` files or a function of it. `meanwhile` lands on the base after the branch has left it.
 */
export function pullRequest(base, change, { meanwhile, checkout = 'merge', path = '.', depth = 1 } = {}) {
  const origin = typeof base === 'string' ? base : repositoryWith(base);
  const staleBase = git(origin, 'rev-parse', 'HEAD');
  git(origin, 'switch', '--quiet', '--create', 'topic');
  const head = commit(origin, typeof change === 'function' ? (change(origin), {}) : change);
  git(origin, 'switch', '--quiet', 'main');
  if (meanwhile) commit(origin, meanwhile);
  git(origin, 'switch', '--quiet', '--create', 'trial');
  git(origin, 'merge', '--quiet', '--no-ff', '--no-edit', 'topic');
  const merge = git(origin, 'rev-parse', 'HEAD');

  const workspace = folderWith();
  const repository = join(workspace, path);
  git(workspace, 'init', '--quiet', repository);
  git(repository, 'remote', 'add', 'origin', pathToFileURL(origin).href);
  git(repository, 'fetch', '--quiet', `--depth=${depth}`, 'origin', { merge, head, base: staleBase }[checkout]);
  git(repository, 'checkout', '--quiet', 'FETCH_HEAD');
  const event = folderWith({
    'event.json': JSON.stringify({ pull_request: { head: { sha: head }, base: { sha: staleBase, ref: 'main' } } }),
  });
  const env = { GITHUB_EVENT_NAME: 'pull_request', GITHUB_EVENT_PATH: join(event, 'event.json'), GITHUB_SHA: merge };
  return {
    repository,
    origin,
    run: (inputs, more, action) =>
      runAction(workspace, { 'only-new': true, ...inputs }, { env: { ...env, ...more }, action }),
  };
}

/** Each annotation as its level, place and the kind of finding. */
export const briefly = ({ annotations }) =>
  annotations.map(({ name, file, line, title }) => `${name} ${file ? `${file}:${line} ` : ''}${title.split(':')[0]}`);
