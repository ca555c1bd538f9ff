export { convert, readModel } from './convert.js';
export type { Target } from './convert.js';
