package dev.viscobook.density;

import static dev.viscobook.units.Pressure.megapascals;
import static dev.viscobook.units.Temperature.kelvin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.viscobook.InputException;
import dev.viscobook.Reference;
import dev.viscobook.data.Dataset;
import dev.viscobook.density.internal.DensityModels;
import dev.viscobook.fit.Fit;
import dev.viscobook.literature.Literature;
import dev.viscobook.literature.Reyes2017;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TaitModelTest {
  private static final Reyes2017 REYES = Literature.reyes2017();
  private static final double[] KELVIN = {290, 310, 330, 350, 370};
  private static final double[] MEGAPASCALS = {0.1, 10, 20, 40, 60};
  private static final Tait OCTANE = TaitSurface.of("octane").equation();

  /** The expected values are SciPy's. */
  @ParameterizedTest
  @CsvSource({
    "0, 0.577, 0.432",
    "0.1076, 0.658, 0.544",
    "0.3038, 0.300, 0.261",
    "0.5033, 0.283, 0.224",
    "0.7001, 0.146, 0.119",
    "0.8846, 0.245, 0.207",
    "1, 0.229, 0.199"
  })
  void matchesIndependentSigmaOfReyesSeries(double x1, double ofPrinted, double ofRefit) {
    assertThat(sigma(REYES.printedTait(REYES.series(x1)))).isCloseTo(ofPrinted, within(5e-4));
    assertThat(sigma(Tait.model(megapascals(10)).fit(REYES.series(x1))))
        .isCloseTo(ofRefit, within(5e-4));
  }

  /** B = 60 + b2·(T − 290)(T − 370) is least at 330 K, between the only two isotherms. */
  @ParameterizedTest
  @CsvSource({"0, false", "0.03, false", "0.04, true"})
  void aGapBetweenTheIsothermsIsFound(double b2, boolean found) {
    Dataset data =
        Grids.of(new double[] {290, 370}, new double[] {10, 20, 40, 60}, (t, p) -> 800 + p / 2);
    Fit fit = Tait.model().evaluate(data, 800, 0, 0, 60 + b2 * 290 * 370, -660 * b2, b2, 0.09);
    assertThat(fit.warnings().stream().anyMatch(w -> w.contains("a pole or a gap")))
        .isEqualTo(found);
  }

  private static double sigma(Fit fit) {
    return fit.statistics().standardDeviation().orElseThrow();
  }

  @Test
  void fitsAll589SurfacesUnaidedAndExplainsThePoorOnes() {
    List<Dataset> surfaces =
        Dataset.of(Reference.table("measured/density-589-surfaces.csv"))
            .seriesBy("doi", "dataset_no");
    List<Fit> fits = surfaces.stream().map(Tait.model()::fit).toList();
    double[] aad = fits.stream().mapToDouble(fit -> fit.statistics().aad()).toArray();

    assertThat(fits).hasSize(589);
    assertThat(StatUtils.percentile(aad, 50)).isLessThanOrEqualTo(0.012);
    assertThat(Arrays.stream(aad).filter(value -> value < 0.1).count()).isGreaterThanOrEqualTo(540);
    assertThat(fits)
        .filteredOn(fit -> fit.statistics().aad() >= 0.1)
        .allSatisfy(fit -> assertThat(fit.warnings()).anyMatch(w -> w.startsWith("The AAD is")));
  }

  @Property(tries = 40, seed = "1")
  void recoversTheEquationThatMadeTheData(
      @ForAll @DoubleRange(min = 800, max = 1800) double a0,
      @ForAll @DoubleRange(min = 370, max = 700) double b0,
      @ForAll @DoubleRange(min = 0.07, max = 0.14) double c,
      @ForAll @DoubleRange(min = 0.1, max = 50) double reference) {
    double[] truth = {a0, -0.5, -4e-4, b0, -1.35, 1.3e-3, c};
    Tait equation = Tait.of(megapascals(reference), truth);
    Fit fit =
        Tait.model(megapascals(reference))
            .fit(
                Grids.of(
                    KELVIN,
                    MEGAPASCALS,
                    (t0, p0) -> equation.at(kelvin(t0), megapascals(p0)).value()));

    for (int j = 0; j < truth.length; j++) {
      assertThat(fit.coefficients()[j]).isCloseTo(truth[j], withinPercentage(1e-3));
    }
  }

  @Test
  void asksForAHigherReferencePressureWhereTheFluidIsAGasAtTheUsualOne() {
    Tait dense = Tait.of(megapascals(100), 780, -0.6, 0, 10, -0.07, 0, 0.09);
    Dataset data =
        Grids.of(
            new double[] {340, 360, 380, 400},
            new double[] {40, 60, 100, 150, 200},
            (t0, p0) -> dense.at(kelvin(t0), megapascals(p0)).value());

    assertThat(Tait.model().fit(data).warnings()).anyMatch(w -> w.contains("as a gas"));
    assertThat(Tait.model(megapascals(100)).fit(data).statistics().aad()).isLessThan(1e-6);
  }

  @Test
  void gradientAgreesWithFiniteDifferences() {
    double[] k = REYES.printedTait(REYES.series(1)).coefficients();
    var model = new TaitModel(megapascals(10));
    double[] state = {350, 55};
    var gradient = new double[7];
    model.gradient(k, state, gradient);

    for (int j = 0; j < 7; j++) {
      double[] above = k.clone();
      double[] below = k.clone();
      above[j] *= 1 + 1e-6;
      below[j] *= 1 - 1e-6;
      double slope = (model.value(above, state) - model.value(below, state)) / (2e-6 * k[j]);
      assertThat(gradient[j]).isCloseTo(slope, withinPercentage(1e-4));
    }
  }

  @Test
  void holdsWhatOneIsothermCannotDetermine() {
    Fit fit = Tait.model().fit(REYES.series(1).isotherm(kelvin(313.73)));

    assertThat(fit.statistics().aad()).isLessThan(0.01);
    assertThat(fit.warnings()).anyMatch(w -> w.contains("one isotherm"));
    assertThatThrownBy(() -> TaitSurface.of(fit).thermalExpansivity(kelvin(313.73), megapascals(5)))
        .hasMessageContaining("other temperatures");
  }

  @Test
  void holdsWhatTwoIsothermsOrTwoPressuresCannotDetermine() {
    Dataset twoIsotherms =
        Grids.of(
            new double[] {300, 340},
            MEGAPASCALS,
            (t0, p0) -> OCTANE.at(kelvin(t0), megapascals(p0)).value());
    Dataset twoPressures =
        Grids.of(
            KELVIN,
            new double[] {0.1, 30},
            (t0, p0) -> OCTANE.at(kelvin(t0), megapascals(p0)).value());

    assertThat(Tait.model().fit(twoIsotherms).warnings())
        .anyMatch(w -> w.contains("two isotherms"));
    assertThat(Tait.model().fit(twoPressures).warnings())
        .anyMatch(w -> w.contains("two pressures"));
  }

  @Test
  void refusesDataThatShowNoCompression() {
    Dataset isobar = Grids.of(KELVIN, new double[] {0.1, 0.101}, (t, p) -> 1000 - t);
    Dataset falling = Grids.of(KELVIN, MEGAPASCALS, (t, p) -> 1000 - t - p);
    Dataset withGas = Grids.of(KELVIN, MEGAPASCALS, (t, p) -> p < 1 ? 3 : 1000 - t + p);

    assertThatThrownBy(() -> Tait.model().fit(isobar)).hasMessageContaining("one pressure");
    assertThatThrownBy(() -> Tait.model().fit(falling)).hasMessageContaining("does not rise");
    assertThatThrownBy(() -> Tait.model().fit(withGas)).hasMessageContaining("gas");
  }

  @Test
  void savedFitKeepsItsReferencePressure(@TempDir Path folder) {
    Fit fit = Tait.model(megapascals(10)).fit(REYES.series(1));
    fit.save(folder.resolve("octane.json"));
    Fit loaded = Fit.load(folder.resolve("octane.json"));

    assertThat(Tait.of(loaded).referencePressure()).isEqualTo(megapascals(10));
    assertThat(loaded.calculated()).containsExactly(fit.calculated(), within(1e-9));
    assertThat(loaded.toExcel()).contains("LN(");
  }

  @Test
  void refusesAReferencePressureThatIsNoNumber() {
    var factory = new DensityModels().offers().get(0).factory();

    assertThatThrownBy(() -> factory.apply(REYES.series(1), Map.of("reference-pressure", "ten")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("number of MPa");
  }
}
