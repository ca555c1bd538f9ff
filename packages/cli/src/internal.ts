// For the action, which is built with this exact version. Nothing here is promised to anyone else.
export { checkLoaded } from './run/findings.js';
export { discover, relativePath } from './run/discover.js';
export { isModelName } from './run/model-name.js';
export { fromDisk, isInside } from './run/files.js';
export type { ReadFile } from './run/files.js';
export { DEFAULT_FAILURES, FAILURES, annotationsOf, rangeOf, withinQuota } from './render/annotations.js';
export type { Annotation, Failure } from './render/annotations.js';
export { logSafe, printable, toJson } from './render/escape.js';
export { renderText } from './render/text.js';
export { isHarmless, statusOf } from './report/report.js';
export type { Finding, Place, Report } from './report/report.js';
export { DEFAULT_TIMEOUT, Pool, withPool } from './run/workers/pool.js';
export { renderMarkdown } from './render/markdown.js';
export { renderSarif } from './render/sarif.js';
export { SHARD_SYNTAX, inShard, parseShard } from './run/shard.js';
export type { Shard } from './run/shard.js';
export { weakerProperty } from '@efa/opacity/internal';
