package dev.viscobook.data;

import dev.viscobook.InputException;
import dev.viscobook.data.internal.CsvWriter;
import dev.viscobook.data.internal.TableText;
import dev.viscobook.data.internal.XlsxWriter;
import dev.viscobook.internal.AtomicFiles;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Locale;
import tech.tablesaw.api.Table;

/**
 * Any table as CSV, xlsx, Markdown or LaTeX. CSV and xlsx keep every digit; the other two show six.
 * Text such as {@code =A1} or {@code <b>} stays text.
 */
public final class Tables {
  private Tables() {}

  /** CSV with commas and decimal points. */
  public static String toCsv(Table table) {
    var text = new StringWriter();
    CsvWriter.write(table, text);
    return text.toString();
  }

  /** A Markdown pipe table. */
  public static String toMarkdown(Table table) {
    return TableText.markdown(table);
  }

  /** A LaTeX {@code tabular} that needs no package. */
  public static String toLatex(Table table) {
    return TableText.latex(table);
  }

  /**
   * Writes a {@code .csv}, {@code .xlsx}, {@code .md} or {@code .tex} file, whole or not at all.
   */
  public static void save(Table table, String file) {
    save(table, Path.of(file));
  }

  /**
   * Writes a {@code .csv}, {@code .xlsx}, {@code .md} or {@code .tex} file, whole or not at all.
   */
  public static void save(Table table, Path file) {
    switch (file.toString().toLowerCase(Locale.ROOT).replaceFirst(".*\\.", "")) {
      case "csv" -> AtomicFiles.write(file, out -> CsvWriter.write(table, out));
      case "xlsx" -> AtomicFiles.write(file, out -> XlsxWriter.write(table, out));
      case "md" -> AtomicFiles.write(file, toMarkdown(table));
      case "tex" -> AtomicFiles.write(file, toLatex(table));
      default ->
          throw new InputException(
              "Cannot write " + file + ". End its name in .csv, .xlsx, .md or .tex.");
    }
  }
}
