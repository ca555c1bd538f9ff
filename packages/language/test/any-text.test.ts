// While someone types, the text is nearly a model. No request may fail on it, and the errors must be the loader's.
import { readModel } from '@efa/formats';
import {
  CannotRename,
  complete,
  definition,
  diagnose,
  edited,
  fixesFor,
  hover,
  references,
  rename,
} from '@efa/language';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rounds } from '../../../test/support/rounds.js';
import { SAMPLES, among } from './support.js';

const slip = fc.tuple(
  fc.nat(),
  fc.nat(3),
  fc.constantFrom('', '', 'x', ...'{}[](),.:\'"#&*-\n\t\\'.split(''), ': ', ' in ', 'any(', '__proto__', '\r\n', '😀'),
);

test('each request has an answer within the text, whatever is mistyped', () =>
  fc.assert(
    fc.asyncProperty(
      fc.noBias(fc.tuple(fc.constantFrom(...SAMPLES), fc.array(slip, { minLength: 1, maxLength: 3 }))),
      async ([sample, slips]) => {
        let [text, offset] = [sample, 0];
        for (const [place, cut, typed] of slips) {
          offset = place % text.length;
          text = text.slice(0, offset) + typed + text.slice(offset + cut);
        }
        const options = among({});
        const problems = diagnose(text, options);
        const { diagnostics } = readModel(text, options);
        expect(problems.map(({ message }) => message)).toEqual(diagnostics.map(({ message }) => message));

        const fixes = problems.length > 0 ? await fixesFor(text, problems[0], options) : [];
        for (const fix of fixes) expect(diagnose(edited(text, [fix]), options)).not.toEqual(problems);
        const ranges = [...problems, ...fixes];
        for (const request of [complete, hover, definition, references])
          ranges.push(...[request(text, offset, options) ?? []].flat());
        try {
          ranges.push(...rename(text, offset, 'fresh', options));
        } catch (error) {
          if (!(error instanceof CannotRename)) throw error;
        }
        expect(ranges.filter(({ start, end }) => !(0 <= start && start <= end && end <= text.length))).toEqual([]);
      },
    ),
    { seed: 3, numRuns: rounds(1600) },
  ));
