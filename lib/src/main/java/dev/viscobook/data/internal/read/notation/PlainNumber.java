package dev.viscobook.data.internal.read.notation;

import dev.viscobook.data.internal.Decimals;

/**
 * A number such as {@code 293.15} or {@code 007}, packed with its spelling into a {@code long} that
 * is never negative. It is up to 15 digits, with at most one point or comma between them. Nearly
 * every cell of a large file is one, and so needs neither a string nor a second parsing.
 */
public final class PlainNumber {
  /** Stands for a text that is no plain number. */
  public static final long NONE = -1;

  /** The lowest bits hold the digits as a whole number, which is below 2⁵⁰. */
  private static final int COUNT_SHIFT = 50;

  private static final int DECIMALS_SHIFT = 54;
  private static final long COMMA = 1L << 58;

  private PlainNumber() {}

  /** The number that a text spells, or {@link #NONE}. */
  public static long of(String text) {
    long whole = 0;
    int mark = -1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        whole = 10 * whole + (c - '0');
      } else if ((c == '.' || c == ',') && mark < 0) {
        mark = i;
      } else {
        return NONE;
      }
    }
    return of(whole, text.length(), mark, mark >= 0 && text.charAt(mark) == ',');
  }

  /**
   * The number that has been scanned, or {@link #NONE}.
   *
   * @param length how many digits and marks it has
   * @param mark the place of its only mark; negative if it has none
   */
  public static long of(long whole, int length, int mark, boolean comma) {
    long count = mark < 0 ? length : length - 1;
    long decimals = mark < 0 ? 0 : count - mark;
    return count == 0 || count > Decimals.EXACT_DIGITS || mark == 0 || mark == count
        ? NONE
        : whole | (count << COUNT_SHIFT) | (decimals << DECIMALS_SHIFT) | (comma ? COMMA : 0);
  }

  /** Its value if the mark is left out. */
  public static long whole(long number) {
    return number & ((1L << COUNT_SHIFT) - 1);
  }

  private static int digitCount(long number) {
    return (int) (number >>> COUNT_SHIFT) & 15;
  }

  private static int decimals(long number) {
    return (int) (number >>> DECIMALS_SHIFT) & 15;
  }

  /** Its value if the mark is a decimal one. One exact division gives the nearest double. */
  static double value(long number) {
    return whole(number) / Decimals.powerOfTen(decimals(number));
  }

  /** Its point or comma; 0 if it has neither. */
  static char mark(long number) {
    return decimals(number) == 0 ? 0 : (number & COMMA) == 0 ? '.' : ',';
  }

  /** How many characters it is written with. */
  public static int length(long number) {
    return digitCount(number) + (decimals(number) == 0 ? 0 : 1);
  }

  private static boolean startsWithZero(long number) {
    return whole(number) < Decimals.powerOfTen(digitCount(number) - 1);
  }

  /** Whether it starts with a zero that it has no need of, as {@code 007} does. */
  public static boolean isPadded(long number) {
    return digitCount(number) - decimals(number) > 1 && startsWithZero(number);
  }

  /** Whether it is this whole number, in its shortest spelling. */
  public static boolean spells(long number, int count) {
    return whole(number) == count && decimals(number) == 0 && !isPadded(number);
  }

  /** Whether its mark may as well group thousands, as in {@code 1,234}. */
  public static boolean isAmbiguous(long number) {
    return decimals(number) == 3 && digitCount(number) <= 6 && !startsWithZero(number);
  }

  /** The number as it was written. */
  public static String text(long number) {
    var text = new char[length(number)];
    int mark = decimals(number) == 0 ? -1 : text.length - 1 - decimals(number);
    long rest = whole(number);
    for (int i = text.length - 1; i >= 0; i--) {
      if (i == mark) {
        text[i] = mark(number);
      } else {
        text[i] = (char) ('0' + rest % 10);
        rest /= 10;
      }
    }
    return new String(text);
  }
}
