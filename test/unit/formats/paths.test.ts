import { expect } from "chai";
import { criticalPath, readDimacsGr, readTaskCsv, taskList } from "../../../kernel-lib/src";
import { answerAsJson, solveFile } from "../../../kernel-lib/src/solve-file";
import { expectRefusal } from "../../support/expectations";

const ROADS = "c three towns\np sp 3 3\na 1 2 4\na 2 3 -1.5\na 1 3 3\n";
const TASKS = 'task,duration,predecessors\ndig,3,\nbuy bricks,1.5,\nbuild,5,"dig, buy bricks"\n';
const solved = (text, name, request = {}) =>
  JSON.parse(answerAsJson(solveFile(text, name, request)));

describe("a DIMACS .gr file", () => {
  it("is solved from a source, for all nodes or for one", () => {
    expect(solved(ROADS, "x.gr", { source: "1" })).to.deep.include({
      problem: "shortest-paths",
      objective: 6.5,
      verified: true,
      distances: { 1: 0, 2: 4, 3: 2.5 },
    });
    expect(solved(ROADS, "", { source: "1", target: "3" }).path.nodes).to.deep.equal([1, 2, 3]);
    expect(solved(ROADS, "", { source: "1", target: "3", maximize: true }).objective).to.equal(3);
    expect(solved("p sp 1 1\na 1 1 -1", "", { source: "1" }).cycle.nodes).to.deep.equal([1, 1]);
  });

  it("is refused if it is cut off or has no such source", () => {
    expectRefusal(() => solveFile(ROADS, "x.gr", {}), /give --source NODE/);
    expectRefusal(() => solveFile(ROADS, "x.gr", { source: "4" }), /run from 1 to 3/);
    expectRefusal(() => readDimacsGr(ROADS.replace("a 1 3 3\n", "")), /may be cut off/);
    expectRefusal(() => solveFile(TASKS, "x.csv", { source: "1" }), /do not apply/);
  });
});

describe("a CSV task list", () => {
  it("is recognised and scheduled", () => {
    for (const request of [{}, { problem: "schedule" }]) {
      expect(solved(TASKS, "x.csv", request)).to.deep.include({
        problem: "schedule",
        objective: 8,
        verified: true,
        path: ["dig", "build"],
      });
    }
    expect(solved("task,duration,after\na,1,b\nb,1,a", "x.csv").cycle).to.deep.equal([
      "a",
      "b",
      "a",
    ]);
  });

  it("reads the same however it was saved", () => {
    const clean = taskList([
      ["dig", 3],
      ["buy bricks", 1.5],
      ["build", 5, ["dig", "buy bricks"]],
    ]);
    for (const text of [
      TASKS,
      `${TASKS}Total,9.5,\n`,
      "\ufeffOur house\r\n\r\nActivity;Duration (days);Depends on\r\ndig;3;-\r\nbuy bricks;1,5;\r\nbuild;5;dig, buy bricks",
      "task,duration,predecessors\ndig,3\nbuy bricks,1.5\nbuild,5,dig,buy bricks",
      "task,duration,predecessors\ndig,3,\nbuy bricks,1.5,\nbuild,5,dig;buy bricks",
      "ID\tPredecessors\tName\tDuration\n1\t\tdig\t3\n2\t\tbuy bricks\t1.5\n3\t1 2\tbuild\t5",
      'ID,Task,Duration,After,Cost\n1,dig,3,,9\n2,buy bricks,1.500,,9\n3,build,5,"1,2",9',
    ]) {
      expect(readTaskCsv(text)).to.deep.equal(clean);
    }
  });

  it("reads the columns of a trade-off", () => {
    const list = readTaskCsv("task,duration,after,shortest,cost\na,3,,1,40\nb,2,a,,");
    expect([...list.shortest, ...list.cost]).to.deep.equal([1, 2, 40, 0]);
    expect(criticalPath(list).objective).to.equal(5);
  });

  it("names the line of a fault", () => {
    expectRefusal(
      () => readTaskCsv(`${TASKS}roof,2,biuld`),
      /line 5, column 3: no task is called "biuld"/,
    );
    expectRefusal(
      () => readTaskCsv(`${TASKS}dig,2,`),
      /line 5, column 1: the task "dig" occurs twice/,
    );
    expectRefusal(
      () => readTaskCsv(`${TASKS}roof,,dig`),
      /line 5, column 2: the duration of "roof" is missing/,
    );
    expectRefusal(
      () => readTaskCsv("task,after,duration\n1,,1\n2,,1\n3,1,2,5"),
      /line 4.*in quotes/,
    );
    expectRefusal(() => readTaskCsv("task,duration,after\n"), /no task follows/);
    expectRefusal(() => readTaskCsv("task,duration\na,1"), /no row has the headings/);
  });
});
