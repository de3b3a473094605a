package dev.viscobook.kernel.internal.fitting;

import dev.viscobook.data.Dataset;
import dev.viscobook.data.Variable;
import dev.viscobook.data.internal.Levels;
import dev.viscobook.fit.internal.Viscosities;
import dev.viscobook.internal.D341;
import java.util.Arrays;
import java.util.List;

/** Finds which property a part of a file is fitted in, and the rows that have it. */
final class Responses {
  /** VFT has three parameters, so it needs a fourth temperature to be cross-validated. */
  private static final int FEWEST_FOR_CURVATURE = 4;

  /** Above this many mm²/s a liquid is taken for an oil, though its file gives mPa·s. */
  private static final double OILY = 10;

  private static final Variable KINEMATIC = Variable.KINEMATIC_VISCOSITY;
  private static final List<Variable> VISCOSITIES = List.of(Variable.VISCOSITY, KINEMATIC);

  private Responses() {}

  /** The rows that have a property; either viscosity counts for the other. */
  static Dataset measured(Dataset data, Variable property) {
    List<double[]> columns =
        (property.equals(Variable.DENSITY) ? List.of(property) : VISCOSITIES)
            .stream().map(Variable::column).filter(data::has).map(data::values).toList();
    return withAny(data, columns);
  }

  static Dataset rowsWith(Dataset part, Variable response) {
    Dataset data = response.equals(KINEMATIC) ? Viscosities.withKinematic(part) : part;
    return withAny(
        data, data.has(response.column()) ? List.of(data.values(response.column())) : List.of());
  }

  /** The rows that have a number in any of these columns. */
  private static Dataset withAny(Dataset data, List<double[]> columns) {
    if (columns.stream().anyMatch(Responses::isFull)) {
      return data;
    }
    var any = new boolean[data.size()];
    for (double[] values : columns) {
      for (int row = 0; row < values.length; row++) {
        any[row] |= !Double.isNaN(values[row]);
      }
    }
    return data.rows(row -> any[row]);
  }

  private static boolean isFull(double[] values) {
    for (double value : values) {
      if (Double.isNaN(value)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Which viscosity a part is fitted in. It is the kinematic one if there is no other, and also if
   * an oil has too few points for any equation but Walther's to find its curvature.
   *
   * @param free whether the user has named neither a model nor a property
   */
  static Variable viscosityOf(Dataset part, boolean free) {
    Dataset dynamic = rowsWith(part, Variable.VISCOSITY);
    Dataset kinematic = rowsWith(part, KINEMATIC);
    if (dynamic.size() == 0) {
      return KINEMATIC;
    }
    boolean few = levels(dynamic, Variable.TEMPERATURE) < FEWEST_FOR_CURVATURE;
    if (kinematic.size() > dynamic.size() && (free ? few : dynamic.size() == 1)) {
      return KINEMATIC;
    }
    return free && few && kinematic.size() == dynamic.size() && isOil(part, kinematic)
        ? KINEMATIC
        : Variable.VISCOSITY;
  }

  private static boolean isOil(Dataset part, Dataset kinematic) {
    return levels(kinematic, Variable.TEMPERATURE) > 1
        && levels(kinematic, Variable.PRESSURE) <= 1
        && (Viscosities.count(part, KINEMATIC) > 0
            || Arrays.stream(kinematic.values(KINEMATIC.column())).anyMatch(nu -> nu > OILY));
  }

  static int levels(Dataset data, Variable state) {
    return data.has(state.column()) ? Levels.of(state, data.values(state.column())).count() : 0;
  }

  /** Whether a part has two temperatures, and kinematic viscosities that ASTM D341 covers. */
  static boolean isOilsTwoPoints(Dataset part) {
    Dataset kinematic = rowsWith(part, KINEMATIC);
    return levels(kinematic, Variable.TEMPERATURE) == 2
        && isOil(part, kinematic)
        && Arrays.stream(kinematic.values(KINEMATIC.column())).allMatch(nu -> nu >= D341.THINNEST);
  }
}
