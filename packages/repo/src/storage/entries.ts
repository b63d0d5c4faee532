/** A 20-byte node is held as five big-endian words, so words compare as nodes do. */
export const NODE_WORDS = 5;
export const NULL_NODE = "0".repeat(40);

/** The parents and node of each revision. Entries are only added, so views of them stay true. */
export class Entries {
  count = 0;
  /** Whether the file went on with part of another entry. */
  isCutShort = false;
  p1: Int32Array = new Int32Array();
  p2: Int32Array = new Int32Array();
  nodes: Uint32Array = new Uint32Array();

  /** Leaves some room to spare, so that most commits copy nothing. */
  reserve(count: number): void {
    if (count <= this.p1.length) return;
    const capacity = count + (count >> 5) + 64;
    const { p1, p2, nodes } = this;
    this.p1 = new Int32Array(capacity);
    this.p2 = new Int32Array(capacity);
    this.nodes = new Uint32Array(capacity * NODE_WORDS);
    this.p1.set(p1);
    this.p2.set(p2);
    this.nodes.set(nodes);
  }

  equals(other: Entries): boolean {
    const bytes = ({ nodes, count }: Entries) =>
      new Uint8Array(nodes.buffer, 0, count * NODE_WORDS * 4);
    return Buffer.compare(bytes(this), bytes(other)) === 0;
  }

  hex(rev: number): string {
    if (rev < 0) return NULL_NODE;
    return this.node(rev).toString("hex");
  }

  node(rev: number): Buffer {
    const node = Buffer.allocUnsafe(NODE_WORDS * 4);
    for (let word = 0; word < NODE_WORDS; word++) {
      node.writeUInt32BE(rev < 0 ? 0 : this.nodes[rev * NODE_WORDS + word]!, word * 4);
    }
    return node;
  }

  hasNode(rev: number, node: Buffer): boolean {
    for (let word = 0; word < NODE_WORDS; word++) {
      if (node.readUInt32BE(word * 4) !== this.nodes[rev * NODE_WORDS + word]) return false;
    }
    return true;
  }

  hasSmallerNode(a: number, b: number): boolean {
    for (let word = 0; word < NODE_WORDS; word++) {
      const difference = this.nodes[a * NODE_WORDS + word]! - this.nodes[b * NODE_WORDS + word]!;
      if (difference !== 0) return difference < 0;
    }
    return false;
  }
}
