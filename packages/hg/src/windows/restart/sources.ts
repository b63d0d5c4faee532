import init from "./__init__.py?raw";
import codec from "./codec.py?raw";
import ending from "./ending.py?raw";
import paths from "./paths.py?raw";
import search from "./search.py?raw";
import text from "./text.py?raw";
import variables from "./variables.py?raw";

/** The extension in each hg on Windows: a Python package, by file name. */
export const WINDOWS_PACKAGE = {
  "__init__.py": init,
  "codec.py": codec,
  "ending.py": ending,
  "paths.py": paths,
  "search.py": search,
  "text.py": text,
  "variables.py": variables,
};
