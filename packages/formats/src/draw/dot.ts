import { COLOURS, caption } from './diagram.js';
import type { Diagram } from './diagram.js';

/** Graphviz reads backslash escapes and HTML entities in a label. */
const quoted = (lines: readonly string[]): string =>
  `"${lines
    .map((line) =>
      caption(line)
        .replace(/["\\]/g, '\\$&')
        .replace(/[&#]/g, (char) => `&#${char.charCodeAt(0)};`),
    )
    .join('\\n')}"`;

/**
 * A diagram in Graphviz's language. Nodes have the classes `n0`, `n1`, … and edges `e0`, `e1`, ….
 *
 * @example
 * await writeFile('model.dot', toDot(diagramOf(model)));
 */
export function toDot({ nodes, edges, note }: Diagram): string {
  const emphasis = (highlighted?: boolean): string => (highlighted ? `, color="${COLOURS.run}", penwidth=2.2` : '');
  const statements = [
    `graph [rankdir=LR, bgcolor="${COLOURS.plain}", pad=0.2, nodesep=0.4, fontname=Helvetica, fontsize=11${note ? `, label=${quoted([note])}` : ''}]`,
    `node [shape=box, style="rounded,filled", fillcolor="${COLOURS.plain}", color="${COLOURS.line}", fontname=Helvetica, fontsize=12]`,
    `edge [color="${COLOURS.line}", fontname=Helvetica, fontsize=10, arrowsize=0.8]`,
    ...nodes.flatMap(({ label, initial, secret, highlighted }, i) => [
      `n${i} [class=n${i}, label=${quoted([label])}${secret ? `, fillcolor="${COLOURS[secret]}", peripheries=${secret === 'wholly' ? 2 : 1}` : ''}${emphasis(highlighted)}]`,
      ...(initial ? [`start${i} [shape=point, fillcolor="${COLOURS.line}"]`, `start${i} -> n${i}`] : []),
    ]),
    ...edges.map(
      ({ from, to, labels, unseen, highlighted }, i) =>
        `n${from} -> n${to} [class=e${i}, label=${quoted(labels)}${unseen ? ', style=dashed' : ''}${emphasis(highlighted)}]`,
    ),
  ];
  return `digraph {\n${statements.map((statement) => `  ${statement}\n`).join('')}}\n`;
}

let graphviz: ReturnType<typeof load> | undefined;
const load = async (): Promise<{ renderString(dot: string, options: { format: string }): string }> =>
  (await import('@viz-js/viz')).instance();

/**
 * A diagram as SVG. Graphviz is loaded, as WebAssembly, on the first call.
 *
 * @example
 * await writeFile('model.svg', await toSvg(diagramOf(model)));
 */
export async function toSvg(diagram: Diagram): Promise<string> {
  const svg = (await (graphviz ??= load())).renderString(toDot(diagram), { format: 'svg' });
  // Without its prologue it suits a file and a page alike.
  return svg.slice(svg.indexOf('<svg'));
}
