// Times LEMON's Dijkstra on a DIMACS .gr file, from the first node to all the others.
// It prints the best seconds of several runs, and the distance of the last node.
#include <lemon/dijkstra.h>
#include <lemon/dimacs.h>
#include <lemon/smart_graph.h>
#include <lemon/static_graph.h>

#include <algorithm>
#include <chrono>
#include <fstream>
#include <iostream>

using Clock = std::chrono::steady_clock;
using Graph = lemon::StaticDigraph;

int main(int, char** arguments) {
  std::ifstream file(arguments[1]);
  lemon::SmartDigraph read;
  lemon::SmartDigraph::ArcMap<long long> readLength(read);
  lemon::SmartDigraph::Node unused;
  lemon::readDimacsSp(file, read, readLength, unused);

  // A static graph keeps each node's arcs together, and is LEMON's fastest.
  Graph graph;
  lemon::SmartDigraph::NodeMap<Graph::Node> nodeOf(read);
  lemon::SmartDigraph::ArcMap<Graph::Arc> arcOf(read);
  graph.build(read, nodeOf, arcOf);
  Graph::ArcMap<long long> length(graph);
  for (lemon::SmartDigraph::ArcIt arc(read); arc != lemon::INVALID; ++arc) {
    length[arcOf[arc]] = readLength[arc];
  }

  double best = 1e9;
  long long distance = 0;
  for (int run = 0; run < 10; run++) {
    const auto started = Clock::now();
    lemon::Dijkstra<Graph, Graph::ArcMap<long long>> dijkstra(graph, length);
    dijkstra.run(nodeOf[read.nodeFromId(0)]);
    best = std::min(best, std::chrono::duration<double>(Clock::now() - started).count());
    distance = dijkstra.dist(nodeOf[read.nodeFromId(read.maxNodeId())]);
  }
  std::cout << best << ' ' << distance << '\n';
}
