package dev.viscobook.data.internal.read.layout;

import dev.viscobook.data.internal.read.notation.Caption;
import java.util.List;

/**
 * One table of a grid: a header, and the runs of data rows under it.
 *
 * @param header its rows, from the top
 * @param above the cells of the row over the header, which may name the fluids under them
 * @param caption the prose before the header
 */
record Block(List<TextRow> header, List<String> above, Caption caption, List<Section> sections) {
  int[] rows() {
    return Section.rows(sections);
  }

  /** All that is said before the first data row. */
  Caption opening() {
    return sections.get(0).caption.then(caption);
  }
}
