// Builds the command's bundle before the root package is packed, as it is for an install from git.
// npm runs only "prepare" there. pnpm runs that at each install in a clone too, where it builds on demand, and then "prepack".
import { existsSync } from 'node:fs';
import { bootstrap } from './bootstrap.js';

const { npm_config_user_agent: agent, npm_lifecycle_event: event } = process.env;
const built = existsSync(new URL('../packages/cli/dist/bundle/main.js', import.meta.url));
if (event === 'prepack' || (!built && !agent?.startsWith('pnpm'))) bootstrap('cli');
