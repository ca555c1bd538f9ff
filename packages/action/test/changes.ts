import { changesBetween, warningsAbout } from '../src/check-changes.js';
import { versionsOf } from '../src/questions/version.js';

/** The warnings about a change, where no solver helps to compare its expressions. */
export const warningsBetween = (before, after) => warningsAbout(changesBetween(versionsOf(before, after)));
