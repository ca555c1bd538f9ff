import type { Diagnostic, Model } from '@efa/core';
import { uncomposedOf, canList, mayBeTaken } from '@efa/core/internal';
import type { Uncomposed } from '@efa/core/internal';
import { luckWarnings } from '../odds.js';
import { shellOf } from '../revise.js';
import { blockedUncomposed, blockedEvents } from './blocking.js';
import { smallCounters } from './counters.js';
import { weakCover, weakCoverUncomposed } from './cover.js';
import { likelyTypos } from './names.js';
import { overwrittenSecret } from './overwritten.js';
import { Probe } from './probe.js';
import type { ProbeOptions } from './probe.js';
import { impossibleAmong, reachOf } from './reach.js';
import { unusedUncomposed, unusedParts } from './unused.js';

const MOST_OF_A_CODE = 3;

/** What `lint` and `check` both look for. `opaque` holds the indexes of the checks that are, if they have been decided. */
export async function findWarnings(
  model: Model,
  opaque: readonly number[] | undefined,
  options: ProbeOptions,
): Promise<Diagnostic[]> {
  const uncomposed = canList(model, options.thorough ? 1 : undefined) ? undefined : uncomposedOf(model);
  const probe = new Probe(model, options);
  try {
    const structural = await (uncomposed ? ofComponents(probe, uncomposed) : ofProduct(probe));
    const warnings = probe.thorough ? structural : abridged(structural);
    for (const index of opaque ?? model.checks.keys())
      warnings.push(...overwrittenSecret(model, shellOf(model).checks[index]!));
    for (const index of opaque ?? []) warnings.push(...(await luckWarnings(model, model.checks[index]!, options)));
    if (!model.accept?.includes('weak-cover'))
      for (const index of opaque ?? model.checks.keys())
        warnings.push(
          ...(await (uncomposed
            ? weakCoverUncomposed(probe, uncomposed, index, opaque !== undefined)
            : weakCover(probe, model.checks[index]!, opaque !== undefined))),
        );
    return warnings;
  } finally {
    probe.dispose();
  }
}

async function ofProduct(probe: Probe): Promise<Diagnostic[]> {
  const { model } = probe;
  const reach = await reachOf(probe);
  return [
    ...unusedParts(model, reach, probe.thorough),
    ...smallCounters(model, reach),
    ...likelyTypos(model),
    ...(model.accept?.includes('blocked-event') ? [] : await blockedEvents(probe)),
  ];
}

async function ofComponents(probe: Probe, uncomposed: Uncomposed): Promise<Diagnostic[]> {
  const { model } = probe;
  const { impossible } = await impossibleAmong(
    probe,
    model.components!.map(({ parts }) => parts),
  );
  return [
    ...unusedUncomposed(model, mayBeTaken(uncomposed, impossible), impossible, probe.thorough),
    ...smallCounters(model, { impossible }),
    ...likelyTypos(model),
    ...(model.accept?.includes('blocked-event') ? [] : await blockedUncomposed(probe, uncomposed)),
  ];
}

/** The first few of each code, the last of which counts the rest. */
function abridged(warnings: readonly Diagnostic[]): Diagnostic[] {
  return [...new Set(warnings.map(({ code }) => code))].flatMap((code) => {
    const all = warnings.filter((warning) => warning.code === code);
    const rest = all.length - MOST_OF_A_CODE;
    return all
      .slice(0, MOST_OF_A_CODE)
      .map((warning, i) =>
        rest > 0 && i === MOST_OF_A_CODE - 1
          ? { ...warning, message: `${warning.message} "efa lint" lists ${rest} more like this.` }
          : warning,
      );
  });
}
