package dev.viscobook.fit.internal.optimiser;

import dev.viscobook.InputException;
import dev.viscobook.fit.Model;
import dev.viscobook.fit.Residual;
import dev.viscobook.fit.internal.SortedPoints;
import dev.viscobook.fit.internal.Wording;
import dev.viscobook.internal.Numbers;
import java.util.Arrays;

/** The scaled distances between a model and each measured point. */
public final class Residuals {
  /** The share of a value that a few operations lose to rounding. */
  private static final double ROUNDING = 1e-15;

  /** Residuals within this many times their rounding are no scatter. */
  private static final double NOISE_MARGIN = 100;

  private final SortedPoints points;
  private final Residual kind;

  /** Each point's stated uncertainty over its natural scale; all 1 when unweighted. */
  private final double[] spread;

  private final double[] scales;

  private Residuals(SortedPoints points, Residual kind, double[] spread) {
    this.points = points;
    this.kind = kind;
    this.spread = spread;
    scales = new double[spread.length];
    for (int i = 0; i < scales.length; i++) {
      scales[i] = spread[i] * naturalScale(points.measured(i));
    }
  }

  public static Residuals of(Model model, SortedPoints points, FitOptions options) {
    Residual kind = options.residual();
    for (int i = 0; kind != Residual.ABSOLUTE && i < points.size(); i++) {
      double measured = points.measured(i);
      if (measured == 0 || (kind == Residual.LOGARITHMIC && measured < 0)) {
        throw new InputException(
            place(points, i)
                + " has "
                + model.response().column()
                + " = "
                + Numbers.text(measured)
                + ", which has no "
                + Wording.words(kind)
                + " residual. Use absolute residuals.");
      }
    }
    var spread = new double[points.size()];
    Arrays.fill(spread, 1);
    var residuals = new Residuals(points, kind, spread);
    if (!options.weighted()) {
      return residuals;
    }
    double[] stated = uncertainties(points, model.response().uncertaintyColumn());
    Arrays.setAll(stated, i -> stated[i] / residuals.naturalScale(points.measured(i)));
    return new Residuals(points, kind, stated);
  }

  private static double[] uncertainties(SortedPoints points, String column) {
    if (!points.data().has(column)) {
      throw new InputException(
          "Weights need the column "
              + column
              + ", which "
              + points.data().name()
              + " lacks. Add it, or fit without weights.");
    }
    double[] stated = points.column(column);
    for (int i = 0; i < stated.length; i++) {
      if (!(stated[i] > 0 && Double.isFinite(stated[i]))) {
        throw new InputException(
            place(points, i)
                + " has no uncertainty above 0 in "
                + column
                + ". Fill it in, or fit without weights.");
      }
    }
    return stated;
  }

  private static String place(SortedPoints points, int point) {
    return "Row " + (points.sourceRow(point) + 1) + " of " + points.data().name();
  }

  public SortedPoints points() {
    return points;
  }

  public int size() {
    return spread.length;
  }

  public double naturalScale(double value) {
    return kind == Residual.ABSOLUTE ? 1 : Math.abs(value);
  }

  /** The size, in the data's unit, of a residual of 1 at a point. */
  public double scale(int point) {
    return scales[point];
  }

  /** The root mean square of the weighting divisors, which a new point is taken to share. */
  public double typicalSpread() {
    return Math.sqrt(Arrays.stream(spread).map(s -> s * s).sum() / spread.length);
  }

  /** The residual that rounding alone leaves, summed in quadrature. */
  double roundingFloor() {
    double sum = 0;
    for (int i = 0; i < size(); i++) {
      double rounding = ROUNDING * points.measured(i) / scale(i);
      sum += rounding * rounding;
    }
    return Math.sqrt(sum);
  }

  /** The length of residuals below which a model passes through every point. */
  public double noiseFloor() {
    return NOISE_MARGIN * roundingFloor();
  }

  public double value(int point, double calculated) {
    double measured = points.measured(point);
    return kind == Residual.LOGARITHMIC
        ? Math.log(calculated / measured) / spread[point]
        : (calculated - measured) / scale(point);
  }

  /** The derivative of {@link #value} by the calculated value. */
  double slope(int point, double calculated) {
    return 1 / (kind == Residual.LOGARITHMIC ? calculated * spread[point] : scale(point));
  }

  /** The measurement that would leave this residual. */
  public double measurement(int point, double calculated, double residual) {
    double distance = residual * spread[point];
    return switch (kind) {
      case ABSOLUTE -> calculated - distance;
      case RELATIVE -> calculated / (1 + Math.signum(calculated) * distance);
      case LOGARITHMIC -> calculated * Math.exp(-distance);
    };
  }

  /** The calculated value that would leave this residual. */
  public double calculation(int point, double residual) {
    double measured = points.measured(point);
    return kind == Residual.LOGARITHMIC
        ? measured * Math.exp(residual * spread[point])
        : measured + residual * scale(point);
  }

  public Residuals withMeasured(double[] values) {
    return new Residuals(points.withMeasured(values), kind, spread);
  }
}
