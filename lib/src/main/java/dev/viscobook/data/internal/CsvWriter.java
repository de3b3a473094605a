package dev.viscobook.data.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.viscobook.internal.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.stream.Collectors;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Writes a table as CSV with every digit, in which text stays text. It leaves the output open. */
public final class CsvWriter {
  private static final int BUFFERED_BYTES = 1 << 16;
  private static final String FORMULA_STARTS = "=+-@\t\r";

  /** Takes whole lines of UTF-8. */
  private interface Output {
    void write(byte[] bytes, int length) throws IOException;
  }

  private final Column<?>[] columns;

  /** A name is repeated in many rows running, so the last cell of each column of text is kept. */
  private final boolean[][] changes;

  private final byte[][] lastCells;
  private byte[] buffer = new byte[2 * BUFFERED_BYTES];
  private int length;

  private CsvWriter(Table table) {
    columns = table.columnArray();
    changes =
        Arrays.stream(columns)
            .map(column -> column instanceof DoubleColumn ? new boolean[0] : Runs.starts(column))
            .toArray(boolean[][]::new);
    lastCells = new byte[columns.length][];
  }

  /** Writes UTF-8. */
  public static void write(Table table, OutputStream out) {
    try {
      new CsvWriter(table).write(table, (bytes, length) -> out.write(bytes, 0, length));
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void write(Table table, Writer out) {
    try {
      new CsvWriter(table)
          .write(table, (bytes, length) -> out.write(new String(bytes, 0, length, UTF_8)));
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void write(Table table, Output out) throws IOException {
    append(
        table.columnNames().stream()
            .map(CsvWriter::cell)
            .collect(Collectors.joining(",", "", "\n"))
            .getBytes(UTF_8));
    for (int row = 0, rows = table.rowCount(); row < rows; row++) {
      appendRow(row);
      if (length > BUFFERED_BYTES) {
        out.write(buffer, length);
        length = 0;
      }
    }
    out.write(buffer, length);
  }

  private void appendRow(int row) {
    for (int i = 0; i < columns.length; i++) {
      if (columns[i] instanceof DoubleColumn numbers) {
        append(numbers.getDouble(row));
      } else {
        if (changes[i][row]) {
          String text = Columns.text(columns[i], row);
          lastCells[i] =
              (columns[i] instanceof NumericColumn<?> ? text : cell(text)).getBytes(UTF_8);
        }
        append(lastCells[i]);
      }
      buffer[length++] = (byte) (i < columns.length - 1 ? ',' : '\n');
    }
  }

  private void append(double number) {
    makeRoom(Decimals.LONGEST_TEXT);
    int end = Decimals.writeExact(number, buffer, length);
    if (end > length) {
      length = end;
    } else if (!Double.isNaN(number)) {
      append(Numbers.exact(number).getBytes(UTF_8));
    }
  }

  private void append(byte[] bytes) {
    makeRoom(bytes.length);
    System.arraycopy(bytes, 0, buffer, length, bytes.length);
    length += bytes.length;
  }

  /** For so many bytes, and a separator. */
  private void makeRoom(int bytes) {
    if (length + bytes >= buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * (length + bytes));
    }
  }

  /** One cell of text as it is written, for a caller that streams its rows. */
  public static String cell(String text) {
    String cell = defused(text);
    boolean quoted =
        cell.indexOf(',') >= 0
            || cell.indexOf(';') >= 0
            || cell.indexOf('"') >= 0
            || cell.indexOf('\n') >= 0
            || cell.indexOf('\r') >= 0
            || cell.indexOf('\t') >= 0;
    return quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
  }

  /** An apostrophe keeps a spreadsheet from running text as a formula. */
  private static String defused(String text) {
    int first = 0;
    while (first < text.length() && (text.charAt(first) == '\'' || text.charAt(first) == ' ')) {
      first++;
    }
    boolean formula = first < text.length() && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0;
    return formula && !text.matches("-+|[-+][\\d.]+(e-?\\d+)?") ? "'" + text : text;
  }
}
