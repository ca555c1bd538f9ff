export { checkFiles } from './check-files.js';
export type { CheckFilesOptions } from './check-files.js';
export type { Finding, Report } from './report.js';
export type { Shard } from './shard.js';
