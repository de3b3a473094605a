package dev.viscobook.data.internal.read.notation;

import dev.viscobook.data.internal.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Settles numbers such as {@code 1,234} and {@code 1.234}, whose mark may be a decimal mark or may
 * group thousands, from the numbers around them. Every other number speaks for itself.
 */
public final class DecimalMarks {
  /** A number read as thousands must not dwarf the rest of its column. */
  private static final double LARGEST_JUMP = 30;

  private static final class Evidence {
    boolean point;
    boolean comma;
    double largest;

    boolean shows(char mark) {
      return mark == '.' ? point : comma;
    }
  }

  private final char chosen;

  /** By column, from −1, which stands for the headings. */
  private final List<Evidence> columns = new ArrayList<>();

  private final Evidence table = new Evidence();

  /** The mark is the user's choice, or 0. */
  public DecimalMarks(char chosen) {
    this.chosen = chosen;
  }

  public void observe(int column, String digits) {
    if (!isAmbiguous(digits)) {
      char mark = ownMark(digits);
      observe(column, mark, Math.abs(parse(digits, mark, 0)));
    }
  }

  public void observe(int column, long plainNumber) {
    if (!PlainNumber.isAmbiguous(plainNumber)) {
      observe(column, PlainNumber.mark(plainNumber), PlainNumber.value(plainNumber));
    }
  }

  private void observe(int column, char mark, double size) {
    Evidence own = evidence(column);
    own.point |= mark == '.';
    own.comma |= mark == ',';
    table.point |= own.point;
    table.comma |= own.comma;
    if (own.largest < 1e6 && size > own.largest) {
      own.largest = size;
    }
  }

  private Evidence evidence(int column) {
    while (columns.size() <= column + 1) {
      columns.add(new Evidence());
    }
    return columns.get(column + 1);
  }

  /** The value of a number in a column; NaN if nothing settles it. */
  public double value(int column, String digits, int exponent) {
    if (!isAmbiguous(digits)) {
      return parse(digits, ownMark(digits), exponent);
    }
    char mark = digits.charAt(digits.length() - 4);
    return exponent != 0
        ? parse(digits, mark, exponent)
        : settled(column, mark, parse(digits, mark, 0), parse(digits, other(mark), 0));
  }

  /** The value of a plain number in a column; NaN if nothing settles it. */
  public double value(int column, long plainNumber) {
    double decimal = PlainNumber.value(plainNumber);
    return PlainNumber.isAmbiguous(plainNumber)
        ? settled(
            column, PlainNumber.mark(plainNumber), decimal, (double) PlainNumber.whole(plainNumber))
        : decimal;
  }

  /** Chooses between the two readings of a number, or gives NaN. */
  private double settled(int column, char mark, double decimal, double grouped) {
    if (chosen != 0) {
      return chosen == mark ? decimal : grouped;
    }
    Evidence own = evidence(column);
    Evidence nearest = own.point || own.comma ? own : table;
    if (!nearest.shows(other(mark))) {
      return nearest.shows(mark) || mark == '.' ? decimal : Double.NaN;
    }
    boolean inLine = Math.abs(grouped) <= LARGEST_JUMP * own.largest;
    return !nearest.shows(mark) && inLine ? grouped : Double.NaN;
  }

  private static char other(char mark) {
    return mark == '.' ? ',' : '.';
  }

  /** The uncertainty written beside a numeral of this value, in the numeral's unit. */
  public static double spread(Numeral numeral, double value) {
    String digits = numeral.spread();
    char mark = decimalMark(numeral, value);
    int power = digits.toLowerCase(Locale.ROOT).indexOf('e');
    int exponent = 0;
    if (power >= 0) {
      exponent =
          Arrays.stream(digits.substring(power + 1).split("[eE]"))
              .mapToInt(Integer::parseInt)
              .sum();
      digits = digits.substring(0, power);
    }
    char own = digits.indexOf(',') >= 0 ? ',' : '.';
    double spread =
        parse(digits, isAmbiguous(digits) ? (mark == 0 ? own : mark) : ownMark(digits), exponent);
    return switch (numeral.spreadKind()) {
      case ABSOLUTE -> spread;
      case PERCENT -> WrittenUnit.rounded(Math.abs(value) * spread / 100);
      case LAST_DIGITS -> {
        String number = numeral.digits().replace(" ", "");
        int decimals = mark == 0 ? 0 : number.length() - 1 - number.lastIndexOf(mark);
        yield WrittenUnit.rounded(spread * Math.pow(10, numeral.exponent() - decimals));
      }
    };
  }

  /** The decimal mark that a numeral proved to have; 0 for a whole number. */
  private static char decimalMark(Numeral numeral, double value) {
    for (char mark : new char[] {'.', ','}) {
      int at = numeral.digits().indexOf(mark);
      if (at >= 0
          && at == numeral.digits().lastIndexOf(mark)
          && parse(numeral.digits(), mark, numeral.exponent()) == value) {
        return mark;
      }
    }
    return 0;
  }

  public static boolean isAmbiguous(String digits) {
    int at = digits.length() - 4;
    int first = at > 0 && (digits.charAt(0) == '-' || digits.charAt(0) == '+') ? 1 : 0;
    return at > first
        && at <= first + 3
        && digits.charAt(first) != '0'
        && (digits.charAt(at) == '.' || digits.charAt(at) == ',');
  }

  /** The last mark, unless it is repeated and so groups thousands; 0 if there is none. */
  private static char ownMark(String digits) {
    char last = 0;
    boolean repeated = false;
    for (int i = 0; i < digits.length(); i++) {
      char c = digits.charAt(i);
      if (c == '.' || c == ',') {
        repeated = c == last;
        last = c;
      }
    }
    return repeated ? other(last) : last;
  }

  /** Nearly every number has so few digits that one exact division gives the nearest double. */
  private static double parse(String digits, char mark, int exponent) {
    if (exponent != 0 || digits.length() > Decimals.EXACT_DIGITS) {
      return parseAny(digits, mark, exponent);
    }
    long whole = 0;
    int decimals = 0;
    boolean afterMark = false;
    for (int i = 0; i < digits.length(); i++) {
      char c = digits.charAt(i);
      if (c >= '0' && c <= '9') {
        whole = 10 * whole + (c - '0');
        decimals += afterMark ? 1 : 0;
      }
      afterMark |= c == mark;
    }
    double value = whole / Decimals.powerOfTen(decimals);
    return digits.charAt(0) == '-' ? -value : value;
  }

  private static double parseAny(String digits, char mark, int exponent) {
    var plain = new StringBuilder(digits.length());
    for (int i = 0; i < digits.length(); i++) {
      char c = digits.charAt(i);
      if (c == mark) {
        plain.append('.');
      } else if (c == '-' || (c >= '0' && c <= '9')) {
        plain.append(c);
      }
    }
    return Double.parseDouble(exponent == 0 ? plain.toString() : plain + "e" + exponent);
  }
}
