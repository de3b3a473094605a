package dev.viscobook.data.internal.read.layout;

import dev.viscobook.InputException;
import dev.viscobook.data.internal.read.dialogue.Dialogue;
import dev.viscobook.data.internal.read.dialogue.ReadNotes;
import dev.viscobook.data.internal.read.format.Grid;
import dev.viscobook.data.internal.read.notation.ColumnRole;
import dev.viscobook.data.internal.read.notation.FixedState;
import dev.viscobook.data.internal.read.notation.FractionNames;
import dev.viscobook.data.internal.read.notation.Heading;
import dev.viscobook.data.internal.read.notation.Heading.Aspect;
import dev.viscobook.data.internal.read.notation.Numeral;
import dev.viscobook.data.internal.read.notation.Spelling;
import dev.viscobook.data.internal.read.notation.WrittenUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A supplier's or a laboratory's sheet with one property in each row, beside its unit, its test
 * method and its value for each product. It is turned into a table with one sample in each row.
 */
final class PropertyList {
  private static final int MOST_ROWS = 20_000;

  /** The first viscosity or density is looked for in this many rows, and this many columns. */
  private static final int ROWS_SEARCHED = 60;

  private static final int COLUMNS_SEARCHED = 4;

  private static final Pattern METHOD =
      words("methods?|m[eé]todos?|standard|norma?|astm|din|ip|procedure");
  private static final Pattern LIMIT =
      words(
          "min|max|m[ií]n(imum|imo)?|m[aá]x(imum|imo)?|l[ií]mite?s?|specs?|specifications?|especificaci[oó]n|requirements?|range|uncertainty|precision|repeatability|reproducibility|tolerance|lo[dq]|no|item");
  private static final Pattern VALUE =
      Pattern.compile(
          "(?iu)((typical|test|measured|average|mean|values?|results?|data|valor(es)?|resultados?|t[ií]picos?)\\W*)*");
  private static final Pattern SHARE =
      Pattern.compile(
          "(?iu)(\\W|mass|wt|weight|area|[mw]/[mw]|mole?|content|amount|percent(age)?|fraction|masa|peso)*(%|percent(age)?|fraction)(\\W|mass|wt|area|[mw]/[mw]|mole?|masa|peso)*");
  private static final Pattern CONDITION = words("conditions?|condici[oó]n(es)?");

  private final Grid grid;
  private final int nameColumn;
  private final int width;

  /** The rows that give a viscosity, a density or the share of a fatty ester. */
  private final int[] measuredRows;

  /** The row of column headings; -1 if there is none. */
  private final int headingRow;

  private final int unitColumn;
  private final int[] stateColumns;
  private final int sampleColumn;

  private PropertyList(Grid grid, int nameColumn, int[] measuredRows) {
    this.grid = grid;
    this.nameColumn = nameColumn;
    this.measuredRows = measuredRows;
    width = Arrays.stream(measuredRows).map(row -> grid.cells(row).size()).max().orElse(0);
    headingRow = findHeadingRow();
    unitColumn =
        first(
            c ->
                Heading.of(heading(c)).aspect == Aspect.UNIT
                    || most(c, cell -> WrittenUnit.parse(cell).isPresent()));
    stateColumns =
        IntStream.range(0, width).filter(c -> c != nameColumn && holdsStates(c)).toArray();
    sampleColumn =
        first(
            c ->
                Heading.of(heading(c)).role == ColumnRole.COMPONENT
                    && (c < nameColumn || !most(c, cell -> Numeral.of(cell) != null)));
  }

  private boolean holdsStates(int column) {
    Heading heading = Heading.of(heading(column));
    return (heading.role.isState() && heading.qualifier.isEmpty() && !isShare(heading.text))
        || CONDITION.matcher(heading.text).find()
        || most(column, cell -> Heading.of(cell).isLabel());
  }

  private static Pattern words(String alternatives) {
    return Pattern.compile("(?iu)(?<!\\p{L})(?:" + alternatives + ")(?!\\p{L})");
  }

  /** The grid with one sample in each row; empty if it is no such list. */
  static Optional<Grid> asDataSheet(Grid asWritten, Dialogue dialogue) {
    Grid grid =
        asWritten.spaced() && asWritten.size() <= ROWS_SEARCHED
            ? asWritten.partedByWideGaps()
            : asWritten;
    for (int column = 0; column < COLUMNS_SEARCHED && grid.size() <= MOST_ROWS; column++) {
      int[] rows = measuredRows(grid, column);
      if (rows.length > 0) {
        var list = new PropertyList(grid, column, rows);
        return list.isOne() ? Optional.of(list.turned(dialogue.notes)) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private static int[] measuredRows(Grid grid, int column) {
    var rows = IntStream.builder();
    boolean found = false;
    // A table of measurements repeats its fluid's name in every row.
    String measuresNothing = "";
    for (int row = 0; row < grid.size() && (found || row < ROWS_SEARCHED); row++) {
      if (Numeral.isBare(grid.cell(row, column))) {
        return new int[0];
      }
      List<String> cells = grid.cells(row);
      String cell = grid.cell(row, column);
      if ((cell.isEmpty() || !cell.equals(measuresNothing))
          && cells.stream().skip(column + 1).map(Numeral::of).anyMatch(Numeral::isReading)) {
        Heading name = Heading.of(name(grid, row, column));
        if (name.role.isProperty()
            ? name.aspect == Aspect.VALUE
            : FractionNames.namesFattyAcid(name.text)) {
          rows.add(row);
          found = true;
        } else if (!isState(cell)) {
          measuresNothing = cell;
        }
      }
    }
    return rows.build().toArray();
  }

  /** A row's name. One such as "at 100 °C" goes on from the property above it. */
  private static String name(Grid grid, int row, int column) {
    String name = grid.cell(row, column);
    if (!name.isEmpty() && !isState(name)) {
      return name;
    }
    for (int above = row - 1; above >= Math.max(0, row - ROWS_SEARCHED); above--) {
      String opening = grid.cell(above, column);
      if (!opening.isEmpty() && !isState(opening)) {
        String bare = FixedState.inHeading(opening).rest();
        boolean stated =
            grid.cells(row).stream()
                .anyMatch(cell -> !FixedState.inHeading(cell).conditions().isEmpty());
        return name.isEmpty() && !stated
            ? ""
            : (bare + " " + name.replaceFirst("^[-–] ", "")).strip();
      }
    }
    return name;
  }

  private static boolean isState(String name) {
    Heading heading = Heading.of(name.replaceFirst("^[-–] ", ""));
    return heading.qualifier.isEmpty()
        && !heading.conditions.isEmpty()
        && name.matches("(?i)[-–\\s]*(@|at |a )?\\s*-?\\d.*");
  }

  /** Other tables too have a property beside numbers, but with a column or a row of states. */
  private boolean isOne() {
    for (int row = 0; row < Math.min(grid.size(), ROWS_SEARCHED); row++) {
      List<String> cells = grid.cells(row);
      for (int column = 0; column < cells.size(); column++) {
        Heading heading = Heading.of(cells.get(column));
        boolean acrossTop =
            column != nameColumn
                && heading.role.isProperty()
                && heading.isRecognised()
                && WrittenUnit.parse(FixedState.inHeading(heading.text).rest()).isEmpty()
                && Numeral.of(heading.text) == null;
        boolean rowOfStates =
            column == nameColumn
                && heading.role.isState()
                && heading.qualifier.isEmpty()
                && cells.stream().filter(Numeral::isBare).count() > 1;
        if (acrossTop || rowOfStates) {
          return false;
        }
      }
    }
    // Text from a PDF keeps its columns only if no row lacks a cell.
    boolean aligned =
        !grid.spaced()
            || Arrays.stream(measuredRows).allMatch(row -> grid.cells(row).size() == width);
    return aligned
        && Arrays.stream(measuredRows).anyMatch(this::isComplete)
        && IntStream.range(nameColumn + 1, width)
                .filter(c -> Heading.of(heading(c)).isLabel())
                .count()
            < 2;
  }

  /** Whether a row has what it takes to be read: a property with its unit, or an ester alone. */
  private boolean isComplete(int row) {
    Heading name = Heading.of(name(grid, row, nameColumn));
    if (!name.role.isProperty()) {
      return stateColumns.length == 0;
    }
    return name.unit != null
        || unitColumn >= 0
        || !name.conditions.isEmpty()
        || grid.cells(row).stream().map(Numeral::of).anyMatch(n -> n != null && n.unit() != null);
  }

  /** The last row, before the first value, that has text over the values. */
  private int findHeadingRow() {
    int found = -1;
    for (int row = 0; row < measuredRows[0]; row++) {
      String name = grid.cell(row, nameColumn);
      boolean headsNames =
          name.isEmpty()
              || name.matches(
                  "(?iu).*(propert|propiedad|test|param|caracter|character|analys|an[aá]lisis|ensayo|grade|iso"
                      + " vg|sae|item|product|sample|ester|éster|acid|ácido|fame|compo|name|peak).*");
      boolean spans = grid.filled(row).size() > 1 && grid.cells(row).size() >= width;
      if (spans && headsNames && (found < 0 || !name.isEmpty())) {
        found = row;
      }
    }
    return found;
  }

  private String heading(int column) {
    return headingRow < 0 || column < 0 ? "" : grid.cell(headingRow, column);
  }

  private int first(IntPredicate test) {
    return IntStream.range(0, width)
        .filter(c -> c != nameColumn)
        .filter(test)
        .findFirst()
        .orElse(-1);
  }

  private boolean most(int column, Predicate<String> test) {
    return 2 * Arrays.stream(measuredRows).filter(row -> test.test(grid.cell(row, column))).count()
        > measuredRows.length;
  }

  private int[] valueColumns(ReadNotes notes) {
    var columns = IntStream.builder();
    for (int column = nameColumn + 1; column < width; column++) {
      int at = column;
      if (column == unitColumn
          || Arrays.stream(stateColumns).anyMatch(c -> c == at)
          || column == sampleColumn
          || METHOD.matcher(heading(column)).find()
          || Arrays.stream(measuredRows)
              .noneMatch(row -> Numeral.isReading(Numeral.of(grid.cell(row, at))))) {
        continue;
      }
      if (LIMIT.matcher(heading(column)).find()
          || Heading.of(heading(column)).aspect == Aspect.UNCERTAINTY) {
        notes.add(
            "Left out " + Spelling.quoted(heading(column)) + ", which holds no measurements.");
      } else {
        columns.add(column);
      }
    }
    int[] all = columns.build().toArray();
    // Beside its shares, a chromatograph prints the times and areas of its peaks.
    int[] shares = Arrays.stream(all).filter(c -> isShare(heading(c))).toArray();
    int[] results =
        Arrays.stream(all)
            .filter(c -> !heading(c).isEmpty() && VALUE.matcher(heading(c)).matches())
            .toArray();
    int[] chosen =
        shares.length > 0 ? Arrays.copyOf(shares, 1) : results.length > 0 ? results : all;
    for (int column : all) {
      if (Arrays.stream(chosen).noneMatch(c -> c == column)) {
        notes.add(
            "Read the values from %s, not from %s."
                .formatted(Spelling.quoted(heading(chosen[0])), Spelling.quoted(heading(column))));
      }
    }
    return chosen;
  }

  private boolean isShare(String heading) {
    return SHARE.matcher(heading).matches()
        && FractionNames.namesFattyAcid(grid.cell(measuredRows[0], nameColumn));
  }

  private Grid turned(ReadNotes notes) {
    int[] values = valueColumns(notes);
    if (values.length == 0) {
      throw new InputException(
          grid.place()
              + " gives limits, but no values. Add a column of typical or measured values.");
    }
    int firstRow = headingRow >= 0 ? headingRow + 1 : firstRowWithValue(values[0]);
    var headings = new ArrayList<>(List.of("Sample"));
    var samples = new LinkedHashMap<String, Map<Integer, String>>();
    for (int row = firstRow; row < grid.size(); row++) {
      if (grid.spaced() && grid.cells(row).size() != width) {
        notes.add("Passed over %s, whose cells do not fill the columns.", row);
        continue;
      }
      String unit = unitOf(row, values[0]);
      String heading = headingOf(row);
      // Samples that are listed one after another may each have their own unit.
      boolean unitInCell =
          sampleColumn >= 0
              && Heading.of(heading + " (" + unit + ")").role.isProperty()
              && WrittenUnit.parse(unit)
                  .filter(u -> !u.isGravity() && u.role() != ColumnRole.KINEMATIC)
                  .isPresent();
      heading =
          heading.isEmpty() || unit.isEmpty() || unitInCell ? heading : heading + " (" + unit + ")";
      for (int column : values) {
        String cell = grid.cell(row, column);
        if (heading.isEmpty()
            || cell.isEmpty()
            || (headingRow >= 0 && grid.cells(row).equals(grid.cells(headingRow)))) {
          continue;
        }
        String name = sampleName(row, column, values.length > 1);
        Map<Integer, String> sample =
            samples.computeIfAbsent(name, key -> new HashMap<>(Map.of(0, key)));
        int place = 1;
        while (place < headings.size()
            && (!headings.get(place).equals(heading) || sample.containsKey(place))) {
          place++;
        }
        if (place == headings.size()) {
          headings.add(heading);
        }
        sample.put(place, unitInCell && Numeral.isBare(cell) ? cell + " " + unit : cell);
      }
    }
    var rows = new ArrayList<List<String>>(List.of(headings));
    samples
        .values()
        .forEach(
            sample ->
                rows.add(
                    IntStream.range(0, headings.size())
                        .mapToObj(i -> sample.getOrDefault(i, ""))
                        .toList()));
    if (samples.keySet().equals(Set.of(""))) {
      rows.replaceAll(row -> row.subList(1, row.size()));
    }
    return grid.rearranged(headingRow >= 0 ? headingRow : firstRow, rows);
  }

  private int firstRowWithValue(int column) {
    return IntStream.range(0, grid.size())
        .filter(row -> !grid.cell(row, column).isEmpty())
        .findFirst()
        .orElse(0);
  }

  private String sampleName(int row, int column, boolean several) {
    String over = heading(column);
    if (sampleColumn >= 0) {
      return grid.cell(row, sampleColumn) + (several ? ", " + over : "");
    } else if (over.isEmpty()) {
      return several ? "column " + (column + 1) : "";
    } else if (Numeral.isBare(over)) {
      return (heading(nameColumn).replaceFirst("(?i)propert\\w*", "grade") + " " + over).strip();
    }
    return !several && (VALUE.matcher(over).matches() || isShare(over)) ? "" : over;
  }

  /** The row's name and state, as they would stand over a column. */
  private String headingOf(int row) {
    String name = name(grid, row, nameColumn).replaceFirst(" ?:$", "");
    var heading = new StringBuilder(name);
    for (int column : name.isEmpty() ? new int[0] : stateColumns) {
      String state = grid.cell(row, column);
      if (!Numeral.isMissing(state)) {
        heading.append(Numeral.isBare(state) ? " " + heading(column) + " = " : " ").append(state);
      }
    }
    return heading.toString();
  }

  private String unitOf(int row, int valueColumn) {
    if (unitColumn < 0) {
      return isShare(heading(valueColumn)) ? heading(valueColumn) : "";
    }
    String unit = grid.cell(row, unitColumn).replaceAll("^[(\\[](.*)[)\\]]$", "$1");
    return Numeral.isMissing(unit) ? "" : unit;
  }
}
