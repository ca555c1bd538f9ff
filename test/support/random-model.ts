// Small random models. Each expression comes as text for efa and as a JavaScript function for the brute-force checker,
// so the two share no parser and no evaluator.
import fc from 'fast-check';

const range = (low, high) => Array.from({ length: high - low + 1 }, (_, i) => low + i);
const TYPES = {
  small: { text: '0..2', sort: 'int', values: range(0, 2) },
  signed: { text: '-1..2', sort: 'int', values: range(-1, 2) },
  gapped: { text: [0, 2, 3], sort: 'int', values: [0, 2, 3] },
  flag: { text: 'bool', sort: 'bool', values: [false, true] },
  warm: { text: ['red', 'green'], sort: 'enum', values: ['red', 'green'] },
  cold: { text: ['green', 'blue'], sort: 'enum', values: ['green', 'blue'] },
  nibble: { text: 'bits(2)', sort: 'bits', values: range(0, 3) },
};
const TRUE = { text: 'true', run: () => true };

/** What a division by zero throws. */
export const UNDEFINED = Symbol('undefined');
function remainder(a, b) {
  if (b === 0) throw UNDEFINED;
  return ((a % b) + Math.abs(b)) % Math.abs(b);
}

function atoms(names) {
  const found = [];
  const add = (text, run) => found.push({ text, run });
  for (const { name: a, sort } of names) {
    if (sort === 'bool') add(a, (v) => v[a]);
    if (sort === 'enum') add(`${a} == green`, (v) => v[a] === 'green');
    if (sort === 'bits') {
      add(`${a} & 1 == 1`, (v) => (v[a] & 1) === 1);
      add(`${a} + 1 > ${a}`, (v) => ((v[a] + 1) & 3) > v[a]);
    }
    if (sort === 'int') {
      add(`${a} < 1`, (v) => v[a] < 1);
      add(`${a} == 1`, (v) => v[a] === 1);
      add(`${a} >= 2`, (v) => v[a] >= 2);
      add(`${a} % 2 == 0`, (v) => remainder(v[a], 2) === 0);
      add(`3 % ${a} == 0`, (v) => remainder(3, v[a]) === 0);
    }
    for (const { name: b } of names.filter((other) => other.name > a && other.sort === sort)) {
      add(`${a} == ${b}`, (v) => v[a] === v[b]);
      if (sort === 'bits') add(`${a} ^ ${b} == 2`, (v) => (v[a] ^ v[b]) === 2);
      if (sort !== 'int') continue;
      add(`${a} + ${b} > 1`, (v) => v[a] + v[b] > 1);
      add(`${a} == 2 * ${b}`, (v) => v[a] === 2 * v[b]);
      add(`${a} * ${b} == 2`, (v) => v[a] * v[b] === 2);
    }
  }
  return found;
}

export function predicate(names) {
  if (names.length === 0) return fc.constant(TRUE);
  const atom = fc.constantFrom(...atoms(names));
  return fc.oneof(
    fc.constant(TRUE),
    atom,
    atom.map((p) => ({ text: `not (${p.text})`, run: (v) => !p.run(v) })),
    fc.tuple(atom, atom).map(([p, q]) => ({ text: `${p.text} or ${q.text}`, run: (v) => p.run(v) || q.run(v) })),
    fc.tuple(atom, atom).map(([p, q]) => ({ text: `${p.text} and not ${q.text}`, run: (v) => p.run(v) && !q.run(v) })),
  );
}

function update({ name, sort }, names) {
  const copies = names.filter((other) => other.sort === sort).map(({ name: a }) => ({ text: a, run: (v) => v[a] }));
  const own = {
    int: [
      { text: `${name} + 1`, run: (v) => v[name] + 1 },
      { text: '0', run: () => 0 },
    ],
    bool: [{ text: `not ${name}`, run: (v) => !v[name] }],
    bits: [{ text: `${name} - 1`, run: (v) => (v[name] - 1) & 3 }],
    enum: [{ text: 'green', run: () => 'green' }],
  }[sort];
  return fc.option(fc.constantFrom(...own, ...copies), { freq: 2, nil: undefined });
}

const typed = (names, kinds) =>
  fc
    .array(fc.constantFrom(...kinds), { maxLength: names.length })
    .map((chosen) => chosen.map((kind, i) => ({ name: names[i], ...TYPES[kind] })));

const ALL_KINDS = ['small', 'small', 'small', 'signed', 'flag', 'warm', 'cold', 'nibble'];

function event(name, kinds) {
  const withVisibility = (param) =>
    fc
      .oneof(fc.constant({ text: 'false', run: () => false }), fc.constant(TRUE), predicate([{ ...param, name: 'x' }]))
      .map((seenWhen) => ({ ...param, seenWhen }));
  const params = typed(['p', 'q'], kinds).chain((list) => fc.tuple(...list.map(withVisibility)));
  return fc.record({ name: fc.constant(name), seen: fc.constantFrom(true, false, false), params });
}

/** `variables` is how many a model has; `kinds` are the types to draw from; `states` is the most it has. */
export function randomModel(properties, { variables: variableCount = 0, kinds = ALL_KINDS, states: most = 4 } = {}) {
  const variable = (name) => fc.constantFrom(...kinds).map((kind) => ({ name, ...TYPES[kind] }));
  const frame = fc.record({
    size: fc.integer({ min: 2, max: most }),
    events: fc.tuple(event('a', kinds), event('b', kinds)),
    variables: fc.tuple(...['u', 'w'].slice(0, variableCount).map(variable)),
  });
  return frame.chain(({ size, events, variables }) => {
    const states = range(0, size - 1).map((i) => `s${i}`);
    const state = fc.constantFrom(...states);
    const transition = fc.constantFrom(...events).chain((chosen) => {
      const names = [...chosen.params, ...variables];
      const updates = fc.tuple(...variables.map((target) => update(target, names)));
      return fc.record({ from: state, to: state, event: fc.constant(chosen), guard: predicate(names), updates });
    });
    return fc.subarray(states, { minLength: 1, maxLength: Math.min(size, 3) }).chain((initial) => {
      const check = (property) => {
        const among = property === 'initial-state' ? initial : states;
        return fc.record({
          property: fc.constant(property),
          k: property.endsWith('k-step') ? fc.nat(3) : fc.constant(undefined),
          secret: fc.subarray(among, { minLength: 1, maxLength: Math.max(1, among.length - 2) }),
          secretWhen:
            variables.length > 0
              ? fc.option(predicate(variables), { nil: undefined, freq: 2 })
              : fc.constant(undefined),
          nonSecret: property.startsWith('strong')
            ? fc.constant(undefined)
            : fc.option(fc.subarray(among), { nil: undefined, freq: 2 }),
        });
      };
      return fc.record({
        states: fc.constant(states),
        initial: fc.constant(initial),
        events: fc.constant(events),
        variables: fc.constant(variables),
        initially: predicate(variables),
        transitions: fc.array(transition, { minLength: size, maxLength: 2 * most + 1, size: 'max' }),
        checks: fc.tuple(...properties.map(check)),
      });
    });
  });
}

const mapping = (items, entry) => Object.fromEntries(items.flatMap(entry));

/** The model as a file would spell it. */
export function definitionOf({ states, initial, events, variables, initially, transitions, checks }) {
  const types = (names) => mapping(names, ({ name, text }) => [[name, text]]);
  return {
    events: mapping(events, ({ name, params }) => [[name, types(params)]]),
    variables: types(variables),
    initially: initially.text,
    states,
    initial,
    transitions: transitions.map(({ from, to, event: { name }, guard, updates }) => ({
      from,
      to,
      event: name,
      guard: guard.text,
      update: mapping(variables, (variable, i) => (updates[i] ? [[variable.name, updates[i].text]] : [])),
    })),
    observer: {
      events: events.filter(({ seen }) => seen).map(({ name }) => name),
      params: mapping(events, ({ name, params }) =>
        params.map((param) => [`${name}.${param.name}`, param.seenWhen.text]),
      ),
    },
    checks: checks.map((check) => ({
      ...check,
      secretWhen: check.secretWhen?.text,
      nonSecretWhen: check.nonSecretWhen?.text,
      mayLearn: check.mayLearn?.map(({ text }) => text),
    })),
  };
}

/** The same model with `int` variables, which only its guards keep in range. */
export function unbounded(definition) {
  const ranges = Object.entries(definition.variables).filter(([, type]) => type.includes('..'));
  const keep = (valueOf) => ranges.map(([name, type]) => `${type.replace('..', ` <= ${valueOf(name)} <= `)}`);
  return {
    ...definition,
    variables: { ...definition.variables, ...Object.fromEntries(ranges.map(([name]) => [name, 'int'])) },
    initially: [...keep((name) => name), `(${definition.initially})`].join(' and '),
    transitions: definition.transitions.map((t) => ({
      ...t,
      guard: [`(${t.guard})`, ...keep((name) => t.update[name] ?? name)].join(' and '),
    })),
  };
}
