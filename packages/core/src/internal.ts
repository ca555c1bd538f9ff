// For the other efa packages, which pin this one's exact version. Nothing here is promised to anyone else.
export { Budget, GaveUp, TOO_HARD, gaveUp, hostOf, noVerdict, unlessTooHard } from './budget.js';
export type { Limits } from './budget.js';
export { FILE_START, isError, unaccepted, warningAt } from './diagnostic.js';
export {
  and,
  apply,
  defined,
  equal,
  exists,
  folded,
  holds,
  not,
  number,
  or,
  substitute,
  within,
} from './expression/build.js';
export { codePoints, evaluate, operate } from './expression/evaluate.js';
export type { Assignment } from './expression/evaluate.js';
export * as rational from './expression/rational.js';
export { LAST_CODE_POINT, parseRegex } from './expression/regex.js';
export type { Regex } from './expression/regex.js';
export {
  FALSE,
  TRUE,
  argumentsOf,
  conjuncts,
  constant,
  freeVariables,
  isFalse,
  isQuantified,
  isTrue,
  mentions,
  perTerm,
  reference,
  referenceTo,
  treeSize,
} from './expression/term.js';
export type { Application, Constant, Operator, Reference } from './expression/term.js';
export {
  allValues,
  defaultValue,
  formatType,
  formatValue,
  hasType,
  isBits,
  isIdentifier,
  parseValue,
  sameValue,
  sizeOf,
  sortOf,
  valueAt,
  widthOf,
} from './expression/types.js';
export { LIMITS } from './limits.js';
export { apartOf, canList, packed, unpacked, withChecks, withoutProduct } from './model/apart.js';
export type { Apart } from './model/apart.js';
export { compose, joinOf, transitionsOf } from './model/compose.js';
export { Encoding, predicateOfSelector, stateVariableOf } from './model/encoding.js';
export { labelOf, labelsIn, labelsOf, nameOfTuple, participantsOf, partsOf, transitionOf } from './model/network.js';
export type { Factor, JointRun, JointStep, Move, Network } from './model/network.js';
export { Product, limitsOf } from './model/product.js';
export { PROPERTIES } from './model/model.js';
export {
  EVERYWHERE,
  NOWHERE,
  inStates,
  intersection,
  memberOf,
  outside,
  predicateOf,
  regionsOf,
  statesAround,
  union,
  where,
} from './model/region.js';
export type { Region } from './model/region.js';
export { turnBack } from './model/reverse.js';
export { assign, eventOf, fire, isInitial, literalsOf, outgoing, unitOf } from './model/run.js';
export { didYouMean } from './suggest.js';
export { seenBy } from './model/transform.js';
export type { TypedFile } from './load/link/typed-file.js';
export { declaredName, formatDataType } from './expression/data-types.js';
export { respelled } from './expression/paths.js';
export { byVariable, factsOf, someValues, spreadValues, wholeValues } from './expression/literals.js';
export { printTerm } from './expression/print.js';
export { buildModel, loadedOf } from './load/build.js';
export { fromProgram } from './load/import.js';
export { decode } from './load/decode.js';
export type { Document } from './load/document.js';
export type { Parse } from './load/import.js';
export { loadWith, parseOwnFormat } from './load/load.js';
export { Source } from './load/source.js';
export { isMapping } from './load/yaml.js';
export { KEYS, isOfInitialStates } from './load/keys.js';
export { ROLES } from './load/roles.js';
export { MOST_IN_FULL, MOST_NAMED, excerptOf, listable } from './model/excerpt.js';
export type { Excerpt } from './model/excerpt.js';
export { keptTo, mayBeTaken, maySilence } from './model/possible.js';
export { holdersAlone } from './model/alone.js';
export { formatForReading } from './expression/print.js';
export { observedBy } from './model/observed.js';
