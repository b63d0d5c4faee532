import init from "./__init__.py?raw";
import keptRepository from "./kept_repository.py?raw";
import ownCode from "./own_code.py?raw";
import streams from "./streams.py?raw";
import threadsAndForks from "./threads_and_forks.py?raw";
import variables from "./variables.py?raw";

/** The extension in each command server: a Python package, by file name. */
export const SERVER_PACKAGE = {
  "__init__.py": init,
  "kept_repository.py": keptRepository,
  "threads_and_forks.py": threadsAndForks,
  "own_code.py": ownCode,
  "streams.py": streams,
  "variables.py": variables,
};
