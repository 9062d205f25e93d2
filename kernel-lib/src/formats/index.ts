export { readMps, type MpsLayout, type ReadMpsOptions } from "./mps/read";
export type { FileContent, ReadOptions } from "./text/decode";
