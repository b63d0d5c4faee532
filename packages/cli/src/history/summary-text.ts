import type { Repository } from "@hgkit/repo";
import { printable } from "@hgkit/system";
import { asJson } from "../output.ts";
import { describer, oneLine } from "./describe.ts";

export function summary(
  repo: Repository,
  { json, watch }: { json?: boolean; watch?: boolean },
): string {
  const [state, parents] = repo.together(
    () => {
      const state = repo.workingState();
      return [state, state.parents.length > 0 ? state.parents.map(describer(repo)) : []] as const;
    },
    { working: true },
  );
  if (json) return `${asJson({ ...state, parents }, watch ? 0 : 2)}\n`;
  const { branch, activeBookmark, topic, topicNamespace, unfinished, unresolved } = state;
  const lines = [
    ...(parents.length > 0
      ? parents.map((parent) => `parent: ${oneLine(parent)}`)
      : ["parent: none"]),
    `branch: ${branch}`,
    ...(activeBookmark === null ? [] : [`bookmark: ${activeBookmark}`]),
    ...(topic === null ? [] : [`topic: ${topic}`]),
    ...(topicNamespace === undefined ? [] : [`topic namespace: ${topicNamespace}`]),
    ...(unfinished === null ? [] : [`unfinished: ${unfinished}`]),
    ...unresolved.map((file) => `unresolved: ${file}`),
  ];
  return lines.map((line) => `${printable(line)}\n`).join("");
}
