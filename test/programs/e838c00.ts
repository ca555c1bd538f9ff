// A program that was written against the release e838c00, and names all that it exported. It must keep compiling and running, so never edit it.
import { checkFiles, type CheckFilesOptions, type Finding, type Report } from '@efa/cli';
import { defineModel, type Diagnostic, type ModelDefinition } from '@efa/core';
import { convert, diagramOf, readModel, toMermaid, type Target } from '@efa/formats';
import { check, lint, passed, type CheckOptions, type Verdict } from '@efa/opacity';

export { run } from '@efa/action';
export {
  Undecided,
  createAlgebra,
  type Algebra,
  type AlgebraOptions,
  type Cell,
  type Family,
  type Predicate,
  type Program,
  type Sample,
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
  type Explanation,
  type Interpretation,
  type Knowledge,
  type Progress,
  type Proposal,
  type Reason,
  type Refusal,
  type RepairOptions,
  type Repairs,
  type Result,
  type Separation,
  type Verdict,
  type Witness,
  type WitnessStep,
  type WitnessUnit,
} from '@efa/opacity';

const options: CheckFilesOptions = {
  cwd: '.',
  timeout: 60,
  jobs: 1,
  shard: { index: 1, count: 1 },
  signal: new AbortController().signal,
};
const report: Report = await checkFiles(['a.efa.yaml'], options);
const finding: Finding = report.results[0]!;
const verdict: Verdict = finding.verdict;
console.log(verdict, finding.witness?.observation[0]?.values[0]); // → leak "777"

const definition: ModelDefinition = {
  initial: 'start',
  transitions: [
    { from: 'start', to: 'secret', event: 'go' },
    { from: 'start', to: 'cover', event: 'go' },
  ],
  checks: [{ property: 'current-state', secret: 'secret' }],
};
const model = defineModel(definition);
const limits: CheckOptions = { timeout: 60 };
const warnings: readonly Diagnostic[] = await lint(model);
console.log((await check(model, limits)).every(passed), Array.isArray(warnings)); // → true true

const [plant, target]: [string, Target] = ['1\nidle 0 1\nwait idle c o\n', 'json'];
console.log(JSON.parse(convert(plant, target, { file: 'a.fsm' }).text!).states[0]); // → idle
console.log(toMermaid(diagramOf(readModel(plant, { file: 'a.fsm' }).model!)).includes('wait')); // → true
