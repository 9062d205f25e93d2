import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { buildSync } from "esbuild";
import * as library from "../../kernel-lib/src";
import { KernelClient } from "../../kernel-lib/src/kernel/client";
import { findChromium, launchChromium, requireTool } from "../support/browser";
import { ROOT, scratchFolder, writeNotebook } from "../support/scratch";

const MODEL = "max 3 chairs + 5 tables; a: 2 chairs + 4 tables <= 40; b: 3 chairs + 2 tables <= 36";
const MODEL_FILE = "Maximize\n 3 x + 5 y\nSubject To\n 2 x + 4 y <= 40\n 3 x + 2 y <= 36\nEnd\n";

// npm's own variables would point the inner npm back at this project.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name),
  ),
);

function run(cwd, program, ...args) {
  try {
    return execFileSync(program, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** Each makes something to install from, in a folder, and returns its name for npm. */
const SOURCES = {
  "npm pack"(folder) {
    run(ROOT, "npm", "pack", "--pack-destination", folder);
    return path.join(
      folder,
      readdirSync(folder).find((name) => name.endsWith(".tgz")),
    );
  },
  "a git URL"(folder) {
    const repository = path.join(folder, "extremal.git");
    run(folder, "git", "init", "--bare", repository);
    const git = [`--git-dir=${repository}`, `--work-tree=${ROOT}`];
    const author = ["-c", "user.name=test", "-c", "user.email=test@example.org"];
    run(ROOT, "git", ...git, "add", "--all");
    run(
      ROOT,
      "git",
      ...git,
      ...author,
      "commit",
      "--no-gpg-sign",
      "--message",
      "The working files",
    );
    return `git+${pathToFileURL(repository)}`;
  },
};

for (const [name, makeSource] of Object.entries(SOURCES)) {
  describe(`the package, installed from ${name}`, function () {
    this.timeout(1_200_000);
    const scratch = scratchFolder();
    let home;
    const at = (...parts) => path.join(home, ...parts);
    const write = (file, text) => (writeFileSync(at(file), text), file);
    const node = (...args) => run(home, process.execPath, ...args);
    const extremal = (...args) => run(home, at("node_modules/.bin/extremal"), ...args);

    before(() => {
      home = path.join(scratch.path, "my project");
      mkdirSync(home);
      write("package.json", '{ "private": true }');
      const source = makeSource(scratch.path);
      run(home, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source);
    });

    it("gives require and import the same names, and both solve", () => {
      const body = `console.log(JSON.stringify([
        Object.keys(x).filter((name) => !["default", "__esModule", "module.exports"].includes(name)),
        x.solveLp("${MODEL}").objective, typeof files.readProblemFile]))`;
      const heads = {
        "a.cjs": 'const x = require("extremal"), files = require("extremal/node");',
        "a.mjs": 'import * as x from "extremal"; import * as files from "extremal/node";',
      };
      for (const [file, head] of Object.entries(heads)) {
        const [names, ...rest] = JSON.parse(node(write(file, head + body)));
        expect(names, file).to.have.members(Object.keys(library));
        expect(rest, file).to.deep.equal([54, "function"]);
      }
    });

    it("has types that pass a strict compiler, with no other types installed", () => {
      const source = `import { solveLp, type LpResult } from "extremal";
        import { readProblemFile } from "extremal/node";
        const result: LpResult = solveLp(readProblemFile("plan.lp"));
        export const chairs: number = result.values.get("chairs");
        // @ts-expect-error The objective is a number.
        export const wrong: string = result.objective;`;
      const projects = [
        [{ module: "node16" }, ["a.cts", "a.mts"]],
        [{ module: "preserve", moduleResolution: "bundler" }, ["a.ts"]],
      ] as const;
      for (const [modules, files] of projects) {
        files.forEach((file) => write(file, source));
        const compilerOptions = {
          strict: true,
          noEmit: true,
          types: [],
          lib: ["es2022"],
          ...modules,
        };
        write("tsconfig.json", JSON.stringify({ compilerOptions, files }));
        expect(node(path.join(ROOT, "node_modules/typescript/bin/tsc"))).to.equal("");
      }
    });

    it("loads no kernel and no Vega, and brings none of the site's tooling", () => {
      const loaded = node("-p", 'require("extremal"); Object.keys(require.cache).join("\\n")');
      expect(loaded)
        .to.include("fraction.js")
        .and.not.match(/tslab|zeromq|vega|dist\/(kernel|cli|node)\//);
      const installed = readdirSync(at("node_modules"));
      expect(
        installed.filter((each) =>
          /docusaurus|react|vega|plotly|codemirror|typedoc|highs/.test(each),
        ),
      ).to.deep.equal([]);
      expect(
        readdirSync(at("node_modules/extremal")).filter((each) => each !== "node_modules"),
      ).to.have.members(["README.md", "kernel-lib", "package.json"]);
    });

    it("solves a file from the command line", () => {
      const answer = JSON.parse(extremal("solve", write("my plan.lp", MODEL_FILE), "--json"));
      expect(answer).to.include({ status: "optimal", objective: 54, verified: true });
    });

    const CELLS = [
      'import { drawChart, show, solveLp } from "extremal";',
      `show(solveLp("${MODEL}", { method: "tableau", trace: true }).trace);`,
      'show(drawChart([{ x: 1, y: 2 }], { x: "x", y: "y" }));',
    ];
    function expectRich([stepper, chart]) {
      expect(String(stepper["text/html"])).to.include("extremal-stepper");
      expect(chart).to.have.property("application/vnd.vegalite.v5+json");
    }
    async function displaysOf(program) {
      const kernel = await KernelClient.start(home, program);
      const displays = [];
      kernel.onOutput = ({ content }) => content.data && displays.push(content.data);
      try {
        for (const cell of CELLS) expect(await kernel.execute(cell, 60), cell).to.equal(true);
      } finally {
        await kernel.close();
      }
      return displays;
    }

    it("runs a notebook of the user's own, with rich output", () => {
      const notebook = writeNotebook(at("my notes.ipynb"), ...CELLS, `solveLp("${MODEL}")`);
      extremal("run", notebook);
      const { cells } = JSON.parse(readFileSync(notebook, "utf8"));
      const displays = cells.flatMap(({ outputs }) => outputs.map(({ data }) => data));
      expectRich(displays);
      expect(String(displays[2]["text/html"])).to.include("<table");
    });

    it("installs a kernel that starts from its specification", async () => {
      extremal("install-kernel", "--prefix", "venv");
      const { argv } = JSON.parse(
        readFileSync(at("venv/share/jupyter/kernels/extremal/kernel.json"), "utf8"),
      );
      expect([existsSync(argv[0]), argv[1].includes("my project")]).to.deep.equal([true, true]);
      expectRich(await displaysOf(argv.slice(1, -1)));
    });

    it("draws on a stock tslab kernel", async () => {
      expectRich(await displaysOf([at("node_modules/tslab/bin/tslab"), "kernel", "--config-path"]));
    });

    it("is bundled for a browser, and solves and draws there", async function () {
      requireTool(this, findChromium(), "no Chromium; install it, or set CHROMIUM to its path.");
      const entry = write(
        "page.mjs",
        `import { drawGraph, readLp, solveLp, verify } from "extremal";
        const result = solveLp(readLp(${JSON.stringify(MODEL_FILE)}));
        globalThis.answer = [result.objective, verify(result).ok, /<img/.test(drawGraph([[1, 2]]).html)];`,
      );
      const { outputFiles } = buildSync({
        entryPoints: [at(entry)],
        bundle: true,
        platform: "browser",
        write: false,
      });
      const browser = await launchChromium();
      try {
        const page = await browser.newPage();
        await page.addScriptTag({ content: outputFiles[0].text });
        expect(await page.evaluate("answer")).to.deep.equal([54, true, true]);
      } finally {
        await browser.close();
      }
    });
  });
}
