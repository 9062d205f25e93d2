export { readLp } from "./cplex-lp/read";
export { writeLp } from "./cplex-lp/write";
export { readTransportCsv } from "./csv/transport";
export { readDimacsMin, writeDimacsMin } from "./dimacs/min";
export type { MpsLayout } from "./mps/layout";
export { readMps, type ReadMpsOptions } from "./mps/read";
export { writeMps, type WriteMpsOptions } from "./mps/write";
export type { FileContent, ReadOptions } from "./text/decode";
export { readTsplib } from "./tsplib/read";
