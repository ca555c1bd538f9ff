// For the other efa packages, which pin this one's exact version. Nothing here is promised to anyone else.
export { FILE_START, isError } from './diagnostic.js';
export * from './expression/build.js';
export { codePoints, evaluate } from './expression/evaluate.js';
export type { Assignment } from './expression/evaluate.js';
export * as rational from './expression/rational.js';
export { LAST_CODE_POINT, parseRegex } from './expression/regex.js';
export type { Regex } from './expression/regex.js';
export * from './expression/term.js';
export { compileExpression } from './expression/typecheck.js';
export * from './expression/types.js';
export { LIMITS } from './limits.js';
export { PROPERTIES } from './model/model.js';
export * from './model/run.js';
export { didYouMean } from './suggest.js';
export { seenBy } from './model/transform.js';
export { decode } from './load/decode.js';
