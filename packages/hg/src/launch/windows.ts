export const IS_WINDOWS = process.platform === "win32";

/** On Windows, a variable's name ignores case. */
export function variableIn(env: NodeJS.ProcessEnv, name: string): string | undefined {
  return env[Object.keys(env).findLast((each) => each.toUpperCase() === name) ?? name];
}
