import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { InvalidArgumentError } from 'commander';
import type { Command } from 'commander';
import { toLines } from '../render/text.js';
import { UsageError } from '../usage-error.js';

const PLACEHOLDER = 'OWNER/efa@main';

const MODEL = `# yaml-language-server: $schema=efa.schema.json
name: Password reset

# What can happen, and the data that each event carries.
events:
  request: { email: string }
  lookup: {}
  reply: { status: 200..599 }

# A run starts here, and takes any transition whose guard holds.
initial: idle
transitions:
  - { from: idle, to: asked, event: request }
  - { from: asked, to: member, event: lookup }
  - { from: asked, to: stranger, event: lookup }
  - { from: member, to: idle, event: reply, guard: status == 202 }
  # Make this 404 and run "efa check" to see a leak.
  - { from: stranger, to: idle, event: reply, guard: status == 202 }

# The intruder sees these names, and every value unless you hide it.
observer:
  events: [request, reply]

# Each run through a secret state must look like some run through a non-secret one.
checks:
  - name: nobody learns who has an account
    property: infinite-step
    secret: member
    nonSecret: stranger
`;

const workflow = (action: string): string => `name: Opacity
on:
  pull_request:
  push:
    branches: [main]
permissions:
  contents: read
jobs:
  efa:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: ${action}
`;

function actionName(text: string): string {
  if (/^[\w.-]+\/[\w./-]+@[\w./-]+$/.test(text)) return text;
  throw new InvalidArgumentError('Expected owner/repository@ref.');
}

export function addInit(program: Command): void {
  program
    .command('init')
    .description('write a starter model, its schema and a workflow; no file is replaced')
    .option('--action <owner/repository@ref>', 'where the workflow gets the action', actionName, PLACEHOLDER)
    .action(async ({ action }: { action: string }) => {
      const { default: schema } = await import('@efa/core/model.schema.json', { with: { type: 'json' } });
      const files = {
        'models/reset.efa.yaml': MODEL,
        'models/efa.schema.json': `${JSON.stringify(schema, null, 2)}\n`,
        '.github/workflows/efa.yml': workflow(action),
      };
      const lines = Object.entries(files).map(
        ([file, content]) => `${create(file, content) ? 'Wrote' : 'Kept the existing'} ${file}`,
      );
      const todo =
        action === PLACEHOLDER
          ? ['In the workflow, put the name of the repository that holds efa in place of OWNER/efa.']
          : [];
      process.stdout.write(toLines([...lines, ...todo, 'Next: efa check']));
    });
}

function create(file: string, content: string): boolean {
  if (existsSync(file)) return false;
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content, { flag: 'wx' });
    return true;
  } catch (error) {
    throw new UsageError(`Cannot write ${file} (${(error as NodeJS.ErrnoException).code}).`);
  }
}
