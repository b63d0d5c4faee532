import { errorCode } from "../errors.ts";

/** FAT and Windows, FUSE, and a folder that is seen through two mounts each have their own. */
const NO_HARD_LINKS = /^(EPERM|ENOSYS|ENOTSUP|EOPNOTSUPP|EXDEV|EISDIR|EINVAL)$/;

/** Whether `link` failed because the disk can't make hard links. */
export function meansNoHardLinks(error: unknown): boolean {
  return NO_HARD_LINKS.test(errorCode(error) ?? "");
}
