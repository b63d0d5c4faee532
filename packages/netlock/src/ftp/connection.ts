import { LockUnavailableError } from "@hgkit/lock";
import { describeError, errorCode, ignore } from "@hgkit/system";
import { Client, FTPError, type FTPResponse } from "basic-ftp";
import type { FtpTarget } from "./target.ts";

/** There TLS starts at once; on any other port it is asked for. */
const IMPLICIT_TLS_PORT = 990;

const systemError = (code: string) => Object.assign(new Error(code), { code });

/** A control connection that is made when needed, and made again when it has dropped. */
export class Connection {
  #client: Client | undefined;

  constructor(readonly target: FtpTarget) {}

  /** Makes sure the server is listening, so that a command isn't sent into a dead connection. */
  async open(): Promise<void> {
    if (this.#client) await this.send("NOOP").catch(ignore);
    if (this.#client) return;
    const { host, port, user, password, secure, ca } = this.target;
    const client = new Client(0);
    this.#client = client;
    const secureOptions = { host, ca, rejectUnauthorized: true };
    const mode = secure && port === IMPLICIT_TLS_PORT ? "implicit" : secure;
    try {
      await this.#inTime(
        client.access({ host, port, user, password, secure: mode, secureOptions }),
      );
    } catch (error) {
      const isRefusedLogin = error instanceof FTPError && error.code === 530;
      throw this.failure(
        isRefusedLogin ? `the server refused the login of "${user}"` : "cannot connect",
        error,
      );
    }
  }

  /** Gives the reply, also a negative one. Throws if none comes. */
  async send(command: string): Promise<FTPResponse> {
    if (!this.#client) throw systemError("ENOTCONN");
    const reply = await this.#inTime(this.#client.sendIgnoringError(command));
    // 421 is the server hanging up, perhaps unprompted.
    if (reply.code === 421) this.close();
    return reply;
  }

  close(): void {
    this.#client?.close();
    this.#client = undefined;
  }

  /** The cause is rebuilt, since a server's reply may repeat the password. */
  failure(problem: string, cause: unknown): LockUnavailableError {
    const { url, password } = this.target;
    const original = typeof cause === "string" ? cause : describeError(cause);
    const isReply = typeof cause === "string" || cause instanceof FTPError;
    const reason = isReply && password !== "" ? original.replaceAll(password, "***") : original;
    const safeCause = Object.assign(new Error(reason), { code: errorCode(cause) });
    return new LockUnavailableError(`${url}: ${problem}: ${reason}`, url, { cause: safeCause });
  }

  /** Our own clock, because basic-ftp's doesn't cover a TLS handshake. */
  async #inTime<T>(reply: Promise<T>): Promise<T> {
    let timer: NodeJS.Timeout | undefined;
    const silence = new Promise<never>((_resolve, reject) => {
      timer = setTimeout(() => reject(systemError("ETIMEDOUT")), this.target.replyTimeoutMs);
    });
    try {
      return await Promise.race([reply, silence]);
    } catch (error) {
      this.close();
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }
}
