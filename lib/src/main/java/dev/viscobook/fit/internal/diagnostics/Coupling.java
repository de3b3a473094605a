package dev.viscobook.fit.internal.diagnostics;

import dev.viscobook.data.Dataset;
import dev.viscobook.data.Variable;
import dev.viscobook.data.internal.Levels;
import dev.viscobook.fit.Interval;
import dev.viscobook.fit.Observations;
import dev.viscobook.fit.internal.Extent;
import dev.viscobook.fit.internal.SortedPoints;
import dev.viscobook.fit.internal.Triangle;
import dev.viscobook.internal.Polynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Two variables that move together in a dataset, as pressure and temperature do on a saturation
 * curve. The points then lie on one path, and cannot tell the effect of one from that of the other.
 */
public final class Coupling {
  /** The share of its span by which the follower may stray, and still be on the path. */
  private static final double WIDTH = 0.05;

  /** With fewer levels than this, a cubic would pass through scattered points too. */
  private static final int FEWEST_FOR_CUBIC = 8;

  /** A few isotherms with pressures of their own do not make temperature follow pressure. */
  private static final int FEWEST_FOR_REVERSE = 5;

  /** About how many rows the quick test compares with all others. */
  private static final int PROBES = 8;

  private static final List<Variable> STATE = List.of(Variable.TEMPERATURE, Variable.PRESSURE);

  private final Variable leader;
  private final Variable follower;
  private final Levels levels;
  private final double[] lowest;
  private final double[] highest;
  private final double slack;

  private Coupling(Variable leader, double[] x, Variable follower, double[] y, double slack) {
    this.leader = leader;
    this.follower = follower;
    this.slack = slack;
    levels = Levels.of(leader, x);
    lowest = new double[levels.count()];
    highest = new double[levels.count()];
    Arrays.fill(lowest, Double.POSITIVE_INFINITY);
    Arrays.fill(highest, Double.NEGATIVE_INFINITY);
    for (int row = 0; row < y.length; row++) {
      int level = levels.levelOf(row);
      lowest[level] = Math.min(lowest[level], y[row]);
      highest[level] = Math.max(highest[level], y[row]);
    }
  }

  /** Every pair of these variables that moves together among a fit's points. */
  public static List<Coupling> among(SortedPoints points, List<Variable> variables) {
    return among(points.data(), points::column, variables);
  }

  private static List<Coupling> among(
      Dataset data, Function<String, double[]> columns, List<Variable> variables) {
    List<Variable> present =
        variables.stream()
            .filter(v -> data.has(v.column()))
            .sorted(Comparator.comparing(v -> !v.equals(Variable.TEMPERATURE)))
            .toList();
    var found = new ArrayList<Coupling>();
    for (int j = 0; j < present.size(); j++) {
      for (Variable later : present.subList(j + 1, present.size())) {
        Variable earlier = present.get(j);
        double[] first = columns.apply(earlier.column());
        double[] second = columns.apply(later.column());
        double[] x = whereBothAreFinite(first, second);
        double[] y = x.length == second.length ? second : whereBothAreFinite(second, first);
        of(earlier, x, later, y, 2)
            .or(() -> of(later, y, earlier, x, FEWEST_FOR_REVERSE))
            .ifPresent(found::add);
      }
    }
    return found;
  }

  /** The coupling of pressure and temperature, if there is one. */
  public static Optional<Coupling> ofState(Dataset data) {
    return among(data, data::values, STATE).stream().findAny();
  }

  /** The coupling of pressure and temperature among a fit's points, if there is one. */
  public static Optional<Coupling> ofState(Observations points) {
    return among(points.data(), points::column, STATE).stream().findAny();
  }

  private static Optional<Coupling> of(
      Variable leader, double[] x, Variable follower, double[] y, int fewest) {
    if (x.length == 0) {
      return Optional.empty();
    }
    Interval span = Extent.of(y).orElseThrow();
    double slack = WIDTH * (span.upper() - span.lower());
    if (spreadsWidely(x, y, slack)) {
      return Optional.empty();
    }
    var path = new Coupling(leader, x, follower, y, slack);
    return Optional.of(path)
        .filter(p -> p.isMonotonic(1) || p.isMonotonic(-1) || p.isCubic(x, y))
        .filter(p -> Levels.of(follower, y).count() >= fewest);
  }

  /**
   * Whether rows with the very same x differ in y by more than any path allows. This settles an
   * ordinary grid of measurements without sorting it.
   */
  private static boolean spreadsWidely(double[] x, double[] y, double slack) {
    int step = Math.max(1, x.length / PROBES);
    for (int probe = 0; probe < x.length; probe += step) {
      for (int row = 0; row < x.length; row++) {
        if (x[row] == x[probe] && Math.abs(y[row] - y[probe]) > 2 * slack) {
          return true;
        }
      }
    }
    return false;
  }

  private static double[] whereBothAreFinite(double[] values, double[] others) {
    var kept = new double[values.length];
    int count = 0;
    for (int row = 0; row < values.length; row++) {
      if (Double.isFinite(values[row] + others[row])) {
        kept[count++] = values[row];
      }
    }
    return Arrays.copyOf(kept, count);
  }

  /** Whether the follower never turns back, nor spreads at one level, by more than the slack. */
  private boolean isMonotonic(int direction) {
    double reached = Double.NEGATIVE_INFINITY;
    for (int level = 0; level < levels.count(); level++) {
      double a = direction * lowest[level];
      double b = direction * highest[level];
      reached = Math.max(reached, Math.max(a, b));
      if (Math.min(a, b) < reached - slack) {
        return false;
      }
    }
    return true;
  }

  /** A path may also rise and fall, as a boiling point does through an azeotrope. */
  private boolean isCubic(double[] x, double[] y) {
    if (levels.count() < FEWEST_FOR_CUBIC) {
      return false;
    }
    double first = levels.mean(0);
    double span = levels.mean(levels.count() - 1) - first;
    var t = new double[x.length];
    var columns = new double[5][x.length];
    for (int i = 0; i < x.length; i++) {
      t[i] = (x[i] - first) / span;
      double power = 1;
      for (int k = 0; k < 4; k++) {
        columns[k][i] = power;
        power *= t[i];
      }
      columns[4][i] = y[i];
    }
    double[] c = Triangle.regress(columns);
    return IntStream.range(0, y.length)
        .allMatch(i -> Math.abs(Polynomial.at(t[i], c) - y[i]) <= slack);
  }

  /** The variable that the other follows. */
  public Variable leader() {
    return leader;
  }

  /** The variable that follows. */
  public Variable follower() {
    return follower;
  }

  /** How far the follower is from the path, or from the end that it is beyond; 0 if on it. */
  public double distance(double x, double y) {
    int above = 0;
    while (above < levels.count() - 1 && levels.mean(above) < x) {
      above++;
    }
    int below = above > 0 && levels.mean(above) > x ? above - 1 : above;
    double least = Math.min(lowest[below], lowest[above]) - slack;
    double most = Math.max(highest[below], highest[above]) + slack;
    return Math.max(0, Math.max(least - y, y - most));
  }

  /** What is wrong, as a sentence about data of this name. */
  public String describe(String data) {
    boolean saturation = leader.equals(Variable.TEMPERATURE) && follower.equals(Variable.PRESSURE);
    return "The %s follows the %s in %s%s, so these data cannot give a %s dependence."
        .formatted(
            follower.name(),
            leader.name(),
            data,
            saturation ? ", as on a saturation curve" : "",
            follower.name());
  }
}
