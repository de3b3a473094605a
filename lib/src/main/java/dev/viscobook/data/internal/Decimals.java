package dev.viscobook.data.internal;

import dev.viscobook.internal.Numbers;

/** Short decimal numbers, which can be read and written by exact arithmetic on whole numbers. */
public final class Decimals {
  /** A double holds every whole number of this many digits. */
  public static final int EXACT_DIGITS = 15;

  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  /** Below 10⁷, a number with this many decimals has no more than the exact digits. */
  private static final int MOST_DECIMALS = 8;

  /** The most bytes that {@link #writeExact} writes: the digits, a sign and a point. */
  static final int LONGEST_TEXT = EXACT_DIGITS + 3;

  private Decimals() {}

  /** Ten to a power from 0 to {@link #EXACT_DIGITS}, exactly. */
  public static double powerOfTen(int exponent) {
    return POWERS[exponent];
  }

  /**
   * Writes what {@link Numbers#exact} gives for the usual number, without making a string. It gives
   * the place after the last byte, and writes nothing for any other number.
   */
  static int writeExact(double value, byte[] text, int at) {
    double size = Math.abs(value);
    if (!(size >= 1e-3 && size < 1e7)) {
      return at;
    }
    for (int decimals = 0; decimals <= MOST_DECIMALS; decimals++) {
      long digits = (long) (size * POWERS[decimals] + 0.5);
      if (digits / POWERS[decimals] == size) {
        text[at] = '-';
        return write(digits, decimals, text, value < 0 ? at + 1 : at);
      }
    }
    return at;
  }

  private static int write(long digits, int decimals, byte[] text, int at) {
    int count = decimals + 1;
    while (count <= EXACT_DIGITS && digits >= POWERS[count]) {
      count++;
    }
    int end = at + count + (decimals > 0 ? 1 : 0);
    int point = decimals > 0 ? end - 1 - decimals : -1;
    long rest = digits;
    for (int i = end - 1; i >= at; i--) {
      if (i == point) {
        text[i] = '.';
      } else {
        long tens = tenth(rest);
        text[i] = (byte) ('0' + rest - 10 * tens);
        rest = tens;
      }
    }
    return end;
  }

  /** Java's quick compiler does not turn the slow division of a long into this product. */
  private static long tenth(long number) {
    return number <= Integer.MAX_VALUE ? (number * 0xCCCCCCCDL) >>> 35 : number / 10;
  }
}
