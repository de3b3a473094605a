package dev.viscobook.data.internal.read.values;

import dev.viscobook.data.internal.Columns;
import dev.viscobook.data.internal.read.dialogue.ColumnChoices;
import dev.viscobook.data.internal.read.dialogue.Dialogue;
import dev.viscobook.data.internal.read.format.CellRow;
import dev.viscobook.data.internal.read.layout.ColumnContents;
import dev.viscobook.data.internal.read.layout.HeadedTable;
import dev.viscobook.data.internal.read.meaning.Panel;
import dev.viscobook.data.internal.read.notation.Vocabulary;
import dev.viscobook.data.internal.read.tidy.Points;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Copies into each point the columns that are no state and no measurement. */
final class CarriedColumns {
  private record Carried(CellReader cells, String name, boolean numeric, boolean describing) {}

  private static final Pattern DEFUSED = Pattern.compile("'+[-=+@].*", Pattern.DOTALL);
  private static final Pattern RESERVED =
      Pattern.compile(
          "(?i)(u_)?(t_k|p_mpa|(kinematic_)?viscosity_m\\w+_s|density_kg_m3|(x|w|phi|component)\\d+)|component");

  private final Points points;
  private final ColumnChoices choices;
  private final List<CellReader> characteristicPoints = new ArrayList<>();
  private final List<Carried> carried = new ArrayList<>();
  private boolean declared;

  CarriedColumns(HeadedTable table, Panel panel, Dialogue dialogue, Points points) {
    this.points = points;
    choices = dialogue.choices;
    var columns = new TreeSet<>(panel.others);
    for (int column : panel.characteristicPoints) {
      characteristicPoints.add(new CellReader(table, column, dialogue));
      ColumnContents cells = table.contents().get(column);
      if (cells.numbers < cells.filled) {
        columns.add(column);
      }
    }
    boolean physical =
        panel.values.stream().anyMatch(c -> table.headings().get(c).role.isNumeric());
    for (int column : columns) {
      var reader = new CellReader(table, column, dialogue);
      ColumnContents cells = table.contents().get(column);
      boolean numeric =
          cells.plain
              && (cells.ambiguous.isEmpty()
                  || !Double.isNaN(table.marks().value(column, cells.ambiguous, 0)));
      String heading =
          reader.heading.text.isEmpty() ? "column " + (column + 1) : reader.heading.text;
      carried.add(
          new Carried(
              reader, freeName(heading, physical), numeric, Vocabulary.describesSample(heading)));
    }
  }

  private String freeName(String heading, boolean physical) {
    String name =
        heading.matches("(?i)phase|fase")
            ? Columns.PHASE
            : Vocabulary.describesSample(heading)
                ? heading.toLowerCase(Locale.ROOT)
                : points.spelling(text(heading));
    boolean reserved =
        (physical && RESERVED.matcher(name).matches())
            || characteristicPoints.stream()
                .anyMatch(point -> point.tidyName.equalsIgnoreCase(name));
    String free = name;
    for (int n = 2; (reserved && free.equals(name)) || isTaken(free); n++) {
      free = name + " (" + n + ")";
    }
    return free;
  }

  private boolean isTaken(String name) {
    return carried.stream().anyMatch(column -> column.name.equalsIgnoreCase(name));
  }

  /** Without the apostrophe that keeps a spreadsheet from running it. */
  static String text(String cell) {
    return cell.startsWith("'") && DEFUSED.matcher(cell).matches() ? cell.substring(1) : cell;
  }

  /** Whether the row gives a sample's kind or structure. */
  boolean describeSample(CellRow cells) {
    return carried.stream().anyMatch(c -> c.describing && !choices.isMissing(c.cells.cell(cells)));
  }

  void write(int row, CellRow cells) {
    if (!declared) {
      carried.forEach(column -> points.declare(column.name, column.numeric));
      declared = true;
    }
    for (int i = 0; i < characteristicPoints.size(); i++) {
      CellReader point = characteristicPoints.get(i);
      points.put(point.tidyName, point.readIfNumber(row, cells));
    }
    for (int i = 0; i < carried.size(); i++) {
      Carried column = carried.get(i);
      if (column.numeric) {
        points.put(column.name, column.cells.plain(row, cells));
        continue;
      }
      String cell = column.cells.cell(cells);
      if (!(column.describing && choices.isMissing(cell))) {
        points.put(column.name, text(cell));
      }
    }
  }
}
