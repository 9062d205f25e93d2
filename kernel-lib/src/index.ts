export * from "./core";
export * from "./lp";
export { verify } from "./verify";
