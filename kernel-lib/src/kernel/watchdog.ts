// A thread that ends the kernel when its parent is gone. A timer would not fire inside a cell's loop.
import { isMainThread, Worker, workerData } from "node:worker_threads";
import { killGroup } from "./kill-group";

const MS_BETWEEN_LOOKS = 500;

export function followParent(): void {
  new Worker(__filename, { workerData: process.ppid }).unref();
}

if (!isMainThread) {
  setInterval(() => process.ppid !== workerData && killGroup(process.pid), MS_BETWEEN_LOOKS);
}
