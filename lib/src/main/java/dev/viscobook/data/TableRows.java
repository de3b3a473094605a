package dev.viscobook.data;

import dev.viscobook.data.internal.ColumnLookup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Some or all rows of a table that never changes. They become a table of their own only when one is
 * wanted: that is slow, and a fit of each of many series needs only their numbers.
 */
final class TableRows {
  private final Table source;

  /** Null for all of them. */
  private final int @Nullable [] rows;

  private volatile @Nullable Table table;

  TableRows(Table whole) {
    this(whole, null);
  }

  private TableRows(Table source, int @Nullable [] rows) {
    this.source = source;
    this.rows = rows;
  }

  /** These of the rows, in this order. */
  TableRows subset(int[] chosen) {
    int[] own = rows;
    return new TableRows(
        source, own == null ? chosen : Arrays.stream(chosen).map(row -> own[row]).toArray());
  }

  int size() {
    return rows == null ? source.rowCount() : rows.length;
  }

  List<String> columnNames() {
    return List.copyOf(source.columnNames());
  }

  boolean has(String name) {
    return column(name) != null;
  }

  /** A copy of the column of doubles with just this name, if there is one. */
  Optional<double[]> doubles(String name) {
    if (!(column(name) instanceof DoubleColumn column)) {
      return Optional.empty();
    }
    return Optional.of(rows == null ? column.asDoubleArray() : gathered(column, rows));
  }

  private static double[] gathered(DoubleColumn column, int[] rows) {
    var values = new double[rows.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = column.getDouble(rows[i]);
    }
    return values;
  }

  private @Nullable Column<?> column(String name) {
    return new ColumnLookup("", source).stored(name).orElse(null);
  }

  /** The rows as a table, which must not be changed. */
  Table table() {
    if (rows == null) {
      return source;
    }
    Table made = table;
    if (made == null) {
      made = table(name -> true);
      table = made;
    }
    return made;
  }

  /** The same, with only the columns of such names. */
  Table table(Predicate<String> wanted) {
    var columns = new ArrayList<Column<?>>();
    for (Column<?> column : source.columns()) {
      if (wanted.test(column.name())) {
        columns.add(rows == null ? column : column.subset(rows));
      }
    }
    return Table.create(source.name(), columns);
  }
}
