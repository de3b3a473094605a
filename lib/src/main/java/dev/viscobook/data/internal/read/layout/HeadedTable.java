package dev.viscobook.data.internal.read.layout;

import dev.viscobook.data.internal.read.format.Grid;
import dev.viscobook.data.internal.read.notation.Caption;
import dev.viscobook.data.internal.read.notation.ColumnRole;
import dev.viscobook.data.internal.read.notation.DecimalMarks;
import dev.viscobook.data.internal.read.notation.Heading;
import dev.viscobook.data.internal.read.notation.Heading.Aspect;
import java.util.List;
import java.util.function.Predicate;

/**
 * One table of a grid, with a heading for each column.
 *
 * @param above the cells of the row over the headings, which may name the fluids under them
 * @param title all that is said before the first data row
 * @param marks the decimal marks of the grid's numbers
 */
public record HeadedTable(
    Grid grid,
    List<Heading> headings,
    List<ColumnContents> contents,
    List<Section> sections,
    List<String> above,
    Caption title,
    Caption footnotes,
    DecimalMarks marks) {
  /** Every data row. */
  public int[] rows() {
    return Section.rows(sections);
  }

  /** Whether a column holds values of such a role. */
  public boolean has(Predicate<ColumnRole> test) {
    return headings.stream().anyMatch(h -> h.aspect == Aspect.VALUE && test.test(h.role));
  }
}
