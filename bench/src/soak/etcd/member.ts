import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { scratchFolder } from "../../peers.ts";
import type { Host } from "./network.ts";

const peerUrl = ({ address }: Host) => `http://${address}:2380`;

/** One of etcd's members, and what can go wrong with it. */
export class Member {
  readonly url: string;
  readonly #folder = scratchFolder();
  #process!: ChildProcess;

  constructor(
    readonly host: Host,
    readonly cluster: readonly Host[],
  ) {
    this.url = `http://${host.address}:2379`;
    this.start();
  }

  start(): void {
    const flags = {
      name: this.host.address,
      "data-dir": this.#folder,
      "listen-client-urls": this.url,
      "advertise-client-urls": this.url,
      "listen-peer-urls": peerUrl(this.host),
      "initial-advertise-peer-urls": peerUrl(this.host),
      "initial-cluster": this.cluster.map((host) => `${host.address}=${peerUrl(host)}`).join(),
    };
    const [program = "", ...args] = [...this.host.enter, "etcd"];
    args.push(...Object.entries(flags).map(([flag, value]) => `--${flag}=${value}`));
    this.#process = spawn(program, args, { stdio: "ignore" });
  }

  async kill(): Promise<void> {
    if (this.#process.kill("SIGKILL")) await once(this.#process, "exit");
  }

  async leads(): Promise<boolean> {
    return /, true, /.test(await this.#control("endpoint", "status"));
  }

  /**
   * Holds up its next write to disk, and causes one. Gives the remedy.
   * A member whose log alone is stalled goes on answering for leases. One whose database is may
   * not.
   */
  async stallDisk(onlyItsLog = false): Promise<() => Promise<unknown>> {
    const flags = "-f -o /dev/null -e trace=fdatasync -e inject=fdatasync:delay_enter=600s";
    const log = join(this.#folder, "member", "wal");
    const paths = onlyItsLog ? readdirSync(log).flatMap((name) => ["-P", join(log, name)]) : [];
    const tracer = spawn("strace", [
      ...flags.split(" "),
      ...paths,
      "-p",
      String(this.#process.pid),
    ]);
    const ended = once(tracer, "exit");
    await once(tracer.stderr, "data"); // It has attached.
    tracer.stderr.resume();
    await this.#control("put", "any", "write");
    return () => {
      tracer.kill("SIGKILL");
      return ended;
    };
  }

  async #control(...args: string[]): Promise<string> {
    const limits = ["--command-timeout=500ms", "--dial-timeout=500ms"];
    const asking = promisify(execFile)("etcdctl", [`--endpoints=${this.url}`, ...limits, ...args]);
    return (await asking.catch(() => ({ stdout: "" }))).stdout;
  }
}
