// The parts of the loader that @efa/language reads a file with, errors and all. Nothing here is promised to anyone else.
export { formatDataType } from './expression/data-types.js';
export type { DataType } from './expression/data-types.js';
export { ARITY } from './expression/inference.js';
export { QUANTIFIERS } from './expression/parse.js';
export type { Span } from './expression/tokenize.js';
export { KEYWORDS, isIdentifier } from './expression/types.js';
export { Declarations } from './load/declarations.js';
export type { Namespace } from './load/declarations.js';
export type { Part, Path } from './load/document.js';
export { expressionText } from './load/expression-text.js';
export { Loader } from './load/files.js';
export { fromProgram, openDocument, readImport } from './load/import.js';
export { Reader, nameOf } from './load/reader.js';
export * as schema from './load/schema.js';
export { BASIC_TYPES } from './load/types.js';
export { isMapping } from './load/yaml.js';
export type { YamlDocument } from './load/yaml.js';
