/** Mercurial's lock protocol on any path, with witnesses plugged in. */
import "./index.ts";

export * from "@hgkit/lock/public";
