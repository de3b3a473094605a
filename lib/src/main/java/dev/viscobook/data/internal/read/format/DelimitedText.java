package dev.viscobook.data.internal.read.format;

import dev.viscobook.InputException;
import dev.viscobook.data.internal.read.notation.Heading;
import dev.viscobook.data.internal.read.notation.Numeral;
import dev.viscobook.data.internal.read.notation.Spelling;
import dev.viscobook.internal.Csv;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds a text file's separator, and splits the file into cells. */
final class DelimitedText {
  private static final List<Character> SEPARATORS = List.of('\t', ';', '|', '&', ',');
  private static final int SAMPLED_LINES = 200;
  private static final int SAMPLED_HEADINGS = 12;
  private static final Pattern DECLARED =
      Pattern.compile("\"?sep=(.)\"?\n", Pattern.CASE_INSENSITIVE);
  private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d,\\d");
  private static final Pattern LATEX_ROW_END = Pattern.compile("\\\\\\\\.*$");

  private DelimitedText() {}

  static Grid read(String name, TextFile file, char chosen) throws IOException {
    char separator = chosen != 0 ? chosen : separator(file.sample());
    if (file.charset().equals(StandardCharsets.UTF_8)) {
      try (InputStream in = file.openBytes()) {
        Optional<Grid> regular = RegularText.split(name, in, separator);
        if (regular.isPresent()) {
          return regular.get();
        }
      }
    }
    try (BufferedReader in = file.open()) {
      return separator == ' ' ? SpacedText.read(name, in) : split(name, in, separator);
    }
  }

  /** The separator that leaves the most digits in cells that are numbers. */
  private static char separator(String start) {
    Matcher declared = DECLARED.matcher(start);
    if (declared.lookingAt()) {
      return declared.group(1).charAt(0);
    }
    List<String> lines =
        start.lines().filter(line -> !line.isBlank()).limit(SAMPLED_LINES).toList();
    List<Character> present = SEPARATORS.stream().filter(c -> start.indexOf(c) >= 0).toList();
    // With no rival, any digits at all will do, and the first lines usually have some.
    if (present.size() == 1
        && partsLines(lines, present.get(0))
        && lines.stream().anyMatch(line -> digitsInNumbers(List.of(line), present.get(0)) > 0)) {
      return present.get(0);
    }
    char best = ',';
    long most = 0;
    for (char candidate : present) {
      long digits = digitsInNumbers(lines, candidate);
      if (digits > most) {
        best = candidate;
        most = digits;
      }
    }
    if (most > 0 && partsLines(lines, best)) {
      return best;
    }
    // Spaces also free the numbers in names and titles, so they must do far better than a tab.
    long spaced = digitsInNumbers(lines, "[\\s\\h]+");
    boolean headed = lines.stream().anyMatch(line -> line.matches("\\P{N}*\\p{L}.*,.*\\p{L}.*"));
    return spaced > most * (best == ',' && !headed ? 1 : best == ',' ? 1.2 : 2) ? ' ' : best;
  }

  private static boolean partsLines(List<String> lines, char separator) {
    return partsEveryLine(lines, separator) || partsHeadings(lines, separator);
  }

  /** Whether nearly all lines have as many of it as one line that has no decimal comma. */
  private static boolean partsEveryLine(List<String> lines, char separator) {
    List<String> first = lines.stream().limit(SAMPLED_HEADINGS).toList();
    List<Long> counts =
        first.stream().map(line -> line.chars().filter(c -> c == separator).count()).toList();
    if (separator == ',' && first.stream().anyMatch(line -> line.matches(" *-?\\d.*"))) {
      return false;
    }
    return IntStream.range(0, first.size())
        .filter(
            i ->
                counts.get(i) > 0
                    && (separator != ',' || !DECIMAL_COMMA.matcher(first.get(i)).find()))
        .anyMatch(
            i -> Collections.frequency(counts, counts.get(i)) > Math.max(2, 0.7 * counts.size()));
  }

  private static boolean partsHeadings(List<String> lines, char separator) {
    var between = Pattern.compile("\"?" + Pattern.quote(String.valueOf(separator)) + "\"?|\"");
    return lines.stream()
        .limit(SAMPLED_HEADINGS)
        .filter(line -> separator != ',' || !DECIMAL_COMMA.matcher(line).find())
        .anyMatch(
            line ->
                between
                        .splitAsStream(line)
                        .limit(SAMPLED_HEADINGS)
                        .map(Heading::of)
                        .filter(
                            h ->
                                h.isLabel()
                                    || (h.isRecognised()
                                        && h.unit != null
                                        && h.qualifier.isEmpty()
                                        && Numeral.of(h.text) == null))
                        .limit(2)
                        .count()
                    == 2);
  }

  private static long digitsInNumbers(List<String> lines, char separator) {
    return digitsInNumbers(lines, Pattern.quote(String.valueOf(separator)));
  }

  private static long digitsInNumbers(List<String> lines, String separator) {
    // A quoted cell is taken whole, which is enough to compare separators.
    var cell = Pattern.compile("\\G *(?:\"([^\"]*)\"|(.*?))(?:" + separator + "|$)");
    long digits = 0;
    var counted = new HashMap<String, Long>();
    for (String line : lines) {
      List<String> cells =
          cell.matcher(line.substring(0, Math.min(line.length(), 2000)))
              .results()
              .map(match -> Spelling.trimmed(Objects.toString(match.group(1), match.group(2))))
              .filter(text -> !text.isEmpty())
              .toList();
      for (String text : cells.size() > 1 ? cells : List.<String>of()) {
        digits +=
            counted.computeIfAbsent(
                text,
                key ->
                    Numeral.of(key) == null ? 0 : key.chars().filter(Character::isDigit).count());
      }
    }
    return digits;
  }

  static Grid split(String name, Reader in, char separator) {
    var grid = new Grid(name, separator);
    var lines = new Csv(name, in, separator);
    for (String[] cells = lines.nextLine(); cells != null; cells = lines.nextLine()) {
      for (int i = 0; i < cells.length; i++) {
        refuseSwallowedRows(grid, cells[i]);
        if (separator == '&') {
          cells[i] = LATEX_ROW_END.matcher(cells[i]).replaceAll("");
        }
      }
      grid.add(Arrays.asList(cells));
    }
    return grid;
  }

  private static void refuseSwallowedRows(Grid grid, String cell) {
    if (cell.indexOf('\n') < 0) {
      return;
    }
    var separator = Pattern.compile(Pattern.quote(String.valueOf(grid.separator())));
    if (cell.lines()
        .skip(1)
        .anyMatch(line -> separator.splitAsStream(line).filter(Numeral::isBare).count() > 1)) {
      throw new InputException(
          grid.place(grid.size())
              + ": a quotation mark is not closed, and hides the rows after it. Close or remove"
              + " it.");
    }
  }
}
