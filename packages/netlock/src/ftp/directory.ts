/**
 * Perl's `LockFile::NetLock`: MKD takes the lock and RMD releases it. The directory must stay
 * empty, so nothing says whose it is. Hence the one rule here: RMD is sent only for a MKD that we
 * saw succeed, and never sent again when its own reply is lost.
 */

import { posix } from "node:path";
import { setTimeout } from "node:timers/promises";
import { LockLostError } from "@hgkit/lock";
import { ignore } from "@hgkit/system";
import { FTPError, type FTPResponse } from "basic-ftp";
import { LockUncertainError } from "../errors.ts";
import { Connection } from "./connection.ts";

const RECONNECT_PAUSE_MS = 250;
/** How often an unexplained refusal is put down to a holder that left just then. */
const MAX_UNEXPLAINED = 5;

const DENIED = /permission|privilege|denied/i;

const succeeded = ({ code }: FTPResponse) => code >= 200 && code < 300;

export class LockDirectory extends Connection {
  /** False if someone has it. */
  async take(): Promise<boolean> {
    const { directory } = this.target;
    for (let refusals = 1; ; refusals++) {
      await this.open();
      const reply = await this.send(`MKD ${directory}`).catch((error: unknown) => {
        ignore(error);
        throw this.#uncertain("MKD", "may or may not have been made for us");
      });
      if (succeeded(reply)) return true;
      // 550 can mean "exists", "no permission" or "no such parent", and some servers don't say.
      const words = reply.message.replaceAll(directory, "");
      if (/\b(file|already|directory) exists/i.test(words)) return false;
      if (DENIED.test(words)) throw this.failure("no permission to make the lock", reply.message);
      if (await this.exists()) return false;
      await this.assertParentExists();
      if (refusals === MAX_UNEXPLAINED)
        throw this.failure(
          "the server won't make the lock, probably for lack of permission",
          reply.message,
        );
    }
  }

  /** Keeps trying to connect for `patienceMs`, which is safe as long as RMD hasn't been sent. */
  async giveBack(patienceMs: number): Promise<void> {
    const { directory, url } = this.target;
    await this.#reopen(performance.now() + patienceMs);
    const reply = await this.send(`RMD ${directory}`).catch(ignore);
    if (reply && succeeded(reply)) return;
    const remains = (await this.exists().catch(ignore)) ?? true;
    if (!reply && remains)
      throw this.#uncertain("RMD", "may still be ours, or be the next holder's");
    if (reply && remains) throw this.failure("cannot remove the lock", reply.message);
    if (reply) throw new LockLostError(url, null);
  }

  async exists(path = this.target.directory): Promise<boolean> {
    await this.open();
    try {
      const home = /"((?:[^"]|"")*)"/.exec((await this.send("PWD")).message)?.[1];
      const reply = await this.send(`CWD ${path}`);
      if (!succeeded(reply)) {
        const words = reply.message.replaceAll(path, "");
        if (reply.code !== 550 || DENIED.test(words)) throw new FTPError(reply);
        if (/no such/i.test(words)) return false;
        return /not a directory/i.test(words) || (await this.#isListed(path));
      }
      // Paths are from the login directory, and some servers won't remove one that a client is in.
      const isBack =
        home !== undefined && succeeded(await this.send(`CWD ${home.replaceAll('""', '"')}`));
      if (!isBack) this.close();
      return true;
    } catch (error) {
      throw this.failure("cannot look at the lock", error);
    }
  }

  async assertParentExists(): Promise<void> {
    const parent = posix.dirname(this.target.directory);
    if (parent === "." || (await this.exists(parent))) return;
    throw this.failure("the lock's parent directory doesn't exist", parent);
  }

  /**
   * Looks for the directory without entering it. vsftpd gives the same refusal for another
   * account's private directory as for a missing one.
   */
  async #isListed(path: string): Promise<boolean> {
    // Naming a file to rename changes nothing, but needs the right to write.
    if ((await this.send(`RNFR ${path}`)).code === 350) return true;
    const { message } = await this.send(`STAT -a ${posix.dirname(path)}`);
    return message.split(/\r?\n/).some((line) => line.endsWith(` ${posix.basename(path)}`));
  }

  async #reopen(deadline: number): Promise<void> {
    for (let pauseMs = RECONNECT_PAUSE_MS; ; pauseMs *= 2) {
      try {
        return await this.open();
      } catch (error) {
        if (performance.now() + pauseMs < deadline) await setTimeout(pauseMs);
        else
          throw this.failure(
            "the lock is still there, so remove it by hand",
            (error as Error).cause,
          );
      }
    }
  }

  #uncertain(command: string, consequence: string): LockUncertainError {
    const { url } = this.target;
    const advice = "remove it by hand once you know that nobody holds it";
    return new LockUncertainError(
      `uncertain: no reply to ${command}, so ${url} ${consequence}; ${advice}`,
      url,
    );
  }
}
