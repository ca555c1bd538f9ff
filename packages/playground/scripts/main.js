// Builds the site in dist. With --serve, it then serves it on the first free port from 8000.
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { addReference, buildSite, serve } from './site.js';

const { values } = parseArgs({ options: { serve: { type: 'boolean' } } });
const { GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_SHA } = process.env;
const site = fileURLToPath(new URL('../dist', import.meta.url));

rmSync(site, { recursive: true, force: true });
await buildSite(site, GITHUB_REPOSITORY && `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}/tree/${GITHUB_SHA}`);
addReference(site);
if (values.serve) console.log(`The playground is at ${(await serve(site)).url} until you press Ctrl+C.`);
