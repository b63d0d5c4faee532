import { type Config, ConfigError, ConfigValueError } from "@hgkit/config";
import type { WitnessOptions } from "@hgkit/lock";
import { ignore } from "@hgkit/system";

/**
 * The `[hgkit]` section as options. An untrusted file isn't part of a `Config`, so it has no say.
 */
export function witnessSettings(read: () => Config): WitnessOptions {
  let config: Config;
  try {
    config = read();
  } catch (error) {
    // Locks, and their status, must work even when the configuration can't be read.
    if (!(error instanceof ConfigError)) throw error;
    ignore(error);
    return {};
  }
  if (!config.get("hgkit", "witness")) return {};
  // These two throw for a bad value, naming its file and line.
  const witness = config.effective("hgkit", "witness") as string | false;
  const ttlSeconds = config.effective("hgkit", "witness.ttl") as number;
  if (!(ttlSeconds >= 1))
    throw new ConfigValueError(
      "hgkit.witness.ttl must be 1 or more seconds",
      config.source("hgkit", "witness.ttl") ?? "",
    );
  return {
    witness,
    witnessTtlMs: ttlSeconds * 1000,
    witnessUser: config.get("hgkit", "witness.user"),
    witnessPassword: config.get("hgkit", "witness.password"),
    witnessCa: config.getPath("hgkit", "witness.ca"),
    witnessCert: config.getPath("hgkit", "witness.cert"),
    witnessKey: config.getPath("hgkit", "witness.key"),
  };
}
