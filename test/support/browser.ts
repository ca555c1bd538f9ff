import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const executablePath = process.env.PATH.split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
  .find((path) => existsSync(path));
if (!executablePath) console.warn('SKIPPED: no page is tested in a browser, as there is no Chromium on the PATH.');

/** Playwright's options for the machine's own Chromium, if there is one. It can reach no other machine. */
export const CHROMIUM = executablePath && {
  executablePath,
  args: ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
};
