import { Option } from 'commander';
import type { Command } from 'commander';
import { memoryOption, timeoutOption } from './shared.js';
import type { LimitOptions } from './shared.js';

/** A bundle of its own beside this one. The bundler cannot follow a URL, so no other command loads any of it. */
const SERVER = './lsp.js';

export function addLsp(program: Command): void {
  program
    .command('lsp')
    .description('serve an editor over the Language Server Protocol')
    .option('--stdio', 'talk over standard input and output, which is the only way')
    // Some editors add it, and the protocol's library reads it.
    .addOption(new Option('--clientProcessId <pid>').hideHelp())
    .addOption(timeoutOption('for each check'))
    .addOption(memoryOption())
    .action(async ({ timeout, memory }: LimitOptions) => {
      const server = (await import(new URL(SERVER, import.meta.url).href)) as { start(limits: LimitOptions): void };
      server.start({ timeout, memory });
    });
}
