// Writes the API reference into the folder that is given, from the TSDoc in the built packages' declarations.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Application, PageEvent, ReflectionKind } from 'typedoc';

/** TypeDoc writes its links as they are, at every depth. This stands for the way up to the site's folder. */
const SITE = 'site:';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const manifestOf = (folder) => join(here('../..'), folder, 'package.json');

/** The main entry point of each published package, by its folder. The `/internal` ones are no part of the API. */
const packages = new Map(
  readdirSync(here('../..'))
    .filter((folder) => existsSync(manifestOf(folder)))
    .map((folder) => [folder, JSON.parse(readFileSync(manifestOf(folder), 'utf8'))])
    .filter(([, manifest]) => !manifest.private && manifest.exports?.['.']?.types),
);

const application = await Application.bootstrap({
  name: 'efa API reference',
  entryPoints: [...packages].map(([folder, { exports }]) =>
    join(here('../..'), folder, exports['.'].types).replaceAll('\\', '/'),
  ),
  tsconfig: here('tsconfig.json'),
  readme: 'none',
  groupOrder: ['Functions', 'Classes', 'Variables', '*'],
  disableSources: true,
  excludeExternals: true,
  excludePrivate: true,
  // The build has checked the types already.
  skipErrorChecking: true,
  // The packages export few names on purpose, so some types that their signatures mention have no page.
  validation: { notExported: false },
  navigationLinks: { Manual: `${SITE}manual/index.html`, Playground: `${SITE}index.html` },
  logLevel: 'Warn',
});
application.renderer.on(PageEvent.END, (page) => {
  page.contents = page.contents.replaceAll(`href="${SITE}`, `href="${'../'.repeat(page.url.split('/').length)}`);
});
const project = await application.convert();
if (!project) process.exit(1);
for (const module of project.getChildrenByKind(ReflectionKind.Module))
  module.name = packages.get(module.name.split('/')[0]).name;
application.validate(project);
await application.generateDocs(project, process.argv[2]);
if (application.logger.hasErrors()) process.exit(1);
