// Neovim is set up by the very lines that the manual gives.
import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { EFA, ROOT, folderWith } from '../../../test/support/process.js';

const version = /^NVIM v(\d+)\.(\d+)/.exec(spawnSync('nvim', ['--version'], { encoding: 'utf8' }).stdout ?? '');
const hasNeovim = version !== null && (version[1] !== '0' || Number(version[2]) >= 11);
if (!hasNeovim) console.warn('SKIPPED: no editor is tested, as there is no Neovim 0.11 or later on the PATH.');

const SYSTEM = `events: { reply: { code: 0..9 } }
initial: start
transitions:
  - { from: start, to: secret, event: reply }
  - { from: start, to: cover, event: reply, guard: 'len("é😀") == 2 and cod != 7' }
`;
const ASK = `import: system.efa.yaml
observer: { params: { reply.code: true } }
checks:
  - { property: current-state, secret: secret }
`;

test.runIf(hasNeovim)(
  'in Neovim, a typo is fixed, a name is renamed and a leak is repaired, with nothing saved',
  () => {
    const folder = folderWith({
      'system.efa.yaml': SYSTEM,
      'ask.efa.yaml': ASK,
      'init.lua': /```lua\n([^]*?)```/.exec(readFileSync(join(ROOT, 'docs/editors.md'), 'utf8'))[1],
      'bin/efa': `#!/bin/sh\nexec "${process.execPath}" "${EFA}" "$@"\n`,
    });
    chmodSync(join(folder, 'bin/efa'), 0o755);
    const { stdout, stderr, status } = spawnSync(
      'nvim',
      ['--headless', '-n', '-i', 'NONE', '-u', 'init.lua', '-l', join(import.meta.dirname, 'neovim.lua')],
      {
        cwd: folder,
        encoding: 'utf8',
        env: { HOME: folder, PATH: join(folder, 'bin') + delimiter + process.env.PATH },
      },
    );
    expect(status, stderr).toBe(0);
    expect(JSON.parse(stdout)).toEqual({
      underlined: 'cod',
      link: ['system.efa.yaml', 4],
      hover: expect.stringContaining('parameter reply.code: 0..9'),
      completion: 'code',
      definition: 'code',
      verdict: expect.stringMatching(/^opaque/),
      texts: [SYSTEM.replace(/code?/g, 'status'), ASK.replace('code: true', 'status: false')],
    });
    expect(readFileSync(join(folder, 'system.efa.yaml'), 'utf8')).toBe(SYSTEM);
  },
);
