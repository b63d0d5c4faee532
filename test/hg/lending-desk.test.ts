/** The tests of lending once more, at a user's desk. */
import { sitAtDesk } from "../support/desk.ts";

sitAtDesk();
await import("./lending.test.ts");
await import("./loans.test.ts");
