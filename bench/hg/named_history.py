"""Makes a repository with COUNT each of branches, tags, bookmarks and amended revisions."""
import sys

from mercurial import context, hg, ui

root, count = sys.argv[1].encode(), int(sys.argv[2])
HGRC = b"[experimental]\nevolution = all\n"
hg.repository(ui.ui.load(), root, create=True).vfs.write(b"hgrc", HGRC)
repo = hg.repository(ui.ui.load(), root)


def add(parent, text, branch=b"default", hgtags=None):
    def content(_, change, path):
        return context.memfilectx(repo, change, path, hgtags)

    paths = [b".hgtags"] if hgtags else []
    return context.memctx(repo, [parent, None], text, paths, content, b"Ann", (0, 0), branch=branch).commit()


with repo.wlock(), repo.lock(), repo.transaction(b"names") as transaction:
    trunk = [None]
    for number in range(count):
        trunk.append(add(trunk[-1], b"Step %d of the trunk" % number))
        first, amended = (add(trunk[-1], text, b"branch-%d" % number) for text in (b"A try", b"A better try"))
        repo.obsstore.create(transaction, first, [amended], metadata={b"user": b"Ann"})
        repo._bookmarks.applychanges(repo, transaction, [(b"bookmark-%d" % number, amended)])
    lines = [b"%s tag-%d\n" % (node.hex().encode(), number) for number, node in enumerate(trunk[1:])]
    add(trunk[-1], b"Tag the trunk", hgtags=b"".join(lines))
