"""Takes a guard by hg's own protocol, and gives it the lender's kind of witness."""

import os
import socket
from typing import Any, Callable, Dict, List, Optional

from .files import quietly
from .lease import is_lease_sure
from .lent_lock import LentLock

MAX_TRIES = 3


class VfsProxy:
    """A vfs is hg's object for the files in a folder. Its lock class makes and reads locks through one."""

    def __init__(self, vfs: Any) -> None:
        self._vfs = vfs

    def __getattr__(self, name: str) -> Any:
        return getattr(self._vfs, name)

    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        return self._vfs(*args, **kwargs)


class Proof:
    """The files that a witnessed lock rests on. The lock is a hard link to the note."""

    def __init__(self) -> None:
        self.note: Optional[bytes] = None
        self.socket_paths: List[bytes] = []
        self.listener: Optional[socket.socket] = None

    def has_lock(self) -> bool:
        return self.note is not None and os.lstat(self.note).st_nlink > 1

    def discard(self) -> None:
        if self.note:
            quietly(os.unlink, self.note)
        for path in self.socket_paths:
            quietly(os.unlink, path)
        if self.listener:
            self.listener.close()


class WitnessedVfs(VfsProxy):
    """Makes each lock a hard link to a note: a symlink that is named for its proof of life."""

    def __init__(self, repo: Any, folder: bytes, lent: LentLock) -> None:
        super().__init__(type(repo.vfs)(folder))
        self._repo = repo
        self._lent = lent
        self._proofs: Dict[bytes, Proof] = {}

    def makelock(self, text: bytes, name: bytes) -> None:
        if not (self._lent.socket or self._lent.proof):
            self._vfs.makelock(text, name)
            return
        # If we are paused halfway, another writer may tidy our files away. So we try again.
        for _ in range(MAX_TRIES):
            try:
                self._proofs[name] = self._make_with_proof(text, name)
                return
            except FileExistsError:
                raise
            except OSError as error:
                why = (error.strerror or str(error)).encode()
        self._vfs.makelock(text, name)
        warning = b"hgkit: %s gets no witness: %s; after a crash, it may need force\n"
        self._repo.ui.warn(warning % (self._vfs.join(name), why))

    def unlink(self, name: bytes) -> None:
        proof = self._proofs.pop(name, None)
        if not proof:
            self._vfs.unlink(name)
            return
        try:
            # With the lease in doubt, someone may be breaking our lock right now.
            if not self.remove_if(name, proof.has_lock):
                with take(self._repo, self._vfs, name + b".break"):
                    if proof.has_lock():
                        self._vfs.unlink(name)
        finally:
            # A lock that stays needs its note, by which others can break it.
            if not quietly(proof.has_lock):
                proof.discard()

    def remove_if(self, name: bytes, is_due: Callable[[], bool]) -> bool:
        """False if the lease is in doubt."""
        door = self._make_door()
        try:
            if not is_due():
                return True
            if not is_lease_sure(self._lent):
                return False
            if door:
                os.unlink(os.path.join(door, name))
            else:
                self._vfs.unlink(name)
            return True
        finally:
            if door:
                quietly(os.unlink, door)

    def _make_door(self) -> Optional[bytes]:
        """We can be frozen between the last look at the lease and a removal.

        So the removal's path leads through this link to the folder, which whoever breaks a lock of
        this lease sweeps away first.
        """
        if not self._lent.proof:
            return None
        door = self._new_path(self._lent.proof)
        try:
            os.symlink(b".", door)
        except OSError:
            return None
        return door

    def _make_with_proof(self, text: bytes, name: bytes) -> Proof:
        proof = Proof()
        try:
            note = self._new_path(self._lent.proof or self._listen(proof))
            os.symlink(text, note)
            proof.note = note
            os.link(note, self._vfs.join(name), follow_symlinks=False)
        except OSError:
            # NFS can report failure for a link that it made.
            if not quietly(proof.has_lock):
                proof.discard()
                raise
        return proof

    def _listen(self, proof: Proof) -> str:
        """The lender's socket may close while we write on, so we open our own. Gives the proof's name.

        Until it listens it would pass for a dead holder's, so it gets its file name only then.
        """
        name = f"{self._lent.socket}{os.urandom(8).hex()}"
        draft = self._new_path("draft")
        path = self._vfs.join(b"hgkit-witness.%s.sock" % name.encode())
        proof.socket_paths = [draft, path]
        proof.listener = socket.socket(socket.AF_UNIX)
        folder = os.open(os.path.dirname(path), os.O_RDONLY)
        try:
            # A socket's path has 108 bytes at most.
            proof.listener.bind(b"/proc/self/fd/%d/%s" % (folder, os.path.basename(draft)))
        finally:
            os.close(folder)
        proof.listener.listen(1)
        os.chmod(draft, 0o666)
        os.rename(draft, path)
        stats = os.lstat(path)
        return f"{name}-{stats.st_dev}-{stats.st_ino}"

    def _new_path(self, proof_name: str) -> bytes:
        path: bytes = self._vfs.join(f"hgkit-witness.{proof_name}.{os.urandom(8).hex()}".encode())
        return path


def take(repo: Any, vfs: Any, name: bytes) -> Any:
    """One attempt, by hg's own protocol. Raises an OSError, whose `locker` is set if it is busy."""
    return repo._lock(vfs, name, False, None, None, b"a loan")


def take_guard(repo: Any, path: bytes, lent: LentLock) -> Any:
    folder, name = os.path.split(path)
    return take(repo, WitnessedVfs(repo, folder, lent), name)
