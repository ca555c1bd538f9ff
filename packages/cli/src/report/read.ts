import { ODDS_PROPERTIES, PROPERTIES, decode } from '@efa/core/internal';
import * as v from 'valibot';
import { fromDisk } from '../run/files.js';
import { figure, odds } from './odds-schema.js';
import type { Report } from './report.js';
import { parseShard } from '../run/shard.js';
import { attachLegend } from '../render/legend.js';
import { UsageError } from '../usage-error.js';

const index = v.pipe(v.number(), v.integer(), v.minValue(0));
const location = v.object({ line: index, column: index });
const literals = v.record(v.string(), v.string());

const run = v.object({
  start: v.object({ state: v.string(), variables: literals }),
  run: v.array(
    v.object({
      transition: v.pipe(v.number(), v.integer(), v.minValue(-1)),
      from: v.string(),
      to: v.string(),
      event: v.string(),
      params: literals,
      line: index,
      unit: v.optional(index),
      file: v.optional(v.string()),
      components: v.optional(v.array(v.object({ name: v.string(), line: index, file: v.optional(v.string()) }))),
      variables: v.optional(literals),
      ruledOut: v.optional(literals),
    }),
  ),
  observation: v.array(v.object({ event: v.optional(v.string()), values: v.array(v.string()) })),
});

const witness = v.object({
  ...run.entries,
  secretAt: index,
  swapped: v.optional(v.literal(true)),
  ruledOut: v.optional(literals),
  candidates: v.optional(v.string()),
  holders: v.optional(v.array(v.object({ name: v.string(), state: v.string() }))),
});

const strings = v.array(v.string());

const values = v.object({
  count: v.optional(v.pipe(v.string(), v.regex(/^(\d+|infinite)$/))),
  condition: v.optional(v.string()),
  listed: v.optional(v.array(literals)),
});

const narrowing = v.object({
  variables: strings,
  fixed: v.boolean(),
  possible: v.pipe(v.array(values), v.nonEmpty()),
  bits: v.optional(v.number()),
});

const explanation = v.object({
  values: v.optional(narrowing),
  leftOut: v.optional(strings),
  focus: v.optional(v.array(v.object({ name: v.string(), index }))),
  possible: v.array(v.object({ states: strings, cover: strings })),
  coverEndsAt: index,
  nearest: v.optional(v.object({ ...run.entries, agrees: index })),
  refusals: v.array(v.object({ from: v.string(), event: v.string(), values: literals, line: index })),
});

const picture = v.object({
  nodes: v.array(v.object({ label: v.string(), secret: v.optional(v.picklist(['wholly', 'partly'])) })),
  edges: v.array(v.object({ from: index, to: index, labels: strings })),
  note: v.optional(v.string()),
});

const repair = v.object({
  hide: v.array(v.object({ event: v.string() })),
  tighten: v.array(v.object({ location, event: v.string(), condition: v.string() })),
  emptied: strings,
  stuck: v.optional(strings),
  rewrite: v.optional(
    v.array(
      v.object({
        location,
        from: strings,
        event: v.string(),
        set: v.object({
          event: v.optional(v.string()),
          to: v.optional(v.string()),
          guard: v.optional(v.string()),
          update: v.optional(literals),
        }),
        like: v.optional(v.object({ location })),
      }),
    ),
  ),
});

/** What the renderers rely on. Other fields pass through untouched, so a report from a later release loses nothing. */
const schema = v.object({
  version: v.literal(1),
  shard: v.optional(
    v.pipe(
      v.object({ index, count: index }),
      v.check((shard) => parseShard(`${shard.index}/${shard.count}`) !== undefined, 'the shard is impossible'),
    ),
  ),
  results: v.array(
    v.object({
      file: v.string(),
      check: v.string(),
      property: v.picklist([...PROPERTIES, ...ODDS_PROPERTIES]),
      verdict: v.picklist(['opaque', 'leak', 'unknown']),
      expect: v.optional(v.literal('leak')),
      location,
      witness: v.optional(witness),
      k: v.optional(index),
      figure: v.optional(figure),
      baseFigure: v.optional(figure),
      odds: v.optional(odds),
      tested: v.optional(v.string()),
      explanation: v.optional(explanation),
      evidence: v.optional(v.object({ secret: witness, cover: run })),
      notes: v.optional(v.array(v.object({ message: v.string() }))),
      picture: v.optional(picture),
      repair: v.optional(repair),
      fix: v.optional(repair),
      openedBy: v.optional(v.array(v.object({ file: v.string(), location }))),
      stats: v.object({ milliseconds: v.number() }),
    }),
  ),
  diagnostics: v.array(
    v.object({
      file: v.string(),
      severity: v.picklist(['error', 'warning']),
      code: v.string(),
      message: v.string(),
      location,
      frame: v.optional(v.string()),
    }),
  ),
});

/** Reads what `--format json` wrote. */
export function readReport(file: string): Report {
  let data: unknown;
  try {
    data = JSON.parse(decode(fromDisk(process.cwd())(file), file).text);
  } catch (error) {
    throw new UsageError(`Cannot read the report ${file}: ${(error as Error).message}`);
  }
  const issue = v.safeParse(schema, data, { abortEarly: true }).issues?.[0];
  if (issue)
    throw new UsageError(
      `${file} is not a report of efa check: at ${v.getDotPath(issue) ?? 'the top'}, ${issue.message}.`,
    );
  for (const result of (data as Report).results) attachLegend(result);
  return data as Report;
}
