import type { ViewTable } from "../../display/core-views";
import { analysisView, chainView, passageView, potentialView, runView } from "./chains";
import { processView, resultView } from "./decisions";
import { traceView } from "./trace";

export const markovViews: ViewTable = {
  "markov-chain": chainView,
  "chain-analysis-result": analysisView,
  "first-passage-result": passageView,
  "chain-potential-result": potentialView,
  "chain-run": runView,
  "markov-decision-process": processView,
  "mdp-result": resultView,
  "mdp-trace": traceView,
};
