import { type Config, ConfigError } from "@hgkit/config";

/** Whether hg loads the topic extension, by its name or from its folder. */
export function usesTopics(read: () => Config): boolean {
  try {
    return read()
      .items("extensions")
      .some(([name, path]) =>
        path === ""
          ? /^(hgext(3rd)?[./])?topic$/.test(name)
          : /^(?!!)(.*[\\/])?topic([\\/](__init__\.py)?)?$/.test(path),
      );
  } catch (error) {
    // The history must stay readable when the configuration isn't.
    if (error instanceof ConfigError) return false;
    throw error;
  }
}
