package dev.viscobook.data.internal.read.layout;

import dev.viscobook.data.internal.read.dialogue.ColumnChoices;
import dev.viscobook.data.internal.read.format.CellRow;
import dev.viscobook.data.internal.read.format.Grid;
import dev.viscobook.data.internal.read.notation.Heading;
import dev.viscobook.data.internal.read.notation.Numeral;
import dev.viscobook.data.internal.read.notation.Spelling;
import dev.viscobook.data.internal.read.notation.Vocabulary;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells a row of data from a heading or a remark, which may hold numbers too. */
final class DataRows {
  private static final Pattern RULE =
      Pattern.compile("[-:=_+|─━ ]*|\\\\(hline|\\w+rule|begin|end).*");

  /** A comment or a footnote, but not a spreadsheet's #DIV/0!. */
  private static final Pattern MARKED = Pattern.compile("(?s)#(?![A-Z/0]+[!?]).*|[*†‡]+ ?\\p{L}.*");

  private final Grid grid;
  private final ColumnChoices choices;

  /** Where the present table's first row has numbers; none before the first table. */
  private int[] numberColumns = {};

  /** The columns of kinds and structures. */
  private int[] describingColumns = {};

  /** The code of the first cell of the last row that {@link #fits}. */
  private long lastFirstCell = CellRow.UNSEEN;

  DataRows(Grid grid, ColumnChoices choices) {
    this.grid = grid;
    this.choices = choices;
  }

  /** Takes a table's first row as the pattern of those after it. */
  void expectLike(List<String> cells, List<TextRow> header) {
    describingColumns =
        header.stream()
            .flatMapToInt(
                part ->
                    IntStream.range(0, part.cells.size())
                        .filter(i -> Vocabulary.describesSample(part.cells.get(i))))
            .toArray();
    numberColumns =
        IntStream.range(0, cells.size()).filter(i -> Numeral.of(cells.get(i)) != null).toArray();
  }

  boolean isData(int row, CellRow cells) {
    if (TextRow.isSummary(cells.get(firstFilled(cells)))) {
      return false;
    } else if (fits(cells)) {
      lastFirstCell = cells.code(0);
      return true;
    }
    return describesSample(cells) || (looksLikeData(row, cells) && !isUnits(row, cells));
  }

  /**
   * Whether a row is data at a glance, as nearly all of a long table are: it has plain numbers
   * wherever the first row had numbers, and starts with one or as the row before did.
   */
  boolean isPlainlyData(CellRow cells) {
    for (int column : numberColumns) {
      if (!CellRow.isPlainNumber(cells.code(column))) {
        return false;
      }
    }
    long first = cells.code(0);
    return numberColumns.length > 0
        && (CellRow.isPlainNumber(first) || (first == lastFirstCell && first != CellRow.EMPTY));
  }

  /** A 1 is the unit of a pure number, as well as a number. */
  private boolean isUnits(int row, List<String> cells) {
    return cells.contains("1")
        && numberColumns.length == 0
        && TextRow.givesUnitsToRowAbove(grid, row);
  }

  /** Whether a data sheet's row gives a sample's kind or structure, though perhaps no number. */
  boolean describesSample(List<String> cells) {
    return Arrays.stream(describingColumns)
            .filter(c -> c > 0 && c < cells.size())
            .anyMatch(c -> !cells.get(c).isEmpty() && !Vocabulary.describesSample(cells.get(c)))
        && !TextRow.isRemark(cells.get(0))
        && Arrays.stream(numberColumns).allMatch(c -> c >= cells.size() || cells.get(c).isEmpty());
  }

  /** Whether a row could be the name of the fluid in the rows after it. */
  boolean isName(int row) {
    String line = grid.line(row);
    return Spelling.wordCount(line) < 4 && line.matches("[^:#*]+") && !TextRow.isRemark(line);
  }

  static boolean isBlank(List<String> cells) {
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      if (!cell.isEmpty()
          && (Character.isLetterOrDigit(cell.charAt(0)) || !RULE.matcher(cell).matches())) {
        return false;
      }
    }
    return true;
  }

  /** Whether the row has numbers or gaps wherever the table's first row had numbers. */
  private boolean fits(CellRow cells) {
    boolean measured = false;
    boolean labelled = false;
    for (int column : numberColumns) {
      String cell = cells.text(column);
      Numeral numeral = Numeral.of(cell);
      if (numeral == null && !choices.isMissing(cell)) {
        return false;
      }
      measured |= Numeral.isReading(numeral);
      labelled |= numeral != null;
    }
    return numberColumns.length > 0
        && !cells.get(0).startsWith("# ")
        && (measured
            || (!labelled
                && cells.stream().filter(cell -> !cell.isEmpty()).count() > 1
                && Arrays.stream(numberColumns)
                    .anyMatch(c -> c < cells.size() && !cells.get(c).isEmpty())));
  }

  private boolean looksLikeData(int row, List<String> cells) {
    long numbers = cells.stream().filter(cell -> Numeral.isReading(Numeral.of(cell))).count();
    int column = firstFilled(cells);
    String first = cells.get(column);
    if (numbers == 0 || Numeral.of(first) != null) {
      return numbers > 0 && !(grid.spaced() && isWordy(cells, numbers));
    }
    boolean numberBelow = Numeral.of(below(row, column)) != null;
    boolean amongNumbers = numberBelow || Arrays.stream(numberColumns).anyMatch(c -> c == column);
    boolean comment =
        MARKED.matcher(first).matches()
            && (amongNumbers
                || numbers < 2
                || first.startsWith("# ")
                || (grid.spaced() && first.equals("#")));
    boolean sentence = first.contains(":") || first.contains("=") || Spelling.wordCount(first) > 2;
    boolean restFits =
        numberColumns.length > 0
            && numbers >= numberColumns.length - 1
            && (numbers > 1 || (numberBelow && !first.matches(".*[:=].*")));
    if (comment
        || TextRow.isRemark(first)
        || (amongNumbers && sentence && !restFits)
        || (grid.spaced() && isWordy(cells, numbers))) {
      return false;
    }
    Heading heading = Heading.of(first);
    boolean withUnit =
        heading.unit != null && !heading.role.isFraction() && heading.qualifier.isEmpty();
    boolean across = numberColumns.length == 0 && numberBelow && !choices.options.across.isEmpty();
    return !(across
        || ((TextRow.isName(heading) || choices.names(first)) && (withUnit || amongNumbers)));
  }

  private static boolean isWordy(List<String> cells, long numbers) {
    return cells.stream()
            .filter(cell -> Numeral.of(cell) == null && !Numeral.isMissing(cell))
            .mapToInt(Spelling::wordCount)
            .sum()
        > numbers + 2;
  }

  String below(int row, int column) {
    for (int next = row + 1; next < Math.min(grid.size(), row + 4); next++) {
      if (!isBlank(grid.cells(next))) {
        return grid.cell(next, column);
      }
    }
    return "";
  }

  static int firstFilled(List<String> cells) {
    int first = 0;
    while (first < cells.size() - 1 && cells.get(first).isEmpty()) {
      first++;
    }
    return first;
  }

  /** Whether a row has near misses, such as 32O, wherever the table has numbers. */
  boolean isMistyped(int row) {
    return isSpoiltData(row)
        && Arrays.stream(numberColumns)
            .allMatch(c -> grid.cell(row, c).matches("(?=.*\\d)[-<>~\\d.,OolI?]+"));
  }

  boolean isSpoiltData(int row) {
    List<String> filled = grid.filled(row);
    return !grid.spaced()
        && !TextRow.isRemark(filled.get(0))
        && !MARKED.matcher(filled.get(0)).matches()
        && filled.stream().allMatch(cell -> Spelling.wordCount(cell) < 3)
        && Arrays.stream(numberColumns).filter(c -> !choices.isMissing(grid.cell(row, c))).count()
            > 1;
  }
}
