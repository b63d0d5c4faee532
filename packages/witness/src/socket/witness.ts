/**
 * The proof on one machine: a Unix socket beside the lock. The kernel accepts a connection while
 * any process has it open, even a stopped one, and refuses once none has. But it also refuses at a
 * copy of a live socket, and at one that is seen from another machine or through another mount. So
 * the proof's name, `local2-BOOT-RANDOM-DEVICE-INODE`, says which very socket it is.
 *
 * An earlier release writes `local-BOOT-DEVICE-INODE-RANDOM`, with the folder's numbers. It would
 * believe a copy, so it mustn't take our name for one of its own.
 */

import fs from "node:fs";
import { createServer } from "node:net";
import { basename } from "node:path";
import { isMainThread } from "node:worker_threads";
import { diskOf, ignore, quietly } from "@hgkit/system";
import { DRAFT, type Notes, SOCKET } from "../notes.ts";
import { OwnProof, type Proof, randomName } from "../own-proof.ts";
import { ask } from "../thread.ts";
import type { Finding, NoProof, Witness } from "../witness.ts";
import { identityOf, type ProbeResult } from "./probe.ts";

const NO_SOCKET = "a local one needs Linux, and a local disk that can be written";

export const isSocketProof = (proof: string) => /^local2?-/.test(proof);

export class SocketWitness implements Witness {
  /** `shared` is another process's proof, which stays open through an inherited descriptor. */
  constructor(readonly shared?: string) {}

  prove(notes: Notes): OwnProof | NoProof {
    const own = OwnProof.find(notes.folder);
    if (own) return own;
    const proof = this.shared ? { name: this.shared, close() {} } : listen(notes);
    return proof ? new OwnProof(notes.folder, proof) : { reason: "disk", why: NO_SOCKET };
  }

  ask(proof: string, notes: Notes, _before: unknown, then: (found: Finding) => void): void {
    const boot = bootOf(notes);
    const [, socket, identity] = new RegExp(`^(local2-${boot}-\\w+)(?:-(.*))?$`).exec(proof) ?? [];
    const isOld = proof.startsWith(`local-${boot}-${identityAt(`${notes.folder}/.`)}-`);
    if (boot === undefined || !(socket || isOld)) {
      then({
        verdict: "unknown",
        proof: "its socket is from another machine, boot, mount or folder",
      });
      return;
    }
    // The earlier release's name lacks the socket's inode. There, a socket counts as the original
    // if it is no younger than the proof's notes, the symlinks beside the lock.
    const isOriginal = (probe: ProbeResult) =>
      isOld ? probe.changedAtMs <= (notes.firstMadeAtMs(proof) ?? 0) : probe.identity === identity;
    ask({ kind: "probe", path: notes.pathOf(socket ?? proof, SOCKET) }, ({ probe }) => {
      if (!probe) then({ verdict: "unknown", proof: "its socket can't be reached" });
      else if (probe.isOpen) then({ verdict: "alive", proof: "its local socket is open" });
      else if (isOriginal(probe))
        then({ verdict: "dead", proof: "its local socket has closed", isOver: true });
      else then({ verdict: "unknown", proof: "a copy has taken its socket's place", isOver: true });
    });
  }
}

/** Undefined where no socket can be judged. */
function bootOf({ folder }: Notes): string | undefined {
  // Clones of a running machine share their boot id, and may share a network mount's device too.
  if (!diskOf(fs, folder).isLocal) return undefined;
  return quietly(() =>
    fs.readFileSync("/proc/sys/kernel/random/boot_id", "latin1").replace(/\W/g, ""),
  );
}

function identityAt(path: string): string | undefined {
  return quietly(() => identityOf(fs.lstatSync(path, { bigint: true })));
}

/** Undefined where a socket can't be made, or would prove nothing. */
function listen(notes: Notes): Proof | undefined {
  const boot = bootOf(notes);
  const folder = boot && quietly(() => fs.openSync(notes.folder, "r"));
  if (typeof folder !== "number") return undefined;
  const socket = `local2-${boot}-${randomName()}`;
  const path = notes.pathOf(socket, SOCKET);
  // A terminated worker has its socket closed while its writes still run, which mustn't prove it
  // dead. Before closing a socket, Node removes the name that it was bound to. So a worker binds
  // the final name, and leaves no socket to judge. The main thread binds a draft name, so that its
  // socket stays.
  const bound = isMainThread ? notes.pathOf(DRAFT, randomName()) : path;
  const server = createServer((visitor) => visitor.destroy())
    .on("error", ignore)
    .unref();
  const close = () => {
    notes.remove(path);
    server.close();
    fs.closeSync(folder);
  };
  const identity = quietly(() => {
    // A socket's path has 108 bytes at most.
    server.listen({ path: `/proc/self/fd/${folder}/${basename(bound)}`, exclusive: true });
    fs.chmodSync(bound, 0o666);
    fs.renameSync(bound, path);
    return server.listening ? identityAt(path) : undefined;
  });
  if (identity === undefined) {
    close();
    return;
  }
  // Node has no documented way to a server's descriptor. Only the command needs it.
  const fd = (server as { _handle?: { fd?: number } })._handle?.fd;
  const isMissing = () => identityAt(path) !== identity;
  return { name: `${socket}-${identity}`, socketPrefix: `local2-${boot}-`, fd, isMissing, close };
}
