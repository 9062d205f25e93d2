// npm run lab [-- options for JupyterLab]. With --install-only it stops once JupyterLab is there.
import { spawn } from "node:child_process";
import { environmentWithKernel, findJupyterLab, installJupyterLab, LAB_ARGUMENTS } from "./jupyter";

function openLab(options: string[]): void {
  const program = findJupyterLab() ?? installJupyterLab();
  if (options.includes("--install-only")) return;
  const args = [...LAB_ARGUMENTS, "--LabApp.default_url=/lab/tree/notebooks", ...options];
  const lab = spawn(program, args, { stdio: "inherit", env: environmentWithKernel() });
  // Ctrl-C reaches JupyterLab directly, and it asks before it stops.
  process.on("SIGINT", () => {});
  process.on("SIGTERM", () => lab.kill());
  lab.on("exit", (code) => process.exit(code ?? 0));
}

try {
  openLab(process.argv.slice(2));
} catch (error) {
  console.error(
    `${(error as Error).message}\nMeanwhile, "npm start" serves the book with no Python.`,
  );
  process.exitCode = 1;
}
