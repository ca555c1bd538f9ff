// The style and the script of the HTML report. Neither holds anything from a model.
import { COLOURS } from '@efa/formats/internal';

const PAGE = `
:root { color-scheme: light dark; --text: #1f2328; --muted: #57606a; --page: #fff; --aside: #f6f8fa; --rule: #d0d7de; --link: #0969da; --real: #d1242f; --cover: #1a7f37; --parts: #ffebe9; --now: #ddf4ff; --wholly: #ffd8a8; --partly: #fff3df }
@media screen and (prefers-color-scheme: dark) { :root { --text: #e6edf3; --muted: #9da7b3; --page: #0d1117; --aside: #1c2330; --rule: #3d444d; --link: #58a6ff; --real: #ff7b72; --cover: #3fb950; --parts: #3c1a1e; --now: #132a45; --wholly: #6b3d0c; --partly: #382a14 } }
body { font: 15px/1.5 system-ui, sans-serif; color: var(--text); background: var(--page); max-width: 72rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
a { color: var(--link) } code, pre { font: .85rem/1.5 ui-monospace, monospace }
h2 { font-size: 1.15rem; margin: 0 } body > h2 { margin-top: 2rem } h3 { font-size: .75rem; text-transform: uppercase; letter-spacing: .04em; color: var(--muted); margin: 0 0 .4rem }
section { border-top: 1px solid var(--rule); margin-top: 2rem; padding-top: 1.2rem }
table { border-collapse: collapse } th, td { text-align: left; vertical-align: top; padding: .25rem .6rem } th { font-size: .85rem; color: var(--muted) }
.checks :is(th, td):first-child { padding-left: 0; white-space: nowrap }
.lead { font-size: 1.05rem; font-weight: 600 }
.difference { font-size: .9rem; overflow-x: auto; overflow-wrap: normal } .difference table { font-size: inherit } .difference :is(th, td) { border-bottom: 1px solid var(--rule) } .difference :is(th, td):first-child { white-space: nowrap } .difference .parts { background: var(--parts) }
pre { white-space: pre-wrap } .place, small, figcaption { color: var(--muted); font-size: .85rem } p.place { margin: 0 }
details { margin: .8rem 0 } summary { cursor: pointer; color: var(--link); margin-bottom: .5rem }
.badge { border-radius: 1em; padding: .1em .6em; font-size: .8rem; font-weight: 600; white-space: nowrap; color: #fff; background: #57606a; vertical-align: middle }
.leak, .new-leak, .missing-leak { background: #d1242f } .opaque, .mended { background: #1a7f37 } .unknown, .existing-leak { background: #9a6700 }
.badge.secret { background: var(--wholly); color: var(--text) }
.safe { color: var(--cover) } .exposed { color: var(--real); font-weight: 600 }
@media (max-width: 40rem) { .checks :is(th, td):last-child { display: none } th, td { padding: .25rem .3rem } .difference { font-size: .8rem } .difference th, .lead { font-size: inherit } }
`;

// Graphviz writes its colours as attributes, which any rule overrides.
const DIAGRAM = `
figure { margin: 1rem 0; text-align: center } .scroll { overflow: auto; max-height: 70vh } figure svg { max-width: 100%; height: auto }
svg text { fill: var(--text) } svg .edge text { stroke: var(--page); stroke-width: 2.5; paint-order: stroke } svg [fill="${COLOURS.plain}"] { fill: var(--page) }
${(['wholly', 'partly', 'aside'] as const).map((name) => `svg [fill="${COLOURS[name]}"] { fill: var(--${name}) }`).join(' ')}
${['fill', 'stroke'].map((paint) => `svg [${paint}="${COLOURS.line}"] { ${paint}: var(--muted) } svg [${paint}="${COLOURS.run}"] { ${paint}: var(--real) }`).join(' ')}
svg .node, svg .edge { transition: opacity .25s } svg .out { opacity: .5 }
svg .covering path { stroke: var(--cover); stroke-width: 3 } svg .current path, svg .taken path { stroke: var(--real); stroke-width: 4 }
`;

const LANES = `
.lanes { min-width: 0; font-size: .9rem; --tracks: minmax(0, 5fr) minmax(0, 4fr) minmax(0, 5fr) } .lanes.alone { --tracks: minmax(0, 3fr) minmax(0, 2fr) }
.lanes ol { list-style: none; margin: 0; padding: 0; position: relative } .player ol { max-height: min(40rem, 75vh); overflow: auto }
.heads, .moment { display: grid; grid-template-columns: var(--tracks); gap: 0 .6rem; padding: 0 .4rem 0 .8rem }
.real { --ink: var(--real) } .cover { --ink: var(--cover) } .heads .real, .heads .cover { color: var(--ink) } .heads .seen, .moment .seen { text-align: center }
.lane { border-left: 2px solid var(--ink); padding: .3rem 0 .3rem .9rem; position: relative; line-height: 1.35 } .lane > * { display: block } .lane.ended { border-color: transparent }
.move::before { content: ''; position: absolute; left: -7px; top: .55rem; box-sizing: border-box; width: 12px; height: 12px; border: 2px solid var(--ink); border-radius: 50%; background: var(--ink) }
.move.unseen::before { background: var(--page) } .lane b { font-weight: 600 } .unseen b { font-weight: 400; font-style: italic }
.parts .cover { border-color: transparent } .parts .cover::before { content: '✕'; left: -10px; top: .35rem; width: 18px; height: 18px; border: 0; font: 700 12px/18px sans-serif; text-align: center; color: var(--page); background: var(--real) }
.seen code { display: inline-block; margin: .25rem .3rem; padding: 0 .4rem; border: 1px solid var(--rule); border-radius: 4px; background: var(--aside) } .parts .seen code { border-color: var(--real); background: var(--parts) }
.gap { text-align: center; color: var(--muted); padding: .4rem; border-block: 1px dashed var(--rule) }
@media (max-width: 40rem) {
  .lanes { --tracks: minmax(0, 1fr) minmax(0, 1fr); font-size: .85rem } .lanes:not(.alone) .heads .seen, .lanes:not(.alone) .seen:empty { display: none }
  .lanes:not(.alone) .moment .seen { grid-area: 2 / 1 / 3 / 3 } .lanes:not(.alone) .seen code::before { content: 'seen: '; color: var(--muted) }
}
`;

const PLAYER = `
.player { margin-top: 1.2rem; outline-offset: 4px } .player .moment { cursor: pointer; border-radius: 6px } .moment[aria-current] { background: var(--now) }
.columns { display: grid; gap: 1rem 2rem; grid-template-columns: minmax(0, 1fr) } @media (min-width: 56rem) { .columns { grid-template-columns: minmax(0, 5fr) minmax(0, 2fr) } }
button { font: inherit; color: inherit; cursor: pointer; padding: .25rem .9rem; border: 1px solid var(--rule); border-radius: 6px; background: var(--aside) } button:disabled { opacity: .4; cursor: default }
.knows p { margin: .4rem 0 } .subject { font-weight: 600 }
.chip { display: inline-block; border: 2px solid var(--rule); border-radius: 6px; padding: 0 .5rem; margin-bottom: .3rem; font-size: .9rem }
.chip.cover { border-color: var(--cover) } del.chip { color: var(--muted); border-style: dashed }
.candidates { list-style: none; margin: 0; padding: 0; font-size: .9rem } .candidates li { margin-bottom: .5rem } .candidates li > * { display: block } .later { opacity: .3 }
progress { appearance: none; width: 100%; height: .6rem; border: 0; background: var(--aside) } progress::-webkit-progress-bar { background: var(--aside) }
progress::-webkit-progress-value { background: var(--link) } progress::-moz-progress-bar { background: var(--link) }
`;

const PLOT = `
.plot svg { width: 100%; max-width: 560px; font-size: 12px; fill: currentColor; overflow: visible }
.plot { margin: 1em 0 } @media (max-width: 28rem) { .plot svg { font-size: 16px; width: 94%; margin-left: 6% } }
.plot .axis { stroke: currentColor; fill: none; opacity: .5 }
.plot .limit { stroke: #d1242f; stroke-dasharray: 5 4; fill: none }
.plot .curve { stroke: #2f81f7; stroke-width: 2; fill: none }
.plot circle { fill: #2f81f7 }
.plot .band { fill: #2f81f7; opacity: .18 }
`;

export const STYLE = PAGE + DIAGRAM + LANES + PLAYER + PLOT;

/** The playground runs it again whenever it has added findings. */
export const SCRIPT = `
for (const player of document.querySelectorAll('.player:not(.started)')) {
  player.classList.add('started');
  const all = (selector) => [...player.querySelectorAll(selector)];
  const frames = all('.moment');
  const [back, next] = all('[data-move]');
  const svg = player.querySelector('svg');
  // A diagram shrinks only while it can be read, and then scrolls.
  const width = svg?.viewBox.baseVal.width;
  if (width) svg.style.minWidth = width * (width < 500 ? 0.7 : 0.95) + 'px';
  let at = 0;
  const show = (position) => {
    at = Math.max(0, Math.min(frames.length - 1, position));
    const frame = frames[at];
    const { current, possible, cover, edge, seen } = frame.dataset;
    const among = (element, prefix, list) => list.split(' ').some((index) => element.classList.contains(prefix + index));
    for (const node of all('svg .node').filter((element) => element.classList.length > 1)) {
      node.classList.toggle('current', among(node, 'n', current));
      node.classList.toggle('covering', among(node, 'n', cover));
      node.classList.toggle('out', possible !== '' && !among(node, 'n', possible + ' ' + current));
    }
    const [here, view] = [svg?.querySelector('.current'), svg?.parentElement].map((element) => element?.getBoundingClientRect());
    if (here) svg.parentElement.scrollBy((here.left + here.right - view.left - view.right) / 2, (here.top + here.bottom - view.top - view.bottom) / 2);
    for (const line of all('svg .edge')) line.classList.toggle('taken', among(line, 'e', edge));
    for (const bar of all('.candidates li')) bar.classList.toggle('later', Number(bar.dataset.seen) > Number(seen));
    for (const other of frames) other.removeAttribute('aria-current');
    frame.setAttribute('aria-current', 'step');
    frame.parentElement.scrollTop = frame.offsetTop - frame.parentElement.clientHeight / 2;
    player.querySelector('.estimate').replaceChildren(frame.querySelector('template').content.cloneNode(true));
    const focused = [back, next].includes(document.activeElement);
    [back.disabled, next.disabled] = [at === 0, at === frames.length - 1];
    // A disabled button hears no keys.
    if (focused && (back.disabled || next.disabled)) player.focus({ preventScroll: true });
  };
  for (const button of [back, next]) button.addEventListener('click', () => show(at + Number(button.dataset.move)));
  frames.forEach((frame, position) => frame.addEventListener('click', () => show(position)));
  player.addEventListener('keydown', ({ key }) => key.match(/^Arrow(Left|Right)$/) && show(at + (key === 'ArrowLeft' ? -1 : 1)));
  show(frames.findIndex((frame) => frame.hasAttribute('aria-current')));
}
`;
