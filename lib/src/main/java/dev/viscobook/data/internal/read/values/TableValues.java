package dev.viscobook.data.internal.read.values;

import dev.viscobook.data.internal.Columns;
import dev.viscobook.data.internal.read.dialogue.Dialogue;
import dev.viscobook.data.internal.read.format.Grid;
import dev.viscobook.data.internal.read.layout.HeadedTable;
import dev.viscobook.data.internal.read.layout.Section;
import dev.viscobook.data.internal.read.meaning.Panel;
import dev.viscobook.data.internal.read.notation.Caption;
import dev.viscobook.data.internal.read.notation.FixedState;
import dev.viscobook.data.internal.read.tidy.Points;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the cells of tables whose columns are understood, and makes points of them. */
public final class TableValues {
  private final Dialogue dialogue;
  private final Points points;
  private final boolean namedByCaptions;

  /**
   * Prepares to read these tables. Where their captions differ in more than a state or a property,
   * what differs names the fluids.
   */
  public TableValues(Collection<HeadedTable> tables, Dialogue dialogue, Points points) {
    this.dialogue = dialogue;
    this.points = points;
    namedByCaptions =
        tables.stream()
                .flatMap(table -> table.sections().stream())
                .map(section -> section.caption.name())
                .distinct()
                .limit(2)
                .count()
            > 1;
  }

  public void read(HeadedTable table, List<Panel> panels) {
    Grid grid = table.grid();
    List<PanelReader> readers =
        panels.stream().map(panel -> new PanelReader(table, panel, dialogue, points)).toList();
    for (Section section : table.sections()) {
      Caption caption = section.caption;
      Map<String, List<FixedState>> conditions = caption.conditions();
      // A footnote often gives the pressure of the whole table; its other numbers are seldom
      // states.
      Optional.ofNullable(table.footnotes().conditions().get(Columns.PRESSURE))
          .ifPresent(said -> conditions.putIfAbsent(Columns.PRESSURE, said));
      String fluid =
          caption.fluid().isEmpty() && namedByCaptions ? caption.name() : caption.fluid();
      int[] rows = section.rows;
      var measured = new BitSet();
      for (PanelReader reader : readers) {
        reader.fixStates(conditions);
        points.reserve(rows.length);
        for (int i = 0; i < rows.length; i++) {
          if (reader.read(rows[i], grid.cells(rows[i]), fluid)) {
            measured.set(i);
          }
        }
      }
      for (int i = measured.nextClearBit(0); i < rows.length; i = measured.nextClearBit(i + 1)) {
        if (!readers.get(0).keepUnmeasured(rows[i], grid.cells(rows[i]), fluid)) {
          dialogue.notes.add("Left out %s with no measurement.", rows[i]);
        }
      }
    }
  }
}
