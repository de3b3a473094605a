package dev.viscobook.kernel.internal.cli;

import dev.viscobook.InputException;
import dev.viscobook.data.Tables;
import dev.viscobook.fit.Comparison;
import dev.viscobook.fit.internal.ModelCatalog;
import dev.viscobook.fit.internal.ModelProvider.Offer;
import dev.viscobook.fit.internal.ModelProvider.Scope;
import dev.viscobook.kernel.internal.fitting.FitFiles;
import dev.viscobook.kernel.internal.fitting.FitJson;
import dev.viscobook.kernel.internal.fitting.FitPlan;
import dev.viscobook.kernel.internal.fitting.FitReport;
import dev.viscobook.kernel.internal.fitting.FitRun;
import dev.viscobook.kernel.internal.fitting.Fitted;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Fits a model to each series of a file. */
@Command(
    name = "fit",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Fit a model to each series in a file of measurements.")
final class FitCommand implements Callable<Integer> {
  @Mixin private FitMethod method;

  @Option(names = "--list-models", help = true, description = "List the models and their settings.")
  private boolean listModels;

  @Option(
      names = "--by",
      paramLabel = "COLUMN",
      description = "Split the series further wherever this column differs.")
  private List<String> by = new ArrayList<>();

  @Option(names = "--series", paramLabel = "NAME", description = "Fit this series alone.")
  private String series = "";

  @Option(
      names = "--bootstrap",
      paramLabel = "REPLICATES",
      description = "Add 95%% intervals from this many refits.")
  private @Nullable Integer replicates;

  @Option(names = "--seed", paramLabel = "NUMBER", description = "The bootstrap's; 1 by default.")
  private long seed = 1;

  @Option(names = "--json", description = "Print JSON in place of text.")
  private boolean json;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write one self-contained page, with charts and bands.")
  private @Nullable Path report;

  @Option(
      names = "--table",
      paramLabel = "FILE",
      description = "Write a row for each fit, as .csv, .md or .tex.")
  private @Nullable Path table;

  @Option(names = "--save", paramLabel = "FILE.json", description = "Save each fit, for Fit.load.")
  private @Nullable Path save;

  @Option(
      names = "--export",
      paramLabel = "FILE",
      description =
          "Write each equation: .py for Python, .tex for LaTeX, .txt for an Excel formula.")
  private List<Path> exports = new ArrayList<>();

  @Mixin
  @SuppressWarnings("unused") // It sets the units as it is parsed.
  private UnitsOption units;

  @Mixin private InputOptions input;

  @Override
  public Integer call() throws IOException {
    if (listModels) {
      ModelCatalog.offers().forEach(FitCommand::describe);
      return 0;
    }
    FitPlan plan = method.plan();
    checkOutputs();
    FitRun run = plan.run(input.read(), by, series);
    if (replicates != null) {
      run = run.withBootstrap(replicates, seed);
    }
    print(run);
    if (run.fits().isEmpty()) {
      return run.failures().stream().allMatch(FitRun.FitFailure::badInput) ? 2 : 1;
    }
    write(run);
    return run.failures().isEmpty() ? 0 : 1;
  }

  private static void describe(Offer offer) {
    System.out.println(offer.name() + (offer.scope() == Scope.SYSTEM ? " (a whole binary)" : ""));
    System.out.println("    " + offer.description());
    if (!offer.userSettings().isEmpty()) {
      System.out.println("    --set " + String.join(", ", offer.userSettings()));
    }
  }

  private void checkOutputs() throws IOException {
    input.checkOutput("--report", report, ".html", ".htm");
    input.checkOutput("--table", table, ".csv", ".md", ".tex");
    input.checkOutput("--save", save, ".json");
    for (Path export : exports) {
      input.checkOutput("--export", export, ".py", ".tex", ".txt");
      if (export.equals(table)) {
        throw new InputException("--table and --export both name " + export + ". Rename one.");
      }
    }
  }

  private void print(FitRun run) {
    run.notes().forEach(note -> System.err.println("Note: " + note));
    if (json) {
      System.out.writeBytes(FitJson.of(run.fits()).getBytes(StandardCharsets.UTF_8));
      System.out.println();
    }
    List<String> texts = json ? List.of() : run.fits().parallelStream().map(Fitted::text).toList();
    for (int i = 0; i < run.fits().size(); i++) {
      Fitted fitted = run.fits().get(i);
      if (!json) {
        System.out.println(texts.get(i));
      }
      System.err.print(doubts(fitted));
    }
    run.failures().forEach(failure -> System.err.println(failure.message()));
  }

  private static String doubts(Fitted fitted) {
    var lines = new StringBuilder();
    for (String note : fitted.comparison().map(Comparison::warnings).orElse(List.of())) {
      lines.append("Note: ").append(note).append(System.lineSeparator());
    }
    for (String warning : fitted.warnings()) {
      lines.append("Warning, " + fitted.series() + ": " + warning).append(System.lineSeparator());
    }
    return lines.toString();
  }

  private void write(FitRun run) throws IOException {
    if (table != null) {
      Tables.save(FitFiles.table(run.fits()), table);
    }
    if (report != null) {
      FitReport.of(run).write(report);
    }
    for (Path named : Stream.concat(Stream.ofNullable(save), exports.stream()).toList()) {
      List<Path> files = FitFiles.names(named, run.fits());
      for (int i = 0; i < files.size(); i++) {
        input.checkOutput("Writing", files.get(i), "");
        FitFiles.write(run.fits().get(i).fit(), files.get(i));
        System.err.println("Wrote " + files.get(i));
      }
    }
  }
}
