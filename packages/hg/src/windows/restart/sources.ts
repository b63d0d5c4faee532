import init from "./__init__.py?raw";
import ending from "./ending.py?raw";
import paths from "./paths.py?raw";
import text from "./text.py?raw";
import variables from "./variables.py?raw";

/** The extension in each hg on Windows: a Python package, by file name. */
export const WINDOWS_PACKAGE = {
  "__init__.py": init,
  "ending.py": ending,
  "paths.py": paths,
  "text.py": text,
  "variables.py": variables,
};
