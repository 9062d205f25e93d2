// Conversions between fractions, text and floating-point numbers, with no digit lost.
import Fraction from "fraction.js";

export type Rational = InstanceType<typeof Fraction>;

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,4}))?$/i;

function fractionOfDecimal(text: string): Rational | undefined {
  const match = DECIMAL.exec(text.trim());
  if (match === null) return undefined;
  const [, sign, whole, decimals = "", exponent = "0"] = match;
  const digits = BigInt(sign + whole + decimals);
  const power = BigInt(exponent) - BigInt(decimals.length);
  return power >= 0n
    ? new Fraction(digits * 10n ** power, 1n)
    : new Fraction(digits, 10n ** -power);
}

/** Reads "2.5e-3" or "-3/4". */
export function fractionOfText(text: string): Rational | undefined {
  const parts = text.replaceAll("−", "-").split("/").map(fractionOfDecimal);
  const [top, bottom] = parts;
  if (parts.length === 1) return top;
  return parts.length === 2 && top && bottom && bottom.n !== 0n ? top.div(bottom) : undefined;
}

/** Decimals with up to this many digits are taken as typed. */
const TYPED_DIGITS = 12;

/**
 * The decimal that JavaScript prints for `value`, unless that is long and a much shorter fraction
 * rounds to the same number: 0.3333333333333333 was surely written as 1 / 3.
 */
export function fractionOfNumber(value: number): Rational {
  if (Number.isSafeInteger(value)) return new Fraction(BigInt(value), 1n);
  const decimal = fractionOfDecimal(String(value)) as Rational;
  const digits = Math.abs(value).toExponential().split("e")[0].length - 1;
  if (digits <= TYPED_DIGITS) return decimal;

  // Try the convergents of the continued fraction, shortest first.
  let [top, bottom, lastTop, lastBottom] = [1n, 0n, 0n, 1n];
  for (const term of decimal.abs().toContinued()) {
    [top, lastTop] = [term * top + lastTop, top];
    [bottom, lastBottom] = [term * bottom + lastBottom, bottom];
    if (`${top}${bottom}`.length >= digits) break;
    if (Number(top) / Number(bottom) === Math.abs(value)) {
      return new Fraction(decimal.s * top, bottom);
    }
  }
  return decimal;
}

const LARGEST_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const QUOTIENT_BITS = 72;

/** The nearest number, even where numerator and denominator would each overflow. */
export function numberOfFraction({ s, n, d }: Rational): number {
  if (n <= LARGEST_SAFE && d <= LARGEST_SAFE) return Number(s * n) / Number(d);
  const shift = QUOTIENT_BITS - 4 * (n.toString(16).length - d.toString(16).length);
  const [top, bottom] = shift >= 0 ? [n << BigInt(shift), d] : [n, d << BigInt(-shift)];
  // A remainder sets the lowest bit, so that a near tie rounds the right way.
  const quotient = (top / bottom) | (top % bottom === 0n ? 0n : 1n);
  const half = Math.trunc(shift / 2);
  return Number(s * quotient) * 2 ** -half * 2 ** (half - shift);
}
