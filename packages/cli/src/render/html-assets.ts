// The style and the script of the HTML report. Neither holds anything from a model.

export const STYLE = `
body { font: 15px/1.5 system-ui, sans-serif; color: #1f2328; background: #fff; max-width: 68rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
h2 { font-size: 1.15rem; margin: 0 } h3 { font-size: .8rem; text-transform: uppercase; letter-spacing: .04em; color: #57606a; margin: 1rem 0 .4rem }
section { border-top: 1px solid #d0d7de; margin-top: 2rem; padding-top: 1.2rem }
table { border-collapse: collapse } th, td { text-align: left; padding: .25rem 1.2rem .25rem 0; overflow-wrap: break-word }
pre { white-space: pre-wrap } .place, small, figcaption { color: #57606a; font-size: .85rem } p.place { margin: 0 }
.badge { border-radius: 1em; padding: .1em .6em; font-size: .8rem; font-weight: 600; white-space: nowrap; color: #fff; background: #57606a; vertical-align: middle }
.leak, .new-leak, .missing-leak { background: #d1242f } .opaque, .mended { background: #1a7f37 } .unknown, .existing-leak { background: #9a6700 }
.badge.secret { background: #ffd8a8; color: #1f2328 }
figure { margin: 1rem 0; text-align: center } figure svg { max-width: 100%; height: auto; max-height: 60vh }
svg .node, svg .edge { transition: opacity .25s } svg .out { opacity: .25 }
svg .covering path { stroke: #1a7f37; stroke-width: 3 } svg .current path, svg .taken path { stroke: #d1242f; stroke-width: 4.5 }
.columns { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr)); gap: 0 2rem }
button { font: inherit; color: inherit; cursor: pointer } button:disabled { opacity: .4; cursor: default }
.controls { margin: 0 } .controls button { padding: .25rem .9rem; border: 1px solid #d0d7de; border-radius: 6px; background: #f6f8fa }
ol { padding-left: 2.2rem; max-height: 24rem; overflow: auto; position: relative } li small { display: block }
li button { width: 100%; text-align: left; vertical-align: top; border: 0; border-radius: 6px; background: none; padding: 0 .5rem .2rem }
li[aria-current] button { background: #ffebe9 }
.units code { background: #f6f8fa; padding: .15rem .4rem; border-radius: 4px; display: inline-block } .units .later { opacity: .25 }
.chip { display: inline-block; border: 2px solid #8c959f; border-radius: 6px; padding: 0 .5rem; margin-bottom: .3rem }
.chip.cover { border-color: #1a7f37 } del.chip { opacity: .45; border-style: dashed }
.safe { color: #1a7f37 } .exposed { color: #d1242f; font-weight: 600 }
`;

export const SCRIPT = `
for (const player of document.querySelectorAll('.player')) {
  const all = (selector) => [...player.querySelectorAll(selector)];
  const frames = all('ol > li');
  const [back, next] = all('[data-move]');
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
    for (const line of all('svg .edge')) line.classList.toggle('taken', among(line, 'e', edge));
    all('.units code').forEach((unit, index) => unit.classList.toggle('later', index >= Number(seen)));
    for (const other of frames) other.removeAttribute('aria-current');
    frame.setAttribute('aria-current', 'step');
    frame.parentElement.scrollTop = frame.offsetTop - frame.parentElement.clientHeight / 2;
    player.querySelector('.estimate').replaceChildren(frame.querySelector('template').content.cloneNode(true));
    const focused = [back, next].includes(document.activeElement);
    [back.disabled, next.disabled] = [at === 0, at === frames.length - 1];
    // A disabled button hears no keys.
    if (focused && (back.disabled || next.disabled)) frame.querySelector('button').focus({ preventScroll: true });
  };
  for (const button of [back, next]) button.addEventListener('click', () => show(at + Number(button.dataset.move)));
  frames.forEach((frame, position) => frame.querySelector('button').addEventListener('click', () => show(position)));
  player.addEventListener('keydown', ({ key }) => key.match(/^Arrow(Left|Right)$/) && show(at + (key === 'ArrowLeft' ? -1 : 1)));
  show(0);
}
`;
