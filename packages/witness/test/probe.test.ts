import { once } from "node:events";
import { createServer } from "node:net";
import { expect, test, vi } from "vitest";
import { scratch } from "../../../test/support/scratch.ts";
import { probe } from "../src/socket/probe.ts";

const hooks = vi.hoisted(() => ({ beforeConnecting() {} }));
vi.mock("node:net", async (original) => {
  const net = await original();
  const connect = (path) => {
    hooks.beforeConnecting();
    return net.connect(path);
  };
  return { ...net, connect };
});

test.runIf(process.platform === "linux")(
  "a socket that Node closes during a probe proves no death",
  async () => {
    const path = `${scratch()}/socket`;
    const server = createServer((visitor) => visitor.destroy()).listen(path);
    await once(server, "listening");
    expect(await probe(path)).toMatchObject({ isOpen: true });
    hooks.beforeConnecting = () => server.close();
    expect(await probe(path)).toBeUndefined();
  },
);
