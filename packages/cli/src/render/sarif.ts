import { createHash } from 'node:crypto';
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import type { Diagnostic, Property } from '@efa/core';
import { isAboutOdds } from '@efa/core/internal';
import type { Witness } from '@efa/opacity';
import { PROPERTIES } from '@efa/opacity/internal';
import type * as Sarif from 'sarif';
import { mostPressingFirst, statusOf } from '../report/report.js';
import type { Finding, Place, Report } from '../report/report.js';
import { VERSION } from '../version.js';
import { FAILURES, levelOf, messageOf } from './annotations.js';
import { printable, toJson } from './escape.js';
import { ODDS_RULES } from './odds.js';
import { passagesOf, startText, stepsBetween } from './run.js';
import { STATUS_WORDS, clip, detailsOf, titleOf } from './words.js';

// GitHub's limits for an upload.
const MAX_RESULTS = 25_000;
const MAX_GZIPPED_BYTES = 10_000_000;
const MAX_FLOW_STEPS = 1000;
const MAX_UNFOLDED_STEPS = 50;

function wordsFor(kind: string, name: Property): [short: string, help: string] {
  switch (kind) {
    case 'leak':
      if (isAboutOdds(name)) return ODDS_RULES[name];
      return [
        `An intruder can learn ${PROPERTIES[name].learns}`,
        'Follow the run, then make a cover run look the same, or hide what differs. "efa check" reproduces it.',
      ];
    case 'missing-leak':
      return ['A check that expects a leak has none', 'If the leak is mended, remove "expect: leak".'];
    case 'unknown':
      return ['A check was neither proved nor refuted', 'The message gives the reason and what may help.'];
    default:
      return [`A problem in a model file (${name})`, 'The message says what is wrong. "efa check" shows the line.'];
  }
}

function rule(id: string): Sarif.ReportingDescriptor {
  const [kind, name] = id.split('/') as [string, Property];
  const [short, help] = wordsFor(kind, name);
  const tags = kind === 'leak' ? { properties: { tags: ['security', 'external/cwe/cwe-203'] } } : {};
  return {
    id,
    shortDescription: { text: short },
    fullDescription: { text: `${short}. ${help}` },
    help: { text: help },
    ...tags,
  };
}

/** Brackets would make links, and braces placeholders. */
const message = (text: string): Sarif.Message => ({ text: text.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&') });

function locationOf({ file, location: { line, column, endColumn } }: Place, text?: string): Sarif.Location {
  const uri = isAbsolute(file)
    ? pathToFileURL(file).href
    : printable(file).split('/').map(encodeURIComponent).join('/');
  const region = { startLine: line, startColumn: column, ...(endColumn && { endColumn }) };
  return {
    physicalLocation: { artifactLocation: { uri }, region },
    ...(text && { message: message(printable(clip(text, 600))) }),
  };
}

function flowOf(finding: Finding, witness: Witness): Sarif.CodeFlow {
  const passages = [{ first: 0, last: 0, text: startText(witness) }, ...passagesOf(witness, MAX_UNFOLDED_STEPS)];
  const kept = MAX_FLOW_STEPS / 2;
  const whole = passages.length <= MAX_FLOW_STEPS;
  const locations = (whole ? passages : [...passages.slice(0, kept), ...passages.slice(-kept)]).map(
    ({ first, text }): Sarif.ThreadFlowLocation => {
      const step = witness.run[first - 1];
      const place = step ? { file: step.file ?? finding.file, location: { line: step.line, column: 1 } } : finding;
      return {
        location: locationOf(place, text),
        executionOrder: first,
        importance: first === witness.secretAt ? 'essential' : 'important',
      };
    },
  );
  const note = whole ? '' : `, without ${stepsBetween(passages, kept)} steps in its middle`;
  return { message: { text: `The run that gives the secret away${note}` }, threadFlows: [{ locations }] };
}

/** By names, never by lines or witnesses, so that it outlives edits around it. */
function fingerprinter(): (...identity: string[]) => Record<string, string> {
  const seen = new Map<string, number>();
  return (...identity) => {
    const key = JSON.stringify(identity);
    seen.set(key, (seen.get(key) ?? 0) + 1);
    const hash = `${createHash('sha256').update(key).digest('hex').slice(0, 32)}:${seen.get(key)}`;
    // Not primaryLocationLineHash: upload-sarif computes that itself, and warns of any other value.
    return { 'efaIdentity/v1': hash };
  };
}

function resultsOf({ results, diagnostics }: Report): Sarif.Result[] {
  const fingerprint = fingerprinter();
  const prints = new Map(
    results.map((finding) => [finding, fingerprint(finding.file, finding.check, finding.property)]),
  );
  const ofFinding = (finding: Finding): Sarif.Result[] => {
    const level = levelOf(finding, new Set(FAILURES));
    if (!level) return [];
    const status = statusOf(finding);
    const { witness, openedBy } = finding;
    const result: Sarif.Result = {
      ruleId: `${finding.verdict === 'leak' ? 'leak' : status}/${finding.property}`,
      level: level === 'notice' ? 'note' : level,
      message: message(
        messageOf((most) => [`${STATUS_WORDS[status]}: ${titleOf(finding)}`, ...detailsOf(finding, most)]),
      ),
      locations: [locationOf(finding)],
      partialFingerprints: prints.get(finding)!,
      ...(finding.figure && { properties: { figure: finding.figure } }),
      ...(witness && { codeFlows: [flowOf(finding, witness)] }),
      ...(openedBy && {
        relatedLocations: openedBy.map((place, id) => ({ id, ...locationOf(place, 'This change opens the leak.') })),
      }),
    };
    return [result];
  };
  const ofDiagnostic = (diagnostic: Diagnostic): Sarif.Result => ({
    ruleId: `model/${diagnostic.code}`,
    level: diagnostic.severity,
    message: message(printable(diagnostic.message)),
    locations: [locationOf(diagnostic)],
    partialFingerprints: fingerprint(diagnostic.file, diagnostic.code, diagnostic.message),
  });
  return [...mostPressingFirst(results).flatMap(ofFinding), ...diagnostics.map(ofDiagnostic)];
}

export function renderSarif(report: Report): string {
  const all = resultsOf(report);
  for (let results = all.slice(0, MAX_RESULTS); ; results = results.slice(0, results.length >> 1)) {
    const rules = [...new Set(results.map(({ ruleId }) => ruleId!))].map(rule);
    const cut: Sarif.Notification = {
      level: 'warning',
      message: { text: `${all.length - results.length} results were cut to fit GitHub's limits.` },
    };
    const invocation = {
      executionSuccessful: true,
      toolExecutionNotifications: results.length < all.length ? [cut] : [],
    };
    const log: Sarif.Log = {
      $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
      version: '2.1.0',
      runs: [
        {
          tool: { driver: { name: 'efa', version: VERSION, rules } },
          invocations: [invocation],
          columnKind: 'utf16CodeUnits',
          results,
        },
      ],
    };
    const text = toJson(log);
    if (text.length < MAX_GZIPPED_BYTES / 4 || gzipSync(text).length <= MAX_GZIPPED_BYTES) return text;
  }
}
