package dev.viscobook.density;

import dev.viscobook.data.Variable;
import dev.viscobook.density.internal.DensityModels;
import dev.viscobook.density.internal.Outline;
import dev.viscobook.fit.Coordinates;
import dev.viscobook.fit.FitException;
import dev.viscobook.fit.Interval;
import dev.viscobook.fit.Model;
import dev.viscobook.fit.Observations;
import dev.viscobook.fit.Parameter;
import dev.viscobook.fit.internal.diagnostics.Coupling;
import dev.viscobook.internal.Numbers;
import dev.viscobook.internal.Polynomial;
import dev.viscobook.units.Pressure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** {@link Tait} for the fitter. */
final class TaitModel extends Model {
  /** Below this, C is too far from any liquid's to go without a warning. */
  private static final double LEAST_PLAUSIBLE_C = 0.05;

  /** Above this, C is warned of too. */
  private static final double MOST_PLAUSIBLE_C = 0.2;

  /** In 1/MPa: that of an ideal gas at 2 MPa, and hundreds of times a liquid's. */
  private static final double GAS_COMPRESSIBILITY = 0.5;

  private static final List<Parameter> PARAMETERS =
      List.of(
          new Parameter("a0", "kg/m³"),
          new Parameter("a1", "kg/(m³·K)"),
          new Parameter("a2", "kg/(m³·K²)"),
          new Parameter("b0", "MPa"),
          new Parameter("b1", "MPa/K"),
          new Parameter("b2", "MPa/K²"),
          new Parameter("C", ""));

  /** B in MPa below which a liquid is about ten times as compressible as at room temperature. */
  private static final double NEAR_CRITICAL_B = 10;

  /** The AAD in percent that good measurements of a liquid stay below. */
  private static final double USUAL_AAD = 0.1;

  private final Pressure referencePressure;
  private final double reference;

  TaitModel(Pressure referencePressure) {
    super("tait", Variable.DENSITY, List.of(Variable.TEMPERATURE, Variable.PRESSURE), PARAMETERS);
    this.referencePressure = referencePressure;
    this.reference = referencePressure.megapascals();
  }

  Pressure referencePressure() {
    return referencePressure;
  }

  @Override
  protected double value(double[] parameters, double[] inputs) {
    return Tait.density(parameters, reference, inputs[0], inputs[1]);
  }

  @Override
  protected double gradient(double[] k, double[] inputs, double[] gradient) {
    double t = inputs[0];
    double p = inputs[1];
    double b = Tait.b(k, t);
    double log = Math.log((b + p) / (b + reference));
    double ratio = 1 / (1 - k[6] * log);
    double density = Tait.referenceDensity(k, t) * ratio;
    gradient[0] = ratio;
    gradient[3] = density * ratio * k[6] * (reference - p) / ((b + p) * (b + reference));
    for (int power = 1; power < 3; power++) {
      gradient[power] = gradient[power - 1] * t;
      gradient[power + 3] = gradient[power + 2] * t;
    }
    gradient[6] = density * ratio * log;
    return ratio > 0 ? density : Double.NaN;
  }

  @Override
  protected Coordinates coordinates(Observations points) {
    return new TaitCoordinates(new TaitData(points), reference);
  }

  @Override
  protected void check(Observations points) {
    var data = new TaitData(points);
    if (data.isobars == 1) {
      throw new FitException(
          ("%s was measured at one pressure, %s MPa, and the Tait equation describes compression."
                  + " Add points at other pressures, or fit a polynomial in T with the model"
                  + " density-quadratic.")
              .formatted(data.name, Numbers.text(data.pressures.lower())));
    }
    Interval densities = Outline.span(data.densities);
    if (densities.upper() > 4 * densities.lower()) {
      throw new FitException(
          ("The densities of %s run from %s kg/m³, so some are of a gas or in another unit. The"
                  + " Tait equation is for liquids: keep only their rows.")
              .formatted(data.name, densities));
    }
    Optional<Coupling> coupling = Coupling.ofState(points);
    if (coupling.isPresent()) {
      throw new FitException(
          coupling.get().describe(data.name)
              + " Fit density-quadratic, in temperature alone, or add other pressures at these"
              + " temperatures.");
    }
  }

  @Override
  protected List<String> warnings(double[] k, Observations points) {
    var data = new TaitData(points);
    var warnings =
        new ArrayList<>(isPlainlyFinite(k, data) ? List.of() : super.warnings(k, points));
    if (data.isotherms == 1 && k[1] == 0 && k[2] == 0) {
      warnings.add(
          "The data are one isotherm, so a1, a2, b1 and b2 are held at 0, and the fit says nothing"
              + " of other temperatures.");
    } else if (data.isotherms == 2 && k[2] == 0) {
      warnings.add(
          "The data have two isotherms, so a2 and b2 are held at 0, and the expansivity is an"
              + " average between the two. A third would show the curvature.");
    }
    if (data.isobars == 2 && Math.abs(k[6] - TaitStart.USUAL_C) < 1e-12) {
      warnings.add(
          "The data have two pressures, so C is held at the usual "
              + Numbers.text(TaitStart.USUAL_C)
              + ". A third would show the curvature.");
    } else if (isGasAtReference(k, data)) {
      warnings.add(
          ("At the reference pressure, %s MPa, the fitted fluid is as compressible as a gas. Choose"
                  + " one among the data's, %s MPa.")
              .formatted(Numbers.text(reference), data.pressures));
    } else if (k[6] < LEAST_PLAUSIBLE_C || k[6] > MOST_PLAUSIBLE_C) {
      warnings.add(
          ("C is %s, where liquids have 0.08 to 0.14: the pressures span too little, or the"
               + " isotherms bend oddly. Do not extrapolate in pressure; consider fixing C at %s.")
              .formatted(Numbers.text(k[6], 3), Numbers.text(TaitStart.USUAL_C)));
    }
    misfit(k, data).ifPresent(warnings::add);
    return warnings;
  }

  /**
   * Whether the surface stays within ten times the densest point all over the data's range, so that
   * the search for a pole can be spared. While B + p is positive, the volume ratio is monotonic in
   * B and in p, and so is least at one of their extremes.
   */
  private boolean isPlainlyFinite(double[] k, TaitData data) {
    double densest = Outline.span(data.densities).upper();
    Interval b = range(k[3], k[4], k[5], data.temperatures);
    Interval density = range(k[0], k[1], k[2], data.temperatures);
    boolean finite =
        density.lower() > 0 && b.lower() + Math.min(reference, data.pressures.lower()) > 0;
    for (double modulus : new double[] {b.lower(), b.upper()}) {
      for (double p : new double[] {data.pressures.lower(), data.pressures.upper()}) {
        double volumeRatio = 1 - k[6] * Math.log((modulus + p) / (modulus + reference));
        finite &= density.upper() < 10 * densest * volumeRatio;
      }
    }
    return finite;
  }

  /** The values that a + b·t + c·t² takes over a span of t. */
  private static Interval range(double a, double b, double c, Interval span) {
    double turn =
        c == 0 ? span.lower() : Math.max(span.lower(), Math.min(span.upper(), -b / (2 * c)));
    double[] values = {span.lower(), turn, span.upper()};
    Arrays.setAll(values, i -> Polynomial.at(values[i], a, b, c));
    return Outline.span(values);
  }

  private boolean isGasAtReference(double[] k, TaitData data) {
    return Tait.compressibility(k, reference, data.middleTemperature(), reference)
        > GAS_COMPRESSIBILITY;
  }

  /** Why the equation follows the data less closely than it usually does, if so. */
  private Optional<String> misfit(double[] k, TaitData data) {
    double aad = 0;
    for (int i = 0; i < data.densities.length; i++) {
      double calculated = Tait.density(k, reference, data.kelvin[i], data.megapascals[i]);
      aad += 100 * Math.abs(1 - calculated / data.densities[i]) / data.densities.length;
    }
    if (aad < USUAL_AAD) {
      return Optional.empty();
    }
    double hottest = data.temperatures.upper();
    double b = Tait.b(k, hottest);
    String cause =
        k[6] > 0 && b < NEAR_CRITICAL_B
            ? "At %s K the fluid is very compressible (B = %s MPa), as near its critical point."
                    .formatted(Numbers.text(hottest), Numbers.text(b, 2))
                + " Leave out the hottest isotherms, or choose a reference pressure in the middle"
                + " of the data's."
            : "Look in the residuals for outliers or offset isotherms; if the pattern is smooth,"
                + " fit a narrower range.";
    return Optional.of(
        "The AAD is %s %%, where the Tait equation usually gives under %s %%. %s"
            .formatted(Numbers.text(aad, 2), Numbers.text(USUAL_AAD), cause));
  }

  @Override
  public Map<String, String> settings() {
    return Map.of(DensityModels.REFERENCE_PRESSURE, Numbers.exact(reference));
  }

  @Override
  public Optional<String> formula() {
    return Optional.of(
        "B = b0 + b1*T + b2*T^2; (a0 + a1*T + a2*T^2)/(1 - C*ln((B + p)/(B + "
            + Numbers.exact(reference)
            + ")))");
  }
}
