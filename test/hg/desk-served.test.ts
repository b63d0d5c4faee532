/** The tests of a user's desk once more, with `repo.hg` going to command servers. */
import { useCommandServers } from "../support/lending.ts";

useCommandServers();
await import("./desk.test.ts");
