package dev.viscobook.kernel.internal.cli;

import dev.viscobook.kernel.internal.jupyter.Kernel;
import dev.viscobook.kernel.internal.jupyter.KernelClient;
import dev.viscobook.literature.Literature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Does a little of everything, so that Java can note which classes to keep ready. */
@Command(name = "rehearse", hidden = true)
final class RehearseCommand implements Callable<Integer> {
  private static final List<String> CELLS =
      List.of(
          "var data = Literature.zambrano2017().series(\"1-butanol\"); data",
          "record Point(double x) {} double twice(double x) { return 2 * x; }",
          "for (int i : List.of(1)) System.out.println(\"\" + Stream.of(i).map(n -> n +"
              + " 1).toList());",
          "var fit = VftTait.model().fit(data); display(fit.at(celsius(40), bar(9))); fit",
          "Charts.isotherms(fit)",
          "Blend.byVolume(\"octane\", 0.8, \"ethanol\", 0.2).at(celsius(25), bar(1))",
          "misspelt + 1");

  private static final String STATES =
      """
      component1,component2,x1,T_K,p_MPa
      toluene,1-butanol,0.4,320,60
      ethanol,water,0.2,300,0.1
      methane,ethane,0.9,300,1
      smiles:CCCCC(C)C(=O)OCC(C)CC,,,313.15,0.1
      """;

  @Parameters(paramLabel = "DIR", description = "An empty folder to work in.")
  private Path folder = Path.of("");

  @Override
  public Integer call() throws IOException, GeneralSecurityException {
    rehearseCommands();
    Path connection = folder.resolve("connection.json");
    try (var client = new KernelClient(connection)) {
      var kernel = CompletableFuture.runAsync(() -> Kernel.serve(connection));
      client.published(client.send("shell", "kernel_info_request"));
      for (String cell : CELLS) {
        client.published(client.send("shell", "execute_request", "code", cell));
      }
      for (String type : List.of("complete_request", "inspect_request")) {
        client.published(client.send("shell", type, "code", "fit.at", "cursor_pos", 6));
      }
      client.send("control", "shutdown_request");
      kernel.join();
    }
    return 0;
  }

  private void rehearseCommands() throws IOException {
    Path viscosities = folder.resolve("viscosities.csv");
    Literature.zambrano2017().series("1-butanol").save(viscosities);
    run("fit", viscosities, "--model", "vft-tait");
    run("fit", viscosities, "--model", "auto", "--json");

    Path densities = Files.writeString(folder.resolve("densities.csv"), densities());
    run("read", densities);
    run("read", densities, "--decimal", "point");
    run("fit", densities, "--model", "tait", "--by", "run");
    run("fit", densities, "--model", "tait", "--by", "run", "--json");

    run("estimate", "octane=0.5", "ethanol=0.5", "-T", "40C");
    run("estimate", "toluene=0.3", "1-butanol", "-T", "300K", "-p", "50MPa", "--json");
    run("estimate", "diesel=0.8", "ethanol", "--basis", "volume", "-T", "0C:40C:20");
    run("estimate", "--states", Files.writeString(folder.resolve("states.csv"), STATES));
    run("blend", "diesel", "rapeseed oil", "--target", "4.5cSt", "-T", "40C");
  }

  /** Two runs of a made-up liquid, with an outlier. So many labels take a wider kind of column. */
  private static String densities() {
    var text = new StringBuilder("component,T_K,p_MPa,density_kg_m3,label,run\n");
    for (int row = 0; row < 300; row++) {
      int kelvin = 290 + 10 * (row % 5);
      int megapascals = 1 + row / 5;
      double density = (1100 - kelvin) / (1 - 0.09 * Math.log1p(megapascals / 90.0));
      text.append(
          String.format(
              Locale.ROOT,
              "sample,%d,%d,%.2f,point %d,%d\n",
              kelvin,
              megapascals,
              density + (row == 77 ? 1 : 0),
              row,
              row % 2));
    }
    return text.toString();
  }

  /** A command that failed would leave most of its classes out, and nobody would know. */
  private static void run(Object... words) {
    String[] arguments = Stream.of(words).map(Object::toString).toArray(String[]::new);
    if (Commands.execute(arguments) != 0) {
      throw new IllegalStateException("The rehearsal of " + List.of(arguments) + " failed.");
    }
  }
}
