import init from "./__init__.py?raw";
import keptRepository from "./kept_repository.py?raw";
import offspring from "./offspring.py?raw";
import ownCode from "./own_code.py?raw";
import streams from "./streams.py?raw";
import variables from "./variables.py?raw";

/** The extension in each command server: a Python package, by file name. */
export const SERVER_PACKAGE = {
  "__init__.py": init,
  "kept_repository.py": keptRepository,
  "offspring.py": offspring,
  "own_code.py": ownCode,
  "streams.py": streams,
  "variables.py": variables,
};
