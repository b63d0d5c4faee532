/** `hgkit/config`: Mercurial's configuration files, read as hg reads them. */
export type { Config } from "./config.ts";
export type { ConfigStep } from "./layers/explain.ts";
export type { LoadConfigOptions } from "./layers/layers.ts";
export { userConfigPath } from "./layers/locations.ts";
export { loadConfig, parseConfig, readConfig } from "./load.ts";
export type { ConfigPath } from "./options/remotes.ts";
export type { OptionValue } from "./options/types.ts";
export {
  ConfigEditError,
  ConfigError,
  type ConfigFinding,
  ConfigLimitError,
  ConfigReadError,
  ConfigSyntaxError,
  ConfigValueError,
  type ConfigWarning,
} from "./system/errors.ts";
export type { ConfigFileSystem, ConfigOptions } from "./system/host.ts";
