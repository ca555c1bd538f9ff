// Random expressions over records, sets and maps. Each has its text and, in plain JavaScript, its meaning.
import fc from 'fast-check';

export const TYPES = {
  Name: ['a', 'b', 'c'],
  Wide: ['d', 'c', 'a', 'b'],
  Tenant: ['me', 'you'],
  Doc: { private: 'bool', word: 'Name' },
};

export const VARIABLES = {
  x: 'Name',
  w: 'Wide',
  t: 'Tenant',
  i: '0..3',
  s: 'set of Name',
  u: 'set of [c, d]',
  doc: { word: 'Name', private: 'bool' },
  docs: '2 of Doc',
  used: 'Tenant -> 0..3',
  back: '[you, me] -> 0..3',
  level: '1..2 -> Name',
  names: 'Tenant -> set of Name',
  shelf: 'set of Doc',
  price: 'Doc -> 0..3',
};

export const OUTSIDE = new Error();
export function attempt(work) {
  try {
    return work();
  } catch (error) {
    if (error !== OUTSIDE) throw error;
  }
}

const at = (table, key) => {
  if (!(key in table)) throw OUTSIDE;
  return table[key];
};
const DOCS = [false, true].flatMap((own) => TYPES.Name.map((word) => ({ private: own, word })));
const keyOf = (doc) => `{ private: ${doc.private}, word: ${doc.word} }`;
const setOf = (...members) => [...new Set(members)].sort();
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
const sum = (all) => all.reduce((total, own) => total + own, 0);

/** `text` has a `$` for each part. A part is a function of the values of further indexes. */
const form = (text, parts, meaning) =>
  fc.tuple(...parts).map((chosen) => {
    const texts = chosen.map((part) => part.text);
    return {
      text: text.replace(/\$/g, () => texts.shift()),
      of: (values) => meaning(...chosen.map((part) => (more) => part.of({ ...values, ...more })), values),
    };
  });
const named = (...names) =>
  fc
    .constantFrom(...names)
    .map((text) => ({ text, of: (values) => values[text] ?? (/\d/.test(text) ? Number(text) : text) }));

// The indexes are named as variables are, and hide them.
export const expressions = fc.letrec((tie) => {
  const [n, p, e, k, s, d, ds, m] = ['int', 'bool', 'name', 'tenant', 'set', 'doc', 'docs', 'map'].map(tie);
  const some = (...options) => fc.oneof({ maxDepth: 3, depthIdentifier: 'all', depthSize: 'medium' }, ...options);
  const choice = (kind) => form('(if $ then $ else $)', [p, kind, kind], (c, a, b) => (c() ? a() : b()));
  // A list that stands alone would be an array.
  const real = form('(s - s + $)', [s], (a) => a());
  return {
    tenant: some(named('t', 'me', 'you'), choice(k)),
    name: some(
      named('x', 'w', 'a', 'd'),
      form('$.word', [d], (a) => a().word),
      form('level[$]', [n], (a, v) => at(v.level, a())),
      form('{ me: $, you: $ }[$]', [e, e, k], (a, b, c) => ({ me: a(), you: b() })[c()]),
    ),
    int: some(
      named('i', '0', '1', '2'),
      form('$[$]', [m, k], (a, b) => a()[b()]),
      form('price[$]', [d], (a, v) => at(v.price, keyOf(a()))),
      form('len($)', [real], (a) => a().length),
      form('len(shelf + [$, $])', [d, d], (a, b, v) => setOf(...v.shelf, keyOf(a()), keyOf(b())).length),
      form('count(x in $, $)', [real, p], (a, b) => a().filter((x) => b({ x })).length),
      form('sum(w in $, $)', [real, n], (a, b) => sum(a().map((w) => b({ w })))),
      form('count(doc in $, $)', [ds, p], (a, b) => a().filter((doc) => b({ doc })).length),
      form('sum(i in $, $)', [m, n], (a, b) => sum(Object.values(a()).map((i) => b({ i })))),
      form('sum(t in Tenant, $)', [n], (a) => sum(TYPES.Tenant.map((t) => a({ t })))),
    ),
    bool: some(
      form('($ in $)', [e, s], (a, b) => [a()].some(Set.prototype.has, new Set(b()))),
      form('($ <= $)', [n, n], (a, b) => a() <= b()),
      form('($ == $)', [e, e], (a, b) => a() === b()),
      form('$.private', [d], (a) => a().private),
      form('($ == $)', [real, s], (a, b) => same(a(), b())),
      form('($ != $)', [d, d], (a, b) => keyOf(a()) !== keyOf(b())),
      form('(used == $)', [m], (a, v) => same(v.used, a())),
      form('($ in $)', [d, ds], (a, b) => b().map(keyOf).includes(keyOf(a()))),
      form('($ in shelf)', [d], (a, v) => v.shelf.includes(keyOf(a()))),
      form('($ in $)', [n, m], (a, b) => Object.values(b()).includes(a())),
      form('all(x in $, $)', [real, p], (a, b) =>
        a()
          .map((x) => b({ x }))
          .every(Boolean),
      ),
      form('any(x in Name, $)', [p], (a) => TYPES.Name.map((x) => a({ x })).some(Boolean)),
      form('any(doc in Doc, $)', [p], (a) => DOCS.map((doc) => a({ doc })).some(Boolean)),
      form('all(s in names, $)', [p], (a, v) =>
        Object.values(v.names)
          .map((own) => a({ s: own }))
          .every(Boolean),
      ),
    ),
    set: some(
      named('s', 'u'),
      form('(u - u + [$, $])', [e, e], (a, b) => setOf(a(), b())),
      form('names[$]', [k], (a, v) => v.names[a()]),
      form('($ + [$])', [s, e], (a, b) => setOf(...a(), b())),
      form('($ - [$])', [s, e], (a, b) => [b()].flatMap((own) => a().filter((other) => other !== own))),
      form('($ + $)', [s, s], (a, b) => setOf(...a(), ...b())),
      form('($ & $)', [s, s], (a, b) => [b()].flatMap((own) => a().filter((other) => own.includes(other)))),
      form('(if $ then [$] else [])', [p, e], (c, a) => (c() ? [a()] : [])),
      choice(s),
    ),
    doc: some(
      named('doc'),
      form('$[$]', [ds, n], (a, b) => at(a(), b())),
      form('{ word: $, private: $ }', [e, p], (a, b) => ({ private: b(), word: a() })),
      choice(d),
    ),
    docs: some(
      named('docs'),
      form('[$, $]', [d, d], (a, b) => [a(), b()]),
    ),
    map: some(
      named('used', 'back'),
      form('{ you: $, me: $ }', [n, n], (a, b) => ({ me: b(), you: a() })),
      choice(m),
    ),
  };
});

const [name, digit] = [fc.constantFrom(...TYPES.Name), fc.nat(3)];
const doc = fc.constantFrom(...DOCS);
const byTenant = (item) => fc.tuple(item, item).map(([me, you]) => ({ me, you }));

export const valuation = fc.record({
  x: name,
  w: fc.constantFrom(...TYPES.Wide),
  t: fc.constantFrom(...TYPES.Tenant),
  i: digit,
  s: fc.subarray(TYPES.Name),
  u: fc.subarray(['c', 'd']),
  doc,
  docs: fc.tuple(doc, doc),
  used: byTenant(digit),
  back: byTenant(digit),
  level: fc.record({ 1: name, 2: name }),
  names: byTenant(fc.subarray(TYPES.Name)),
  shelf: fc.subarray(DOCS.map(keyOf)),
  price: fc.record(Object.fromEntries(DOCS.map((own) => [keyOf(own), digit]))),
});

/** In the order of a model's variables; `undefined` if a value is outside its type. */
export function leavesOf(v) {
  const within = (value, all) => at(all, all.indexOf(value));
  const word = (own) => within(own, TYPES.Name);
  const small = (own) => BigInt(within(own, [0, 1, 2, 3]));
  const flags = (set, all) => set.map((own) => within(own, all)) && all.map((own) => set.includes(own));
  return attempt(() =>
    [
      [
        word(v.x),
        v.w,
        v.t,
        small(v.i),
        flags(v.s, TYPES.Name),
        flags(v.u, ['c', 'd']),
        word(v.doc.word),
        v.doc.private,
      ],
      v.docs.map((own) => [own.private, word(own.word)]),
      [v.used.me, v.used.you, v.back.you, v.back.me].map(small),
      [word(v.level[1]), word(v.level[2]), flags(v.names.me, TYPES.Name), flags(v.names.you, TYPES.Name)],
      [flags(v.shelf, DOCS.map(keyOf)), DOCS.map((own) => small(v.price[keyOf(own)]))],
    ].flat(2),
  );
}

const { int, name: member, tenant, set, doc: record, docs, map, bool } = expressions;
const put = (table, key, value) =>
  at(table, key) !== OUTSIDE && Object.assign(structuredClone(table), { [key]: value });

/** `text` is `target := value`, and the meaning is the variables that change. */
export const assignment = fc.oneof(
  form('s := $', [set], (a) => ({ s: a() })),
  form('u := $', [set], (a) => ({ u: a() })),
  form('s{b} := $', [bool], (a, v) => ({ s: setOf(...v.s.filter((own) => own !== 'b'), ...(a() ? ['b'] : [])) })),
  form('doc := $', [record], (a) => ({ doc: a() })),
  form('docs := $', [docs], (a) => ({ docs: a() })),
  form('docs[$] := $', [int, record], (a, b, v) => ({ docs: put(v.docs, a(), b()) })),
  form('docs[$].word := $', [int, member], (a, b, v) => ({ docs: put(v.docs, a(), { ...v.docs[a()], word: b() }) })),
  form('back := $', [map], (a) => ({ back: a() })),
  form('used[$] := $', [tenant, int], (a, b, v) => ({ used: put(v.used, a(), b()) })),
  form('level[$] := $', [int, member], (a, b, v) => ({ level: put(v.level, a(), b()) })),
  form('names[$] := $', [tenant, set], (a, b, v) => ({ names: put(v.names, a(), b()) })),
  form('shelf := shelf + [$]', [record], (a, v) => ({ shelf: setOf(...v.shelf, keyOf(a())) })),
  form('price[$] := $', [record, int], (a, b, v) => ({ price: put(v.price, keyOf(a()), b()) })),
);

const literal = (value) => {
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object') return String(value);
  return `{ ${Object.entries(value)
    .map(([key, own]) => `${key}: ${literal(own)}`)
    .join(', ')} }`;
};

/** A predicate that gives each variable its value, except those that are to stay `free`. */
export const pinned = (values, ...free) =>
  Object.entries({ ...values, price: Object.values(values.price) })
    .filter(([variable]) => !free.includes(variable))
    .map(([variable, value]) => `${variable} == ${literal(value)}`)
    .join(' and ');
