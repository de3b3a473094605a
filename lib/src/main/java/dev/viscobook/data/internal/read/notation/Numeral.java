package dev.viscobook.data.internal.read.notation;

import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cell that holds a number, such as {@code 1,23}, {@code 1.23 ± 0.02}, {@code 1.23(2)} or {@code
 * 25 °C}. Which mark is the decimal one is left to {@link DecimalMarks}.
 *
 * @param digits the number without its exponent
 * @param spread the uncertainty's digits; empty if there is none
 */
public record Numeral(
    String digits, int exponent, String spread, Spread spreadKind, @Nullable WrittenUnit unit) {
  /** How an uncertainty is written. */
  enum Spread {
    ABSOLUTE,
    PERCENT,
    LAST_DIGITS
  }

  private static final String DIGITS =
      "(?:[1-9]\\d{0,2}(?:[ '’]\\d{3})+(?:[.,]\\d+)?|[1-9]\\d{0,2}(?:,\\d{3})+\\.\\d*"
          + "|[1-9]\\d{0,2}(?:\\.\\d{3})+,\\d+|[1-9]\\d{0,2}(?:,\\d{3}){2,}|[1-9]\\d{0,2}(?:\\.\\d{3}){2,}|\\d+[.,]\\d{3}(?:"
          + " \\d{1,3})+|\\d+(?:[.,]\\d+|\\.)?|[.,]\\d+)";
  private static final String POWER = "(?:[eEdD]| ?[x×·*] ?10 ?\\^?)([-+]?\\d{1,3})";
  private static final Pattern FORM =
      Pattern.compile(
          "['±]? ?(\\()?([-+]?%s)(?:%s)?(?: ?\\(?± ?(%s(?:[eE][-+]?\\d{1,3})?)( ?%%)?\\)?| ?\\((\\d{1,3})\\))?(?:%s)? ?(.*)"
              .formatted(DIGITS, POWER, DIGITS, POWER));
  private static final Pattern NOTE_MARK =
      Pattern.compile("\\^[a-e](,[a-e])*|\\[[a-e]]|\\([a-e]\\)|\\[\\d{1,3}]");
  private static final Set<String> MISSING =
      Spelling.words(
          "- -- --- – — − ― … ... . ? * / ng n.g. na n/a n.a. n.a #n/a #n/d nan nd n/d n.d. nm n.m."
              + " s/d null none <na> missing undefined");

  public static boolean isMissing(String cell) {
    return cell.isEmpty()
        || (cell.length() < 10
            && !Character.isDigit(cell.charAt(0))
            && MISSING.contains(cell.toLowerCase(Locale.ROOT)));
  }

  /** The numeral in a cell, if that is all it holds. */
  public static @Nullable Numeral of(String cell) {
    if (isSimple(cell)) {
      return new Numeral(cell, 0, "", Spread.ABSOLUTE, null);
    }
    if (cell.isEmpty()
        || cell.length() > Spelling.LONGEST_PHRASE
        || Character.isLetter(cell.charAt(0))) {
      return null;
    }
    Matcher form = FORM.matcher(isTyped(cell) ? cell : Spelling.plain(cell));
    if (!form.matches() || (form.group(1) != null && form.group(4) == null)) {
      return null;
    }
    String rest = form.group(8);
    WrittenUnit unit = null;
    // Text copied from a PDF sets a raised letter on the line.
    boolean sunkMark = rest.matches("[ab]") && form.group(2).matches(".*[.,].*");
    if (!rest.isEmpty() && !sunkMark && !NOTE_MARK.matcher(rest).matches()) {
      unit =
          rest.startsWith("-") || rest.startsWith("/")
              ? null
              : WrittenUnit.parse(rest).orElse(null);
      if (unit == null) {
        return null;
      }
    }
    int own = form.group(3) == null ? 0 : Integer.parseInt(form.group(3));
    int shared = form.group(7) == null ? 0 : Integer.parseInt(form.group(7));
    String spread = Objects.toString(form.group(4), Objects.toString(form.group(6), ""));
    Spread kind = form.group(6) != null ? Spread.LAST_DIGITS : Spread.ABSOLUTE;
    if (form.group(5) != null) {
      kind = Spread.PERCENT;
    } else if (form.group(4) != null && shared != 0) {
      spread += "e" + shared;
    }
    return new Numeral(form.group(2), own + shared, spread, kind, unit);
  }

  /** Whether a cell holds a number with no unit. */
  public static boolean isBare(String cell) {
    Numeral numeral = of(cell);
    return numeral != null && numeral.unit == null;
  }

  /** Digits with at most one mark between them: the usual number, so it takes no pattern. */
  private static boolean isSimple(String cell) {
    int marks = 0;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if ((c == '.' || c == ',') && i > 0 && i < cell.length() - 1) {
        marks++;
      } else if (c < '0' || c > '9') {
        return false;
      }
    }
    return marks <= 1 && !cell.isEmpty();
  }

  private static boolean isTyped(String cell) {
    return cell.chars().allMatch(c -> "0123456789.,eE-+".indexOf(c) >= 0) && !cell.contains("+-");
  }

  /** Whether a cell could be a measurement: a number, and no state such as 25 °C. */
  public static boolean isReading(@Nullable Numeral numeral) {
    return numeral != null && (numeral.unit() == null || !numeral.unit().role().isState());
  }
}
