package dev.viscobook.data.internal.read.layout;

import dev.viscobook.data.internal.read.dialogue.ColumnChoices;
import dev.viscobook.data.internal.read.format.CellRow;
import dev.viscobook.data.internal.read.format.Grid;
import dev.viscobook.data.internal.read.notation.DecimalMarks;
import dev.viscobook.data.internal.read.notation.Numeral;
import dev.viscobook.data.internal.read.notation.PlainNumber;
import dev.viscobook.data.internal.read.notation.WrittenUnit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one column's cells turn out to hold. */
public final class ColumnContents {
  public int filled;
  public int empty;
  public int numbers;
  public boolean negative;
  public boolean positive;
  int firstRow = -1;
  String first = "";

  /** Whether every cell is a number that loses nothing by being kept as one, as "007" would. */
  public boolean plain = true;

  /** A number such as 1,234; empty if there is none. */
  public String ambiguous = "";

  /** Whether each number is one more than the last. */
  public boolean counting = true;

  public @Nullable WrittenUnit unit;

  /** The last cell that was examined, and whether it was a number. */
  private long last = CellRow.UNSEEN;

  private boolean lastIsNumber;

  /** The row of the longest ambiguous number, and its length. */
  private int ambiguousRow = -1;

  private int ambiguousLength;

  private void add(int row, long code, boolean isNumber) {
    last = code;
    lastIsNumber = isNumber;
    numbers += isNumber ? 1 : 0;
    firstRow = filled++ == 0 ? row : firstRow;
    counting = counting && CellRow.isPlainNumber(code) && PlainNumber.spells(code, filled);
    plain &= isNumber;
  }

  private void examine(int row, long number) {
    positive |= PlainNumber.whole(number) > 0;
    plain = plain && !PlainNumber.isPadded(number);
    if (PlainNumber.isAmbiguous(number)) {
      noteAmbiguous(row, PlainNumber.length(number));
    }
  }

  private void examine(int row, Numeral numeral) {
    String digits = numeral.digits();
    negative |= digits.startsWith("-");
    positive = positive || digits.matches("[^-]*[1-9].*");
    unit = unit == null ? numeral.unit() : unit;
    boolean padded =
        digits.length() > 1 && digits.charAt(0) == '0' && Character.isDigit(digits.charAt(1));
    boolean serial = digits.length() > 15 && digits.chars().allMatch(Character::isDigit);
    plain &=
        numeral.unit() == null
            && numeral.spread().isEmpty()
            && !padded
            && !serial
            && Math.abs(numeral.exponent()) < 290;
    if (DecimalMarks.isAmbiguous(digits)) {
      noteAmbiguous(row, digits.length());
    }
  }

  private void noteAmbiguous(int row, int length) {
    if (length >= ambiguousLength) {
      ambiguousRow = row;
      ambiguousLength = length;
    }
  }

  private void addLastAgain() {
    filled++;
    numbers += lastIsNumber ? 1 : 0;
    counting = false;
  }

  /** Whether the value is printed once for each group of rows, as papers and merged cells do. */
  public boolean isPrintedOnce(int firstDataRow) {
    return firstRow == firstDataRow && empty >= filled;
  }

  /** The contents of each column of these rows. */
  public static List<ColumnContents> of(
      Grid grid, int[] rows, ColumnChoices choices, DecimalMarks marks) {
    var columns = new ArrayList<ColumnContents>();
    for (int row : rows) {
      addRow(columns, row, grid.cells(row), choices, marks);
    }
    for (int column = 0; column < columns.size(); column++) {
      ColumnContents contents = columns.get(column);
      contents.first = contents.firstRow < 0 ? "" : grid.cell(contents.firstRow, column);
      Numeral ambiguous =
          contents.ambiguousRow < 0 ? null : Numeral.of(grid.cell(contents.ambiguousRow, column));
      contents.ambiguous = ambiguous == null ? "" : ambiguous.digits();
    }
    return columns;
  }

  private static void addRow(
      List<ColumnContents> columns,
      int row,
      CellRow cells,
      ColumnChoices choices,
      DecimalMarks marks) {
    while (columns.size() < cells.size()) {
      columns.add(new ColumnContents());
    }
    for (int column = 0; column < cells.size(); column++) {
      long code = cells.code(column);
      ColumnContents contents = columns.get(column);
      if (code == CellRow.EMPTY) {
        contents.empty++;
      } else if (code == contents.last) {
        contents.addLastAgain();
      } else if (CellRow.isPlainNumber(code) && !choices.hasOwnGaps()) {
        contents.add(row, code, true);
        contents.examine(row, code);
        marks.observe(column, code);
      } else if (!choices.isMissing(cells.get(column))) {
        Numeral numeral = Numeral.of(cells.get(column));
        contents.add(row, code, numeral != null);
        if (numeral != null) {
          contents.examine(row, numeral);
          marks.observe(column, numeral.digits());
        }
      }
    }
  }
}
