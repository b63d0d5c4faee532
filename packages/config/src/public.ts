/** `hgkit/config`: Mercurial's configuration files, read as hg reads them. */
export type { Config } from "./config.ts";
export {
  ConfigEditError,
  ConfigError,
  type ConfigFinding,
  ConfigLimitError,
  ConfigReadError,
  ConfigSyntaxError,
  ConfigValueError,
  type ConfigWarning,
} from "./errors.ts";
export type { ConfigStep } from "./explain.ts";
export type { ConfigFileSystem, ConfigOptions } from "./host.ts";
export type { LoadConfigOptions } from "./layers.ts";
export { loadConfig, parseConfig, readConfig } from "./load.ts";
export { userConfigPath } from "./locations.ts";
export type { ConfigPath } from "./options/remotes.ts";
export type { OptionValue } from "./options/types.ts";
