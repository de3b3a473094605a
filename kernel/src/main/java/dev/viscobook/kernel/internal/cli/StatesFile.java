package dev.viscobook.kernel.internal.cli;

import dev.viscobook.InputException;
import dev.viscobook.data.Dataset;
import dev.viscobook.data.internal.CsvWriter;
import dev.viscobook.estimate.internal.table.StateRows;
import dev.viscobook.internal.Csv;
import dev.viscobook.internal.Progress;
import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * Estimates a file of states, and prints it as CSV. A tidy CSV is streamed as text, so that its
 * cells come out as they went in, one bad cell spoils only its row, and its length takes no memory.
 * Any other file goes through the reader of measurements.
 */
final class StatesFile {
  private static final int METHOD = StateRows.ADDED.indexOf(StateRows.METHOD);
  private static final int WARNINGS = StateRows.ADDED.indexOf(StateRows.WARNINGS);

  private final Path name;
  private final Function<List<String>, StateRows> estimator;
  private final PrintWriter out;
  private final PrintWriter err;
  private final StringBuilder unprinted = new StringBuilder();
  private long rows;
  private long doubted;
  private long refused;

  /** The estimator is made from the file's header. */
  StatesFile(
      Path name, Function<List<String>, StateRows> estimator, PrintWriter out, PrintWriter err) {
    this.name = name;
    this.estimator = estimator;
    this.out = out;
    this.err = err;
  }

  void estimate() {
    try {
      if (Files.isRegularFile(name) || Files.isDirectory(name) || !Files.isReadable(name)) {
        estimate(name);
      } else {
        // A pipe can be read only once.
        Path copy = Files.createTempFile("states", ".csv");
        try (var in = Files.newInputStream(name);
            var to = Files.newOutputStream(copy)) {
          in.transferTo(to);
          estimate(copy);
        } finally {
          Files.delete(copy);
        }
      }
    } catch (IOException e) {
      throw new InputException(
          "Cannot read " + name + " (" + e.getMessage() + "). Name a file that you may read.", e);
    }
    out.flush();
    if (doubted > 0) {
      err.printf(
          "Warning: of %s rows, %s have warnings, and %s have no estimate. See the column"
              + " warnings.%n",
          rows, doubted, refused);
    }
  }

  private void estimate(Path file) throws IOException {
    long lines = tidyLines(file);
    if (lines > 0) {
      try (Reader in = open(file)) {
        var csv = new Csv(name.toString(), in, ',');
        print(List.of(Objects.requireNonNull(csv.nextRow())), csv::nextRow, lines - 1);
      }
      return;
    }
    Dataset data = Dataset.read(file);
    data.notes().stream()
        .filter(note -> !note.startsWith("No column was recognised as a viscosity"))
        .forEach(note -> err.println("Note: " + note));
    Table table = data.table();
    print(
        table.columnNames(),
        () -> rows < table.rowCount() ? StateRows.cells(table, (int) rows) : null,
        table.rowCount());
  }

  /** Gives rows, and null at the end. */
  private interface RowSource {
    String @Nullable [] next();
  }

  private void print(List<String> header, RowSource source, long expected) {
    var seen = new HashSet<String>();
    for (String column : header) {
      if (!seen.add(column.toLowerCase(Locale.ROOT))) {
        throw new InputException(name + " has two columns named \"" + column + "\". Rename one.");
      }
    }
    StateRows states = estimator.apply(header);
    // The header waits for the first rows, so that a short file that is malformed prints nothing.
    append(states.header().toArray(String[]::new), '\n', unprinted);
    try (var progress = new Progress("Estimating", expected);
        var batches =
            new OrderedBatches<String[], Estimated>(
                batch -> estimate(batch, states, progress), this::print)) {
      for (String[] row = source.next(); row != null; row = source.next()) {
        rows++;
        batches.add(fitted(row, header.size()));
      }
      batches.finish();
    }
  }

  private void print(Estimated batch) {
    out.append(unprinted).append(batch.text());
    unprinted.setLength(0);
    doubted += batch.doubted();
    refused += batch.refused();
  }

  /** Rows as CSV, and how many of them have warnings, and no estimate. */
  private record Estimated(String text, int doubted, int refused) {}

  private static Estimated estimate(List<String[]> batch, StateRows states, Progress progress) {
    var text = new StringBuilder();
    int doubted = 0;
    int refused = 0;
    for (String[] cells : batch) {
      String[] added = states.estimate(cells);
      doubted += added[WARNINGS].isEmpty() ? 0 : 1;
      refused += added[METHOD].isEmpty() ? 1 : 0;
      append(cells, ',', text);
      append(added, '\n', text);
      progress.step();
    }
    return new Estimated(text.toString(), doubted, refused);
  }

  private String[] fitted(String[] row, int width) {
    for (int i = width; i < row.length; i++) {
      if (!row[i].isEmpty()) {
        throw new InputException(
            "%s, row %d, has more cells than the header. Put a name with commas in double quotes, and use decimal points."
                .formatted(name, rows));
      }
    }
    String[] cells = Arrays.copyOf(row, width);
    Arrays.fill(cells, Math.min(width, row.length), width, "");
    return cells;
  }

  private static void append(String[] cells, char end, StringBuilder text) {
    for (int i = 0; i < cells.length; i++) {
      text.append(CsvWriter.cell(cells[i])).append(i + 1 < cells.length ? ',' : end);
    }
  }

  /** The lines of a tidy CSV in UTF-8; 0 for any other file. */
  private static long tidyLines(Path file) throws IOException {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      return 0;
    }
    try (var in = new BufferedReader(open(file))) {
      List<String> header =
          List.of(
              Objects.toString(in.readLine(), "").replace("\"", "").strip().split("\\s*,\\s*", -1));
      boolean otherPressure =
          !header.contains("p_MPa")
              && header.stream().anyMatch(column -> column.matches("(?i)p\\W.*|p_.*|pres.*"));
      if (!header.contains("T_K") || otherPressure) {
        return 0;
      }
      long lines = 1;
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        lines += line.isEmpty() ? 0 : 1;
      }
      return lines;
    } catch (CharacterCodingException leftToTheReader) {
      return 0;
    }
  }

  /** The text without a byte-order mark, and with a line feed for every kind of line ending. */
  private static Reader open(Path file) throws IOException {
    return new FilterReader(Files.newBufferedReader(file)) {
      private char previous = '\0';

      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        int end = offset;
        while (end == offset) {
          int count = super.read(buffer, offset, length);
          if (count <= 0) {
            return count;
          }
          for (int i = offset; i < offset + count; i++) {
            char c = buffer[i];
            if (!(c == '\n' && previous == '\r') && !(c == '\uFEFF' && previous == '\0')) {
              buffer[end++] = c == '\r' ? '\n' : c;
            }
            previous = c;
          }
        }
        return end - offset;
      }
    };
  }
}
