export { analyseChain } from "./chain/analyse";
export { firstPassage, type FirstPassageOptions } from "./chain/passage";
export {
  balayage,
  chainPotential,
  resolvent,
  rieszDecomposition,
  type BalayageOptions,
} from "./chain/potential";
export type {
  ChainAnalysisResult,
  ChainClass,
  ChainOptions,
  ChainPotentialResult,
  ChainRun,
  FirstPassageResult,
} from "./chain/result";
export { simulateChain, type SimulationOptions } from "./chain/simulate";
export { evaluatePolicy, policyChain, type MdpPolicy } from "./decision/policy";
export { mdpProgram, type MdpProgramOptions } from "./decision/program";
export type {
  MdpCriterion,
  MdpMethod,
  MdpOptions,
  MdpResult,
  MdpStage,
  MdpStep,
  MdpTrace,
} from "./decision/result";
export { solveMdp } from "./decision/solve";
export { markovChain, type MarkovChainLike, type MarkovChainOptions } from "./input/chain";
export {
  stochasticInventory,
  type CostOfUnits,
  type StochasticInventoryData,
} from "./input/inventory";
export type { MdpMatrices, MdpTable } from "./input/matrices";
export {
  markovDecisionProcess,
  type MdpAction,
  type MdpActions,
  type MdpData,
  type MdpLike,
} from "./input/process";
export type { TransitionMatrix } from "./input/reader";
export type { MarkovChain, MarkovDecisionProcess } from "./problem";
export {
  drawConvergence,
  drawPolicy,
  type ConvergenceOptions,
  type PolicyMapOptions,
} from "./views/charts";
export { drawChain, type ChainPictureOptions } from "./views/picture";
