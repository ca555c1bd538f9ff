import { anyValue, compileText } from '../expression/compile.js';
import { Constant } from '../expression/constant.js';
import { parseExpression } from '../expression/parse.js';
import type { Syntax } from '../expression/parse.js';
import { ExpressionSyntaxError } from '../expression/tokenize.js';
import { Inference } from '../expression/inference.js';
import type { Scope } from '../expression/scope.js';
import { isScalar, settled } from '../expression/shapes.js';
import type { Sort } from '../expression/types.js';
import { LIMITS } from '../limits.js';
import type { Path } from './document.js';
import { nameOf } from './reader.js';
import type { Reader } from './reader.js';

/** Integer literals take their sort from the place of use, and `~0` has a value only as bits. */
const NUMERIC: readonly Sort[] = ['int', 'real', `bits(${LIMITS.bitsWidth})`];

/** A constant that could have a value nowhere is refused here, even if nothing uses it. */
export function readConstant(reader: Reader, text: string, path: Path, scope: Scope): Constant | undefined {
  const syntax = parsed(text);
  const own = syntax ? new Inference(scope).infer(syntax) : 'faulty';
  if (!syntax || own === 'faulty') {
    const hint =
      syntax?.kind === 'name' ? ` A string keeps its double quotes inside single ones: '"${text.trim()}"'.` : '';
    reader.compiled(compileText(text, scope, anyValue), path, hint);
    return undefined;
  }
  const constant = new Constant(nameOf(path.at(-1)), text, syntax, own, scope);
  if (!isScalar(own)) return readCompound(reader, constant, path);
  const sorts = own === 'literal' ? NUMERIC : [own];
  let wellTyped = false;
  for (const sort of sorts) {
    const meaning = constant.at(sort);
    const { term, problems } = meaning;
    if (term?.op === 'const') return reader.compiled(meaning, path) && constant;
    if (problems[0]?.code === 'limit-exceeded') return reader.error('limit-exceeded', problems[0].message, path);
    wellTyped ||= term !== undefined;
  }
  if (wellTyped) return reader.error('invalid-value', 'This constant has no value: it divides by zero.', path);
  reader.expression(text, path, sorts[0]!, scope);
  return undefined;
}

/** Only its use says whether a list is an array or a set, so a mismatch is reported there. */
function readCompound(reader: Reader, constant: Constant, path: Path): Constant | undefined {
  const meaning = constant.at(settled(constant.shape));
  const isOpen = meaning.problems.every(({ code }) => code === 'type-mismatch') && meaning.problems.length > 0;
  return isOpen || reader.compiled(meaning, path) ? constant : undefined;
}

function parsed(text: string): Syntax | undefined {
  try {
    return parseExpression(text);
  } catch (error) {
    if (error instanceof ExpressionSyntaxError) return undefined;
    throw error;
  }
}
