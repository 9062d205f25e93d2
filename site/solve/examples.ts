import type { Fields } from "./fields";

export interface Example {
  readonly name: string;
  readonly text: string;
  readonly fields?: Partial<Fields>;
}

export const EXAMPLES: readonly Example[] = [
  {
    name: "A linear program",
    text: `Maximize
 profit: 3 chairs + 5 tables
Subject To
 wood:   2 chairs + 4 tables <= 40
 labour: 3 chairs + 2 tables <= 36
End
`,
  },
  {
    name: "Shipments",
    text: `,town,port,mill,supply
north,4,6,9,20
south,5,x,3,30
west,7,2,8,15
demand,25,15,20,
`,
  },
  {
    name: "Who does what",
    fields: { problem: "assignment" },
    text: `,cook,wash,shop,sweep
Ann,4,2,7,3
Bob,2,x,5,4
Cai,3,3,9,6
Dee,5,1,6,2
`,
  },
  {
    name: "A cut list",
    fields: { problem: "cutting", stock: "6" },
    text: `name,length,quantity
post,2.35,7
rail,1.8,9
brace,1.15,8
slat,0.7,12
`,
  },
  {
    name: "A project",
    text: `task,duration,predecessors
dig,3,
buy bricks,2,
walls,5,"dig, buy bricks"
roof,3,walls
wiring,2,walls
paint,2,"roof, wiring"
`,
  },
  {
    name: "A maximum flow",
    text: `p max 6 8
n 1 s
n 6 t
a 1 2 9
a 1 3 7
a 2 3 2
a 2 4 5
a 3 5 8
a 5 4 4
a 4 6 10
a 5 6 6
`,
  },
  {
    name: "A tour",
    text: `TYPE: TSP
DIMENSION: 9
EDGE_WEIGHT_TYPE: EUC_2D
NODE_COORD_SECTION
1 10 10
2 35 15
3 70 8
4 88 35
5 62 40
6 75 70
7 40 62
8 12 68
9 28 38
EOF
`,
  },
];
