package dev.viscobook.data.internal.read.notation;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Evens out the many ways of typing the same heading or number. */
public final class Spelling {
  /** No heading, unit or number is longer, which also bounds the work of matching patterns. */
  public static final int LONGEST_PHRASE = 160;

  private static final Pattern SUPERSCRIPT = Pattern.compile("[⁻⁺]?[⁰¹²³⁴-⁹]+");
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?i:</?(?:i|b|em|sub|sup)>)|\\\\(?:text|mathrm|mathit|textbf|rm)\\b|[${}]|\\*\\*");
  private static final Pattern RAISED = Pattern.compile("(?i) ?<sup>");
  private static final Pattern ENTITY = Pattern.compile("&#(\\d{1,4});");
  private static final Pattern FOOTNOTE_MARK = Pattern.compile("[*†‡§ᵃᵇᶜᵈᵉ]+$");
  private static final Pattern ACCENT = Pattern.compile("\\p{M}|\\p{Cf}");
  private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\d]");
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final String[] SAME = {
    "&middot;",
    "·",
    "&deg;",
    "°",
    "&micro;",
    "μ",
    "Â",
    "",
    "º",
    "°",
    "˚",
    "°",
    "−",
    "-",
    "–",
    "-",
    "‐",
    "-",
    "‑",
    "-",
    "⋅",
    "·",
    "∙",
    "·",
    "•",
    "·",
    "\\eta",
    "η",
    "\\rho",
    "ρ",
    "\\mu",
    "μ",
    "\\nu",
    "ν",
    "\\phi",
    "φ",
    "\\cdot",
    "·",
    "\\pm",
    "±",
    "\\times",
    "×",
    "^\\circ",
    "°",
    "\\%",
    "%",
    "\\,",
    " ",
    "+/-",
    "±",
    "+-",
    "±"
  };

  private Spelling() {}

  /** Without the spaces, visible or not, at its ends. */
  public static String trimmed(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isBlank(cell.charAt(start))) {
      start++;
    }
    while (end > start && isBlank(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  public static boolean isBlank(char c) {
    return c <= ' '
        || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }

  /** Without markup, footnote marks and look-alike characters; a superscript follows a caret. */
  public static String plain(String text) {
    if (isAscii(text, "&<\\${}*+") && !text.contains("  ")) {
      return text.strip();
    }
    String plain =
        MARKUP.matcher(RAISED.matcher(withoutEntities(text)).replaceAll("^")).replaceAll("");
    plain = SUPERSCRIPT.matcher(FOOTNOTE_MARK.matcher(plain).replaceAll("")).replaceAll("^$0");
    plain = Normalizer.normalize(evened(plain), Normalizer.Form.NFKC);
    return SPACES.matcher(evened(plain)).replaceAll(" ").strip();
  }

  /** Whether it is all printable ASCII, with none of these marks. Such text needs no patterns. */
  private static boolean isAscii(String text, String without) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || without.indexOf(c) >= 0) {
        return false;
      }
    }
    return true;
  }

  /** Tables saved from a web page, as ILThermo's are, keep its numbered characters. */
  private static String withoutEntities(String text) {
    return ENTITY
        .matcher(text)
        .replaceAll(
            code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1)))));
  }

  private static String evened(String text) {
    String even = text;
    for (int i = 0; i < SAME.length; i += 2) {
      even = even.replace(SAME[i], SAME[i + 1]);
    }
    return even;
  }

  /** In lower case and without accents. */
  static String folded(String text) {
    if (isAscii(text, "")) {
      return text.toLowerCase(Locale.ROOT);
    }
    String parts = Normalizer.normalize(text, Normalizer.Form.NFD);
    return ACCENT.matcher(parts).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /** Whether two names differ only in case, accents and markup. */
  public static boolean same(String one, String other) {
    return folded(plain(one)).equals(folded(plain(other)));
  }

  /** Whether two names of a compound differ only in case, accents and punctuation. */
  public static boolean sameLetters(String one, String other) {
    return one.equalsIgnoreCase(other) || letters(one).equals(letters(other));
  }

  private static String letters(String name) {
    return NO_LETTER.matcher(folded(name)).replaceAll("");
  }

  public static int wordCount(String text) {
    return (int) SPACES.splitAsStream(text).count();
  }

  /** In quotation marks, and cut short if it is long. */
  public static String quoted(String text) {
    String line = SPACES.matcher(text).replaceAll(" ").replaceAll("\\p{Cc}", "?");
    return '"' + (line.length() > 60 ? line.substring(0, 60) + "…" : line) + '"';
  }

  public static Set<String> words(String spaced) {
    return Set.copyOf(List.of(SPACES.split(spaced.strip())));
  }
}
