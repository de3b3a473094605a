package dev.viscobook.kernel.internal.fitting;

import dev.viscobook.InputException;
import dev.viscobook.data.Dataset;
import dev.viscobook.data.Variable;
import dev.viscobook.data.internal.Columns;
import dev.viscobook.fit.internal.ModelProvider.Scope;
import dev.viscobook.internal.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tech.tablesaw.api.Table;

/** Divides a file into the datasets that are fitted one at a time. */
final class Parts {
  private Parts() {}

  static List<Dataset> of(Dataset data, Scope scope, List<String> by) {
    String[] columns = by.stream().map(name -> column(data, name)).toArray(String[]::new);
    List<Dataset> series = data.seriesBy(columns);
    if (scope == Scope.SERIES) {
      return series;
    }
    if (!data.has("x1")) {
      throw new InputException(
          data.name()
              + " has no mole fractions, which a model of a whole binary needs. Name their column"
              + " with --column HEADING=x1.");
    }
    var binaries = new ArrayList<Dataset>();
    groups(data, columns)
        .forEach(
            (label, group) ->
                binaries(group)
                    .forEach(binary -> binaries.add(binary.withName(binary.name() + label))));
    if (binaries.isEmpty()) {
      throw new InputException(
          data.name() + " holds no mixture of two components. Choose a model of one fluid.");
    }
    return binaries;
  }

  /** A column by its name in any case, or a state by its symbol or its name in words. */
  private static String column(Dataset data, String name) {
    Stream<String> states =
        Stream.of(Variable.TEMPERATURE, Variable.PRESSURE)
            .filter(v -> name.equalsIgnoreCase(v.symbol()) || name.equalsIgnoreCase(v.name()))
            .map(Variable::column);
    return Stream.concat(data.columns().stream().filter(name::equalsIgnoreCase), states)
        .findFirst()
        .orElse(name);
  }

  /** Says so if a series seems to hold several samples, since points at one state disagree. */
  static Optional<String> doubt(Dataset series, Variable property) {
    if (!series.has(Columns.TEMPERATURE) || !series.has(Columns.PRESSURE)) {
      return Optional.empty();
    }
    double[] t = series.values(Columns.TEMPERATURE);
    double[] p = series.values(Columns.PRESSURE);
    double[] measured = series.values(property.column());
    double allowed = property.equals(Variable.DENSITY) ? 1.02 : 1.2;
    int[] firstAtState = firstAtSameState(t, p);
    for (int row = 0; row < t.length; row++) {
      double value = measured[row];
      double first = measured[firstAtState[row]];
      if (Math.max(value / first, first / value) > allowed) {
        return Optional.of(
            "%s has both %s and %s %s at %s K and %s MPa. If it holds several samples, part them with --by COLUMN."
                .formatted(
                    series.name(),
                    Numbers.text(first),
                    Numbers.text(value),
                    property.unit(),
                    Numbers.text(t[row]),
                    Numbers.text(p[row])));
      }
    }
    return Optional.empty();
  }

  /** For each row, the first with its temperature and pressure. Boxing them all would be slow. */
  private static int[] firstAtSameState(double[] t, double[] p) {
    var firsts = new int[t.length];
    var byHash = new int[4 * Integer.highestOneBit(t.length + 1)];
    Arrays.fill(byHash, -1);
    for (int row = 0; row < t.length; row++) {
      // Knuth's multiplier spreads round numbers over the top bits.
      int hash = (31 * Double.hashCode(t[row]) + Double.hashCode(p[row])) * 0x9E3779B9;
      int slot = hash >>> Integer.numberOfLeadingZeros(byHash.length - 1);
      int first = byHash[slot];
      while (first >= 0 && (t[first] != t[row] || p[first] != p[row])) {
        slot = (slot + 1) & (byHash.length - 1);
        first = byHash[slot];
      }
      firsts[row] = first >= 0 ? first : row;
      byHash[slot] = firsts[row];
    }
    return firsts;
  }

  private static Map<String, Dataset> groups(Dataset data, String[] columns) {
    Table table = data.table();
    var labels = new String[data.size()];
    Arrays.setAll(
        labels,
        row ->
            Stream.of(columns)
                .map(name -> ", " + name + " = " + Columns.text(table.column(name), row))
                .collect(Collectors.joining()));
    var groups = new LinkedHashMap<String, Dataset>();
    Stream.of(labels)
        .distinct()
        .forEach(label -> groups.put(label, data.rows(row -> labels[row].equals(label))));
    return groups;
  }

  private static List<Dataset> binaries(Dataset data) {
    if (!data.has("component2")) {
      return data.components().size() > 1 ? List.of() : List.of(data);
    }
    var pairs = new LinkedHashMap<Set<String>, Dataset>();
    for (Dataset series : data.series()) {
      List<String> names = series.components();
      double x1 = series.values("x1")[0];
      if (names.size() == 2 && x1 > 0 && x1 < 1) {
        Set<String> pair = names.stream().map(Columns::nameKey).collect(Collectors.toSet());
        pairs.computeIfAbsent(pair, key -> data.system(names.get(0), names.get(1)));
      }
    }
    return List.copyOf(pairs.values());
  }
}
