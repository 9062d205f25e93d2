import type { IndexSet, Label } from "../../core/index-set";
import type { Mark } from "../../display/palette";
import type { Topology } from "../problem";

type Group = readonly [Mark, Iterable<Label | null | undefined>];
type Marker = (position: number) => Mark | undefined;

function marker({ labels }: IndexSet, groups: readonly Group[]): Marker {
  const sets = groups.map(([mark, members]) => [mark, new Set(members)] as const);
  return (position) => sets.find(([, members]) => members.has(labels[position]))?.[0];
}

/** Gives each arc the mark of the first group that holds its label now. */
export function arcsIn({ arcs }: Topology, ...groups: Group[]): Marker {
  return marker(arcs, groups);
}

/** Gives each node the mark of the first group that holds its label now. */
export function nodesIn({ nodes }: Topology, ...groups: Group[]): Marker {
  return marker(nodes, groups);
}
