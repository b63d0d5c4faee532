/** Importing this plugs witnesses into `lock`. Their code is loaded when the first is needed. */
import { plugInWitnesses } from "@hgkit/lock";

export function witnesses(): typeof import("./late.ts") {
  return require("./late.ts");
}

plugInWitnesses((options) => new (witnesses().Session)(options));

export * from "@hgkit/lock/public";
