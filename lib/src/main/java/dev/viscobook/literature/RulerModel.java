package dev.viscobook.literature;

import dev.viscobook.data.Variable;
import dev.viscobook.fit.Model;
import dev.viscobook.fit.Observations;
import dev.viscobook.fit.Parameter;
import java.util.List;
import java.util.stream.Stream;

/**
 * The equation of a {@link NomogramGrid}. The scale of temperature is a power of T for liquids
 * (§2.2.1.d), and ln T for gases. A grid is fitted many times, so it has its own derivatives.
 */
final class RulerModel extends Model {
  /** In K, where u is 0. */
  private static final double MIDDLE = 300;

  private final boolean liquid;

  RulerModel(boolean liquid) {
    super(
        "grid",
        Variable.VISCOSITY,
        List.of(Variable.of("X"), Variable.of("Y"), Variable.TEMPERATURE),
        Stream.of("a", "b", "c", "d", "e", "g", "n")
            .limit(liquid ? 7 : 6)
            .map(name -> new Parameter(name, ""))
            .toList());
    this.liquid = liquid;
  }

  @Override
  protected List<double[]> starts(Observations data) {
    return List.of(
        liquid
            ? new double[] {1, -3, 0.1, -1, -1, 0.02, -1}
            : new double[] {1, -6, 0.1, 1, 0.1, 0.02});
  }

  @Override
  protected double value(double[] k, double[] inputs) {
    return gradient(k, inputs, new double[k.length]);
  }

  @Override
  protected double gradient(double[] k, double[] inputs, double[] gradient) {
    double logarithm = Math.log(inputs[2] / MIDDLE);
    double u = liquid ? Math.expm1(k[6] * logarithm) / k[6] : logarithm;
    double across = inputs[0] - 10;
    double lever = 1 / (1 + k[5] * across);
    double rise = k[1] + k[2] * inputs[1] + k[3] * u;
    double viscosity = Math.exp(k[0] + k[4] * u + rise * lever);
    gradient[0] = viscosity;
    gradient[1] = viscosity * lever;
    gradient[2] = gradient[1] * inputs[1];
    gradient[3] = gradient[1] * u;
    gradient[4] = viscosity * u;
    gradient[5] = -gradient[1] * rise * lever * across;
    if (liquid) {
      double uByPower = ((1 + k[6] * u) * logarithm - u) / k[6];
      gradient[6] = viscosity * (k[4] + k[3] * lever) * uByPower;
    }
    return viscosity;
  }
}
