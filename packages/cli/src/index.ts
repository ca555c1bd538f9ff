export { checkFiles } from './check-files.js';
export type { CheckFilesOptions } from './check-files.js';
export type { Report } from './report.js';
