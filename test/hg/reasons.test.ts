/** Each row of the table of reasons, as a real hg words it. */
import fs from "node:fs";
import http from "node:http";
import { runHg } from "hgkit";
import { expect, onTestFinished, test } from "vitest";
import { commit, describeWithHg, hg, hgInit, startHg } from "../support/hg.ts";
import { NO_WAIT, open } from "../support/lending.ts";
import { needs } from "../support/needs.ts";
import { freePort } from "../support/ports.ts";
import { ENV } from "../support/processes.ts";
import { scratch, writeFiles } from "../support/scratch.ts";

needs("Unix");

const SSH = `sh -c 'shift; exec sh -c "$*"' ssh`;
const HGRC = `[extensions]\nrebase =\nhistedit =\n[ui]\nmerge = :fail\nssh = ${SSH}\n[http_proxy]\nno = 127.0.0.1\n`;
const failureOf = (call) =>
  call.then(
    () => ({ reason: "it succeeded" }),
    (error) => error,
  );

/** 1 and 2 are heads that conflict, and 2 is checked out. `up` has 0 and 1. */
function twoHeads() {
  const [root, up] = [hgInit(), hgInit()];
  for (const text of ["base", "one"]) commit(root, "a", text);
  hg(up, "pull", root);
  hg(root, "update", "0");
  commit(root, "a", "two");
  writeFiles(root, { ".hg/hgrc": `${HGRC}[paths]\ndefault = ${up}\n` });
  return { root, up };
}

async function answering(status) {
  const server = http.createServer((_, answer) =>
    answer.writeHead(status, { "www-authenticate": 'Basic realm="r"' }).end(),
  );
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/lib`;
}

const edit = ({ root }) => writeFiles(root, { a: "edited" });
const pythonHook = (words) =>
  `python:${scratch({ "h.py": `from mercurial import error\ndef h(**_): raise error.Abort(b"${words}", hint=b"ask Ann")\n` })}/h.py:h`;

/** The reason, and then the steps. The last is the command that fails. Any other may fail too. */
const ROWS = [
  ["nothing-to-do", "commit -m m"],
  ["nothing-to-do", "commit -qm m"],
  ["nothing-to-do", "push -r1"],
  ["nothing-to-do", "incoming"],
  ["nothing-to-do", "rebase -r2 -d0"],
  ["nothing-to-do", "merge -r0"],
  ["nothing-to-do", "debugstrip 2", "update 1", "merge"],
  ["conflicts", "merge -q"],
  ["conflicts", "rebase -r2 -d1 --config ui.detailed-exit-code=1"],
  ["conflicts", "graft 1"],
  ["conflicts", "merge", "commit -m m"],
  ["conflicts", "merge", "resolve --all"],
  ["conflicts", edit, "update --merge 1", "update 0"],
  ["uncommitted-changes", edit, "update --check 1"],
  ["uncommitted-changes", edit, "merge"],
  ["uncommitted-changes", edit, "update 1 --config commands.update.check=noconflict"],
  ["unfinished", "rebase -r2 -d1", "update 0"],
  ["unfinished", "graft 1", "resolve --mark --all", "commit -m m"],
  ["unfinished", "merge --tool :local", "merge"],
  ["unfinished", ({ root }) => writeFiles(root, { ".hg/updatestate": "0" }), "commit -m m"],
  ["new-head", "push"],
  ["new-head", "branch b", "commit -m m", "push -r."],
  ["no-such-repository", "pull /no/such/place"],
  ["no-such-repository", "log --cwd /"],
  ["no-such-revision", "update nowhere"],
  ["no-such-revision", "update none()"],
  ["no-such-revision", "pull -b none"],
  ["no-such-revision", "log -r bookmark(none)"],
  ["no-such-repository", "pull ssh://mock//no/such/place"],
  ["nothing-to-do", "--pager never shelve"],
  ["hook", "root --config hooks.pre-root.größe=false"],
  ["no-such-file", "log -f none"],
  ["no-such-file", "cat none"],
  ["no-such-file", "annotate none"],
  ["no-username", edit, "commit -m m --config ui.username="],
  [
    "lock-timeout",
    ({ root }) => fs.symlinkSync("far:1", `${root}/.hg/wlock`),
    `bookmark b ${NO_WAIT.join(" ")}`,
  ],
  [
    "needs-recovery",
    edit,
    ({ root }) => writeFiles(root, { ".hg/store/journal": "" }),
    "commit -m m",
  ],
  ["hook", edit, "commit -m m --config hooks.pretxncommit=false"],
  ["hook", "root --config hooks.pre-root=python:builtins.dict"],
  ["unreachable", "pull ssh://mock/x --ssh false"],
  ["other", "log --nonsense"],
  ["other", "add none"],
];

describeWithHg("the reason of a failure", () => {
  test.each(
    ROWS.map(([reason, ...steps]) => [
      reason,
      steps.filter((step) => typeof step === "string").join(", "),
      steps,
    ]),
  )("is %s after %s", async (reason, _name, steps) => {
    const place = twoHeads();
    const repo = open(place.root, {
      commandServer: true,
      env: { ...ENV, HGUSER: reason === "no-username" ? undefined : "t" },
    });
    let last;
    for (const step of steps)
      last = typeof step === "string" ? await failureOf(repo.hg(step.split(" "))) : step(place);
    expect(last).toMatchObject({ reason });
  });

  test.each([
    [401, "unauthorized"],
    [403, "unauthorized"],
    [404, "no-such-repository"],
    [502, "unreachable"],
  ])("for HTTP's %i is %s", async (status, reason) => {
    const [repo, url] = [open(twoHeads().root), await answering(status)];
    for (const address of [url, url.replace("//", "//ann:wrong@")])
      expect(await failureOf(repo.hg(["pull", address]))).toMatchObject({ reason });
  });

  test("for a port that nobody listens on is unreachable", async () => {
    const pulling = open(twoHeads().root).hg(["pull", `http://127.0.0.1:${await freePort()}/`]);
    expect(await failureOf(pulling)).toMatchObject({ reason: "unreachable" });
  });

  test.each(["a folder", "ssh", "HTTP"])(
    "is hook, with the hook's words, for a push to %s",
    async (way) => {
      for (const hook of ["printf 'needs a ticket'; false", pythonHook("needs a ticket")]) {
        const [{ root, up }, port] = [twoHeads(), await freePort()];
        writeFiles(up, {
          ".hg/hgrc": `[hooks]\npretxnchangegroup.x = ${hook}\n[web]\nallow-push = *\npush_ssl = no\n`,
        });
        if (way === "HTTP")
          await startHg(up, "serve", "-v", "-a", "127.0.0.1", "-p", String(port)).printed(
            "listening",
          );
        const address = { ssh: `ssh://mock/${up}`, HTTP: `http://127.0.0.1:${port}/` }[way] ?? up;
        expect(await failureOf(open(root).hg(["push", "--force", address]))).toMatchObject({
          reason: "hook",
          explanation: expect.stringContaining("needs a ticket"),
        });
      }
    },
  );

  test("isn't taken from a hook's words, or a file's name", async () => {
    const repo = open(twoHeads().root, { commandServer: true });
    const hooked = (setting, ...args) =>
      failureOf(repo.hg([...args, "--config", `hooks.${setting}`]));
    const failures = [
      await hooked(`pre-root=${pythonHook("uncommitted changes")}`, "root"),
      await hooked("pre-root=echo abort: uncommitted changes >&2; false", "root"),
      await hooked("post-add=echo abort: uncommitted changes >&2", "add", "none"),
      await hooked("pre-log=echo abort: uncommitted changes >&2", "log", "-r", "(("),
      await failureOf(repo.hg(["import", "uncommitted changes"])),
      await failureOf(repo.hg(["import", "abort: x hook failed"])),
    ];
    expect(failures.map(({ reason }) => reason)).toEqual([
      "hook",
      "hook",
      "other",
      "other",
      "other",
      "other",
    ]);
  });

  test("has no password from a URL in its explanation", async () => {
    const args = [
      "pull",
      "http://ann:s3cret@127.0.0.1/",
      "--config",
      "hooks.pre-pull=echo $HG_ARGS; false",
    ];
    expect((await failureOf(open(hgInit()).hg(args))).explanation).toContain("ann:***@");
  });

  test("comes with hg's hint, and the message stays one line", async () => {
    const { message, explanation } = await failureOf(open(twoHeads().root).hg(["push"]));
    expect([message, explanation]).toEqual([
      expect.stringMatching(/^[^\n]*abort: push creates new remote head \w+$/),
      expect.stringMatching(/^abort: push creates .*\n\(.*merge.*\)$/),
    ]);
  });
});

describeWithHg("a prompt", () => {
  test("says which server asks, and isn't repeated in the error", async () => {
    const [url, prompts] = [await answering(401), []];
    const onPrompt = (prompt) => (prompts.push(prompt) === 1 ? "ann" : undefined);
    const options = { cwd: scratch(), env: { ...ENV, no_proxy: "127.0.0.1" }, onPrompt };
    const { message } = await failureOf(runHg(["identify", url], options));
    expect(prompts).toMatchObject([
      { password: false, url },
      { password: true, url },
    ]);
    expect(message).toMatch(/ in \S+: abort: response expected$/);
  });

  test("lists its choices", async () => {
    const prompts = [];
    const onPrompt = (prompt) => prompts.push(prompt) && "y";
    await open(hgInit()).hg(["pull", "--confirm", twoHeads().root], { onPrompt });
    expect(prompts[0].choices).toEqual([
      { answer: "y", label: "Yes" },
      { answer: "n", label: "No" },
    ]);
    expect(prompts[0]).not.toHaveProperty("url");
  });
});
