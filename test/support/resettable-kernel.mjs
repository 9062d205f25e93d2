// The project's kernel, with one more command: the cell "%reset" forgets all earlier cells.
import executors from "tslab/dist/executor.js";

const { createExecutor } = executors;
executors.createExecutor = (...settings) => {
  const executor = createExecutor(...settings);
  const execute = async (source) => {
    if (source !== "%reset") return executor.execute(source);
    executor.reset();
    return true;
  };
  return { ...executor, execute };
};
await import("../../kernel-lib/dist/kernel/launcher.js");
