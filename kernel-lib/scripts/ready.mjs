// Installs and builds whatever is missing or stale. Plain JavaScript: it runs before any install.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";

const root = path.resolve(import.meta.dirname, "../..");

function npm(folder, ...args) {
  const shell = process.platform === "win32";
  const { status } = spawnSync("npm", args, { cwd: folder, stdio: "inherit", shell });
  if (status !== 0) process.exit(status ?? 1);
}

function install(folder) {
  const stamp = path.join(folder, "node_modules", ".installed-lock");
  const lock = readFileSync(path.join(folder, "package-lock.json"));
  const digest = createHash("sha256").update(lock).digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  console.log(`Installing the dependencies of ${path.basename(folder)}…`);
  npm(folder, "ci", "--include=dev", "--ignore-scripts");
  writeFileSync(stamp, digest);
}

// Arguments are further folders with a package.json of their own.
for (const folder of [".", ...process.argv.slice(2)]) install(path.join(root, folder));
npm(root, "run", "--silent", "build");
