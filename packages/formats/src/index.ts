export { convert, readModel } from './convert.js';
export type { Target } from './convert.js';
export { diagramOf } from './draw/diagram.js';
export type { Diagram, DiagramEdge, DiagramNode, DiagramOptions } from './draw/diagram.js';
export { toDot, toSvg } from './draw/dot.js';
export { toMermaid } from './draw/mermaid.js';
