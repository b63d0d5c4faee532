import init from "./__init__.py?raw";
import channels from "./channels.py?raw";
import heldLocks from "./held_locks.py?raw";
import hookStreams from "./hook_streams.py?raw";
import keptRepository from "./kept_repository.py?raw";
import ownCode from "./own_code.py?raw";
import threadsAndForks from "./threads_and_forks.py?raw";
import variables from "./variables.py?raw";

/** The extension in each command server: a Python package, by file name. */
export const SERVER_PACKAGE = {
  "__init__.py": init,
  "channels.py": channels,
  "held_locks.py": heldLocks,
  "hook_streams.py": hookStreams,
  "kept_repository.py": keptRepository,
  "own_code.py": ownCode,
  "threads_and_forks.py": threadsAndForks,
  "variables.py": variables,
};
