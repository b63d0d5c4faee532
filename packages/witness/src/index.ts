/** Importing this plugs witnesses into `lock`. Their code is loaded when the first is needed. */
import { plugInWitnesses } from "@hgkit/lock";

export function witnesses(): typeof import("./late.ts") {
  return require("./late.ts");
}

plugInWitnesses({
  lock: (path, options) => new (witnesses().WitnessedLock)(path, options),
  inquiry: (options, onAnswer) => new (witnesses().Inquiry)(options, onAnswer),
});

export * from "@hgkit/lock/public";
