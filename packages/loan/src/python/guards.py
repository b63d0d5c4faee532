"""Takes a guard by hg's own protocol, and gives it the lender's kind of witness."""
import os
import socket

from .files import quietly
from .lease import is_lease_sure

MAX_TRIES = 3


class VfsProxy:
    def __init__(self, vfs):
        self._vfs = vfs

    def __getattr__(self, name):
        return getattr(self._vfs, name)

    def __call__(self, *args, **kwargs):
        return self._vfs(*args, **kwargs)


class WitnessedVfs(VfsProxy):
    """Makes each lock a hard link to a note: a symlink that is named for its proof of life."""

    def __init__(self, repo, folder, loan):
        super().__init__(type(repo.vfs)(folder))
        self._repo = repo
        self._loan = loan
        self._made = {}

    def makelock(self, text, name):
        if not ("socket" in self._loan or "proof" in self._loan):
            return self._vfs.makelock(text, name)
        # If we are paused halfway, another writer may tidy our files away. So we try again.
        for _ in range(MAX_TRIES):
            try:
                self._made[name] = self._bind(text, name)
                return None
            except FileExistsError:
                raise
            except OSError as error:
                why = (error.strerror or str(error)).encode()
        self._vfs.makelock(text, name)
        warning = b"hgkit: %s gets no witness: %s; after a crash, it may need force\n"
        return self._repo.ui.warn(warning % (self._vfs.join(name), why))

    def unlink(self, name):
        files = self._made.pop(name, None)
        if not files:
            return self._vfs.unlink(name)

        def is_ours():
            return os.lstat(files[0]).st_nlink > 1

        try:
            # With the lease in doubt, someone may be breaking our lock right now.
            if not self.remove_if(name, is_ours):
                with take(self._repo, self._vfs, name + b".break"):
                    if is_ours():
                        self._vfs.unlink(name)
        finally:
            # A lock that stays needs its note, by which others can break it.
            if not quietly(is_ours):
                self._discard(files)
        return None

    def remove_if(self, name, is_due):
        """False if the lease is in doubt.

        We can be frozen after the last look. So the removal's path leads through a link to the
        folder, which whoever breaks a lock of this lease sweeps away first.
        """
        door = "lease" in self._loan and self._new_path(self._loan["proof"])
        has_door = door and quietly(lambda: os.symlink(b".", door) or True)
        try:
            if not is_due():
                return True
            if not is_lease_sure(self._loan):
                return False
            os.unlink(os.path.join(door, name)) if has_door else self._vfs.unlink(name)
            return True
        finally:
            self._discard([door] if has_door else [])

    def _bind(self, text, name):
        """Gives what the lock rests on, with the note first."""
        files = []
        try:
            note = self._new_path(self._loan.get("proof") or self._listen(files))
            os.symlink(text, note)
            files.insert(0, note)
            os.link(note, self._vfs.join(name), follow_symlinks=False)
        except OSError:
            # NFS can report failure for a link that it made.
            if not (files and quietly(lambda: os.lstat(files[0]).st_nlink) == 2):
                self._discard(files)
                raise
        return files

    def _listen(self, files):
        """The lender's socket may close while we write on, so we open our own.

        Until it listens it would pass for a dead holder's, so it gets its name only then.
        """
        name = self._loan["socket"] + os.urandom(8).hex()
        draft, path = self._new_path("draft"), self._vfs.join(b"hgkit-witness.%s.sock" % name.encode())
        server = socket.socket(socket.AF_UNIX)
        files += [draft, path, server]
        folder = os.open(os.path.dirname(path), os.O_RDONLY)
        try:
            # A socket's path has 108 bytes at most.
            server.bind(b"/proc/self/fd/%d/%s" % (folder, os.path.basename(draft)))
        finally:
            os.close(folder)
        server.listen(1)
        os.chmod(draft, 0o666)
        os.rename(draft, path)
        stats = os.lstat(path)
        return "%s-%d-%d" % (name, stats.st_dev, stats.st_ino)

    def _new_path(self, proof):
        return self._vfs.join(("hgkit-witness.%s.%s" % (proof, os.urandom(8).hex())).encode())

    def _discard(self, files):
        for each in files:
            quietly(os.unlink, each) if isinstance(each, bytes) else each.close()


def take(repo, vfs, name):
    """One attempt, by hg's own protocol. Raises an OSError, whose `locker` is set if it is busy."""
    return repo._lock(vfs, name, False, None, None, b"a loan")


def take_guard(repo, path, loan):
    folder, name = os.path.split(path)
    return take(repo, WitnessedVfs(repo, folder, loan), name)
