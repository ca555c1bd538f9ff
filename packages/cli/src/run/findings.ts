// Gathers what the workers found into a report.
import type { Diagnostic, Loaded } from '@efa/core';
import { FILE_START } from '@efa/core/internal';
import type { Report } from '../report/report.js';
import { isModelName } from './model-name.js';
import type { FileFindings, Pool } from './workers/pool.js';
import type { Outline } from './workers/protocol.js';

export async function checkLoaded(pool: Pool, loaded: readonly Loaded[]): Promise<Report> {
  const findings = await pool.check(
    loaded.flatMap(({ model }) => model ?? []),
    { pictures: true },
  );
  let next = 0;
  return reportOf(
    loaded.map(({ model, diagnostics }) => ({
      ...(model ? findings[next++]! : { results: [], warnings: [] }),
      outline: model,
      diagnostics,
    })),
  );
}

export const reportOf = (files: readonly FileFindings[]): Report => ({
  version: 1,
  results: files.flatMap(({ results }) => results),
  diagnostics: [
    ...files.flatMap(({ outline, diagnostics }) => [...diagnostics, ...(outline ? withoutChecks(outline) : [])]),
    ...files.flatMap(({ warnings }) => warnings),
  ],
});

export function withoutChecks({ file, checks, accept }: Outline): Diagnostic[] {
  const message = `This model has no checks, so nothing was proved about it.${isModelName(file) ? '' : ' Name its secret with --secret.'}`;
  return checks.length > 0 || accept?.includes('no-checks')
    ? []
    : [{ file, severity: 'warning', code: 'no-checks', message, location: FILE_START }];
}
