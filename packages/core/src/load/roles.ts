// The role of every key of the model language. The action's `only-new` lets a pull request change the system freely, and
// warns of a change to the question unless it is shown to ask at least as much.
import type * as schema from './schema.js';

export type Role = 'system' | 'question';

type Roles<Mapping extends { entries: object }> = Readonly<Record<keyof Mapping['entries'], Role>>;

/**
 * A new key takes one line here. The action compares loaded models, and any field in them that is not named after a `system`
 * key counts as part of the question. So a `question` key must leave a trace in the model, which a row in the action's
 * `edited-models.ts` tests. Until it gets a comparison in `questions/weakenings.ts` there, every change to it warns.
 */
export const ROLES: {
  readonly model: Roles<typeof schema.model>;
  readonly component: Roles<typeof schema.component> & Roles<typeof schema.importedComponent>;
  readonly transition: Roles<typeof schema.transition>;
  readonly observer: Roles<typeof schema.observer>;
  readonly check: Roles<typeof schema.check>;
  readonly pair: Roles<typeof schema.pair>;
} = {
  model: {
    $schema: 'system',
    name: 'system',
    description: 'system',
    tested: 'system',
    // These three are filled in on loading, so a change to them shows in the keys that use them.
    import: 'system',
    constants: 'system',
    types: 'system',
    events: 'system',
    states: 'system',
    marked: 'system',
    transitions: 'system',
    components: 'system',
    // Like a weight, it says what the system does. The action holds the figure that results against the base's.
    random: 'system',
    controllable: 'system',
    cannotHide: 'system',
    // These four say which secrets are possible, and which starts can cover them.
    variables: 'question',
    initially: 'question',
    initial: 'question',
    oneOf: 'question',
    sharedEventsOnly: 'question',
    inputs: 'question',
    observer: 'question',
    checks: 'question',
    accept: 'question',
  },
  component: {
    import: 'system',
    for: 'system',
    role: 'system',
    events: 'system',
    states: 'system',
    marked: 'system',
    transitions: 'system',
    initial: 'question',
  },
  transition: {
    for: 'system',
    from: 'system',
    to: 'system',
    event: 'system',
    guard: 'system',
    update: 'system',
    weight: 'system',
  },
  observer: {
    events: 'question',
    values: 'question',
    params: 'question',
    knows: 'question',
  },
  check: {
    name: 'system',
    property: 'question',
    k: 'question',
    within: 'question',
    atMost: 'question',
    ratio: 'question',
    secret: 'question',
    secretWhen: 'question',
    nonSecret: 'question',
    nonSecretWhen: 'question',
    bothWays: 'question',
    secretValue: 'question',
    secretEvents: 'question',
    mayLearn: 'question',
    observer: 'question',
    secretPairs: 'question',
    nonSecretPairs: 'question',
    expect: 'question',
  },
  pair: {
    from: 'question',
    to: 'question',
  },
};
