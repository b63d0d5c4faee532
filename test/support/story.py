"""An hg extension that tells a seeded story in a repository, with hg's own commands."""
import io
import random

from mercurial import dispatch, registrar
from mercurial import ui as uimod

try:  # Mercurial 7.2 moved these.
    from mercurial.main_script import request
    from mercurial.repo.factory import repository
except ImportError:
    from mercurial.dispatch import request
    from mercurial.hg import repository

cmdtable = {}
BRANCHES = ["default", "stable", "fäce", "cafe", "with space", "v1"]
TAGS = ["v1", "v2", "rélease 3", "stable", "abc"]
TOPICS = ["feature", "fïx", "abc", "main"]
NAMESPACES = ["ann", "zoë", "--clear"]
MARKS = ["main", "v2", "wörk", "dead"]


def run(*words):
    sink = io.BytesIO()
    args = [str(word).encode() for word in words]
    dispatch.dispatch(request(args, fin=io.BytesIO(), fout=sink, ferr=sink))


@registrar.command(cmdtable)(b"story", norepo=True)
def story(ui, seed, steps):
    dice = random.Random(int(seed))
    for step in range(int(steps)):
        repo = repository(uimod.ui.load(), b".")
        revs = list(repo) or ["null"]
        rev = dice.choice(revs[-8:] if dice.random() < 0.6 else revs)
        when = ["-d", f"{1500000000 + step} {dice.choice([0, -3600, 19800])}"]
        text = f"step {step} é\n\n" + "more of the same\n" * dice.choice([0, 0, 40])

        def edit():
            with open(f"file{dice.randrange(12)}", "a") as file:
                file.write(f"{step}\n")

        def commit(*flags):
            edit()
            run("commit", "-A", "-m", text, "-u", dice.choice(["Ann", "Zoë <z@example.com>"]), *when, *flags)

        def branch():
            run("branch", "-f", dice.choice(BRANCHES))
            commit()

        def merge():
            run("merge", "-r", rev, "--tool", dice.choice([":union", ":local", ":other"]))
            commit()

        def shelve():
            edit()
            run("shelve", "-A", *when)

        def fork():
            run("update", "-C", rev)
            commit()

        def tag(*flags):
            run("tag", "-f", *flags, *when, dice.choice(TAGS))

        actions = [
            (3, commit),
            (4, fork),
            (3, branch),
            (3, merge),
            (2, lambda: commit("--close-branch", "--force-close-branch")),
            (2, lambda: commit("--amend")),
            (5, lambda: tag("-r", rev)),
            (2, lambda: tag("--remove")),
            (1, lambda: tag("--local", "-r", rev)),
            (2, lambda: run("bookmark", "-f", *dice.choice([[], ["-r", rev]]), dice.choice(MARKS))),
            (1, lambda: run("phase", "-f", dice.choice(["-p", "-s"]), "-r", dice.choice(revs[:6] + [rev]))),
            (1, lambda: run("strip", "-f", "-r", dice.choice(revs[-3:]))),
            (2, lambda: run("debugobsolete", repo[dice.choice([rev, b"."])].hex().decode())),
            (1, lambda: run("graft", "-r", rev, "--tool", ":local", "--log")),
            (1, shelve),
        ]
        if hasattr(repo, "currenttopic"):
            actions += [
                (6, lambda: [run("topics", dice.choice(TOPICS)), commit()]),
                (2, lambda: [run("topics", "--clear"), commit()]),
            ]
        if hasattr(repo, "currenttns"):
            actions += [(4, lambda: run("debug-topic-namespace", dice.choice(NAMESPACES)))]
        dice.choices([action for _, action in actions], [weight for weight, _ in actions])[0]()
