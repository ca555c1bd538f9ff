// The action's entry point. The runner installs nothing and main holds no built code, so this file has no dependencies:
// it runs the bundle where there is one, and otherwise builds it first.
import { existsSync } from 'node:fs';

const bundle = new URL('dist/bundle/main.js', import.meta.url);

try {
  if (!existsSync(bundle)) {
    console.log('This ref of efa holds no bundle, so it is built once from the lockfile. A release tag skips this.');
    (await import('../../scripts/bootstrap.js')).bootstrap();
  }
  await import(bundle.href);
} catch (error) {
  console.log(`::error::efa could not start, so nothing was checked: ${String(error.message).replace(/\s+/g, ' ')}`);
  process.exitCode = 1;
}
