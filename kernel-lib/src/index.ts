export * from "./core";
export * from "./lp";
export * from "./formats";
export { verify } from "./verify";
