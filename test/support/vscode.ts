/** Real VS Code: code-server on loopback, with the example extension, in Chromium. */

import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { LONG } from "./lending.ts";

import { ENV, PROJECT, start } from "./processes.ts";
import { RIGS } from "./rigs.ts";
import { scratch } from "./scratch.ts";

const printedBy = (program, ...args) => String(spawnSync(program, args).stdout ?? "").trim();
const HOME = printedBy(`${RIGS}vscode.sh`);
const CHROMIUM = printedBy("sh", "-c", "command -v chromium");
export const hasVsCode = HOME !== "" && CHROMIUM !== "";

const NODE = `${HOME}/bin/node`;
const SERVER = `${HOME}/share/code-server/out/node/entry.js`;
const EXAMPLE = `${PROJECT}examples/vscode`;
const SETTINGS = {
  "chat.disableAIFeatures": true,
  "editor.minimap.enabled": false,
  "files.autoSave": "off",
  "git.enabled": false,
  "remote.autoForwardPorts": false,
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.startupEditor": "none",
};

const environmentAt = (home) => ({ ...ENV, HOME: home, TMPDIR: home, EXTENSIONS_GALLERY: "{}" });

/** Builds the `.vsix`, and installs it in that folder as a user would. */
export function installExample(folder) {
  execFileSync("npm", ["run", "vsix"], { cwd: EXAMPLE, stdio: "pipe" });
  const install = ["--install-extension", `${EXAMPLE}/dist/hgkit-example.vsix`];
  const args = [SERVER, "--extensions-dir", `${folder}/extensions`, ...install];
  execFileSync(NODE, args, { env: environmentAt(folder), stdio: "pipe" });
}

export function startBrowser() {
  // It has no business with any other host.
  const args = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];
  return chromium.launch({ executablePath: CHROMIUM, args });
}

/** The PIDs of all that has been started with this home folder. */
function processesAt(home) {
  const isOurs = (pid) => {
    try {
      return fs.readFileSync(`/proc/${pid}/environ`).includes(`HOME=${home}\0`);
    } catch {
      return false;
    }
  };
  return fs.readdirSync("/proc").filter((name) => /^\d+$/.test(name) && isOurs(name));
}

/** Opens `folder` in a VS Code of its own, which has ended before the test's folders go. */
export async function openWindow({ browser, installedIn, folder, settings }) {
  const home = scratch({
    "data/User/settings.json": JSON.stringify(SETTINGS),
    "data/Machine/settings.json": JSON.stringify(settings ?? {}),
  });
  const flags = `--bind-addr 127.0.0.1:0 --auth none --disable-telemetry --disable-update-check --disable-workspace-trust`;
  const folders = [
    "--user-data-dir",
    `${home}/data`,
    "--extensions-dir",
    `${installedIn}/extensions`,
  ];
  const server = start(NODE, [SERVER, ...flags.split(" "), ...folders], {
    env: environmentAt(home),
    detached: true,
  });
  const page = await browser.newPage({ viewport: { width: 1000, height: 600 } });
  onTestFinished(async ({ task }) => {
    const { HGKIT_TEST_SCREENSHOTS: screenshots } = process.env;
    if (screenshots)
      await page.screenshot({ path: join(screenshots, `${task.name.slice(0, 40)}.png`) });
    await page.close();
    process.kill(-server.pid, "SIGKILL");
    await expect.poll(() => processesAt(home), LONG).toEqual([]);
  });
  page.setDefaultTimeout(LONG.timeout);
  const [url] = await server.printed(/http:\/\/127\.0\.0\.1:\d+\//);
  await page.goto(`${url}?folder=${encodeURIComponent(folder)}`);
  return new Window(page, home);
}

class Window {
  constructor(
    readonly page,
    readonly home,
  ) {}

  /** Waits until the texts of what the selector finds are these. */
  async shows(selector, expected) {
    const texts = async () =>
      (await this.page.locator(selector).allInnerTexts()).map((text) =>
        text.replace(/\s+/g, " ").trim(),
      );
    await expect.poll(texts, LONG).toEqual(expected);
  }

  statusBarShows = (text) => this.shows('.statusbar-item[id="status.scm.0"]', [text]);
  filesAre = (names) => this.shows(".scm-view .resource .label-name", names);
  row = (name) =>
    this.page
      .locator(".scm-view .resource")
      .filter({ has: this.page.getByText(name, { exact: true }) });
  dialog = () => this.page.locator(".monaco-dialog-box");

  async showSourceControl() {
    await this.page.getByRole("tab", { name: "Source Control" }).click();
  }

  /** By the command palette. */
  async run(title) {
    await this.page.keyboard.press("F1");
    await this.page.locator(".quick-input-box input").fill(`>${title}`);
    await this.choose(title);
  }

  async openFile(name) {
    await this.page.keyboard.press("Control+P");
    await this.page.locator(".quick-input-box input").fill(name);
    await this.choose(name);
    await this.page
      .locator(`.editor-instance > .monaco-editor.focused[data-uri$="/${name}"]`)
      .waitFor();
  }

  async choose(label) {
    await this.page
      .locator(".quick-input-list .label-name")
      .getByText(label, { exact: true })
      .first()
      .click();
  }

  async commit(message) {
    await this.page.locator(".scm-input .monaco-editor").click();
    await this.page.keyboard.insertText(message);
    await this.shows(".scm-input .view-lines", [message]);
    await this.page.keyboard.press("Control+Enter");
  }

  /** Returns once the old extension host has ended. */
  async reload() {
    const [host] = this.pidsOf("--type=extensionHost");
    await Promise.all([this.page.waitForEvent("load"), this.run("Developer: Reload Window")]);
    await expect.poll(() => this.pidsOf("--type=extensionHost"), LONG).not.toContain(host);
  }

  pidsOf(word) {
    return processesAt(this.home).filter((pid) =>
      printedBy("cat", `/proc/${pid}/cmdline`).includes(word),
    );
  }
}
