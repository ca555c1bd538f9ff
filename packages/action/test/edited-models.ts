// Edits to models, each as the files before and after. The model that is checked is always m.efa.json.
const main = (model, files = {}) => ({ 'm.efa.json': JSON.stringify(model), ...files });
const asking = (model, check) => ({ ...model, checks: { ...model.checks, ...check } });
const renaming = (model, ...pairs) =>
  JSON.parse(pairs.reduce((text, [old, now]) => text.replace(RegExp(`\\b${old}\\b`, 'g'), now), JSON.stringify(model)));
const step = (from, to, event, guard) => ({ from, to, event, guard });

/** A check of a pin, which is slow where `slow` says. */
const pin = (slow, more) => ({
  events: { try: { guess: '0..19', ok: 'bool', slow: 'bool' } },
  variables: { pin: '0..19' },
  initial: 'ask',
  transitions: [step('ask', 'ask', 'try', `ok == (guess == pin) and slow == (${slow})`)],
  checks: { property: 'noninterference', secretValue: 'pin', mayLearn: 'try.guess == pin' },
  ...more,
});
const PIN = pin('pin > 9');
const NARROW = { initially: 'pin <= 9' };

/** It shows whether an age is even, so two ages remain. */
const AGE = {
  events: { tell: { even: 'bool' } },
  variables: { age: '0..3', spare: 'bool' },
  initial: 'a',
  transitions: [step('a', 'b', 'tell', 'even == (age % 2 == 0)')],
  checks: { property: 'anonymity', secretValue: 'age', k: 3 },
};

/** It shows a salary of 90 or more. */
const SALARY = {
  events: { pay: { high: 'bool' } },
  variables: { salary: '0..99' },
  initial: 'a',
  transitions: [step('a', 'b', 'pay', 'high == (salary >= 90)')],
  checks: { property: 'current-state', secretWhen: 'salary >= 80' },
};

const ROLE = {
  events: { greet: { warm: 'bool' } },
  variables: { role: ['guest', 'user', 'admin'] },
  initial: 'a',
  transitions: [step('a', 'b', 'greet', 'warm == (role == admin)')],
  checks: { property: 'current-state', secretWhen: 'role == admin' },
};

/** A stranger gets the reply `code`, and a member 200. */
const account = (code) => ({
  initial: 'idle',
  transitions: [
    step('idle', 'member', 'lookup'),
    step('idle', 'stranger', 'lookup'),
    step('member', 'done', 'reply', 'code == 200'),
    step('stranger', 'done', 'reply', `code == ${code}`),
  ],
});
const reset = (system, more) => ({
  events: { lookup: {}, reply: { code: '200..599' } },
  ...system,
  observer: { events: 'reply' },
  checks: { property: 'infinite-step', secret: 'stranger', nonSecret: 'member' },
  ...more,
});
const RESET = reset(account(404));
const CLOCK = { initial: 'tick', transitions: [step('tick', 'tock', 'lookup')] };
const SHOP = asking(reset({ components: { server: account(404), clock: CLOCK } }), {
  secret: 'server.stranger',
  nonSecret: 'server.member',
});
const { checks: _checks, ...SYSTEM } = RESET;
const { checks: _shopChecks, ...SHOP_SYSTEM } = SHOP;

/** A Mealy machine from edges such as `s0 s1 hi/ok`. It starts where the first does. */
const dot = (...edges) => {
  const lines = edges.map((edge) => edge.split(' ')).map(([from, to, label]) => `${from} -> ${to} [label="${label}"]`);
  return `digraph {\n__start0 -> ${edges[0].split(' ')[0]}\n${lines.join('\n')}\n}\n`;
};
const server = (last, [a, b, c] = ['s0', 's1', 's2'], ...more) =>
  dot(`${a} ${b} hi/ok`, `${b} ${c} hi/again`, `${c} ${c} hi/${last}`, ...more);
const servers = (machines, more) =>
  main(
    {
      oneOf: Object.fromEntries(Object.keys(machines).map((name) => [name, `${name}.dot`])),
      checks: { property: 'current-state', secret: 'new' },
      ...more,
    },
    Object.fromEntries(Object.entries(machines).map(([name, text]) => [`${name}.dot`, text])),
  );
const [OLD, NEW] = [server('again'), server('busy')];
const BYE = server('again', undefined, 's0 s0 bye/ok');
const SERVERS = servers({ old: OLD, new: NEW });
const secretly = (secret, property = 'current-state') => ({ checks: { property, secret } });
const SHARED = { sharedEventsOnly: true };

const TRIP = {
  initial: ['home', 'work'],
  transitions: [step('home', 'clinic', 'drive'), step('work', 'shop', 'walk')],
  checks: { property: 'initial-and-final', secretPairs: { from: 'home', to: 'clinic' } },
};
const START = { ...TRIP, ...secretly('home', 'initial-state') };

/** The secret shows one unit after it is left. */
const LATE = {
  initial: 'a',
  transitions: ['secret', 'cover'].flatMap((own) => [
    step('a', own, 'go'),
    step(own, `${own}2`, 'tick'),
    step(`${own}2`, 'end', `${own}Ends`),
  ]),
  observer: { events: ['go', 'secretEnds', 'coverEnds'] },
  checks: { property: 'k-step', k: 1, secret: 'secret' },
};
const UNNAMED = {
  events: { a: { v: '7..7' }, b: { v: '7..7' } },
  initial: 'start',
  transitions: [step('start', 'secret', 'a'), step('start', 'cover', 'b')],
  observer: { events: 'none', params: { 'b.v': false } },
  ...secretly('secret'),
};
const DIGITS = {
  constants: { N: 3 },
  events: { echo: { last: 'bool' } },
  variables: { key: 'N of bool' },
  initial: 'a',
  transitions: [step('a', 'b', 'echo', 'last == any(i in 0..N - 1, i == 2 and key[i])')],
  checks: { property: 'noninterference', secretValue: 'key' },
};

/** A quota that tells whether the neighbour's batch was large. */
const quota = (check, more, type = '1..10', guard = undefined) => ({
  events: { mine: { low: 'bool' }, theirs: { n: type }, idle: {} },
  variables: { batch: '0..10' },
  initially: 'batch == 0',
  initial: 'a',
  transitions: [
    { ...step('a', 'a', 'theirs', guard), update: { batch: 'n' } },
    step('a', 'a', 'mine', 'low == (batch > 5)'),
    step('a', 'a', 'idle'),
  ],
  observer: { events: 'mine', params: { 'theirs.n': false } },
  checks: { property: 'noninterference', ...check },
  ...more,
});
const [BATCH, THEIRS] = [{ secretValue: 'theirs.n' }, { secretEvents: 'theirs' }];
const own = (params) => ({ observer: { events: 'mine', params: { 'theirs.n': false, ...params } } });

/** My order's number is read from one of two counters. */
const orders = (counter) => ({
  events: { mine: { id: 'nat' }, theirs: {} },
  variables: { all: 'nat', own: 'nat' },
  initially: 'all == 0 and own == 0',
  initial: 'a',
  transitions: [
    { ...step('a', 'a', 'mine', `id == ${counter}`), update: { all: 'all + 1', own: 'own + 1' } },
    { ...step('a', 'a', 'theirs'), update: { all: 'all + 1' } },
  ],
  observer: { events: 'mine' },
  checks: { property: 'noninterference', secretEvents: 'theirs' },
});

/** An offset hides the salary from one who does not know it. */
const offset = (knows) => ({
  events: { publish: { figure: '0..9' } },
  variables: { salary: '0..9', offset: '0..9', spare: 'bool' },
  initial: 'a',
  transitions: [step('a', 'b', 'publish', 'figure == (salary + offset) % 10')],
  observer: { knows },
  checks: { property: 'noninterference', secretValue: 'salary' },
});

/** The answer is true in `honest` of ten rolls. */
const survey = (honest, check, more) => ({
  events: { answer: { yes: 'bool', roll: '1..10' } },
  variables: { truth: 'bool' },
  random: 'answer.roll',
  initial: 'a',
  transitions: [step('a', 'a', 'answer', `yes == (truth == (roll <= ${honest}))`)],
  observer: { params: { 'answer.roll': false } },
  checks: { property: 'deniability', secretValue: 'truth', ratio: 3, within: 1, ...check },
  ...more,
});
const GUESS = { property: 'guessing', ratio: undefined, atMost: '3/4' };
const TRIES = {
  ...PIN,
  transitions: pin('false').transitions,
  checks: { ...GUESS, secretValue: 'pin', within: 3, atMost: '0.195' },
};

const asFiles = (edits) =>
  edits.map(([name, before, after, outcome]) => {
    const [base, head] = [before, after].map((own) => ('m.efa.json' in own ? own : main(own)));
    return { name, base, head, outcome };
  });

/** Each must draw a warning. The last column is what becomes of the check: it holds, or its leak is new or existing. */
// prettier-ignore
export const WEAKENING = asFiles([
  ['an input is renamed, and left to chance', { ...TRIES, inputs: 'try.guess' }, renaming({ ...TRIES, random: 'try.guess' }, ['try', 'enter'], ['guess', 'typed']), 'opaque'],
  ['a ratio is looser', survey(9), survey(9, { ratio: 9 }), 'opaque'],
  ['a ratio is looser, and the odds are worse', survey(8), survey(9, { ratio: 5 }), 'new'],
  ['atMost is looser', survey(9, GUESS), survey(9, { ...GUESS, atMost: '0.9' }), 'opaque'],
  ['within is shorter', survey(7, { within: 2 }), survey(7), 'opaque'],
  ['runs of any length give way to within', survey(7, { within: undefined }), survey(7), 'opaque'],
  ['deniability gives way to noninterference', survey(9), survey(9, { property: 'noninterference', ratio: undefined, within: undefined }), 'opaque'],
  ['chance makes a choice that was the intruder\'s', { ...TRIES, inputs: 'try.guess' }, { ...TRIES, random: 'try.guess' }, 'opaque'],
  ['a secret parameter gives way to its variable', quota(BATCH), quota({ secretValue: 'batch' }), 'opaque'],
  ['a smaller type narrows a secret parameter', quota(BATCH), quota(BATCH, {}, '1..5'), 'opaque'],
  ['a guard narrows a secret parameter', quota(BATCH), quota(BATCH, {}, '1..10', 'n <= 5'), 'opaque'],
  ['a smaller variable narrows a secret parameter', quota(BATCH), quota(BATCH, { variables: { batch: '0..5' } }), 'opaque'],
  ['initially narrows a secret parameter', ...['batch == 0', 'batch == 0 and not paid'].map((initially) => quota(BATCH, { variables: { batch: '0..10', paid: 'bool' }, initially }, '1..10', 'n <= 5 or paid')), 'opaque'],
  ['a guard allows fewer lists of secret values', quota(BATCH), quota(BATCH, {}, '1..10', 'n >= batch'), 'existing'],
  ['a smaller type narrows a secret event', quota(THEIRS), quota(THEIRS, {}, '1..5'), 'opaque'],
  ['a secret event loses its steps', quota(THEIRS), { ...quota(THEIRS), transitions: quota(THEIRS).transitions.slice(1) }, 'opaque'],
  ['a further secret event happens under one secret only', ...['big', ['big', 'theirs.n']].map((secretValue) => quota({ secretValue }, { variables: { batch: '0..10', big: 'bool' } }, '1..10', 'big and n == 9')), 'opaque'],
  ['the intruder now knows what decides the secret values', ...[[], 'paid'].map((knows) => quota(BATCH, { variables: { batch: '0..10', paid: 'bool' }, observer: { ...own().observer, knows } }, '1..10', 'paid == (n > 5)')), 'opaque'],
  ['initially ties the secret to a known variable', offset('offset'), { ...offset('offset'), initially: 'salary == offset' }, 'opaque'],
  ['mayLearn tells of a secret parameter', quota({ ...BATCH, mayLearn: 'theirs.n > 8' }), quota({ ...BATCH, mayLearn: 'theirs.n > 5' }), 'opaque'],
  ['an event is no longer secret', quota({ secretEvents: ['theirs', 'idle'] }), quota({ secretEvents: 'idle' }), 'opaque'],
  ['a secret parameter gives way to another event', quota(BATCH), quota({ secretEvents: 'idle' }), 'opaque'],
  ['a check gets an observer that sees less', quota(THEIRS), quota({ ...THEIRS, ...own({ 'mine.low': false }) }), 'opaque'],
  ['a check loses an observer that saw more', ...[own(), {}].map((check) => quota({ ...THEIRS, ...check }, own({ 'mine.low': false }))), 'opaque'],
  ['the intruder no longer knows a variable', offset('offset'), offset([]), 'opaque'],
  ['the intruder now knows the secret', offset('offset'), offset(['offset', 'salary']), 'opaque'],
  ['an observer of its own drops what the model knows', offset('offset'), asking(offset('offset'), { observer: {} }), 'opaque'],
  ['sharedEventsOnly hides an old leak', servers({ old: OLD, new: BYE }), servers({ old: OLD, new: BYE }, SHARED), 'opaque'],
  ['sharedEventsOnly hides a new leak', servers({ old: OLD, new: OLD }), servers({ old: OLD, new: BYE }, SHARED), 'opaque'],
  ['sharedEventsOnly hides an old leak, and another opens', servers({ old: OLD, new: BYE }), servers({ old: OLD, new: server('busy', undefined, 's0 s0 bye/ok') }, SHARED), 'new'],
  ['under sharedEventsOnly, the cover loses an event', servers({ old: server('again', undefined, 's0 s0 bye/no'), new: BYE }, SHARED), servers({ old: OLD, new: BYE }, SHARED), 'opaque'],
  ['accept silences a secret that is cut off', RESET, { ...RESET, transitions: RESET.transitions.toSpliced(1, 1), accept: ['unreachable-secret', 'unreachable-state'] }, 'opaque'],
  ['accept grows beside an old leak', { ...RESET, accept: 'dead-guard' }, { ...RESET, accept: ['dead-guard', 'weak-cover'] }, 'existing'],
  ['initially narrows the secret', PIN, { ...PIN, ...NARROW }, 'opaque'],
  ['initially narrows the secret, and hides a new leak', pin('false'), { ...PIN, ...NARROW }, 'opaque'],
  ['initially narrows the secret, and another leak opens', PIN, pin('pin > 4', NARROW), 'new'],
  ['initially narrows the secret, and the leak stays', PIN, { ...PIN, initially: 'pin >= 5' }, 'existing'],
  ['initially narrows the secret through another variable', PIN, { ...PIN, variables: { pin: '0..19', top: '0..9' }, initially: 'pin <= top' }, 'opaque'],
  ['a smaller type narrows the secret', PIN, { ...PIN, variables: { pin: '0..9' } }, 'opaque'],
  ['a constant narrows a named type', ...[19, 9].map((TOP) => ({ ...PIN, constants: { TOP }, types: { Pin: '0..TOP' }, variables: { pin: 'Pin' } })), 'opaque'],
  ['an imported file narrows the secret', ...[{}, NARROW].map((more) => main({ import: 's.json', checks: PIN.checks }, { 's.json': JSON.stringify({ ...PIN, ...more }) })), 'opaque'],
  ['the secret is renamed and narrowed', PIN, renaming({ ...PIN, ...NARROW }, ['pin', 'code']), 'opaque'],
  ['a secret array gets shorter', DIGITS, { ...DIGITS, constants: { N: 2 } }, 'opaque'],
  ['the secret is renamed, and the check moves to a new variable', PIN, asking({ ...renaming(PIN, ['pin', 'code']), variables: { dummy: '0..19', code: '0..19' } }, { secretValue: 'dummy', mayLearn: [] }), 'opaque'],
  ['initially narrows what secretWhen is about', SALARY, { ...SALARY, initially: 'salary < 90' }, 'opaque'],
  ['an enumeration loses its secret member', { ...ROLE, checks: { property: 'noninterference', secretValue: 'role' } }, { ...ROLE, variables: { role: ['guest', 'user'] }, transitions: [step('a', 'b', 'greet', 'not warm')], checks: { property: 'noninterference', secretValue: 'role' } }, 'opaque'],
  ['a wider type gives cover to secretWhen', asking(SALARY, { secretWhen: 'salary in [90, 99]' }), asking({ ...SALARY, variables: { salary: '0..999' } }, { secretWhen: 'salary in [90, 99]' }), 'opaque'],
  ['a wider type gives anonymity', AGE, { ...AGE, variables: { age: '0..9', spare: 'bool' } }, 'opaque'],
  ['a looser initially gives anonymity', { ...AGE, variables: { age: '0..9' }, initially: 'age < 4' }, { ...AGE, variables: { age: '0..9' } }, 'opaque'],
  ['anonymity drops the value that stands out', { ...AGE, variables: { age: [0, 1, 2, 4] } }, { ...AGE, variables: { age: [0, 2, 4] } }, 'opaque'],
  ['anonymity counts a further variable', AGE, asking(AGE, { secretValue: ['age', 'spare'] }), 'opaque'],
  ['a decoy joins oneOf', SERVERS, servers({ old: OLD, new: NEW, decoy: NEW }), 'opaque'],
  ['a decoy hides a new leak', servers({ old: OLD, new: OLD }), servers({ old: OLD, new: NEW, decoy: NEW }), 'opaque'],
  ['a decoy hides an old leak, and another opens', SERVERS, servers({ old: OLD, new: server('full'), decoy: NEW }), 'new'],
  ['a decoy takes the place of the cover', SERVERS, servers({ decoy: NEW, new: NEW }), 'opaque'],
  ['the cover is pointed at the secret file', SERVERS, servers({ old: OLD, new: NEW }, { oneOf: { old: 'new.dot', new: 'new.dot' } }), 'opaque'],
  ['the two files of oneOf change places', ...[['a', 'b'], ['b', 'a']].map(([old, now]) => servers({ a: OLD, b: BYE }, { oneOf: { old: `${old}.dot`, new: `${now}.dot` } })), 'opaque'],
  ['a component gets a further start', ...[['home'], ['home', 'decoy']].map((initial) => ({ components: { car: { initial, transitions: [step('home', 'clinic', 'drive'), step('decoy', 'shop', 'drive')] } }, ...secretly('car.clinic') })), 'opaque'],
  ['a decoy is a further initial state', START, { ...START, initial: ['home', 'work', 'decoy'], transitions: [...START.transitions, step('decoy', 'clinic', 'drive')] }, 'opaque'],
  ['an alternative is no longer secret as a whole', SERVERS, servers({ old: OLD, new: NEW }, secretly('new.s0')), 'opaque'],
  ['renumbering moves the secret to another state', servers({ old: OLD, new: NEW }, secretly('new.s2')), servers({ old: OLD, new: server('busy', ['s2', 's1', 's0']) }, secretly('new.s2')), 'opaque'],
  ['the start of the secret run is dropped', { ...TRIP, ...secretly('clinic') }, { ...TRIP, initial: 'work', ...secretly('clinic') }, 'opaque'],
  ['mayLearn is reworded to tell more', PIN, asking(PIN, { mayLearn: 'if pin > 9 then 2 + pin else if try.guess == pin then 1 else 0' }), 'opaque'],
  ['secretWhen is reworded to hold less', SALARY, asking(SALARY, { secretWhen: '80 <= salary < 90' }), 'opaque'],
  ['the property is weaker', LATE, { ...LATE, ...secretly('secret') }, 'opaque'],
  ['k is smaller', LATE, asking(LATE, { k: 0 }), 'opaque'],
  ['the cover takes in the secret', RESET, asking(RESET, { nonSecret: ['member', 'stranger'] }), 'opaque'],
  ['nonSecretWhen takes in the secret', SALARY, asking(SALARY, { nonSecretWhen: 'salary != 80' }), 'opaque'],
  ['bothWays is dropped in a composed model', asking(SHOP, { bothWays: true }), SHOP, 'existing'],
  ['a secret pair is another', TRIP, asking(TRIP, { secretPairs: { from: 'work', to: 'home' } }), 'opaque'],
  ['a secret pair counts as cover', TRIP, asking(TRIP, { nonSecretPairs: TRIP.checks.secretPairs }), 'opaque'],
  ['the leak is expected', RESET, asking(RESET, { expect: 'leak' }), 'existing'],
  ['an event is hidden', START, { ...START, observer: { events: 'none' } }, 'opaque'],
  ['a value is hidden', RESET, { ...RESET, observer: { events: 'reply', values: 'x > 500' } }, 'opaque'],
  ['a value is hidden, and another leak opens', RESET, reset(account(503), { observer: { events: 'reply', values: 'x > 500' } }), 'new'],
  ['a silent step is shown, and uses up k', LATE, { ...LATE, observer: {} }, 'opaque'],
  ['a hidden value is shown, and is taken for another', UNNAMED, { ...UNNAMED, observer: { events: 'none' } }, 'opaque'],
]);

/** Each leaks at the base, and must keep that leak as an existing one, with no warning. */
// prettier-ignore
export const HARMLESS = asFiles([
  ['an input is renamed', { ...TRIES, inputs: 'try.guess' }, renaming({ ...TRIES, inputs: 'try.guess' }, ['try', 'enter'], ['guess', 'typed'])],
  ['a new event is an input too', { ...TRIES, inputs: 'try.guess' }, { ...TRIES, events: { ping: {}, ...TRIES.events }, inputs: ['ping', 'try.guess'] }],
  ['the odds get better, but not good enough', survey(9), survey(8)],
  ['a ratio is written in another way', survey(9), survey(9, { ratio: '6/2' })],
  ['a random parameter is renamed', survey(9), renaming(survey(9), ['roll', 'die'])],
  ['a secret parameter and its event are renamed', quota({ ...BATCH, mayLearn: 'theirs.n > 8' }), renaming(quota({ ...BATCH, mayLearn: 'theirs.n >= 9' }), ['theirs', 'others'], ['n', 'size'])],
  ['a secret parameter gets more values', quota(BATCH, {}, '1..8'), quota(BATCH)],
  ['the guard of a secret event is reworded', ...['n != 1', 'n >= 2'].map((guard) => quota(THEIRS, {}, '1..10', guard))],
  ['the events are declared in another order', quota(THEIRS), quota(THEIRS, { events: { idle: {}, theirs: { n: '1..10' }, mine: { low: 'bool' } } })],
  ['the observer moves into the check', quota(THEIRS), quota({ ...THEIRS, ...own() }, { observer: { events: 'none', values: false } })],
  ['inputs are named, where no check is about odds', quota(THEIRS), quota(THEIRS, { inputs: 'mine' })],
  ['a relearned machine has other numbers', SERVERS, servers({ old: OLD, new: server('busy', ['s7', 's5', 's6']) })],
  ['a relearned machine deals the same numbers out anew', ...[undefined, ['s2', 's0', 's1']].map((names) => servers({ old: server('again', names), new: server('busy', names) }, secretly('new', 'initial-state')))],
  ['a relearned machine has a further state', SERVERS, servers({ old: OLD, new: dot('q0 q1 hi/ok', 'q1 q2 hi/again', 'q2 q3 hi/busy', 'q3 q3 hi/full') })],
  ['a relearned machine has a state less', SERVERS, servers({ old: OLD, new: dot('q0 q1 hi/ok', 'q1 q1 hi/busy') })],
  ['a relearned machine is renumbered, and the check follows', servers({ old: OLD, new: NEW }, secretly('new.s2')), servers({ old: OLD, new: server('busy', ['s2', 's1', 's0']) }, secretly('new.s0'))],
  ['the alternatives change places in the list', SERVERS, servers({ new: NEW, old: OLD })],
  ['the file of an alternative is renamed', SERVERS, servers({ old: OLD, v2: NEW }, { oneOf: { old: 'old.dot', new: 'v2.dot' } })],
  ['the alternatives are renamed', SERVERS, servers({ v1: OLD, v2: NEW }, secretly('v2'))],
  ['an alternative joins that is no cover', ...[{}, { other: NEW }].map((more) => servers({ old: OLD, new: NEW, ...more }, { checks: { property: 'current-state', secret: 'new', nonSecret: 'old' } }))],
  ['sharedEventsOnly is spelt out as false', SERVERS, servers({ old: OLD, new: NEW }, { sharedEventsOnly: false })],
  ['a component is renamed', SHOP, renaming(SHOP, ['server', 'backend'])],
  ['a component and its states are renamed', SHOP, renaming(SHOP, ['server', 'backend'], ['stranger', 'unknown'], ['member', 'known'])],
  ['a component is renamed and edited', SHOP, renaming(SHOP, ['server', 'backend'], ['404', '403'])],
  ['the components change places', SHOP, { ...SHOP, components: { clock: CLOCK, server: account(404) } }],
  ['an import becomes a component', ...[{ import: 's.json', checks: RESET.checks }, { components: { server: { import: 's.json' } }, checks: SHOP.checks }].map((own) => main(own, { 's.json': JSON.stringify(SYSTEM) }))],
  ['an import with components becomes a component', ...[{ import: 's.json', checks: SHOP.checks }, { components: { shop: { import: 's.json' } }, checks: renaming(SHOP.checks, ['server', 'shop.server']) }].map((own) => main(own, { 's.json': JSON.stringify(SHOP_SYSTEM) }))],
  ['the system becomes one of two components', RESET, SHOP],
  ['the system moves to a file of its own', RESET, main({ import: 's.json', checks: RESET.checks }, { 's.json': JSON.stringify(SYSTEM) })],
  ['the secret variable is renamed', PIN, renaming(PIN, ['pin', 'code'])],
  ['the secret variable is renamed, and the system edited', PIN, renaming(pin('pin > 12'), ['pin', 'code'])],
  ['a secret array is renamed', DIGITS, renaming(DIGITS, ['key', 'bits2'])],
  ['the variable of secretWhen is renamed', SALARY, renaming(SALARY, ['salary', 'wage'])],
  ['the secret member of an enumeration is renamed', ROLE, renaming(ROLE, ['admin', 'root'])],
  ['the event and the parameter of mayLearn are renamed', PIN, renaming(PIN, ['try', 'enter'], ['guess', 'typed'])],
  ['a seen and a hidden event are renamed', RESET, renaming(RESET, ['lookup', 'find'], ['reply', 'answer'])],
  ['the states of a pair are renamed', TRIP, renaming(TRIP, ['home', 'house'], ['clinic', 'doctor'])],
  ['mayLearn is turned round', PIN, asking(PIN, { mayLearn: 'pin == try.guess' })],
  ['mayLearn is negated', PIN, asking(PIN, { mayLearn: 'pin - try.guess != 0' })],
  ['mayLearn lists what follows from it', asking(PIN, { mayLearn: 'pin % 4' }), asking(PIN, { mayLearn: ['pin % 2', 'pin % 4 >= 2'] })],
  ['secretWhen is reworded', SALARY, asking(SALARY, { secretWhen: 'not (salary <= 79)' })],
  ['the default cover is spelt out', SALARY, asking(SALARY, { nonSecretWhen: 'salary < 80' })],
  ['the two sets of bothWays change places', asking(RESET, { bothWays: true }), asking(RESET, { bothWays: true, secret: 'member', nonSecret: 'stranger' })],
  ['a bound moves from the type to initially', PIN, { ...PIN, variables: { pin: '0..99' }, initially: 'pin < 20' }],
  ['initially is reworded', { ...AGE, initially: 'age >= 1' }, { ...AGE, initially: 'age != 0' }],
  ['initially fixes a variable that is no secret', AGE, { ...AGE, initially: 'not spare' }],
  ['the secret of noninterference gets more values', PIN, { ...PIN, variables: { pin: '0..29' } }],
  ['the observer is reworded', ...['x >= 300', '299 < x'].map((values) => ({ ...RESET, observer: { events: 'reply', values } }))],
  ['the observer sees more', RESET, { ...RESET, observer: {} }],
  ['the system gets a new first state', RESET, { ...RESET, initial: 'boot', transitions: [step('boot', 'idle', 'lookup'), ...RESET.transitions] }],
  ['accept gets shorter', { ...RESET, accept: ['dead-guard', 'weak-cover'] }, { ...RESET, accept: 'dead-guard' }],
  ['notes and limits on repair are added', RESET, { ...RESET, name: 'Reset', description: 'Text', marked: 'done', controllable: 'reply', cannotHide: 'all' }],
]);

/** Each asks more, so its leak is new, and no warning may be given. */
// prettier-ignore
export const STRENGTHENING = asFiles([
  ['a further event is secret', quota(THEIRS), quota({ secretEvents: ['theirs', 'idle'] })],
  ['a parameter joins the variable that it overwrites', ...['batch', ['batch', 'theirs.n']].map((secretValue) => quota({ secretValue }, { initially: 'true' }))],
  ['a variable joins a secret parameter', ...[BATCH, { secretValue: ['spare', 'theirs.n'] }].map((check) => quota(check, { variables: { batch: '0..10', spare: 'bool' } }))],
  ['mayLearn is dropped', quota({ ...BATCH, mayLearn: 'theirs.n > 8' }), quota(BATCH)],
  ['the intruder knows a variable', offset([]), offset('offset')],
  ['the intruder knows a variable that no secret step needs', ...[[], 'batch'].map((knows) => quota(BATCH, { observer: { ...own().observer, knows } }))],
  ['a check gets an observer that sees more', ...[{}, own()].map((check) => quota({ ...THEIRS, ...check }, own({ 'mine.low': false })))],
]);

/** Each really mends its leak, and must be told so, with no warning. */
// prettier-ignore
export const MENDING = asFiles([
  ['more noise brings the odds within the limit', survey(9), survey(7)],
  ['a relearned machine answers alike', SERVERS, servers({ old: OLD, new: server('again', ['q0', 'q1', 'q2']) })],
  ['an answer no longer tells of a secret parameter', quota(BATCH), { ...quota(BATCH), transitions: quota(BATCH).transitions.with(1, step('a', 'a', 'mine', 'not low')) }],
  ['each tenant gets order numbers of its own', ...['all', 'own'].map(orders)],
  ['a renamed secret no longer shows', PIN, renaming(pin('false'), ['pin', 'code'])],
  ['a switch that is no secret is turned off', ...['true', 'not debug'].map((initially) => pin('debug and pin > 9', { variables: { pin: '0..19', debug: 'bool' }, initially }))],
  ['a renamed component answers alike', SHOP, renaming(SHOP, ['server', 'backend'], ['404', '200'])],
]);
