// A program that was written against the release 14ed208, and names all that it exported. It must keep compiling and running, so never edit it.
import { checkFiles, type CheckFilesOptions } from '@efa/cli';
import { loadModel, type Model } from '@efa/core';
import { check, type Result } from '@efa/opacity';
import { TestingError, learn, type LearnOptions, type Learned, type System, type World } from '@efa/testing';

export { run } from '@efa/action';
export {
  Undecided,
  createAlgebra,
  type Algebra,
  type AlgebraOptions,
  type Cell,
  type Count,
  type Family,
  type Predicate,
  type Program,
  type Sample,
  type ValueSet,
} from '@efa/algebra';
export { checkFiles, type CheckFilesOptions, type Finding, type Report, type Shard } from '@efa/cli';
export {
  ModelError,
  defineModel,
  fire,
  formatTerm,
  leaksIfHalts,
  loadModel,
  observationOf,
  opaqueIfHalts,
  replay,
  reverse,
  toEfa,
  toStepLengthOne,
  type Check,
  type Component,
  type Configuration,
  type CounterMachine,
  type Diagnostic,
  type DiagnosticCode,
  type Disclosure,
  type Event,
  type Instruction,
  type LoadOptions,
  type Loaded,
  type Location,
  type Model,
  type ModelDefinition,
  type Parameter,
  type Part,
  type Property,
  type Rational,
  type Run,
  type Sort,
  type StatePair,
  type Step,
  type Term,
  type Transition,
  type Type,
  type Unit,
  type Update,
  type Value,
  type Variable,
} from '@efa/core';
export {
  convert,
  diagramOf,
  readModel,
  toDot,
  toMermaid,
  toSvg,
  type Diagram,
  type DiagramEdge,
  type DiagramNode,
  type DiagramOptions,
  type Target,
} from '@efa/formats';
export {
  buildObserver,
  estimate,
  findNondeterminism,
  inDataLanguage,
  inFlatDataLanguage,
  inLanguage,
  observableTransitions,
  randomRun,
  runOf,
  type Datum,
  type LanguageOptions,
  type Nondeterminism,
  type ObservableTransition,
  type Observer,
  type Occurrence,
  type SymbolicUnit,
} from '@efa/observer';
export {
  check,
  interpret,
  lint,
  passed,
  repair,
  separate,
  type CheckOptions,
  type Evidence,
  type Explanation,
  type Interpretation,
  type Knowledge,
  type Narrowing,
  type NearestCover,
  type Note,
  type Progress,
  type Proposal,
  type Reason,
  type Refusal,
  type RepairOptions,
  type Repairs,
  type Result,
  type Rewrite,
  type Separation,
  type Values,
  type Verdict,
  type Witness,
  type WitnessStep,
  type WitnessUnit,
} from '@efa/opacity';
export {
  TestingError,
  conform,
  fromXState,
  learn,
  matchSnapshot,
  reproduce,
  type ConformOptions,
  type Conformance,
  type LearnOptions,
  type Learned,
  type ModelledSystem,
  type ModelledWorld,
  type Progress as LearningProgress,
  type Reply,
  type ReproduceOptions,
  type Reproduction,
  type System,
  type World,
  type XStateModel,
  type XStateOptions,
} from '@efa/testing';

let total = 0;
const options: CheckFilesOptions = { memory: 1000, onProgress: (progress) => void (total = progress.total) };
const { results } = await checkFiles(['a.efa.yaml'], options);
console.log(results[0]?.verdict, total <= 1); // → leak true

const world =
  (answer: string): World =>
  (): System => ({ step: () => answer });
const learning: LearnOptions = { worlds: { a: world('yes'), b: world('no') }, inputs: ['ask'] };
const { yaml }: Learned = await learn(learning);
const model: Model = loadModel(yaml).model!;
const verdicts: Result[] = await check(model);
console.log(verdicts[0]?.verdict); // → leak

const failure: unknown = await learn({ worlds: {}, inputs: [] }).catch((error: unknown) => error);
console.log(failure instanceof TestingError); // → true
