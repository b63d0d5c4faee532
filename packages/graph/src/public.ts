/** `hgkit/graph`: ancestor algorithms. There is no I/O here, so it also runs in a browser. */
export {
  AncestorGenerator,
  type AncestorOptions,
  commonAncestor,
  type Generation,
} from "./ancestor-generator.ts";
export { createDepthOf, type DepthOf, type ParentsOf } from "./depths.ts";
export { GraphError, GraphInvalidError, GraphRangeError } from "./errors.ts";
export { RevGraph, type Revs } from "./rev-graph.ts";
