// For the other efa packages, which pin this one's exact version. Nothing here is promised to anyone else.

// Limits on work and on input
export { Budget, GaveUp, TOO_HARD, gaveUp, hostOf, noVerdict, unlessTooHard } from './budget.js';
export type { Limits } from './budget.js';
export { LIMITS } from './limits.js';

// Diagnostics
export { FILE_START, isError, unaccepted, warningAt } from './diagnostic.js';
export { didYouMean } from './suggest.js';

// Types and values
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
export * as rational from './expression/rational.js';
export { LAST_CODE_POINT, parseRegex } from './expression/regex.js';
export type { Regex } from './expression/regex.js';

// Compound values, and their leaves in reports
export { declaredName } from './expression/data-types.js';
export { byVariable, factsOf, someValues, spreadValues, wholeValues } from './expression/literals.js';

// Terms: reading, building, evaluating and printing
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
export { formatForReading } from './expression/print.js';

// Checks, and the keys of the language
export { ODDS_PROPERTIES, PROPERTIES } from './model/model.js';
export { KEYS, isAboutOdds, isOfInitialStates } from './load/keys.js';
export { hasHiddenDraw, hasOdds } from './model/chance.js';
export { ROLES } from './load/roles.js';
export { observedBy } from './model/observed.js';

// Sets of configurations
export {
  EVERYWHERE,
  NOWHERE,
  inStates,
  intersection,
  memberOf,
  outside,
  predicateOf,
  regionsOf,
  union,
  where,
} from './model/region.js';
export type { Region } from './model/region.js';

// Concrete runs
export { assign, eventOf, isInitial, literalsOf, outgoing, unitOf } from './model/run.js';
export { turnBack } from './model/reverse.js';

// Components and their product
export { labelOf, labelsIn, nameOfTuple, participantsOf, partsOf, transitionOf } from './model/network.js';
export type { Factor, JointRun, JointStep, Move, Network } from './model/network.js';
export { compose, joinOf, transitionsOf } from './model/compose.js';
export { Product, limitsOf } from './model/product.js';

// Components whose product is not built
export { uncomposedOf, canList, packed, unpacked } from './model/uncomposed.js';
export type { Uncomposed } from './model/uncomposed.js';
export { Encoding, predicateOfSelector, stateVariableOf } from './model/encoding.js';
export { MOST_IN_FULL, MOST_NAMED, coneOf, listable } from './model/cone.js';
export type { Cone } from './model/cone.js';
export { keptTo, mayBeTaken, maySilence } from './model/possible.js';
export { holdersAlone } from './model/alone.js';

// Readers of other tools' files
export { loadWith, parseOwnFormat } from './load/load.js';
export type { Parse } from './load/import.js';
export type { Document } from './load/document.js';
export { decode } from './load/decode.js';
export { Source } from './load/source.js';
