package dev.viscobook.data.internal.read.values;

import dev.viscobook.data.internal.Columns.Rule;
import dev.viscobook.data.internal.read.dialogue.Advice;
import dev.viscobook.data.internal.read.dialogue.Dialogue;
import dev.viscobook.data.internal.read.format.CellRow;
import dev.viscobook.data.internal.read.layout.HeadedTable;
import dev.viscobook.data.internal.read.notation.ColumnRole;
import dev.viscobook.data.internal.read.notation.DecimalMarks;
import dev.viscobook.data.internal.read.notation.Heading;
import dev.viscobook.data.internal.read.notation.Heading.Aspect;
import dev.viscobook.data.internal.read.notation.Numeral;
import dev.viscobook.data.internal.read.notation.Spelling;
import dev.viscobook.data.internal.read.notation.WrittenUnit;
import dev.viscobook.internal.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns the cells of one column into numbers in the tidy unit, and queries those that it cannot.
 */
final class CellReader {
  /** In kg/m³; molten osmium is below it. */
  private static final double DENSEST = 25_000;

  private static final Pattern TIME_OR_SHEAR =
      Pattern.compile(
          "(?i).*(\\b(time|tiempo|zeit|shear|torque|rpm)\\b|^t ?(in |[(\\[/] ?)(s|min)\\b|1/s).*");
  private static final Pattern SAFE_IN_A_COMMAND =
      Pattern.compile("[\\p{L}\\d _()/°·.\\[\\]-]{1,40}");

  final Heading heading;
  final String tidyName;

  /** The uncertainty written in the cell that was read last; NaN if there was none. */
  double spread = Double.NaN;

  /** Whether the cell that was read last was left out, with a note of its own. */
  boolean leftOut;

  private final HeadedTable table;
  private final int column;
  private final int unitColumn;
  private final Dialogue dialogue;
  private final Rule rule;
  private final Map<String, Optional<WrittenUnit>> rowUnits = new HashMap<>();
  private @Nullable WrittenUnit lastUnit;
  private boolean started;

  /** The unit of the column's plain numbers, once one has been read with no query. */
  private @Nullable WrittenUnit plainUnit;

  /** The last cell, if it gave a number, and that number. A state often repeats down the rows. */
  private long lastCell = CellRow.UNSEEN;

  private double lastNumber;

  CellReader(HeadedTable table, int column, Dialogue dialogue) {
    this.table = table;
    this.column = column;
    this.dialogue = dialogue;
    heading = table.headings().get(column);
    tidyName = heading.column();
    rule =
        Rule.of(tidyName)
            .orElse(
                heading.aspect == Aspect.UNCERTAINTY
                    ? Rule.UNCERTAINTY
                    : heading.role.isCharacteristicPoint() ? Rule.TEMPERATURE : Rule.PROPERTY);
    unitColumn = unitColumn(table.headings(), column);
  }

  /** The column that gives this one's unit row by row; -1 if there is none. */
  private static int unitColumn(List<Heading> headings, int column) {
    Heading own = headings.get(column);
    for (int other = 0; other < headings.size(); other++) {
      Heading heading = headings.get(other);
      boolean next = other == column + 1;
      if (heading.aspect == Aspect.UNIT
          ? (heading.role == own.role && own.aspect == Aspect.VALUE)
              || (next && heading.role == ColumnRole.OTHER)
          : next && heading.text.matches("(?i)" + Pattern.quote(own.text) + "[ _]units?")) {
        return other;
      }
    }
    return -1;
  }

  String cell(CellRow cells) {
    return cells.text(column);
  }

  long code(CellRow cells) {
    return cells.code(column);
  }

  /** The cell's number; NaN for a gap, and for a cell that is queried. */
  double read(int row, CellRow cells) {
    long code = code(cells);
    if (code == lastCell && unitColumn < 0) {
      return lastNumber;
    }
    spread = Double.NaN;
    leftOut = false;
    double number = usual(code);
    return remembered(code, Double.isNaN(number) ? converted(row, cells) : number);
  }

  /** A plain number about which there is nothing to note or query; NaN for any other cell. */
  private double usual(long code) {
    if (plainUnit == null) {
      return Double.NaN;
    }
    lastUnit = plainUnit;
    double number = plainUnit.convert(plainValue(code));
    return number > 0 && rule.allows(number) && !isTooDense(number) ? number : Double.NaN;
  }

  /** NaN unless the cell is a plain number, whose mark is settled. */
  private double plainValue(long code) {
    return CellRow.isPlainNumber(code) && !dialogue.choices.hasOwnGaps()
        ? table.marks().value(column, code)
        : Double.NaN;
  }

  private double remembered(long code, double number) {
    lastCell = Double.isNaN(number) ? CellRow.UNSEEN : code;
    lastNumber = number;
    return number;
  }

  private double converted(int row, CellRow cells) {
    String cell = cell(cells);
    Numeral numeral = numeral(row, cell);
    if (numeral == null) {
      return Double.NaN;
    }
    double written = written(row, numeral);
    WrittenUnit unit = unit(row, cells, numeral, null);
    lastUnit = unit;
    if (unit == null || Double.isNaN(written)) {
      return Double.NaN;
    }
    double number = unit.convert(written);
    if (number <= 0 && heading.role.isProperty() && isStartUp(number)) {
      dialogue.notes.add(
          "Left out the reading of "
              + name()
              + " in %s, which is not above 0, as at an instrument's start-up.",
          row);
      leftOut = true;
      return Double.NaN;
    }
    started = true;
    if (unitColumn < 0 && numeral.unit() == null) {
      plainUnit = unit;
    }
    if (!numeral.spread().isEmpty()) {
      spread = unit.convertStep(DecimalMarks.spread(numeral, written), number);
    }
    return checked(row, cell, number);
  }

  /**
   * An instrument logs zeros before it has settled; elsewhere only the first rows may have them.
   */
  private boolean isStartUp(double number) {
    return table.contents().get(column).positive
        && ((number == 0 && !started)
            || table.headings().stream().anyMatch(h -> TIME_OR_SHEAR.matcher(h.text).matches()));
  }

  /** As {@link #read}, but a cell such as "< -30" is a gap, with a note. */
  double readIfNumber(int row, CellRow cells) {
    String cell = cell(cells);
    if (Numeral.of(cell) == null && !dialogue.choices.isMissing(cell)) {
      dialogue.notes.add(
          "The " + heading.role.noun + " in %s is no plain number, and was not used.", row);
      return Double.NaN;
    }
    return read(row, cells);
  }

  /** This column's cell as the uncertainty of the value that another has just read. */
  double uncertainty(int row, CellRow cells, CellReader owner, double value) {
    Numeral numeral = Double.isNaN(value) ? null : numeral(row, cell(cells));
    if (numeral == null) {
      return Double.NaN;
    }
    double written = checked(row, cell(cells), written(row, numeral));
    WrittenUnit unit = unit(row, cells, numeral, owner.lastUnit);
    if (unit == null) {
      return Double.NaN;
    }
    double step = unit.convertStep(written, value);
    return unit.role() == ColumnRole.OTHER && !heading.role.isFraction()
        ? WrittenUnit.rounded(step * value)
        : step;
  }

  /** The cell's number as it stands, for a column that is only carried along. */
  double plain(int row, CellRow cells) {
    long code = code(cells);
    if (code == lastCell) {
      return lastNumber;
    }
    double number = plainValue(code);
    Numeral numeral = Double.isNaN(number) ? numeral(row, cell(cells)) : null;
    return remembered(code, numeral == null ? number : written(row, numeral));
  }

  private @Nullable Numeral numeral(int row, String cell) {
    if (dialogue.choices.isMissing(cell)) {
      return null;
    }
    Numeral numeral = Numeral.of(cell);
    if (numeral == null && table.grid().separator() == 0 && cell.startsWith("=")) {
      query(
          row,
          "formula",
          "the formula "
              + Spelling.quoted(cell)
              + " has no saved value. Open the workbook in a spreadsheet program, and save it");
    } else if (numeral == null) {
      query(
          row,
          cell,
          Spelling.quoted(cell)
              + " is not a number. Correct it, or count it as a gap with "
              + Advice.option("--missing TEXT", "withMissing"));
    }
    return numeral;
  }

  private double written(int row, Numeral numeral) {
    double value = table.marks().value(column, numeral.digits(), numeral.exponent());
    if (Double.isNaN(value)) {
      dialogue.queries.add(
          "decimal mark", () -> place(row) + Advice.onDecimalMark(numeral.digits()) + ".");
    }
    return value;
  }

  /** The unit in the cell, beside it or over it, or else the fallback; null if it is queried. */
  private @Nullable WrittenUnit unit(
      int row, CellRow cells, Numeral numeral, @Nullable WrittenUnit fallback) {
    WrittenUnit unit = numeral.unit();
    String stated = unitColumn < 0 ? "" : cells.text(unitColumn);
    if (unit == null && !dialogue.choices.isMissing(stated)) {
      unit = rowUnits.computeIfAbsent(stated, WrittenUnit::parse).orElse(null);
      if (unit == null) {
        query(row, stated, Spelling.quoted(stated) + " is not a known unit. Correct it");
        return null;
      }
    }
    if (unit == null) {
      unit = heading.unit == null ? fallback : heading.unit;
    } else if (heading.gauge) {
      unit = unit.gauge();
    }
    if (unit == null || !unit.doubt().isEmpty()) {
      queryUnit(unit == null ? "" : unit.doubt());
    } else if (!unit.suits(heading.role)
        && !(heading.aspect == Aspect.UNCERTAINTY && unit.role() == ColumnRole.OTHER)) {
      query(row, "unit", "its unit is not one of " + heading.role.noun + ". Correct it");
    } else if (unit.scale() == WrittenUnit.Scale.API
        && !heading.atReference
        && heading.aspect == Aspect.VALUE) {
      query(
          row,
          "unit",
          "°API refers to 60 °F, and not to this row's temperature. Give it a column of its own");
    } else {
      return unit;
    }
    return null;
  }

  private void queryUnit(String doubt) {
    List<Heading> alike =
        table.headings().stream()
            .filter(h -> h.role == heading.role && h.aspect == Aspect.VALUE)
            .toList();
    // A unit that is given for a quantity goes to all its columns, so none may have its own.
    boolean forAll =
        alike.size() > 1
            && alike.contains(heading)
            && alike.stream().allMatch(h -> Objects.equals(h.unit, heading.unit));
    String key = forAll ? heading.role.noun : key();
    dialogue.queries.add(
        "unit of " + key,
        () ->
            table.grid().place()
                + (doubt.isEmpty()
                    ? ": the column %s names no unit of %s that is known. Add one to the heading, or give it with "
                        .formatted(name(), heading.role.noun)
                    : ": the unit of %s is in doubt, since %s. State it with "
                        .formatted(name(), doubt))
                + Advice.onUnit(key, heading.role)
                + ".");
  }

  private double checked(int row, String cell, double value) {
    if (Double.isNaN(value)) {
      return value;
    } else if (!rule.allows(value)) {
      String percent =
          rule == Rule.FRACTION && value > 1 && value <= 100
              ? ", or if the column is in percent say so with "
                  + Advice.option("--unit '" + key() + "=%'", "withUnit")
              : "";
      String demand = Double.isFinite(value) ? rule.demand() : "a number must be finite";
      query(row, demand, demand + ", but it is " + cell + ". Correct the cell" + percent);
    } else if (isTooDense(value)) {
      query(
          row,
          "dense",
          "%s is %s kg/m³, denser than any liquid. Correct the cell, or the unit with %s"
              .formatted(cell, Numbers.text(value), Advice.onUnit(key(), heading.role)));
    } else {
      return value;
    }
    return Double.NaN;
  }

  private boolean isTooDense(double value) {
    return heading.role == ColumnRole.DENSITY && value > DENSEST;
  }

  /** What names this column, and no other, in an option. */
  private String key() {
    boolean alone = table.headings().stream().filter(h -> h.text.equals(heading.text)).count() == 1;
    return alone && SAFE_IN_A_COMMAND.matcher(heading.text).matches()
        ? heading.text
        : String.valueOf(column + 1);
  }

  String name() {
    return heading.text.isEmpty() ? String.valueOf(column + 1) : Spelling.quoted(heading.text);
  }

  /** Queries a cell, unless an earlier one of this column had the same fault. */
  void query(int row, String fault, String cause) {
    dialogue.queries.add(column + " " + fault, () -> place(row) + cause + ".");
  }

  private String place(int row) {
    return table.grid().place(row) + ", column " + name() + ": ";
  }
}
