package dev.viscobook.kernel.internal.fitting;

import dev.viscobook.data.Summarized;
import dev.viscobook.data.Summary;
import dev.viscobook.data.internal.PlainText;
import dev.viscobook.fit.Bootstrap;
import dev.viscobook.fit.Comparison;
import dev.viscobook.fit.Fit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tech.tablesaw.api.Table;

/** One series' fit, with the comparison that chose its model and its bootstrap, if it has them. */
public record Fitted(
    String series, Fit fit, Optional<Comparison> comparison, Optional<Bootstrap> bootstrap) {
  /** The reasons to doubt it. */
  public List<String> warnings() {
    var warnings = new ArrayList<>(fit.warnings());
    bootstrap.ifPresent(intervals -> warnings.addAll(intervals.warnings()));
    return warnings;
  }

  /** For a terminal, without the warnings. */
  public String text() {
    var text = new StringBuilder();
    comparison.ifPresent(ranking -> text.append(withoutWarnings(ranking)));
    text.append(withoutWarnings(fit));
    bootstrap.ifPresent(intervals -> text.append('\n').append(withoutWarnings(intervals)));
    return text.toString();
  }

  private static String withoutWarnings(Summarized result) {
    Summary summary = result.summary();
    var text = new StringBuilder(summary.title()).append('\n');
    for (Summary.Part part : summary.parts()) {
      if (part.content() instanceof Table table) {
        text.append(PlainText.of(table)).append('\n');
      } else if (part.kind() == Summary.Kind.TEXT) {
        text.append(part.content()).append('\n');
      }
    }
    return text.toString();
  }
}
