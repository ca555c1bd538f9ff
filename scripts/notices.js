// The licences of bundled libraries ask that a copy goes with the code.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

/** The folder of each library that esbuild read, as its metafile names it. */
export const librariesOf = ({ inputs }) =>
  Object.keys(inputs).flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);

export function noticesOf(folders) {
  const notices = [...new Set(folders)].sort().map((folder) => {
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const texts = readdirSync(folder).filter((name) => /^licen[cs]e/i.test(name));
    return [
      `${manifest.name} ${manifest.version} (${manifest.license})`,
      ...texts.map((name) => readFileSync(join(folder, name), 'utf8')),
    ].join('\n\n');
  });
  return notices.join('\n\n---\n\n');
}
