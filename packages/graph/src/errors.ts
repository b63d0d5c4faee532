/** The base of every graph error. */
export abstract class GraphError extends Error {
  /** Names the kind of error, and stays the same between releases. */
  abstract readonly code: string;
  /** The vertex or revision concerned. */
  readonly vertex: unknown;

  constructor(message: string, vertex: unknown) {
    super(message);
    this.name = new.target.name;
    this.vertex = vertex;
  }
}

/** The parents don't form a history: there is a cycle, or a parent isn't below its child. */
export class GraphInvalidError extends GraphError {
  readonly code = "GRAPH_INVALID";
}

/** A revision number that the graph doesn't have. */
export class GraphRangeError extends GraphError {
  readonly code = "GRAPH_RANGE";
}

export function nameOf(vertex: unknown): string {
  try {
    const isData = typeof vertex === "string" || typeof vertex === "object";
    return isData ? JSON.stringify(vertex).slice(0, 200) : String(vertex);
  } catch {
    return "(an object; see the error's vertex)";
  }
}
