/**
 * Hosts on a bridge, each in a network namespace. The soak runs in one of its own, as their switch.
 */
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";

const BRIDGE = "switch";
const addressOf = (number: number) => `192.0.2.${number}`;
const ip = (words: string) => execFileSync("ip", words.split(" "));
let hosts = 1;

export function startSwitch(): void {
  ip("link set lo up");
  ip(`link add ${BRIDGE} up type bridge`);
  ip(`address add ${addressOf(1)}/24 dev ${BRIDGE}`);
}

export class Host {
  private constructor(
    readonly address: string,
    /** The words that run a command there. */
    readonly enter: string[],
  ) {}

  static async start(): Promise<Host> {
    const number = ++hosts;
    const keeper = spawn("unshare", ["--net", "sh", "-c", "echo; exec sleep infinity"]);
    await once(keeper.stdout, "data");
    const host = new Host(addressOf(number), ["nsenter", `--target=${keeper.pid}`, "--net"]);
    ip(`link add port${number} up master ${BRIDGE} type veth peer name eth0 netns ${keeper.pid}`);
    for (const words of [
      "link set lo up",
      "link set eth0 up",
      `address add ${host.address}/24 dev eth0`,
    ])
      host.#ip(words);
    return host;
  }

  /** Drops all that it would send to those hosts, which hear only silence. Gives the remedy. */
  ignore(others: readonly Host[]): () => void {
    for (const { address } of others) this.#ip(`route add blackhole ${address}`);
    return () => {
      for (const { address } of others) this.#ip(`route delete blackhole ${address}`);
    };
  }

  #ip(words: string): void {
    const [program = "", ...args] = this.enter;
    execFileSync(program, [...args, "ip", ...words.split(" ")]);
  }
}
