package dev.viscobook.data;

import dev.viscobook.data.internal.Columns;
import dev.viscobook.data.internal.Runs;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Tells which fluid each row of a tidy table measures, and gathers the rows of one. */
final class Fluids {
  private final Table table;
  private final List<Column<?>> components = new ArrayList<>();
  private final List<Column<?>> fractions = new ArrayList<>();
  private final Map<String, String> nameKeys = new ConcurrentHashMap<>();
  private final @Nullable Column<?> first;
  private final @Nullable Column<?> second;
  private final @Nullable NumericColumn<?> x1;

  Fluids(Table table) {
    this.table = table;
    for (Column<?> column : table.columns()) {
      if (Columns.isComponent(column.name())) {
        components.add(column);
      } else if (Columns.isFraction(column.name())) {
        fractions.add(column);
      }
    }
    first = column("component1");
    second = column("component2");
    x1 = column("x1") instanceof NumericColumn<?> numbers ? numbers : null;
  }

  private @Nullable Column<?> column(String name) {
    return table.containsColumn(name) ? table.column(name) : null;
  }

  private static String text(@Nullable Column<?> column, int row) {
    return column == null ? "" : column.getString(row);
  }

  private double x1(int row) {
    return x1 == null ? Double.NaN : x1.getDouble(row);
  }

  List<String> components() {
    Set<String> names = new LinkedHashSet<>();
    for (int row = 0; row < table.rowCount(); row++) {
      for (Column<?> column : components) {
        names.add(column.getString(row));
      }
    }
    names.remove("");
    return List.copyOf(names);
  }

  /** The rows of each fluid at each composition and value of the further columns. */
  List<int[]> groups(List<Column<?>> further) {
    var keys = new ArrayList<>(components);
    keys.addAll(fractions);
    keys.addAll(further);
    var changes = new boolean[table.rowCount()];
    keys.forEach(column -> Runs.markStarts(column, changes));
    var groups = new LinkedHashMap<List<Object>, IntArrayList>();
    var group = new IntArrayList();
    for (int row = 0; row < changes.length; row++) {
      if (row == 0 || changes[row]) {
        var key = new Object[keys.size()];
        for (int i = 0; i < key.length; i++) {
          key[i] = i < components.size() ? key(keys.get(i).getString(row)) : keys.get(i).get(row);
        }
        group = groups.computeIfAbsent(Arrays.asList(key), k -> new IntArrayList());
      }
      group.add(row);
    }
    return groups.values().stream().map(IntArrayList::toIntArray).toList();
  }

  /** Such as {@code isooctane + 1-butanol, x1 = 0.2}. */
  String name(int row, String unnamed, List<Column<?>> further) {
    List<String> present = present(row);
    var name = new StringJoiner(", ");
    name.add(present.isEmpty() ? unnamed : String.join(" + ", present));
    var labels = new ArrayList<Column<?>>();
    boolean alone = present.size() < 2 && !pure(row).isEmpty();
    if (!alone) {
      labels.addAll(fractions);
    }
    labels.addAll(further);
    for (Column<?> column : labels) {
      if (!column.isMissing(row)) {
        name.add(column.name() + " = " + Columns.text(column, row));
      }
    }
    return name.toString();
  }

  private List<String> present(int row) {
    return components.stream().map(c -> c.getString(row)).filter(c -> !c.isEmpty()).toList();
  }

  private String key(String name) {
    return nameKeys.computeIfAbsent(name, Columns::nameKey);
  }

  /** A name may be asked for in any case, if only one component is spelt so. */
  private String keyOfNearest(String name) {
    List<String> alike =
        components().stream().filter(name::equalsIgnoreCase).map(this::key).distinct().toList();
    return alike.size() == 1 ? alike.get(0) : key(name);
  }

  /** The one compound in a row; empty for a mixture. */
  String pure(int row) {
    double x = x1(row);
    boolean alone = second == null || second.isMissing(row);
    if (x == 1 || (alone && fractions.stream().allMatch(f -> f.isMissing(row)))) {
      return text(first, row);
    }
    return x == 0 && present(row).size() <= 2 ? text(second, row) : "";
  }

  /** The mole fraction of {@code a} in a row of the binary a + b; NaN in any other row. */
  private double fraction(int row, String a, String b) {
    double x = x1(row);
    if (Double.isNaN(x) || (components.size() > 2 && present(row).size() > 2)) {
      return Double.NaN;
    }
    String one = key(text(first, row));
    String other = key(text(second, row));
    if (a.equals(one) && b.equals(other)) {
      return x;
    }
    // In decimals, so that 1 - 0.7 is 0.3.
    return b.equals(one) && a.equals(other)
        ? BigDecimal.ONE.subtract(BigDecimal.valueOf(x)).doubleValue()
        : Double.NaN;
  }

  /** The rows of a binary and its pure ends, relabelled as a + b; none if it was not measured. */
  Table system(String a, String b) {
    var x = new double[table.rowCount()];
    String one = keyOfNearest(a);
    String other = keyOfNearest(b);
    Arrays.setAll(x, row -> fraction(row, one, other));
    if (Arrays.stream(x).anyMatch(Double::isFinite)) {
      addEnd(x, one, 1);
      addEnd(x, other, 0);
    }
    int[] rows = IntStream.range(0, x.length).filter(row -> !Double.isNaN(x[row])).toArray();
    var columns = new ArrayList<Column<?>>();
    columns.add(StringColumn.create("component1", Arrays.stream(rows).mapToObj(row -> a)));
    columns.add(StringColumn.create("component2", Arrays.stream(rows).mapToObj(row -> b)));
    columns.add(DoubleColumn.create("x1", Arrays.stream(rows).mapToDouble(row -> x[row])));
    for (Column<?> column : table.columns()) {
      if (!components.contains(column) && !fractions.contains(column)) {
        columns.add(column.subset(rows));
      }
    }
    return Table.create(table.name(), columns);
  }

  /** Other binaries often repeat a pure end, so theirs count only when there is no other. */
  private void addEnd(double[] x, String compound, double end) {
    int[] rows =
        IntStream.range(0, x.length).filter(row -> compound.equals(key(pure(row)))).toArray();
    int[] own =
        Arrays.stream(rows).filter(row -> x[row] == end || present(row).size() == 1).toArray();
    for (int row : own.length > 0 ? own : rows) {
      x[row] = end;
    }
  }
}
