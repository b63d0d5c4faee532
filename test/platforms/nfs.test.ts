import { describe } from "vitest";
import { describeNeeding } from "../support/needs.ts";
import { hasNfs } from "../support/rigs.ts";
import { onShare } from "../support/shares.ts";

describeNeeding(
  "User-Mode Linux, an NFS server, etcd and hg",
  hasNfs,
  "two clients of real NFS",
  () => {
    describe.each(["4.2", "3"])("version %s", (version) => onShare(version));
  },
);
