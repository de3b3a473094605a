package dev.viscobook.kernel.internal.cli;

import dev.viscobook.data.Dataset;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows how a file is understood. */
@Command(
    name = "read",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Print a file of measurements as understood, as tidy CSV.")
final class ReadCommand implements Callable<Integer> {
  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write to this .csv, .xlsx, .md or .tex file, in place of standard output.")
  private @Nullable Path out;

  @Mixin private InputOptions input;

  /** For picocli, which sets the fields. */
  ReadCommand() {}

  /** With no options. */
  ReadCommand(Path file) {
    input = new InputOptions(file);
  }

  @Override
  public Integer call() throws IOException {
    input.checkOutput("--out", out, ".csv", ".xlsx", ".md", ".tex");
    Dataset data = input.read();
    if (out != null) {
      data.save(out);
    } else {
      data.writeCsv(System.out);
    }
    return 0;
  }
}
