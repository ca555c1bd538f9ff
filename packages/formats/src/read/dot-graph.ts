// A DOT file as its nodes and edges, with defaults applied and subgraphs opened.
import { LIMITS } from '@efa/core/internal';
import { parse } from '@ts-graphviz/ast';
import type { ASTNode, DotASTNode, LiteralASTNode } from '@ts-graphviz/ast';
import type { Draft } from './draft.js';

export interface Text {
  readonly text: string;
  readonly html: boolean;
}

export type Attributes = ReadonlyMap<string, Text>;

export interface Node {
  readonly name: string;
  attributes: Attributes;
  readonly offset: number;
}

export interface Edge {
  readonly from: string;
  readonly to: string;
  readonly attributes: Attributes;
  readonly offset: number;
}

export interface Graph {
  /** In the order of their first mention. */
  readonly nodes: Map<string, Node>;
  readonly edges: Edge[];
}

const MOST_ITEMS = LIMITS.fileItems / 3;

const offsetOf = ({ location }: ASTNode): number => location?.start.offset ?? 0;

/** From the file itself, as the parser saw a stand-in for each character beyond ASCII. */
function textOf({ source }: Draft, { location, quoted }: LiteralASTNode): string {
  const written = source.text.slice(location!.start.offset, location!.end.offset).normalize();
  if (quoted !== true) return quoted ? written.slice(1, -1) : written;
  // A backslash at the end of a line joins it to the next.
  return written
    .slice(1, -1)
    .replace(/\\(\r\n|.)/gs, (pair, next) => (next === '"' ? next : /[\r\n]/.test(next) ? '' : pair));
}

function withAttributes(draft: Draft, base: Attributes, children: readonly ASTNode[]): Attributes {
  const all = new Map(base);
  for (const child of children)
    if (child.type === 'Attribute')
      all.set(child.key.value, { text: textOf(draft, child.value), html: child.value.quoted === 'html' });
  return all;
}

/** The parser recurses at each brace, and takes long to fail, so they are counted first. */
function limitNesting(draft: Draft): void {
  const { text } = draft.source;
  const tokens = /["<{}#]|\/[/*]/g;
  const ends: Record<string, RegExp> = { '"': /\\[^]|"/g, '<': /[<>]/g, '#': /\n/g, '//': /\n/g, '/*': /\*\//g };
  const limit = (depth: number, offset: number): void => {
    if (depth > LIMITS.documentDepth)
      draft.fail(`The graph nests more than ${LIMITS.documentDepth} levels deep.`, offset, 'limit-exceeded');
  };
  for (let depth = 0, token; (token = tokens.exec(text));) {
    const end = ends[token[0]];
    if (!end) {
      limit((depth += token[0] === '{' ? 1 : -1), token.index);
      continue;
    }
    end.lastIndex = tokens.lastIndex;
    for (let open = 1; open > 0;) {
      const found = end.exec(text);
      if (!found) return;
      if (found[0] === '<') limit(++open, found.index);
      else if (!found[0].startsWith('\\')) open--;
    }
    tokens.lastIndex = end.lastIndex;
  }
}

function syntaxOf(draft: Draft): DotASTNode {
  if (draft.source.text.trim() === '') draft.fail('The file is empty.', 0);
  limitNesting(draft);
  try {
    // To Graphviz all beyond ASCII is a letter, but not to the parser. A blank that was pasted in stays a blank.
    const masked = draft.source.text.replace(/[\u0080-\uffff]/g, (character) => (/\s/.test(character) ? ' ' : 'x'));
    return parse(masked, { maxInputSize: 0, maxASTNodes: MOST_ITEMS });
  } catch (error) {
    const { message, cause } = error as Error & { cause?: { location?: { start: { offset: number } } } };
    if (!cause?.location) return draft.fail('The graph is too large, or nests too deeply.', 0, 'limit-exceeded');
    const reason = message.replace(/^Expected .* but (.*) found\.$/s, 'did not expect $1.');
    return draft.fail(`Invalid DOT: ${reason}`, cause.location.start.offset);
  }
}

export function graphOf(draft: Draft): Graph {
  const root = syntaxOf(draft).children.find((child) => child.type === 'Graph') ?? draft.fail('Expected a digraph.', 0);
  if (!root.directed) draft.fail('Expected a digraph: the edges of a graph have no direction.', offsetOf(root));
  const { nodes, edges }: Graph = { nodes: new Map(), edges: [] };

  function walk(statements: readonly ASTNode[], outer: Record<'Node' | 'Edge', Attributes>): void {
    const defaults = { ...outer };
    const mention = (id: LiteralASTNode): Node => {
      const name = textOf(draft, id);
      // The parser takes the keyword for a name here.
      if (!id.quoted && /^subgraph$/i.test(name)) draft.refuse('A subgraph as the end of an edge', offsetOf(id));
      if (!nodes.has(name)) nodes.set(name, { name, attributes: defaults.Node, offset: offsetOf(id) });
      return nodes.get(name)!;
    };
    for (const statement of statements) {
      if (statement.type === 'Subgraph') walk(statement.children, defaults);
      else if (statement.type === 'AttributeList' && statement.kind !== 'Graph')
        defaults[statement.kind] = withAttributes(draft, defaults[statement.kind], statement.children);
      else if (statement.type === 'Node') {
        const node = mention(statement.id);
        node.attributes = withAttributes(draft, node.attributes, statement.children);
      } else if (statement.type === 'Edge') {
        const [attributes, offset] = [withAttributes(draft, defaults.Edge, statement.children), offsetOf(statement)];
        const ends = statement.targets.map((end) =>
          (end.type === 'NodeRef' ? [end] : end.children).map(({ id }) => mention(id).name),
        );
        for (const [i, targets] of ends.slice(1).entries()) {
          if (edges.length + ends[i]!.length * targets.length > MOST_ITEMS)
            draft.fail(`The graph has over ${MOST_ITEMS} edges.`, offset, 'limit-exceeded');
          for (const from of ends[i]!) for (const to of targets) edges.push({ from, to, attributes, offset });
        }
      }
    }
  }
  walk(root.children, { Node: new Map(), Edge: new Map() });

  const pairs = new Set<string>();
  for (const { from, to, offset } of root.strict ? edges : []) {
    const pair = JSON.stringify([from, to]);
    if (pairs.has(pair))
      draft.refuse('A second edge between two nodes, which a strict graph merges with the first,', offset);
    pairs.add(pair);
  }
  return { nodes, edges };
}
