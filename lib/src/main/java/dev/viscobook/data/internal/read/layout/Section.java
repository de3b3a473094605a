package dev.viscobook.data.internal.read.layout;

import dev.viscobook.data.internal.read.notation.Caption;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/** A run of data rows, with the prose that stands over it. */
public final class Section {
  public final int[] rows;
  public final Caption caption;

  Section(int[] rows, Caption caption) {
    this.rows = rows;
    this.caption = caption;
  }

  /** The rows of all these, in turn. */
  static int[] rows(List<Section> sections) {
    var rows = new IntArrayList();
    sections.forEach(section -> rows.addElements(rows.size(), section.rows));
    return rows.toIntArray();
  }
}
