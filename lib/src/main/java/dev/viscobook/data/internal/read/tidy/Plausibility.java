package dev.viscobook.data.internal.read.tidy;

import dev.viscobook.data.internal.Columns;
import dev.viscobook.data.internal.read.dialogue.ReadNotes;
import dev.viscobook.data.internal.read.notation.PhaseName;
import dev.viscobook.data.internal.read.notation.Spelling;
import dev.viscobook.internal.Numbers;
import dev.viscobook.units.Constants;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The last net: notes values that no such fluid has, which betray a wrong unit or a slip. */
final class Plausibility {
  /** In K. Below it lie only liquid air and its like. */
  private static final double COLDEST_USUAL = 120;

  /** In K. Below it, hydrogen and helium are liquids lighter and thinner than any other. */
  private static final double COLDEST_ORDINARY = 50;

  /** In K. */
  private static final double HOTTEST_USUAL = 2500;

  /** In kg/m³: air is below it, and so is any liquid's density in g/cm³. */
  private static final double DENSEST_GAS_AT_ONE_BAR = 2.5;

  /** In kg/m³: even methane at its critical point is denser. */
  private static final double LIGHTEST_LIQUID = 150;

  /** In kg/m³: a fluid that is lighter is no more viscous than {@link #THICKEST_GAS}. */
  private static final double LIGHTEST_VISCOUS_LIQUID = 350;

  /** In kg/m³: only metals and a few salts are denser. */
  private static final double DENSEST_USUAL = 4000;

  /** In mPa·s. */
  private static final double THICKEST_GAS = 0.2;

  /** In mPa·s: no gas is thinner, above {@link #COLDEST_ORDINARY}. */
  private static final double THINNEST_GAS = 0.002;

  /** In mPa·s for each kg/m³: dense xenon and SF₆ have twice as much. */
  private static final double LEAST_VISCOSITY_FOR_DENSITY = 2e-5;

  /** In kg/mol: at low pressure, no gas is as dense as an ideal gas of this molar mass. */
  private static final double HEAVIEST_GAS = 0.5;

  /** In MPa. */
  private static final double LOW_PRESSURE = 0.2;

  /** In K: a temperature stands apart if it is this far from the rest, and thrice their steps. */
  private static final double LONE_TEMPERATURE = 150;

  /** A value this many times off both its neighbours has probably lost its decimal mark. */
  private static final double SLIP = 7;

  private final Points points;
  private final ReadNotes notes;
  private final double[] temperatures;
  private final double[] pressures;
  private final double[] densities;
  private final double[] viscosities;
  private final List<String> naming;

  Plausibility(Points points, ReadNotes notes) {
    this.points = points;
    this.notes = notes;
    temperatures = points.numbers(Columns.TEMPERATURE);
    pressures = points.numbers(Columns.PRESSURE);
    densities = points.numbers(Columns.DENSITY);
    viscosities = points.numbers(Columns.VISCOSITY);
    naming = points.fluidColumns();
  }

  void check() {
    checkHeadings();
    doubt(
        this::isTooLight,
        Columns.DENSITY,
        "%s kg/m³ is too light for a liquid, and does not suit a gas there");
    doubt(
        row -> densities[row] > DENSEST_USUAL,
        Columns.DENSITY,
        "%s kg/m³ is denser than any liquid but a metal");
    doubt(this::isTooThin, Columns.VISCOSITY, "%s mPa·s is thinner than any such fluid");
    doubt(
        row -> temperatures[row] > HOTTEST_USUAL,
        Columns.TEMPERATURE,
        "%s K is hotter than viscosities are measured");
    doubt(
        loneTemperatures()::get,
        Columns.TEMPERATURE,
        "%s K is far from the fluid's other temperatures");
    for (String property :
        List.of(Columns.DENSITY, Columns.VISCOSITY, Columns.KINEMATIC_VISCOSITY)) {
      if (points.has(property)) {
        double[] values = points.numbers(property);
        doubt(
            row -> hasSlipped(values, row),
            property,
            "%s in " + property + " is far from the values to either side");
      }
    }
  }

  private void checkHeadings() {
    if (!any(row -> temperatures[row] >= COLDEST_USUAL)) {
      notes.add("Every temperature is below 120 K. If they are in °C, correct the heading.");
    }
    // 293.15 under a heading in °C comes to 566.3 K.
    if (Arrays.stream(temperatures).allMatch(t -> t > 500 && Math.abs(t % 1 - 0.3) < 1e-6)) {
      notes.add("The temperatures look like kelvins under a heading in °C. Check the heading.");
    }
    if (any(row -> pressures[row] == 0)) {
      notes.add(
          "A pressure is 0, and was taken as absolute. If these are gauge pressures, say so in the"
              + " heading, as in barg.");
    }
    if (points.has(Columns.DENSITY)
        && !points.has(Columns.PHASE)
        && !any(row -> densities[row] >= DENSEST_GAS_AT_ONE_BAR)) {
      notes.add(
          "Every density is below 2.5 kg/m³, as a gas's is. If they are in g/cm³, correct the"
              + " heading.");
    }
  }

  private boolean any(IntPredicate test) {
    return first(test) >= 0;
  }

  /** The first row that passes; -1 if none does. */
  private int first(IntPredicate test) {
    for (int row = 0; row < temperatures.length; row++) {
      if (test.test(row)) {
        return row;
      }
    }
    return -1;
  }

  /** Notes the first point that fails, and counts the others. */
  private void doubt(IntPredicate fails, String column, String complaint) {
    int row = points.has(column) ? first(fails) : -1;
    if (row >= 0) {
      long count = IntStream.range(row, temperatures.length).filter(fails).count();
      String fluid = points.text("component1", row);
      notes.add(
          "%s (point %d%s%s). Check the value and its unit."
              .formatted(
                  complaint.formatted(Numbers.text(points.number(column, row))),
                  row + 1,
                  fluid.isEmpty() ? "" : ", " + Spelling.quoted(fluid),
                  count > 1 ? ", and " + (count - 1) + " more" : ""));
    }
  }

  private boolean isTooLight(int row) {
    double density = densities[row];
    if (!(density < LIGHTEST_VISCOUS_LIQUID) || temperatures[row] < COLDEST_ORDINARY) {
      return false;
    }
    double asGas = density * Constants.GAS_CONSTANT * temperatures[row] / (pressures[row] * 1e6);
    return viscosities[row] > THICKEST_GAS
        || (pressures[row] > 0 && pressures[row] < LOW_PRESSURE && asGas > HEAVIEST_GAS)
        || (density < LIGHTEST_LIQUID
            && pressures[row] < 1
            && points.text(Columns.PHASE, row).equalsIgnoreCase(PhaseName.LIQUID));
  }

  private boolean isTooThin(int row) {
    return temperatures[row] > COLDEST_ORDINARY
        && (viscosities[row] < THINNEST_GAS
            || viscosities[row] < LEAST_VISCOSITY_FOR_DENSITY * densities[row]);
  }

  /**
   * The hottest or coldest point of each run of one fluid, where it stands far from all the rest.
   */
  private BitSet loneTemperatures() {
    var lone = new BitSet();
    var starts = new boolean[temperatures.length];
    naming.forEach(name -> points.markChanges(name, starts));
    int start = 0;
    for (int end = 1; end <= temperatures.length; end++) {
      if (end == temperatures.length || starts[end]) {
        double apart = loneTemperature(Arrays.copyOfRange(temperatures, start, end));
        for (int row = start; row < end && !Double.isNaN(apart); row++) {
          lone.set(row, temperatures[row] == apart);
        }
        start = end;
      }
    }
    return lone;
  }

  /** Whether every temperature is near the next in the file, so that none stands apart. */
  private static boolean isUnbroken(double[] run) {
    for (int i = 1; i < run.length; i++) {
      if (!(Math.abs(run[i] - run[i - 1]) < LONE_TEMPERATURE)) {
        return false;
      }
    }
    return true;
  }

  /** NaN if none stands apart. */
  private static double loneTemperature(double[] run) {
    int last = run.length - 1;
    if (last < 2 || isUnbroken(run)) {
      return Double.NaN;
    }
    Arrays.sort(run);
    double step = 0;
    for (int i = 2; i < last; i++) {
      step = Math.max(step, run[i] - run[i - 1]);
    }
    double below = run[1] - run[0];
    double above = run[last] - run[last - 1];
    if (Math.max(below, above)
        < Math.max(LONE_TEMPERATURE, 3 * Math.max(step, Math.min(below, above)))) {
      return Double.NaN;
    }
    return above > below ? run[last] : run[0];
  }

  private boolean isSameFluid(int row, int other) {
    for (int i = 0; i < naming.size(); i++) {
      if (!points.isSame(naming.get(i), row, other)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a point lies between its neighbours in state, but far above or below both in value. */
  private boolean hasSlipped(double[] values, int row) {
    if (row == 0 || row == values.length - 1) {
      return false;
    }
    double low = Math.min(values[row - 1], values[row + 1]);
    double high = Math.max(values[row - 1], values[row + 1]);
    return (values[row] > SLIP * high || values[row] < low / SLIP)
        && isBetween(temperatures, row)
        && isBetween(pressures, row)
        && Stream.of(row - 1, row + 1)
            .allMatch(other -> isSameFluid(row, other) && points.isSame(Columns.PHASE, row, other));
  }

  private static boolean isBetween(double[] states, int row) {
    return !((states[row] - states[row - 1]) * (states[row + 1] - states[row]) < 0);
  }
}
