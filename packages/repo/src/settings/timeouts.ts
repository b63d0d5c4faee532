import { type Config, ConfigError } from "@hgkit/config";
import type { WaitOptions } from "@hgkit/lock";
import { ignore } from "@hgkit/system";

/** Fills in what the caller left to `ui.timeout` and `ui.timeout.warn`, where negative is never. */
export function withTimeouts<Options extends WaitOptions>(
  config: () => Config,
  options: Options,
): Options & { timeoutMs: number } {
  const setting = (name: string, defaultSeconds: number) => {
    const seconds = config().getInt("ui", name) ?? defaultSeconds;
    return seconds < 0 ? Infinity : seconds * 1000;
  };
  return {
    ...options,
    timeoutMs: options.timeoutMs ?? setting("timeout", 600),
    warnAfterMs: options.warnAfterMs ?? (options.onWait && setting("timeout.warn", 0)),
  };
}

/** The same for an edit, which may be the one that mends the configuration. */
export function withTimeoutsIfReadable(config: () => Config, options: WaitOptions): WaitOptions {
  try {
    return withTimeouts(config, options);
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    ignore(error);
    return options;
  }
}
