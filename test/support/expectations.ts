import { expect } from "chai";
import { ExtremalError, verify } from "../../kernel-lib/src";

export function expectClose(actual: number, expected: number, tolerance = 1e-7) {
  expect(actual).to.be.closeTo(expected, tolerance * Math.max(1, Math.abs(expected)));
}

export function expectVerified(result: { kind: string }) {
  const { checks } = verify(result);
  expect(checks.filter((check) => !check.ok)).to.deep.equal([]);
}

/** The checker must turn a spoiled result down, and the check called `name` must be why. */
export function expectRejected(result: { kind: string }, name: string) {
  const { ok, checks } = verify(result);
  expect(checks.filter((check) => !check.ok).map((check) => check.name)).to.include(name);
  expect(ok).to.equal(false);
}

/** Bad input must give the library's own error, with a message that matches. */
export function expectRefusal(action: () => unknown, message: RegExp | string) {
  expect(action).to.throw(ExtremalError, message);
}
