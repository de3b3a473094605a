package dev.viscobook.data.internal.read.values;

import dev.viscobook.data.internal.Columns;
import dev.viscobook.data.internal.read.dialogue.Dialogue;
import dev.viscobook.data.internal.read.dialogue.ReadOptions;
import dev.viscobook.data.internal.read.format.CellRow;
import dev.viscobook.data.internal.read.layout.ColumnContents;
import dev.viscobook.data.internal.read.layout.HeadedTable;
import dev.viscobook.data.internal.read.meaning.Panel;
import dev.viscobook.data.internal.read.notation.ColumnRole;
import dev.viscobook.data.internal.read.notation.FixedState;
import dev.viscobook.data.internal.read.notation.Heading;
import dev.viscobook.data.internal.read.notation.Spelling;
import dev.viscobook.data.internal.read.tidy.Points;
import dev.viscobook.internal.Numbers;
import dev.viscobook.units.Pressure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes a point of each row of one panel. */
final class PanelReader {
  /** In MPa: the air's pressure at a laboratory, from high ground to the sea. */
  private static final double LEAST_AMBIENT = 0.07;

  private static final double MOST_AMBIENT = 0.11;

  /** Rounded mole fractions may add up to this. */
  private static final double LARGEST_SUM = 1.02;

  /** A column of the panel, with what it holds in the present row. */
  private static final class Slot {
    final CellReader cells;
    final int column;
    final ColumnRole role;
    boolean printedOnce;
    @Nullable CellReader uncertainties;
    double number = Double.NaN;
    double spread = Double.NaN;
    String name = "";
    long nameCode = CellRow.EMPTY;

    Slot(CellReader cells, int column) {
      this.cells = cells;
      this.column = column;
      role = cells.heading.role;
    }
  }

  private final HeadedTable table;
  private final Panel panel;
  private final Dialogue dialogue;
  private final Points points;
  private final StatedStates stated;
  private final CarriedColumns carried;
  private final Slot[] numbers;
  private final Slot[] components;
  private final boolean hasProperty;
  private final boolean atReference;
  private final String phase;
  private Map<String, Double> fixed = Map.of();
  private @Nullable Boolean ambient;

  PanelReader(HeadedTable table, Panel panel, Dialogue dialogue, Points points) {
    this.table = table;
    this.panel = panel;
    this.dialogue = dialogue;
    this.points = points;
    stated = new StatedStates(table, panel, dialogue);
    carried = new CarriedColumns(table, panel, dialogue, points);
    hasProperty = panel.property().isPresent();
    atReference = panel.isAtReference();
    phase = panel.property().map(heading -> heading.phase).orElse("");
    var slots = new ArrayList<Slot>();
    for (int column : panel.values) {
      var slot = new Slot(new CellReader(table, column, dialogue), column);
      slots.add(slot);
      slot.printedOnce = isPrintedOnce(slot);
      if (slot.printedOnce) {
        dialogue.notes.add(
            "Empty cells of " + slot.cells.name() + " were filled from the cell above.");
      }
    }
    numbers = slots.stream().filter(s -> s.role != ColumnRole.COMPONENT).toArray(Slot[]::new);
    components = slots.stream().filter(s -> s.role == ColumnRole.COMPONENT).toArray(Slot[]::new);
    for (int column : panel.uncertainties) {
      var uncertainties = new CellReader(table, column, dialogue);
      Arrays.stream(numbers)
          .filter(slot -> uncertainties.tidyName.equals("u_" + slot.cells.tidyName))
          .findFirst()
          .filter(slot -> slot.uncertainties == null)
          .ifPresent(slot -> slot.uncertainties = uncertainties);
    }
  }

  private boolean isPrintedOnce(Slot slot) {
    List<Heading> headings = table.headings();
    ColumnContents contents = table.contents().get(slot.column);
    boolean repeats =
        slot.role.isFraction()
            ? headings.stream().noneMatch(h -> h.role == ColumnRole.COMPONENT)
            : !slot.role.isProperty() && slot.cells.heading.index < 2;
    if (!repeats || contents.empty == 0) {
      return false;
    }
    int[] rows = table.rows();
    return contents.isPrintedOnce(rows[0])
        || panel.values.stream()
            .filter(other -> other != slot.column && headings.get(other).role.isState())
            .anyMatch(other -> table.grid().opensRuns(rows, slot.column, other));
  }

  /** Takes the states that have no column, for the rows under a caption that says these things. */
  void fixStates(Map<String, List<FixedState>> prose) {
    fixed = stated.under(prose);
    boolean hasPressure =
        fixed.containsKey(Columns.PRESSURE)
            || Arrays.stream(numbers).anyMatch(slot -> slot.role == ColumnRole.PRESSURE);
    if (!hasPressure
        && table.headings().stream().map(h -> h.phase).filter(p -> !p.isEmpty()).distinct().count()
            > 1) {
      points.leavePressureUnknown();
    }
  }

  /** Reads a row, and says whether it holds a measurement. */
  boolean read(int row, CellRow cells, String fluid) {
    boolean measured = !hasProperty;
    boolean leftOut = false;
    for (Slot slot : numbers) {
      if (!slot.printedOnce || slot.cells.code(cells) != CellRow.EMPTY) {
        slot.number = slot.cells.read(row, cells);
        slot.spread = slot.cells.spread;
      }
      measured |= slot.role.isProperty() && !Double.isNaN(slot.number);
      leftOut |= slot.cells.leftOut;
    }
    for (Slot slot : components) {
      long code = slot.cells.code(cells);
      if (code != slot.nameCode && !(slot.printedOnce && code == CellRow.EMPTY)) {
        slot.nameCode = code;
        String cell = slot.cells.cell(cells);
        boolean gap = dialogue.choices.isMissing(cell) && !cell.equals("Na");
        slot.name = gap ? "" : CarriedColumns.text(cell).replace('\u00A0', ' ');
      }
    }
    if (measured && hasState(row)) {
      write(row, cells, fluid);
    }
    return measured || leftOut;
  }

  /** Keeps a data sheet's sample that has a kind or a structure, but no measurement. */
  boolean keepUnmeasured(int row, CellRow cells, String fluid) {
    boolean kept = !panel.conditions.isEmpty() && carried.describeSample(cells);
    if (kept) {
      read(row, cells, fluid);
      write(row, cells, fluid);
    }
    return kept;
  }

  private boolean hasState(int row) {
    ReadOptions options = dialogue.options;
    for (Slot slot : numbers) {
      if (!Double.isNaN(slot.number)
          || !(slot.role == ColumnRole.TEMPERATURE || slot.role == ColumnRole.PRESSURE)) {
        continue;
      }
      if (slot.role == ColumnRole.TEMPERATURE && options.temperature != null) {
        slot.number = options.temperature.kelvin();
      } else if (slot.role == ColumnRole.PRESSURE && options.pressure != null) {
        slot.number = options.pressure.megapascals();
      } else if (slot.role == ColumnRole.PRESSURE && isAmbient(slot.column)) {
        slot.number = Pressure.ATMOSPHERIC.megapascals();
        dialogue.notes.add(
            "One atmosphere was taken for %s with no pressure, as the others are near it.", row);
      } else {
        dialogue.notes.add("Left out %s with no " + slot.role.noun + ".", row);
        return false;
      }
    }
    return true;
  }

  private boolean isAmbient(int column) {
    if (ambient == null) {
      var pressures = new CellReader(table, column, dialogue);
      ambient =
          Arrays.stream(table.rows())
              .mapToDouble(row -> pressures.read(row, table.grid().cells(row)))
              .allMatch(p -> Double.isNaN(p) || (p > LEAST_AMBIENT && p < MOST_AMBIENT));
    }
    return ambient;
  }

  private void write(int row, CellRow cells, String captioned) {
    points.begin();
    if (atReference) {
      points.markAsGravity();
    }
    writeNames(panel.fluid.isEmpty() ? captioned : panel.fluid);
    // Making the method reference for every row of a long table takes time.
    if (!fixed.isEmpty()) {
      fixed.forEach(points::put);
    }
    double moleFractions = 0;
    boolean namedFraction = false;
    for (Slot slot : numbers) {
      boolean named = slot.role.isFraction() && !slot.cells.heading.qualifier.isEmpty();
      if (named && Double.isNaN(slot.number) && components.length > 0) {
        continue;
      }
      String name = named ? fractionColumn(slot.cells.heading) : slot.cells.tidyName;
      namedFraction |= named;
      points.put(name, slot.number);
      double uncertainty =
          slot.uncertainties == null
              ? Double.NaN
              : slot.uncertainties.uncertainty(row, cells, slot.cells, slot.number);
      uncertainty = Double.isNaN(uncertainty) ? slot.spread : uncertainty;
      if (!Double.isNaN(uncertainty)) {
        points.put("u_" + name, uncertainty);
      }
      if (slot.role == ColumnRole.MOLE
          && slot.number > 0
          && (moleFractions += slot.number) > LARGEST_SUM) {
        slot.cells.query(
            row,
            "sum",
            "the mole fractions add up to " + Numbers.text(moleFractions) + ". Correct them");
      }
    }
    if (namedFraction) {
      // Left with one name, a mixture could be taken for that compound alone.
      points.put("component2", "other");
    }
    points.put(Columns.PHASE, phase);
    carried.write(row, cells);
  }

  private void writeNames(String fluid) {
    for (Slot slot : components) {
      points.put(slot.cells.tidyName, slot.name);
    }
    List<String> given = dialogue.options.components;
    for (int i = 0; i < given.size(); i++) {
      points.put(ColumnRole.COMPONENT.column(i + 1), given.get(i));
    }
    if (!fluid.isEmpty() && (components.length == 0 || !panel.fluid.isEmpty())) {
      points.put(
          components.length == 0 && given.isEmpty() ? "component1" : points.spelling("sample"),
          fluid);
    }
  }

  /**
   * "Mole fraction of water" belongs to the component of that name, which is added if it is new.
   */
  private String fractionColumn(Heading heading) {
    int index = heading.index;
    for (int i = 1; index == 0 && !heading.qualifier.isEmpty(); i++) {
      String name = points.text(ColumnRole.COMPONENT.column(i));
      index = name.isEmpty() || Spelling.sameLetters(name, heading.qualifier) ? i : 0;
    }
    points.put(ColumnRole.COMPONENT.column(index), heading.qualifier);
    return heading.role.column(index);
  }
}
