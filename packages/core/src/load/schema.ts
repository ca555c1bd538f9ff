// The shape of a model file. Validation and the JSON Schema for editors both come from here.
import * as v from 'valibot';
import { ACCEPTABLE } from '../diagnostic.js';
import { ODDS_PROPERTIES, PROPERTIES } from '../model/model.js';

// We read every scalar as text, but an editor's YAML and a program's literals have numbers and Booleans.
const text = v.union([v.string(), v.number(), v.boolean()], 'text');
export const expression = v.union(text.options, 'an expression');
export const names = v.union([...text.options, v.array(text)], 'a name or a list of names');

type Text = string | number | boolean;
type TypeDefinition = string | Text[] | { [field: string]: TypeDefinition };
type ValueDefinition = Text | ValueDefinition[] | { [field: string]: ValueDefinition };

export const type: v.GenericSchema<TypeDefinition> = v.union(
  [
    v.string(),
    v.array(text),
    v.record(
      v.string(),
      v.lazy(() => type),
    ),
  ],
  'a type, such as int, 0..9, [red, green], 4 of bool or { word: string }',
);
/** An expression, or an array, a set, a map or a record that is written out as data. */
export const value: v.GenericSchema<ValueDefinition> = v.union(
  [
    ...text.options,
    v.array(v.lazy(() => value)),
    v.record(
      v.string(),
      v.lazy(() => value),
    ),
  ],
  'an expression',
);

const number = v.union([v.number(), v.string()], 'a number or a constant');
const flag = v.union([v.boolean(), v.literal('true'), v.literal('false')], 'true or false');
export const ranges = v.union([v.string(), v.array(v.string())], 'a range, such as i in 0..3, or a list of ranges');

const about = <T extends v.GenericSchema>(description: string, schema: T) => v.pipe(schema, v.description(description));
const optional = <T extends v.GenericSchema>(description: string, schema: T) => v.optional(about(description, schema));
const mapOf = <T extends v.GenericSchema>(schema: T) => v.record(v.string(), schema, 'a mapping');
const listOf = <T extends v.GenericSchema>(schema: T) => v.union([v.array(schema), schema]);

const combination = v.record(v.string(), names);
const selection = v.union(
  [...text.options, v.array(v.union([text, combination])), combination],
  'a state or a list of states',
);

export const transition = v.strictObject({
  for: optional('One copy for each index in a range, as in i in 0..N - 1. Names may hold it: request[i].', ranges),
  from: about('The state it leaves. With a list, there is one transition from each.', names),
  to: about('The state it enters.', text),
  event: about('The event it performs.', text),
  guard: optional("When it can fire: a predicate over the event's parameters and the variables.", expression),
  update: optional('New values of variables. All read the old values.', mapOf(value)),
  weight: optional('How likely it is beside other transitions: a positive constant, such as 4 or 1/3.', expression),
});

export const observer = v.strictObject({
  events: optional('The events whose names are seen: all (the default), none, or a list.', names),
  values: optional('A predicate over x: a value is seen where it holds. Default: true.', expression),
  params: optional('The same for one parameter, named event.parameter. Wins over values.', mapOf(expression)),
  knows: optional('The variables, items or fields whose start values the intruder knows.', names),
});

export const pair = v.strictObject({
  from: about('The initial states in which a run begins.', selection),
  to: about('The states in which it ends.', selection),
});

export const check = v.strictObject({
  name: optional('Shown in reports. Default: the property.', text),
  property: about(
    'What the intruder must never be sure of, or must have poor odds of.',
    v.picklist([...PROPERTIES, ...ODDS_PROPERTIES]),
  ),
  k: optional(
    'For k-step and strong-k-step: for how many units the secret must hold. For anonymity: how many values must stay possible (default 2).',
    v.union([v.number(), v.string()], 'a whole number or a constant'),
  ),
  within: optional(
    'For guessing and deniability: how many units the intruder sees. Deniability defaults to any number.',
    number,
  ),
  atMost: optional('For guessing: the greatest probability with which the intruder may name the secret.', number),
  ratio: optional(
    'For deniability: how many times likelier one secret may make an observation than another. Default: 1.',
    number,
  ),
  secret: optional('The secret states.', selection),
  secretWhen: optional('Narrows secret by a predicate over the variables.', expression),
  nonSecret: optional('The states that count as cover. Default: all that is not secret.', selection),
  nonSecretWhen: optional('Narrows nonSecret by a predicate over the variables.', expression),
  bothWays: optional('Asks the same again with the secret and its cover swapped.', flag),
  secretValue: optional(
    'The secret: variables, for their values at the start, and event.parameter, for its values during the run.',
    names,
  ),
  secretEvents: optional(
    'In place of secretValue: the events of which the intruder must not learn that any happened.',
    names,
  ),
  mayLearn: optional(
    'What the design means to tell: expressions over the secret variables and event.parameter.',
    v.union([...text.options, v.array(text)], 'an expression or a list of expressions'),
  ),
  secretPairs: optional('The first and last states of secret runs.', listOf(pair)),
  nonSecretPairs: optional('The first and last states of their covers. Default: any other pair.', listOf(pair)),
  observer: optional("What this check's intruder sees and knows. It replaces the model's observer, whole.", observer),
  expect: optional('With leak, the check passes if it leaks and fails if it does not.', v.picklist(['opaque', 'leak'])),
});

export type CheckKey = keyof typeof check.entries;
export type CheckFields = { readonly [key in CheckKey]?: unknown };

const automaton = {
  states: optional('All states. Default: those that initial and transitions name.', names),
  initial: about('The states a run can start in.', names),
  marked: optional('Accepting states. They play no part in opacity.', names),
  transitions: about('The steps the system can take.', listOf(transition)),
};

export const component = v.strictObject({
  for: optional(
    'One copy for each index in a range, as in i in 0..N - 1. The copies are named client[0] and so on.',
    ranges,
  ),
  role: optional(
    'A specification that blocks an uncontrollable event of the plant draws a warning. Default: plant.',
    v.picklist(['plant', 'specification']),
  ),
  events: optional('Further events that need this component, and that it therefore blocks.', names),
  ...automaton,
});

export const importedComponent = v.strictObject({
  import: about('A file that holds this component, by its path from this one.', names),
  role: component.entries.role,
  events: component.entries.events,
});

export const warning = v.picklist(ACCEPTABLE);

export const model = v.strictObject({
  $schema: v.optional(v.string('text')),
  name: optional('The name of the model.', text),
  description: optional('What the model stands for.', text),
  tested: optional('How far the model was held against the system. Each opaque verdict repeats it.', text),
  import: optional('A file that holds the system, by its path from this one.', names),
  constants: optional('Names for values.', mapOf(value)),
  types: optional('Names for types.', mapOf(type)),
  events: optional('Each event, with its parameters in order.', mapOf(v.nullable(mapOf(type)))),
  variables: optional('What the system remembers. Variables are never seen.', mapOf(type)),
  initially: optional('A predicate that the variables satisfy at the start. Default: true.', expression),
  ...v.partial(v.object(automaton)).entries,
  components: optional(
    'Automata that take the events they share together. They replace initial and transitions.',
    mapOf(v.union([component, importedComponent])),
  ),
  oneOf: optional(
    'Files by name: the system is one of them, throughout. They replace initial and transitions.',
    mapOf(v.string('the path of a file')),
  ),
  sharedEventsOnly: optional('With oneOf: leaves out the seen events that some alternative lacks.', flag),
  controllable: optional(
    'The events whose transitions efa repair may change: all (the default), none, or a list.',
    names,
  ),
  cannotHide: optional(
    'What efa repair must not hide: all, none (the default), or a list of events and event.parameter.',
    names,
  ),
  random: optional(
    'The variables whose start values are drawn uniformly, and as event.parameter the values that are.',
    names,
  ),
  inputs: optional('The events that the intruder sends, and as event.parameter the values that it chooses.', names),
  observer: optional('What the intruder sees. Default: everything.', observer),
  checks: optional('The secrets to check.', listOf(check)),
  accept: optional('The codes of warnings that are not to be given for this model.', listOf(warning)),
});

/** A model as a file or a program spells it. */
export type ModelDefinition = v.InferInput<typeof model>;

/** Mappings, and lists of mappings or of keywords, are validated part by part as they are read, so that one fault hides no other. */
export function isNested(schema: v.GenericSchema): boolean {
  if ('wrapped' in schema) return isNested(schema.wrapped as v.GenericSchema);
  if (schema.type === 'union' && 'options' in schema)
    return (schema.options as v.GenericSchema[]).some(
      ({ type: kind }) => kind === 'strict_object' || kind === 'picklist',
    );
  return schema.type === 'record' || schema.type === 'strict_object';
}

/** A model has all keys of one of these sets. */
export const REQUIRED = {
  plain: ['initial', 'transitions'],
  composed: ['components'],
  importing: ['import'],
  alternatives: ['oneOf'],
} as const;
