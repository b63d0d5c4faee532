import type { Config } from "@hgkit/config";

/** Whether hg loads the topic extension, by its name or from its folder. */
export function usesTopics(config: Config): boolean {
  return config
    .items("extensions")
    .some(([name, path]) =>
      path === ""
        ? /^(hgext(3rd)?[./])?topic$/.test(name)
        : /^(?!!)(.*[\\/])?topic([\\/](__init__\.py)?)?$/.test(path),
    );
}
