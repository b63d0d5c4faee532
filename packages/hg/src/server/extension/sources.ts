import init from "./__init__.py?raw";
import streams from "./streams.py?raw";
import variables from "./variables.py?raw";

/** The extension in each command server: a Python package, by file name. */
export const SERVER_PACKAGE = {
  "__init__.py": init,
  "streams.py": streams,
  "variables.py": variables,
};
