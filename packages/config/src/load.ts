import { Config } from "./config.ts";
import { type LoadConfigOptions, readLayers } from "./layers/layers.ts";
import { Reader } from "./layers/reader.ts";
import { ConfigReadError, quoted, warning } from "./system/errors.ts";
import { type ConfigOptions, checkSize, Host } from "./system/host.ts";
import { asPath } from "./system/paths.ts";

/**
 * Reads every layer of configuration, in hg's order.
 * @throws `ConfigSyntaxError`, `ConfigReadError` or `ConfigLimitError` for a file that can't be
 * used.
 */
export function loadConfig(options: LoadConfigOptions = {}): Config {
  return configOf(readLayers(options));
}

/**
 * Parses configuration from a string or bytes. `source` is the name to show for it in sources and
 * errors. No file is read, so an `%include` only gives a warning.
 * @throws `ConfigSyntaxError`, `ConfigReadError` or `ConfigLimitError` for a file that can't be
 * used.
 */
export function parseConfig(
  content: string | Uint8Array,
  options: Omit<ConfigOptions, "fs"> & { source?: string } = {},
): Config {
  const path = options.source ?? "<text>";
  checkSize(content.length, path);
  const reader = new Reader(new Host(options));
  reader.addText(content, { path, trusted: true }, (target, line) => {
    const problem = `%include ${quoted(target)} on line ${line} isn't followed; use readConfig`;
    reader.warnings.push(warning("ignored", path, problem));
  });
  return configOf(reader);
}

/**
 * Reads one file and its includes, whoever owns them.
 * @throws `ConfigSyntaxError`, `ConfigReadError` or `ConfigLimitError` for a file that can't be
 * used.
 */
export function readConfig(file: string | URL, options: ConfigOptions = {}): Config {
  const path = asPath(file);
  const reader = new Reader(new Host(options));
  const content = reader.host.read(path);
  if (!content) throw new ConfigReadError("no such file", path);
  reader.addFile(content, { path, trusted: true });
  return configOf(reader);
}

function configOf({ sections, warnings, host }: Reader): Config {
  return new Config(sections, warnings, host);
}
