/** The thread that starts the command. While it blocks, Node can't reap the command. */
import { parentPort } from "node:worker_threads";
import { type Child, type Order, type Report, startHere } from "./child.ts";

async function launch({ launch, port, started, mayReap }: Order): Promise<Report> {
  let child: Child | undefined;
  try {
    child = startHere(launch);
  } finally {
    port.postMessage(child?.pid);
    Atomics.store(started, 0, 1);
    Atomics.notify(started, 0);
  }
  Atomics.wait(mayReap, 0, 0);
  return { ending: await child.ended };
}

parentPort?.once("message", async (order: Order) => {
  const failed = ({ code, message }: Error & { code?: string }) => ({ failure: { code, message } });
  order.port.postMessage(await launch(order).catch(failed));
});
parentPort?.postMessage("ready");
