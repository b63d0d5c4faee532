/**
 * Finds the descriptors that this process inherited. Node sets close-on-exec on those as on its
 * own, so that flag can't tell them apart.
 */

import { constants, fstatSync, lstatSync, readdirSync, readlinkSync } from "node:fs";
import { ignore } from "@hgkit/system";

const MAX_PROBED = 256;

/** Those above 2 that this process was started with. Ask before opening any. */
export function inheritedDescriptors(): number[] {
  if (process.platform === "win32") return [];
  const ours = descriptorsOf("self");
  if (ours.length === 0) return probe();
  // Node opens its own in one go, from the first event loop's `epoll` to the last one's `eventfd`.
  const isLoop = ({ target }: Descriptor) => /^anon_inode:\[(eventpoll|io_uring)/.test(target);
  const first = ours.findIndex(isLoop);
  const lastLoop = ours.findLastIndex(isLoop);
  const last = ours.findIndex(({ target }, at) => at > lastLoop && target.includes("[eventfd]"));
  const parents = new Set(descriptorsOf(process.ppid).map(({ target }) => target));
  const isPrivatePipe = (pipe: string) => {
    const ends = ours.flatMap(({ target, fd }, at) =>
      target === pipe ? [at >= first && at <= last ? accessOf(fd) : "outside"] : [],
    );
    return !parents.has(pipe) && ends.sort().join() === "read,write";
  };
  const isNodes = ({ target }: Descriptor, at: number) =>
    at >= first &&
    at <= last &&
    (target.startsWith("anon_inode:") || (target.startsWith("pipe:") && isPrivatePipe(target)));
  return ours.filter((each, at) => each.fd > 2 && !isNodes(each, at)).map(({ fd }) => fd);
}

interface Descriptor {
  readonly fd: number;
  readonly target: string;
}

function accessOf(fd: number): "read" | "write" {
  return lstatSync(`/proc/self/fd/${fd}`).mode & constants.S_IWUSR ? "write" : "read";
}

function descriptorsOf(pid: number | "self"): Descriptor[] {
  const folder = `/proc/${pid}/fd`;
  const numbers = unlessRefused(() => readdirSync(folder)).map(Number);
  return numbers
    .sort((a, b) => a - b)
    .flatMap((fd) => unlessRefused(() => [{ fd, target: readlinkSync(`${folder}/${fd}`) }]));
}

/** Without `/proc`, Node's own pipes go along too, which does no harm. */
function probe(): number[] {
  return Array.from({ length: MAX_PROBED }, (_, index) => index + 3).flatMap((fd) =>
    unlessRefused(() => (fstatSync(fd).mode >> 12 ? [fd] : [])),
  );
}

function unlessRefused<T>(list: () => T[]): T[] {
  try {
    return list();
  } catch (error) {
    ignore(error);
    return [];
  }
}
