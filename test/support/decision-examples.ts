// Small decision processes that several tests share.
export const twoStates = {
  transitions: [
    [
      [0.5, 0.5],
      [0.8, 0.2],
    ],
    [
      [0, 1],
      [0.1, 0.9],
    ],
  ],
  reward: [
    [5, 10],
    [-1, 2],
  ],
};
export const threeStates = {
  transitions: [
    [
      [0.25, 0.25, 0.5],
      [0.75, 0, 0.25],
      [0.5, 0.5, 0],
    ],
    [
      [0, 0.25, 0.75],
      [0.25, 0, 0.75],
      [0.25, 0.25, 0.5],
    ],
  ],
  reward: [
    [0.55, 0.75],
    [1, 0.8],
    [1.2, 1],
  ],
};
export const end = { actions: { rest: { to: "end" } } };
export const dawdler = {
  states: {
    door: { actions: { leave: { cost: 5, to: "end" }, wait: { cost: 0, to: "door" } } },
    end,
  },
};
