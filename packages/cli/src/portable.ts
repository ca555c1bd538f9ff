// What the playground shares with the command. Nothing here needs Node, and nothing is promised to anyone else.
export { patched } from './commands/patch.js';
export { markup } from './render/escape.js';
export { SCRIPT, STYLE } from './render/html-assets.js';
export { badge, findingHtml } from './render/html-finding.js';
export { proposalText } from './render/proposal.js';
export { STATUS_WORDS, accountOf, tally, titleOf } from './render/words.js';
export { fails, isHarmless, mostPressingFirst, statusOf } from './report/report.js';
export type { Finding, Report } from './report/report.js';
export { reportOf } from './run/findings.js';
export { checkModel } from './run/workers/check-model.js';
export { HELD } from './run/workers/protocol.js';
export type { Answer, Arguments, Outline, Reply, Request, Tasks } from './run/workers/protocol.js';
export { GRACE_MILLISECONDS, TaskFailure, overdue } from './run/workers/supervision.js';
export type { Supervised, Supervision } from './run/workers/supervision.js';
export { answer } from './run/workers/tasks.js';
