/** `hgkit/lock`: Mercurial's lock protocol on any path, with witnesses and borrowing plugged in. */
import "./index.ts";

export * from "@hgkit/witness/public";
