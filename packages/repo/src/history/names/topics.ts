/** With the topic extension, each topic on a branch counts as a branch of its own. */
import type { ChangesetText } from "../../storage/changeset-text.ts";
import type { Visibility } from "../visibility/visibility.ts";

/** The namespace of a topic that has none. */
export const NO_NAMESPACE = "none";
/** No name has this in it. */
const GAP = "\0";

/** Stands for a changeset's branch, namespace and topic. For one with no topic, it is the branch. */
export function keyOf({ extras }: ChangesetText): string {
  const [branch, topic] = [extras.get("branch") as string, extras.get("topic")];
  return topic ? [branch, extras.get("topic-namespace") || NO_NAMESPACE, topic].join(GAP) : branch;
}

export function hasNamespace(key: string): boolean {
  const [, namespace = NO_NAMESPACE] = key.split(GAP);
  return namespace !== NO_NAMESPACE;
}

/** Topic 11 writes `BRANCH//NAMESPACE/TOPIC`, and earlier versions `BRANCH:TOPIC`. */
export function spell(key: string, withSlashes: boolean): string {
  const [branch = "", namespace, topic] = key.split(GAP);
  if (topic === undefined) return withSlashes && branch.includes("//") ? `${branch}//` : branch;
  if (!withSlashes) return `${branch}:${topic}`;
  return `${branch}//${namespace === NO_NAMESPACE ? "" : `${namespace}/`}${topic}`;
}

/** The key that a name stands for in one of the two spellings, if it is well spelt. */
export function keyNamed(name: string, withSlashes: boolean): string | undefined {
  const form = withSlashes ? /^(.*)\/\/(?:([^/]*)\/)?(.*)$/s : /^([^:]*):()(.*)$/s;
  const [, branch = name, namespace, topic] = form.exec(name) ?? [];
  const key = topic ? [branch, namespace || NO_NAMESPACE, topic].join(GAP) : branch;
  return spell(key, withSlashes) === name ? key : undefined;
}

/** The topics of the visible revisions that aren't public. A public revision has none. */
export class Topics {
  /** The newest revision of each topic, by `TOPIC` and by `BRANCH:TOPIC`, in any namespace. */
  readonly newest = new Map<string, number>();

  constructor(visibility: Visibility) {
    visibility.snapshot.reading((read) => {
      for (const rev of visibility.mutable()) {
        const key = keyOf(read(rev));
        const [, , topic] = key.split(GAP);
        if (topic === undefined) continue;
        this.newest.set(topic, rev).set(spell(key, false), rev);
      }
    });
  }
}
