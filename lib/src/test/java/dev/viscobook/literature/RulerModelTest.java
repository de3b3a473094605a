package dev.viscobook.literature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.viscobook.fit.internal.optimiser.FiniteDifferences;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RulerModelTest {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void itsDerivativesAreThoseOfFiniteDifferences(boolean liquid) {
    var model = new RulerModel(liquid);
    double[] k = Arrays.copyOf(new double[] {1, -3, 0.1, -1, -2, 0.02, -0.7}, liquid ? 7 : 6);
    double[] point = {14, 20, 350};
    var analytic = new double[k.length];
    var differenced = new double[k.length];
    model.gradient(k, point, analytic);
    FiniteDifferences.gradient(model.bareEquation(), k, point, differenced);
    assertThat(analytic).containsExactly(differenced, within(1e-7));
  }
}
