import init from "./__init__.py?raw";
import channels from "./channels.py?raw";
import heldLocks from "./held_locks.py?raw";
import hookStreams from "./hook_streams.py?raw";
import keptRepository from "./kept_repository.py?raw";
import logins from "./logins.py?raw";
import ownCode from "./own_code.py?raw";
import questions from "./questions/__init__.py?raw";
import annotate from "./questions/annotate.py?raw";
import changes from "./questions/changes.py?raw";
import conflicts from "./questions/conflicts.py?raw";
import log from "./questions/log.py?raw";
import names from "./questions/names.py?raw";
import threadsAndForks from "./threads_and_forks.py?raw";
import variables from "./variables.py?raw";

/** The extension in each command server: a Python package, by file name. */
export const SERVER_PACKAGE = {
  "__init__.py": init,
  "channels.py": channels,
  "held_locks.py": heldLocks,
  "hook_streams.py": hookStreams,
  "kept_repository.py": keptRepository,
  "logins.py": logins,
  "questions/__init__.py": questions,
  "questions/annotate.py": annotate,
  "questions/changes.py": changes,
  "questions/conflicts.py": conflicts,
  "questions/log.py": log,
  "questions/names.py": names,
  "own_code.py": ownCode,
  "threads_and_forks.py": threadsAndForks,
  "variables.py": variables,
};
