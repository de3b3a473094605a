package dev.viscobook.kernel.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.viscobook.fit.Fit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitCommandTest {
  @TempDir Path folder;

  /** η = 0.02·exp(1200/T), with a scatter of 0.1 %. */
  private static String andrade(String prefix) {
    return IntStream.range(0, 9)
        .mapToObj(
            i ->
                prefix
                    + (280 + 10 * i)
                    + ","
                    + 0.02 * Math.exp(1200.0 / (280 + 10 * i)) * (i % 2 == 0 ? 1.001 : 0.999)
                    + "\n")
        .collect(Collectors.joining());
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("lab.csv"), text);
  }

  private Path oil() throws IOException {
    return file("fluid,T/K,η/cP\n" + andrade("oil,"));
  }

  private static List<JsonObject> fits(Ran ran) {
    JsonArray fits = JsonParser.parseString(ran.out()).getAsJsonObject().getAsJsonArray("fits");
    return fits.asList().stream().map(fit -> fit.getAsJsonObject()).toList();
  }

  private static JsonObject parameter(Ran ran, String name) {
    return fits(ran).get(0).getAsJsonObject("parameters").getAsJsonObject(name);
  }

  @ParameterizedTest
  @CsvSource({"'300,0.1,9', true", "'300,0.1,5.5', false", "'300,0.2,9', false"})
  void doubtsASeriesOnlyIfItDisagreesAtOneState(String last, boolean doubted) throws IOException {
    String rows =
        IntStream.range(0, 200)
            .mapToObj(i -> (300 + i / 2) + "," + (i % 2 == 0 ? "0.1" : "0.15") + ",5\n")
            .collect(Collectors.joining());
    Ran ran = Ran.command("fit", file("T/K,p/MPa,η/cP\n" + rows + last), "--model", "andrade");
    assertThat(ran.err().contains("has both 5 and 9 mPa·s at 300 K and 0.1 MPa"))
        .isEqualTo(doubted);
    assertThat(ran.err().contains("several samples")).isEqualTo(doubted);
  }

  @Test
  void printsTheDocumentedJson() throws IOException {
    Ran ran = Ran.command("fit", oil(), "--model", "andrade", "--json");
    assertThat(ran.status()).isZero();
    JsonObject fit = fits(ran).get(0);
    assertThat(fit.keySet())
        .containsExactly("series", "model", "n", "parameters", "statistics", "warnings");
    assertThat(fit.getAsJsonObject("statistics").keySet())
        .containsExactly("aad", "bias", "maxDeviation", "rms", "standardDeviation");
    assertThat(fit.getAsJsonObject("statistics").get("aad").getAsDouble())
        .isCloseTo(0.1, within(0.01));
    assertThat(parameter(ran, "B").keySet()).containsExactly("value", "standardError", "unit");
    assertThat(parameter(ran, "B").get("value").getAsDouble()).isCloseTo(1200, within(2.0));
  }

  @Test
  void listsNoSettingThatOnlyASavedFitHolds() {
    assertThat(Ran.command("fit", "--list-models").out())
        .contains("molar-mass1", "slope-order")
        .doesNotContain("viscosity1", "blend-states", "core-volume", "constants1");
  }

  @Test
  void autoKeepsItsRemarksOffStandardOutput() throws IOException {
    Ran ran = Ran.command("fit", oil(), "--model", "auto");
    assertThat(ran.out()).contains("rank").doesNotContain("not ranked");
    assertThat(ran.err()).contains("vft-tait is not ranked");
  }

  @Test
  void autoFitsOneIsothermOfAnUnknownLiquid() throws IOException {
    Path file = file("p/MPa,η/cP\n0.1,30.1\n20,44.5\n40,66.9\n60,99.2\n80,148.8\n100,221\n");
    Ran ran = Ran.command("fit", file, "-T", "40C", "--model", "auto", "--json");
    assertThat(parameter(ran, "alpha").get("value").getAsDouble())
        .isCloseTo(0.02, withinPercentage(2));
    assertThat(Ran.command("fit", oil(), "--model", "auto").err()).doesNotContain("barus");
  }

  @Test
  void autoFitsDensitiesAtOneAtmosphere() throws IOException {
    // ρ = 806 − 0.8·t − 0.001·t², with t counted from 25 °C.
    Path file = file("T (°C),ρ (kg/m3)\n5,821.6\n15,813.9\n35,797.9\n45,789.6\n65,772.4\n");
    Ran ran = Ran.command("fit", file, "--model", "auto", "--json");
    assertThat(parameter(ran, "a0").get("value").getAsDouble()).isCloseTo(806, within(1e-6));
    assertThat(parameter(ran, "a2").get("value").getAsDouble()).isCloseTo(-1e-3, within(1e-9));
  }

  @Test
  void parametersThatAModelHoldsCostNoDegreeOfFreedom() throws IOException {
    // Reyes 2017, Table 3.1; the expected figures are SciPy's for the three-parameter isotherm.
    Path file =
        file(
            """
            T = 293.11 K
            p/MPa,0.41,2.66,5.2,10.28,20.18,29.93,40,49.74,60.17,69.54
            ρ (kg/m3),900.83,902.83,905.05,909.34,917.22,924.42,931.36,937.66,944.04,949.46
            """);
    Ran ran = Ran.command("fit", file, "--model", "tait", "--json");
    assertThat(
            fits(ran).get(0).getAsJsonObject("statistics").get("standardDeviation").getAsDouble())
        .isCloseTo(0.0054779, withinPercentage(0.1));
    assertThat(parameter(ran, "b0").get("standardError").getAsDouble())
        .isCloseTo(0.16414, withinPercentage(0.1));
    assertThat(ran.err()).contains("held at 0").doesNotContain("cannot determine");
  }

  @Test
  void samplesThatAreMixedUpInOneSeriesArePointedOut() throws IOException {
    Path file = file("batch,T/K,η/cP\n" + andrade("a,") + "b,300,2\nb,310,1.8\nb,320,1.7\n");
    assertThat(Ran.command("fit", file, "--model", "andrade").err()).contains("--by COLUMN");
    assertThat(Ran.command("fit", file, "--model", "andrade", "--by", "batch").err())
        .doesNotContain("--by COLUMN");
  }

  @Test
  void isobarsArePartedByThePressuresSymbol() throws IOException {
    Path file = file("p (bar),T/K,η/cP\n" + andrade("1,") + andrade("500,"));
    assertThat(fits(Ran.command("fit", file, "--model", "andrade", "--by", "p", "--json")))
        .hasSize(2);
  }

  @Test
  void anEquationOfStateIsExportedAndSaved() throws IOException {
    Path file = file("fluid,T/K,η/cP\n" + andrade("1-butanol,"));
    Path saved = folder.resolve("fit.json");
    Path python = folder.resolve("fit.py");
    Ran ran =
        Ran.command(
            "fit", file, "--model", "eyring-helmholtz", "--export", python, "--save", saved);
    assertThat(ran.status()).isZero();
    assertThat(Files.readString(python)).isEqualTo(Fit.load(saved).toPython());
  }

  @Test
  void aSeriesThatFailsDoesNotStopTheOthers() throws IOException {
    Ran ran =
        Ran.command(
            "fit",
            file("fluid,T/K,η/cP\ntar,300,9\n" + andrade("oil,")),
            "--model",
            "andrade",
            "--json");
    assertThat(ran.status()).isEqualTo(1);
    assertThat(fits(ran)).extracting(fit -> fit.get("series").getAsString()).containsExactly("oil");
    assertThat(ran.err()).contains("Cannot fit tar");
  }

  @Test
  void splitsByAColumnAndSavesEachFit() throws IOException {
    Path file = file("fluid,Run,T/K,η/cP\n" + andrade("../oil,a,") + andrade("../oil,b,"));
    Ran ran =
        Ran.command(
            "fit",
            file,
            "--model",
            "andrade",
            "--by",
            "run",
            "--save",
            folder.resolve("f.json"),
            "--export",
            folder.resolve("f.txt"),
            "--table",
            folder.resolve("all.csv"));
    assertThat(ran.status()).as(ran.err()).isZero();
    assertThat(Fit.load(folder.resolve("f-oil-run-b.json")).parameter("B").value())
        .isCloseTo(1200, within(2.0));
    assertThat(Files.readString(folder.resolve("f-oil-run-a.txt")))
        .startsWith("=")
        .contains("EXP(");
    assertThat(Files.readAllLines(folder.resolve("all.csv"))).hasSize(3);
  }

  @Test
  void obeysConstraints() throws IOException {
    JsonObject fixed =
        parameter(
            Ran.command(
                "fit", oil(), "--model", "vft", "--json", "--fix", "C=0", "--bootstrap", "50"),
            "C");
    assertThat(fixed.get("value").getAsDouble()).isZero();
    Ran bounded = Ran.command("fit", oil(), "--model", "andrade", "--json", "--bound", "B=:1100");
    assertThat(parameter(bounded, "B").get("value").getAsDouble()).isCloseTo(1100, within(1e-6));
  }

  @Test
  void aRobustLossOrAWeightSetsAnOutlierAside() throws IOException {
    Path file = file("u(η) (%),T/K,η/cP\n" + andrade("0.1,") + "1000,370,1\n");
    assertThat(
            parameter(Ran.command("fit", file, "--model", "andrade", "--json"), "B")
                .get("value")
                .getAsDouble())
        .isLessThan(1180);
    for (String option : List.of("--weights", "--loss=least-absolute")) {
      Ran ran =
          Ran.command(
              "fit", file, "--model", "andrade", "--json", "--residual", "logarithmic", option);
      assertThat(parameter(ran, "B").get("value").getAsDouble()).isCloseTo(1200, within(5.0));
    }
  }

  @Test
  void aSeedFixesTheBootstrap() throws IOException {
    Path file = oil();
    Function<String, String> seeded =
        seed ->
            Ran.command(
                    "fit",
                    file,
                    "--model",
                    "andrade",
                    "--json",
                    "--bootstrap",
                    "50",
                    "--seed",
                    seed)
                .out();
    assertThat(seeded.apply("7"))
        .contains("bootstrapLower")
        .isEqualTo(seeded.apply("7"))
        .isNotEqualTo(seeded.apply("8"));
  }

  private Path grid(String headings, double[] second, DoubleBinaryOperator viscosity)
      throws IOException {
    var text = new StringBuilder(headings + "\n");
    for (int t = 290; t < 350; t += 20) {
      for (double value : second) {
        text.append(t + "," + value + "," + viscosity.applyAsDouble(t, value) + "\n");
      }
    }
    return file(text.toString());
  }

  @Test
  void autoFindsTheLawBehindTheData() throws IOException {
    String rows =
        IntStream.range(0, 9)
            .mapToObj(i -> (280 + 10 * i) + "," + 0.05 * Math.exp(700.0 / (100 + 10 * i)))
            .collect(Collectors.joining("\n"));
    Ran ran = Ran.command("fit", file("T/K,η/cP\n" + rows), "--model", "auto", "--json");
    assertThat(fits(ran).get(0).get("model").getAsString()).isEqualTo("vft");
  }

  @Test
  void fitsAWholeBinary() throws IOException {
    Path file =
        grid(
            "T/K,x1,η/cP",
            new double[] {0, 0.2, 0.4, 0.6, 0.8, 1},
            (t, x) -> 0.02 * Math.exp((1000 * x + 1500 * (1 - x)) / t - 0.7 * x * (1 - x)));
    Ran ran =
        Ran.command("fit", file, "--model", "grunberg-nissan", "--components", "a+b", "--json");
    assertThat(fits(ran))
        .extracting(fit -> fit.get("series").getAsString())
        .containsExactly("a + b");
    assertThat(parameter(ran, "d12").get("value").getAsDouble()).isCloseTo(-0.7, within(1e-3));
    Ran auto = Ran.command("fit", file, "--model", "auto", "--json");
    assertThat(fits(auto)).hasSize(1);
  }

  @Test
  void writesAPageThatNeedsNothingElse() throws IOException {
    Path page = folder.resolve("out.html");
    Ran ran =
        Ran.command(
            "fit",
            file("fluid,T/K,η/cP\n<i>tar,300,9\n" + andrade("<b>oil,")),
            "--model",
            "andrade",
            "--report",
            page);
    assertThat(ran.status()).isEqualTo(1);
    assertThat(Files.readString(page))
        .contains(
            "&lt;b&gt;oil",
            "Cannot fit &lt;i&gt;tar",
            "data:image/png",
            "prediction band",
            "one atmosphere")
        .doesNotContain("<b>oil", "<i>tar", "src=\"http", folder.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--model vtf | vft-tait",
        "--model tait | no density",
        "--model vft --loss soft | huber",
        "--model vft --fix Q=1 | Q",
        "--model vft --fix C=low | number",
        "--model vft --by day | day",
        "--model vft --set colour=red | colour",
        "--model auto --fix C=0 | Name the model",
        "--model vft --report out.pdf | .html",
        "--model vft --series tar | oil",
        "--json | --model",
        "--model vft --weights | u_viscosity"
      })
  void refusesBadUsage(String options, String hint) throws IOException {
    Ran ran =
        Ran.command(
            "fit", Stream.concat(Stream.of(oil()), Stream.of(options.split(" ", -1))).toArray());
    assertThat(ran.status()).as(ran.err()).isEqualTo(2);
    assertThat(ran.err()).contains(hint);
  }
}
