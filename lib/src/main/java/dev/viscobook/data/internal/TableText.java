package dev.viscobook.data.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Tables as Markdown and LaTeX. In both, text stays text. */
public final class TableText {
  private static final Pattern MARKDOWN_MARK =
      Pattern.compile("[\\\\`*\\[\\]|$~!]|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])");
  private static final Pattern EXPONENT = Pattern.compile("e(-?\\d+)");
  private static final Map<Character, String> LATEX = new HashMap<>();

  static {
    "&%$#_{}".chars().forEach(c -> LATEX.put((char) c, "\\" + (char) c));
    String[] symbols =
        """
        α \\alpha β \\beta γ \\gamma δ \\delta ε \\varepsilon η \\eta θ \\theta κ \\kappa
        λ \\lambda μ \\mu µ \\mu ν \\nu ρ \\rho σ \\sigma τ \\tau φ \\phi ω \\omega Δ \\Delta
        Ω \\Omega · \\cdot ± \\pm × \\times ° ^\\circ − - ⁻ ^- ⁰ ^0 ¹ ^1 ² ^2 ³ ^3 ⁴ ^4 ⁵ ^5 ⁶ ^6
        ₀ _0 ₁ _1 ₂ _2 ₃ _3 ′ ' ≤ \\le ≥ \\ge ∞ \\infty < < > > | | \\ \\backslash ~ \\sim\
        """
            .split("\\s", -1);
    for (int i = 0; i < symbols.length; i += 2) {
      LATEX.put(symbols[i].charAt(0), "$" + symbols[i + 1] + "$");
    }
    LATEX.putAll(Map.of('^', "\\^{}", '[', "{[}", '*', "{*}", '\n', " ", '\r', " "));
  }

  private TableText() {}

  /** A pipe table. */
  public static String markdown(Table table) {
    var text =
        new StringBuilder(line(table, "| ", " | ", " |\n", column -> markdown(column.name())));
    text.append(
        line(
            table, "|", "|", "|\n", column -> column instanceof NumericColumn<?> ? "---:" : "---"));
    for (int row = 0; row < table.rowCount(); row++) {
      int at = row;
      text.append(line(table, "| ", " | ", " |\n", column -> markdown(PlainText.cell(column, at))));
    }
    return text.toString();
  }

  private static String markdown(String text) {
    String marked = MARKDOWN_MARK.matcher(text).replaceAll("\\\\$0");
    return marked
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("\\R", " ");
  }

  /** A tabular environment that needs no package. */
  public static String latex(Table table) {
    var text =
        new StringBuilder(
            line(
                table,
                "\\begin{tabular}{",
                "",
                "}\n\\hline\n",
                column -> column instanceof NumericColumn<?> ? "r" : "l"));
    text.append(line(table, "", " & ", " \\\\\n\\hline\n", column -> latex(column.name())));
    for (int row = 0; row < table.rowCount(); row++) {
      int at = row;
      text.append(line(table, "", " & ", " \\\\\n", column -> latexCell(column, at)));
    }
    return text.append("\\hline\n\\end{tabular}\n").toString();
  }

  private static String latexCell(Column<?> column, int row) {
    String cell = PlainText.cell(column, row);
    if (!(column instanceof NumericColumn<?>) || !cell.matches("-.*|.*e.*")) {
      return latex(cell);
    }
    return "$" + EXPONENT.matcher(cell).replaceAll("\\\\times10^{$1}") + "$";
  }

  private static String latex(String text) {
    var escaped = new StringBuilder();
    text.chars()
        .forEach(c -> escaped.append(LATEX.getOrDefault((char) c, String.valueOf((char) c))));
    return escaped.toString();
  }

  private static String line(
      Table table, String start, String between, String end, Function<Column<?>, String> cell) {
    return table.columns().stream().map(cell).collect(Collectors.joining(between, start, end));
  }
}
