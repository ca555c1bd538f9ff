// Random well-typed expressions, as text, over every sort and operator.
import fc from 'fast-check';

export const VARIABLES = {
  i: 'int',
  j: 'int',
  r: 'real',
  b: 'bits(8)',
  s: 'string',
  t: 'string',
  f: 'bool',
  e: ['red', 'green', 'blue'],
};

const text = fc
  .array(fc.constantFrom('a', 'b', '1', ' ', '\n', '"', '\\', 'é', '\uffff', '😀'), { maxLength: 3 })
  .map((c) => c.join(''));
const integer = fc.oneof(fc.bigInt(-4n, 4n), fc.constantFrom(9007199254740993n, -(2n ** 64n)));

export const randomValues = fc.record({
  i: integer,
  j: integer,
  r: fc.constantFrom({ num: 0n, den: 1n }, { num: 1n, den: 10n }, { num: -7n, den: 3n }, { num: 2n, den: 1n }),
  b: fc.bigInt(0n, 255n),
  s: text,
  t: text,
  f: fc.boolean(),
  e: fc.constantFrom('red', 'green', 'blue'),
});

const PATTERNS = [
  'a*',
  '[ab]{1,2}',
  '.',
  '.*b',
  '\\d|\\s',
  '[^a]+',
  '(a|b1)?',
  '^\\w{2,}$',
  '\\S\\W',
  '',
  'a{0}',
  '[😀-😂]',
  '[]',
];

export const { bool: randomPredicate } = fc.letrec((tie) => {
  const form = (template, ...parts) =>
    fc
      .tuple(...parts.map((part) => (typeof part === 'string' ? tie(part) : part)))
      .map((args) => template.replace(/_/g, () => args.shift()));
  const infix = (sort, operators) => form('(_ _ _)', sort, fc.constantFrom(...operators.split(' ')), sort);
  const grammar = (leaf, ...rules) => fc.oneof({ maxDepth: 4, depthIdentifier: 'expression' }, leaf, ...rules);
  // A variable on one side gives the literals their sort.
  const numeric = (sort, variable, literals, operators) => [
    fc.constantFrom(...variable.split(' ')),
    infix(sort, operators),
    form('(_ _ _)', sort, fc.constantFrom(...operators.split(' ')), fc.constantFrom(...literals.split(' '))),
    form('(-_)', sort),
    form('abs(_)', sort),
    form('_(_, _)', fc.constantFrom('min', 'max'), sort, sort),
    form('(if _ then _ else _)', 'bool', sort, sort),
  ];
  const relations = '== != < <= > >=';
  return {
    int: grammar(...numeric('int', 'i j', '0 2 -3 7', '+ - * / %'), form('len(_)', 'string')),
    real: grammar(...numeric('real', 'r', '0 0.1 3 (1/3)', '+ - * /')),
    bits: grammar(...numeric('bits', 'b', '0 1 0xff 0b101 9', '+ - * / % & | ^ << >>'), form('(~_)', 'bits')),
    string: grammar(
      fc.constantFrom('s', 't'),
      text.map((value) => JSON.stringify(value)),
      infix('string', '+'),
    ),
    bool: grammar(
      fc.constantFrom('f', 'e == red', 'e in [green, blue]', 'i < j'),
      ...['int', 'real', 'bits', 'string'].map((sort) => infix(sort, relations)),
      infix('bool', 'and or implies == !='),
      form('(not _)', 'bool'),
      form('(_ <= _ < _)', 'int', 'int', 'int'),
      form('(_ in [1, _])', 'int', 'int'),
      form('_(_, _)', fc.constantFrom('startsWith', 'endsWith', 'contains'), 'string', 'string'),
      form('matches(_, _)', 'string', fc.constantFrom(...PATTERNS.map((pattern) => JSON.stringify(pattern)))),
    ).map((expression) => `(${expression})`),
  };
});
