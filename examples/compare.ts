// Prints the merge base of two bookmarks, how far apart they are, and where ui.username was set.
// usage: compare REPO BOOKMARK BOOKMARK
import { Repository } from "hgkit";

const [root, ourName = ".", theirName = "tip"] = process.argv.slice(2);
const { changelog, config } = Repository.open(root);
const [ours, theirs] = [changelog.lookup(ourName), changelog.lookup(theirName)];

const base = changelog.ancestor(ours, theirs);
console.log(`merge base: ${base}:${changelog.node(base).slice(0, 12)}`);

const ahead = changelog.graph.only(ours, theirs).length;
const behind = changelog.graph.only(theirs, ours).length;
console.log(`${ourName} is ${ahead} ahead of ${theirName}, and ${behind} behind`);

const source = config.source("ui", "username");
console.log(source ? `ui.username is set at ${source}` : "ui.username is not set");
