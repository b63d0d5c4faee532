/** The tests of lending once more, with `repo.hg` going to command servers. */
import { useCommandServers } from "../support/lending.ts";

useCommandServers();
await import("./lending.test.ts");
await import("./loans.test.ts");
