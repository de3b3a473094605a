package dev.viscobook.data;

import dev.viscobook.InputException;
import dev.viscobook.data.internal.Columns;
import dev.viscobook.data.internal.Columns.Rule;
import dev.viscobook.internal.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Gives a table's known columns their types and order, and refuses impossible values. */
final class TidyTable {
  private TidyTable() {}

  /** A table that takes these columns as its own. */
  static Table checked(String name, List<Column<?>> columns) {
    List<String> names = columns.stream().map(Column::name).toList();
    // In a table for the user's own equation, x1 and x2 are just two inputs.
    boolean physical =
        names.stream()
            .anyMatch(
                n -> n.startsWith("component") || (Rule.of(n).isPresent() && !n.matches(".*x\\d")));
    var tidy = new ArrayList<Column<?>>();
    for (Column<?> column : columns) {
      if (column.name().equals("component") && !names.contains("component1")) {
        column.setName("component1");
      }
      var rule = Rule.of(column.name());
      if (physical && rule.isPresent()) {
        tidy.add(numbers(name, column, rule.get()));
      } else {
        tidy.add(Columns.isComponent(column.name()) ? texts(column) : column);
      }
    }
    tidy.sort(Comparator.comparing(Column::name, Columns.ORDER));
    return Table.create(name, tidy);
  }

  private static Column<?> texts(Column<?> column) {
    if (column instanceof StringColumn) {
      return column;
    }
    var texts = StringColumn.create(column.name());
    for (int row = 0; row < column.size(); row++) {
      texts.append(Columns.text(column, row));
    }
    return texts;
  }

  private static DoubleColumn numbers(String table, Column<?> column, Rule rule) {
    DoubleColumn numbers = column instanceof DoubleColumn same ? same : parsed(table, column);
    for (int row = 0; row < numbers.size(); row++) {
      double value = numbers.getDouble(row);
      if (!rule.allows(value)) {
        throw new InputException(
            place(table, column, row)
                + (Double.isNaN(value)
                    ? "the cell is empty. Fill it in, or remove the row."
                    : rule.demand()
                        + ", but it is "
                        + Numbers.text(value)
                        + ". Correct the cell."));
      }
    }
    return numbers;
  }

  private static DoubleColumn parsed(String table, Column<?> column) {
    var numbers = DoubleColumn.create(column.name());
    for (int row = 0; row < column.size(); row++) {
      String cell = Columns.text(column, row).strip();
      try {
        numbers.append(cell.isEmpty() ? Double.NaN : new BigDecimal(cell).doubleValue());
      } catch (NumberFormatException e) {
        throw new InputException(
            place(table, column, row) + "\"" + cell + "\" is not a number. Correct or empty it.",
            e);
      }
    }
    return numbers;
  }

  private static String place(String table, Column<?> column, int row) {
    return table + ", row " + (row + 1) + ", column " + column.name() + ": ";
  }
}
