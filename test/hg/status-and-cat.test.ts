import fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { commit, describeWithHg, hg, hgInit } from "../support/hg.ts";
import { open } from "../support/lending.ts";
import { needs } from "../support/needs.ts";
import { scratch, writeFiles } from "../support/scratch.ts";

const lines = (list) =>
  list.map(({ path, status, source }) => `${status} ${path}${source ? ` from ${source}` : ""}`);
const ODD_NAMES = [
  "--config",
  "-R",
  "glob:*",
  "re:.",
  "set:added()",
  "listfile:x",
  "*",
  "%p {rev}",
  "a\\b",
  " é 日",
  "~",
  "$HOME",
];

function committed(files, hgrc = "") {
  const root = hgInit();
  writeFiles(root, { ...files, ".hg/hgrc": hgrc });
  hg(root, "commit", "-Am", "first");
  return root;
}

describeWithHg("status and cat", () => {
  describe.each([false, true])("with commandServer: %s", (commandServer) => {
    const repoAt = (root) => open(root, { commandServer });

    test("each status, and each comparison", async () => {
      const root = committed({ ".hgignore": "junk", "d/edited": "1", moved: "2", lost: "3" });
      const repo = repoAt(join(root, "d"));
      writeFiles(root, { "d/edited": "22", new: "", junk: "" });
      fs.rmSync(join(root, "lost"));
      hg(root, "move", "moved", "d/moved");
      const changes = [
        "modified d/edited",
        "added d/moved from moved",
        "removed moved",
        "missing lost",
        "unknown new",
      ];
      expect(lines(await repo.status())).toEqual(changes);
      expect(lines(await repo.status({ ignored: true, clean: true }))).toEqual([
        ...changes,
        "ignored junk",
        "clean .hgignore",
      ]);
      expect(lines(await repo.status({ paths: ["d/", join(root, "new")] }))).toEqual([
        ...changes.slice(0, 2),
        "unknown new",
      ]);
      expect(await repo.status({ paths: [] })).toEqual([]);
      hg(root, "commit", "-m", "second");
      for (const options of [{ change: 1 }, { rev: [0, "tip"] }])
        expect(lines(await repo.status(options))).toEqual(changes.slice(0, 3));
      expect(lines(await repo.status({ rev: 0 }))).toEqual(changes);
      expect(await repo.status({ paths: ["new"] })).toEqual([
        { path: "new", status: "unknown", source: null },
      ]);
      expect(String(await repo.cat("d/edited", { rev: 0 }))).toBe("1");
      await expect(repo.status({ rev: "--help" })).rejects.toMatchObject({ code: "HG_FAILED" });
    });

    test("a path is that very file", async () => {
      const repo = repoAt(committed(Object.fromEntries(ODD_NAMES.map((name) => [name, name]))));
      for (const name of ODD_NAMES) {
        expect(String(await repo.cat(name))).toBe(name);
        expect(lines(await repo.status({ paths: [name], clean: true }))).toEqual([`clean ${name}`]);
      }
    });

    test("a path that is no file says so, and there may be very many", async () => {
      needs("Unix");
      const root = committed({ "d/d": "inner" });
      const repo = repoAt(root);
      await expect(repo.cat("d")).rejects.toThrow("it is a folder");
      await expect(repo.cat("none")).rejects.toMatchObject({ exitCode: 1, message: /none/ });
      for (const path of ["", "../x", "/etc/passwd", "d\0"])
        await expect(repo.cat(path)).rejects.toMatchObject({ code: "HG_USAGE" });
      const link = join(scratch(), "link");
      fs.symlinkSync(root, link);
      expect(String(await repo.cat(join(link, "d/d")))).toBe("inner");
      const paths = [...Array(12_000).fill(`${"./".repeat(9)}${"n".repeat(200)}`), "d/d"];
      expect(lines(await repo.status({ paths, clean: true }))).toEqual(["clean d/d"]);
    });

    test("hooks that print, and a user's settings, change nothing", async () => {
      needs("Unix");
      const noisy = ["pre-status", "post-status", "pre-cat", "post-cat"].map(
        (name) => `${name} = printf 'M noise'\n`,
      );
      const hgrc = `[hooks]\n${noisy.join("")}[ui]\ncolor = always\nverbose = true\ntweakdefaults = true\n[commands]\nstatus.terse = u\n[defaults]\nstatus = -q\n`;
      const bytes = Buffer.from([0x89, 0, 0xff, 13, 10]);
      const root = committed({ image: bytes }, hgrc);
      writeFiles(root, { "d/new": "" });
      const repo = repoAt(root);
      expect([lines(await repo.status()), await repo.cat("image")]).toEqual([
        ["unknown d/new"],
        bytes,
      ]);
    });

    test("they are hg's own under largefiles and eol", async () => {
      const root = committed({ ".hgeol": "", text: "a\n" }, "[extensions]\nlargefiles =\neol =\n");
      writeFiles(root, { "d/big": "large" });
      hg(root, "add", "--large", "d/big");
      hg(root, "commit", "-m", "big");
      writeFiles(root, { "d/big": "larger", text: "a\r\n" });
      const repo = repoAt(root);
      expect(lines(await repo.status())).toEqual(["modified d/big", "modified text"]);
      expect(String(await repo.cat("d/big"))).toBe("large");
      writeFiles(root, { ".hgeol": "[patterns]\ntext = CRLF\n" });
      const listed = (await repo.status()).map(({ path }) => `${path}\n`).join("");
      expect(listed).toBe(hg(root, "status", "-n"));
    });

    test("status follows an ignore file of the user's, and another hg's commit", async () => {
      const ignore = join(scratch({ ignore: "" }), "ignore");
      const root = committed({ file: "" }, `[ui]\nignore = ${ignore}\n`);
      const repo = repoAt(root);
      writeFiles(root, { junk: "", file: "changed" });
      expect(lines(await repo.status())).toEqual(["modified file", "unknown junk"]);
      fs.writeFileSync(ignore, "junk\n");
      expect(lines(await repo.status())).toEqual(["modified file"]);
      commit(root);
      expect(await repo.status()).toEqual([]);
    });
  });
});
