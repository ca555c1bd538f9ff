/** Past these a file is refused. They lie well above real use and keep any input from hanging or overflowing the stack. */
export const LIMITS = {
  fileBytes: 128 * 1024 * 1024,
  /** Keys and items of YAML or JSON, words of a generator, and thrice the tags of XML or the lines of other files. */
  fileItems: 12_000_000,
  expressionLength: 1_000_000,
  /** Of its value: a few constants could otherwise square a number until memory is full. */
  constantLength: 10_000,
  documentDepth: 100,
  /** Nodes that aliases may add to a YAML document. */
  aliasExpansion: 10_000_000,
  expressionDepth: 200,
  parametersPerEvent: 256,
  /** Of one array, and of the parameters of one event. */
  arrayItems: 10_000,
  arrayLevels: 8,
  /** Terms that arrays, ranges and copies may add to a model. */
  expansion: 2_000_000,
  /** Of a computed item, set or list, written out. Each one within another multiplies it. */
  itemTerms: 100_000_000,
  bitsWidth: 4096,
  importDepth: 16,
  /** Components and alternatives that one model takes from files, at all depths. */
  importedPieces: 1000,
  /** Past ten components it falls in proportion, since each state names them all. */
  productStates: 1_000_000,
  productTransitions: 2_000_000,
  /** Of all the names of a product's states. */
  productCharacters: 1_000_000_000,
  /** Transitions of components, counted once for each distinct way in which they are taken together. */
  productParts: 100_000_000,
  diagnosticsPerFile: 200,
} as const;
