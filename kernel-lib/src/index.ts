export * from "./core";
export * from "./display";
export * from "./combinatorics";
export * from "./lp";
export * from "./graph";
export * from "./flow";
export * from "./formats";
export { show, sideBySide, stepper, toText, type Step } from "./show";
export { verify } from "./verify";
