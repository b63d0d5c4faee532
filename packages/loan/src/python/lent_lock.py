"""One entry of a loan's record. `record/lent-lock.ts` says what each field means."""

from typing import Any, Optional

from .files import Stamp, is_unchanged, path_bytes


class LentLock:
    def __init__(self, fields: Any) -> None:
        self.stamps = [Stamp(each) for each in fields["stamps"]]
        # The lock that a borrower is asked for, and the file that it takes instead.
        self.path = self.stamps[0].path
        self.guard = self.stamps[-1].path + b".break"
        self.lenders_file: Stamp = self.stamps[fields["own"]]
        self.yields = bool(fields.get("yields"))
        self.socket: Optional[str] = fields.get("socket")
        self.proof: Optional[str] = fields.get("proof")
        self.lease_file: Optional[bytes] = None
        self.lease_ttl = 0.0
        if "lease" in fields:
            self.lease_file = path_bytes(fields["lease"]["file"])
            self.lease_ttl = fields["lease"]["ttl"]
        self.left_behind: Optional[Stamp] = None
        self.problem = ""
        if "leftBehind" in fields:
            self.left_behind = Stamp(fields["leftBehind"])
            self.problem = fields["leftBehind"]["problem"]

    def is_still_lenders(self) -> bool:
        """Whether the lender, and each lender above it, still has the very file that it lent."""
        return all(is_unchanged(stamp) for stamp in self.stamps)
