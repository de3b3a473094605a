package dev.viscobook.data.internal.read.format;

import dev.viscobook.data.internal.read.notation.PlainNumber;
import dev.viscobook.data.internal.read.notation.Spelling;
import dev.viscobook.internal.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The cells of a text file or a sheet. They are kept as the codes of {@link CellRow}. */
public final class Grid {
  /** A power of two. */
  private static final int RECENT_CELLS = 1 << 12;

  private final String place;
  private final char separator;
  private final List<String> texts = new ArrayList<>(List.of(""));
  private final PagedRows rows = new PagedRows(texts);
  private final Map<Integer, CellRow> replaced = new HashMap<>();

  /** By hash, the places of recent texts. Like cells share one, which keeps large files small. */
  private final int[] recent = new int[RECENT_CELLS];

  private final List<int[]> spans = new ArrayList<>();
  private final Set<String> remarks = new LinkedHashSet<>();
  private boolean transposed;
  private int rowsBefore;

  /** The separator is a space for text set out with spaces, and 0 for a sheet. */
  Grid(String place, char separator) {
    this.place = place;
    this.separator = separator;
  }

  public void add(List<String> cells) {
    long[] codes = codes(cells);
    addCodes(codes, codes.length);
  }

  /** Adds a row of the first so many codes, which are at least one. */
  void addCodes(long[] codes, int count) {
    if (rows.size() == SizeLimits.ROWS) {
      throw SizeLimits.exceeded(place, SizeLimits.ROWS + " rows");
    }
    if (count > SizeLimits.COLUMNS) {
      throw SizeLimits.exceeded(place(rows.size()), SizeLimits.COLUMNS + " columns");
    }
    if (rows.size() % 4096 == 0) {
      Progress.checkInterrupt();
    }
    rows.add(codes, count);
  }

  /** Adds a row of spaced text, with the start and end of each cell in its line. */
  public void add(List<String> cells, int[] startsAndEnds) {
    add(cells);
    spans.add(startsAndEnds);
  }

  public void replace(int row, List<String> cells) {
    long[] codes = codes(cells);
    replaced.put(row, new CellRow(codes, 0, codes.length, texts));
  }

  private long[] codes(List<String> cells) {
    var row = new long[Math.max(1, cells.size())];
    for (int i = 0; i < row.length; i++) {
      row[i] = i < cells.size() ? code(cells.get(i)) : CellRow.EMPTY;
    }
    return row;
  }

  /** The code of a cell, without the blanks around it. */
  long code(String written) {
    String cell = Spelling.trimmed(written);
    if (cell.isEmpty()) {
      return CellRow.EMPTY;
    }
    long number = PlainNumber.of(cell);
    if (number != PlainNumber.NONE) {
      return number;
    }
    int slot = cell.hashCode() & (RECENT_CELLS - 1);
    if (!cell.equals(texts.get(recent[slot]))) {
      recent[slot] = texts.size();
      texts.add(cell);
    }
    return ~recent[slot];
  }

  /** Records something about the file that the user should know, such as its encoding. */
  void remark(String sentence) {
    remarks.add(sentence);
  }

  public List<String> remarks() {
    return List.copyOf(remarks);
  }

  public int size() {
    return rows.size();
  }

  public char separator() {
    return separator;
  }

  public boolean spaced() {
    return separator == ' ';
  }

  public int[] spans(int row) {
    return spans.get(row);
  }

  public CellRow cells(int row) {
    CellRow newer = replaced.isEmpty() ? null : replaced.get(row);
    return newer == null ? rows.get(row) : newer;
  }

  /** A cell; empty beyond the end of its row. */
  public String cell(int row, int column) {
    return column < 0 ? "" : cells(row).text(column);
  }

  /** Spaced text in which only two spaces or more part the cells; as it is, if it has none such. */
  public Grid partedByWideGaps() {
    var parted = new Grid(place, separator);
    boolean anyGap = false;
    for (int row = 0; row < size(); row++) {
      List<String> words = cells(row);
      int[] at = spans(row);
      var cells = new ArrayList<>(words.subList(0, 1));
      for (int i = 1; i < words.size(); i++) {
        boolean gap = at[2 * i] - at[2 * i - 1] > 1;
        cells.add(gap ? words.get(i) : cells.remove(cells.size() - 1) + " " + words.get(i));
        anyGap |= gap;
      }
      parted.add(cells);
    }
    return anyGap ? parted : this;
  }

  /** The cells of a row that hold something. */
  public List<String> filled(int row) {
    var filled = new ArrayList<>(cells(row));
    filled.removeIf(String::isEmpty);
    return filled;
  }

  /**
   * Whether a column is filled just where another starts again, as a temperature is that is printed
   * beside the first pressure of each isotherm.
   */
  public boolean opensRuns(int[] among, int column, int other) {
    String start = cell(among[0], other);
    return Arrays.stream(among).filter(row -> cell(row, other).equals(start)).limit(2).count() == 2
        && Arrays.stream(among)
            .allMatch(
                row ->
                    !cell(row, other).isEmpty()
                        && cell(row, column).isEmpty() != cell(row, other).equals(start));
  }

  /** A row as a line of prose, with any commas that were taken for separators. */
  public String line(int row) {
    return String.join(separator == ',' ? "," : " ", filled(row));
  }

  /**
   * A grid with the lines before a row as they are, and then these entries under their headings.
   */
  public Grid rearranged(int firstRow, List<List<String>> headingsAndEntries) {
    var grid = new Grid(place, '\0');
    grid.transposed = true;
    grid.rowsBefore = firstRow;
    for (int row = 0; row < firstRow; row++) {
      grid.add(List.of(line(row)));
    }
    headingsAndEntries.forEach(grid::add);
    return grid;
  }

  public String place() {
    return place;
  }

  public String place(int row) {
    return place + (transposed ? ", entry " + (row - rowsBefore) : ", row " + (row + 1));
  }
}
