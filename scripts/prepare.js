// npm runs this when it installs efa from git, and then packs the command's bundle. In a clone, pnpm builds on demand.
import { existsSync } from 'node:fs';
import { bootstrap } from './bootstrap.js';

const byPnpm = process.env.npm_config_user_agent?.startsWith('pnpm');
if (!byPnpm && !existsSync(new URL('../packages/cli/dist/bundle/main.js', import.meta.url))) bootstrap();
