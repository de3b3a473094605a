package dev.viscobook.literature;

import dev.viscobook.InputException;
import dev.viscobook.compound.Compound;
import dev.viscobook.compound.Correlation;
import dev.viscobook.data.Dataset;
import dev.viscobook.data.Summarized;
import dev.viscobook.data.Summary;
import dev.viscobook.fit.Fit;
import dev.viscobook.fit.Loss;
import dev.viscobook.fit.Prediction;
import dev.viscobook.fit.Residual;
import dev.viscobook.internal.Numbers;
import dev.viscobook.units.Calculated;
import dev.viscobook.units.Temperature;
import dev.viscobook.units.Viscosity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * A lost nomogram, rebuilt from its table of coordinates. A ruler through a temperature and a
 * fluid's point (X, Y) met the scale of viscosity, so that by similar triangles
 *
 * <pre>ln η = a + e·u + (b + c·Y + d·u)/(1 + g·(X − 10))</pre>
 *
 * <p>where u is the height of T on its scale. The constants are fitted to the compound table's
 * viscosities of the listed fluids, with Huber's loss, since some coordinates are misread.
 */
public final class NomogramGrid implements Summarized {
  private static final int TEMPERATURES = 7;
  private static final int FOLDS = 10;
  private static final double ICE = 273.15;

  /** The temperatures that are taken for the lost scales, in K. */
  private static final double COLDEST_LIQUID = ICE - 30;

  private static final double HOTTEST_LIQUID = ICE + 200;
  private static final double HOTTEST_GAS = ICE + 500;

  /** A liquefied gas is followed up to this temperature, or to this share of its critical one. */
  private static final double WARM_ROOM = ICE + 30;

  private static final double NEAR_CRITICAL = 0.9;

  private record Point(String fluid, double x, double y, double kelvin, double centipoise) {}

  private final boolean liquid;
  private final List<Point> points = new ArrayList<>();
  private final Fit fit;
  private final Table errors;

  NomogramGrid(Table coordinates, boolean liquid) {
    this.liquid = liquid;
    for (Row row : coordinates) {
      Compound fluid = Compound.named(row.getString("compound"));
      (liquid ? fluid.liquidViscosity() : fluid.gasViscosity())
          .ifPresent(known -> add(fluid, known, row.getDouble("X"), row.getDouble("Y")));
    }
    fit = calibrated(points);
    errors = leaveEachOut();
  }

  private void add(Compound fluid, Correlation<Viscosity> known, double x, double y) {
    double from = Math.max(known.minimum().kelvin(), liquid ? COLDEST_LIQUID : ICE);
    double to = Math.min(known.maximum().kelvin(), liquid ? HOTTEST_LIQUID : HOTTEST_GAS);
    if (liquid) {
      double liquefied = Math.min(WARM_ROOM, NEAR_CRITICAL * kelvin(fluid.criticalTemperature()));
      from = Math.max(from, kelvin(fluid.meltingPoint()));
      to = Math.min(to, Math.max(kelvin(fluid.boilingPoint()), liquefied));
    }
    for (int i = 0; from < to && i < TEMPERATURES; i++) {
      double t = from + (to - from) * (i + 0.5) / TEMPERATURES;
      points.add(new Point(fluid.name(), x, y, t, known.valueAt(t)));
    }
  }

  private static double kelvin(Optional<Temperature> temperature) {
    return temperature.map(Temperature::kelvin).orElse(0.0);
  }

  private Fit calibrated(List<Point> known) {
    Dataset data =
        Dataset.named("the listed fluids")
            .with("X", known.stream().mapToDouble(Point::x).toArray())
            .with("Y", known.stream().mapToDouble(Point::y).toArray())
            .with("T_K", known.stream().mapToDouble(Point::kelvin).toArray())
            .with("viscosity_mPa_s", known.stream().mapToDouble(Point::centipoise).toArray());
    return new RulerModel(liquid)
        .fitter()
        .withResidual(Residual.LOGARITHMIC)
        .withLoss(Loss.HUBER)
        .fit(data);
  }

  private Table leaveEachOut() {
    List<String> fluids = points.stream().map(Point::fluid).distinct().toList();
    var aad = new double[fluids.size()];
    for (int fold = 0; fold < FOLDS; fold++) {
      int hidden = fold;
      Fit others =
          calibrated(
              points.stream().filter(p -> fluids.indexOf(p.fluid) % FOLDS != hidden).toList());
      for (int i = fold; i < aad.length; i += FOLDS) {
        aad[i] = Numbers.rounded(error(others, fluids.get(i)), 2);
      }
    }
    return Table.create(
            "",
            StringColumn.create("fluid", fluids),
            DoubleColumn.create("AAD when left out (%)", aad))
        .sortDescendingOn("AAD when left out (%)");
  }

  private double error(Fit others, String fluid) {
    return points.stream()
        .filter(p -> p.fluid.equals(fluid))
        .mapToDouble(p -> 100 * Math.abs(others.at(p.x, p.y, p.kelvin).value() / p.centipoise - 1))
        .average()
        .orElseThrow();
  }

  /**
   * What the ruler reads for a fluid's point, with a warning outside the calibration.
   *
   * @throws InputException if the point is so far off the grid that there is no reading
   */
  public Calculated<Viscosity> read(double x, double y, Temperature temperature) {
    Prediction reading = fit.at(x, y, temperature.kelvin());
    return new Calculated<>(reading.viscosity(), reading.warnings());
  }

  /** Each fluid's mean error on a grid that was calibrated without it, the worst first. */
  public Table errors() {
    return errors.copy();
  }

  /** How well the grid reads fluids that were left out, in two sentences. */
  public String verdict() {
    double[] aad = errors.doubleColumn(1).asDoubleArray();
    return "Each of %d fluids was read from a grid calibrated without it. The median error is %s %%, and the mean %s %%."
        .formatted(
            aad.length,
            Numbers.text(StatUtils.percentile(aad, 50), 2),
            Numbers.text(StatUtils.mean(aad), 2));
  }

  @Override
  public Summary summary() {
    return Summary.titled("The rebuilt grid for " + (liquid ? "liquids" : "gases"))
        .withText(verdict());
  }

  @Override
  public String toString() {
    return summary().toString();
  }
}
