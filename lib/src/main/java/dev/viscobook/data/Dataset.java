package dev.viscobook.data;

import dev.viscobook.InputException;
import dev.viscobook.data.internal.ColumnLookup;
import dev.viscobook.data.internal.Columns;
import dev.viscobook.data.internal.CsvWriter;
import dev.viscobook.data.internal.explore.ColumnFormula;
import dev.viscobook.data.internal.explore.Description;
import dev.viscobook.data.internal.explore.RowFilter;
import dev.viscobook.data.internal.explore.RowOrder;
import dev.viscobook.data.internal.read.FileReading;
import dev.viscobook.data.internal.read.Reading;
import dev.viscobook.internal.Logging;
import dev.viscobook.internal.NumberLists;
import dev.viscobook.internal.Numbers;
import dev.viscobook.units.Pressure;
import dev.viscobook.units.Temperature;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * An immutable table of measurements, with those of these columns that apply: {@code component1,
 * component2, x1, T_K, p_MPa, viscosity_mPa_s, density_kg_m3}, then any others.
 *
 * <p>{@code x1} is the mole fraction of {@code component1}. An uncertainty is in the column named
 * {@code u_} and then its quantity's column. Temperature and pressure have no gaps; other columns
 * may. Wherever a column is read, {@code T_C}, {@code p_bar} and the like give it in that unit.
 */
public final class Dataset implements Summarized {
  static {
    Logging.quietSlf4j();
  }

  private static final int MOST_LISTED = 30;
  private static final int GLANCE = 5;

  private final String name;
  private final TableRows content;
  private final List<String> notes;
  private final String citation;

  /** Counted when first asked for, or known from the parent; 0 until then. Any race is harmless. */
  private int seriesCount;

  private Dataset(String name, Table table, List<String> notes, String citation) {
    this(name, new TableRows(table), notes, citation);
  }

  private Dataset(String name, TableRows content, List<String> notes, String citation) {
    this.name = name;
    this.content = content;
    this.notes = List.copyOf(notes);
    this.citation = citation;
  }

  /**
   * A checked copy of a table, under the table's name. A column {@code component} becomes {@code
   * component1}.
   *
   * @throws InputException naming the row and column of an impossible value
   */
  public static Dataset of(Table table) {
    String name = table.name() == null || table.name().isEmpty() ? "data" : table.name();
    return new Dataset(name, TidyTable.checked(name, table.copy().columns()), List.of(), "");
  }

  /** An empty dataset, to be filled by {@link #with(String, double...)}. */
  public static Dataset named(String name) {
    return new Dataset(name, Table.create(name), List.of(), "");
  }

  /** Reads CSV, TSV, pasted text, xlsx or ThermoML; see {@link #read(Path, Mapping)}. */
  public static Dataset read(String file) {
    return read(Path.of(file));
  }

  /** Reads CSV, TSV, pasted text, xlsx or ThermoML; see {@link #read(Path, Mapping)}. */
  public static Dataset read(Path file) {
    return read(file, Mapping.automatic());
  }

  /** Reads a file that needs some explaining; see {@link #read(Path, Mapping)}. */
  public static Dataset read(String file, Mapping mapping) {
    return read(Path.of(file), mapping);
  }

  /**
   * Reads a long or wide table, in any common units. What was assumed or skipped is in {@link
   * #notes()}.
   *
   * @throws InputException if the file is ambiguous or holds an impossible value; the message names
   *     the place and the mapping that settles it
   */
  public static Dataset read(Path file, Mapping mapping) {
    return of(String.valueOf(file.getFileName()), FileReading.read(file, mapping.settings));
  }

  /** Reads a table that is pasted into the program, as a file would be read. */
  public static Dataset parse(String text) {
    return parse(text, Mapping.automatic());
  }

  /** Reads a pasted table that needs some explaining. */
  public static Dataset parse(String text, Mapping mapping) {
    return of("data", FileReading.parse("The text", text, mapping.settings));
  }

  private static Dataset of(String name, Reading reading) {
    Table tidy = TidyTable.checked(name, reading.table().columns());
    return new Dataset(name, tidy, reading.notes(), reading.citation());
  }

  /**
   * Writes the tidy table as {@code .csv} or {@code .xlsx}, which read back the same, {@code .md}
   * or {@code .tex}.
   */
  public void save(String file) {
    Tables.save(stored(), file);
  }

  /**
   * Writes the tidy table as {@code .csv} or {@code .xlsx}, which read back the same, {@code .md}
   * or {@code .tex}.
   */
  public void save(Path file) {
    Tables.save(stored(), file);
  }

  /** Writes the tidy table as CSV, and leaves the writer open. */
  public void writeCsv(Writer out) {
    CsvWriter.write(stored(), out);
  }

  /** Writes the tidy table as CSV in UTF-8, and leaves the stream open. */
  public void writeCsv(OutputStream out) {
    CsvWriter.write(stored(), out);
  }

  /** A copy with a column of numbers added or replaced. A single value fills every row. */
  public Dataset with(String column, double... values) {
    return with(DoubleColumn.create(column, values));
  }

  /** A copy with a column of text added or replaced. A single value fills every row. */
  public Dataset with(String column, String... values) {
    return with(StringColumn.create(column, values));
  }

  /** A copy with a column added or replaced, from a list or a table's column of numbers or text. */
  public Dataset with(String column, Iterable<?> values) {
    List<?> cells = StreamSupport.stream(values.spliterator(), false).toList();
    return cells.stream().anyMatch(cell -> cell instanceof String)
        ? with(
            column, cells.stream().map(cell -> Objects.toString(cell, "")).toArray(String[]::new))
        : with(column, NumberLists.of(values, "The values of " + column));
  }

  /**
   * A copy with a column worked out from others, as in {@code withColumn("fluidity", "1 /
   * viscosity_mPa_s")}. A gap in any of them leaves a gap.
   */
  public Dataset withColumn(String column, String formula) {
    return with(column, ColumnFormula.values(formula, stored(), lookup()));
  }

  /** A copy with a column worked out from each row, as by {@code row -> row.getDouble("T_K")}. */
  public Dataset withColumn(String column, ToDoubleFunction<Row> value) {
    return with(column, table().stream().mapToDouble(value).toArray());
  }

  private Dataset with(Column<?> added) {
    int rows = added.size() == 1 || size() > 1 ? Math.max(1, size()) : added.size();
    if (added.size() != rows && added.size() != 1) {
      throw new InputException(
          "%s has %d rows, but %d values were given for %s. Give one for each row, or one for all."
              .formatted(name, rows, added.size(), added.name()));
    }
    var columns = new ArrayList<Column<?>>(stored().columns());
    columns.removeIf(column -> column.name().equalsIgnoreCase(added.name()));
    columns.add(added);
    columns.replaceAll(column -> column.size() == 1 ? column.subset(new int[rows]) : column);
    return new Dataset(name, TidyTable.checked(name, columns), notes, citation);
  }

  /** The name of the file, or of the series. */
  public String name() {
    return name;
  }

  /** The same rows under another name. */
  public Dataset withName(String newName) {
    return new Dataset(newName, content, notes, citation);
  }

  /** What the reader assumed or skipped. */
  public List<String> notes() {
    return notes;
  }

  /** The same rows with these notes in place of the present ones. */
  public Dataset withNotes(List<String> newNotes) {
    return new Dataset(name, content, newNotes, citation);
  }

  /** The publication that the file names as its source, as ThermoML does. */
  public Optional<String> citation() {
    return Optional.of(citation).filter(text -> !text.isEmpty());
  }

  /** The number of rows. */
  public int size() {
    return content.size();
  }

  /** A copy of the table. */
  public Table table() {
    return stored().copy().setName(name);
  }

  /** The names of the columns. */
  public List<String> columns() {
    return content.columnNames();
  }

  /** Whether there is a column of this name. */
  public boolean has(String column) {
    return content.has(column);
  }

  /** A copy of a numeric column, with NaN for a gap. */
  public double[] values(String column) {
    return content.doubles(column).orElseGet(() -> lookup().numbers(column));
  }

  /** A copy of a column of any type. */
  public Column<?> column(String column) {
    return lookup().column(column).copy();
  }

  private Table stored() {
    return content.table();
  }

  private ColumnLookup lookup() {
    return new ColumnLookup(name, stored());
  }

  /** The first five rows. */
  public Dataset head() {
    return head(GLANCE);
  }

  /** The first rows, or all if there are fewer. */
  public Dataset head(int count) {
    return rows(row -> row < checked(count));
  }

  /** The last five rows. */
  public Dataset tail() {
    return tail(GLANCE);
  }

  /** The last rows, or all if there are fewer. */
  public Dataset tail(int count) {
    return rows(row -> row >= size() - checked(count));
  }

  private static int checked(int count) {
    if (count < 0) {
      throw new InputException("Cannot take " + count + " rows. Give a count of 0 or more.");
    }
    return count;
  }

  /** A row for each column: its count, mean, standard deviation, quartiles and extremes. */
  public Table describe() {
    return Description.of(table());
  }

  /**
   * The rows that meet a condition, such as {@code T_K > 340 and component1 == 'toluene'}. Either
   * side of a comparison may be a formula. A row with a gap fails a comparison of that column.
   *
   * @throws InputException with the choices, if a column is unknown or the text cannot be read
   */
  public Dataset filter(String condition) {
    return rows(RowFilter.parse(condition, stored(), lookup()));
  }

  /** The rows that pass a test, such as {@code row -> row.getDouble("T_K") > 340}. */
  public Dataset filter(Predicate<Row> keep) {
    var cursor = new Row(table());
    return rows(
        row -> {
          cursor.at(row);
          return keep.test(cursor);
        });
  }

  /** The rows with no gap in these columns, or in any column if none is named. */
  public Dataset dropMissing(String... columns) {
    List<Column<?>> wanted = columns.length == 0 ? stored().columns() : named(columns);
    return rows(row -> wanted.stream().noneMatch(column -> column.isMissing(row)));
  }

  /** These columns alone, as a table. */
  public Table select(String... columns) {
    return Table.create(name, named(columns).stream().<Column<?>>map(Column::copy));
  }

  private List<Column<?>> named(String... columns) {
    return Arrays.stream(columns).distinct().<Column<?>>map(lookup()::column).toList();
  }

  /** The rows in rising order of these columns. Gaps come last, and ties keep their order. */
  public Dataset sortBy(String... columns) {
    return sorted(false, columns);
  }

  /** The rows in the order of one column: rising if {@code ascending}, or else falling. */
  public Dataset sortBy(String column, boolean ascending) {
    return sorted(!ascending, column);
  }

  /** The rows in falling order of these columns. Gaps come last, and ties keep their order. */
  public Dataset sortByDescending(String... columns) {
    return sorted(true, columns);
  }

  private Dataset sorted(boolean descending, String... columns) {
    Comparator<Integer> order =
        named(columns).stream()
            .map(column -> RowOrder.by(column, descending))
            .reduce(Comparator::thenComparing)
            .orElseThrow(() -> lacks("column named to sort by", columns().stream()));
    int[] rows = IntStream.range(0, size()).boxed().sorted(order).mapToInt(row -> row).toArray();
    return new Dataset(name, content.subset(rows), notes, citation);
  }

  /** The rows in groups that agree in these columns, as in {@code groupBy("T_K").mean()}. */
  public GroupedData groupBy(String... columns) {
    return new GroupedData(name, stored(), columns);
  }

  /** The rows, counted from 0, that pass a test. */
  public Dataset rows(IntPredicate keep) {
    var kept = new int[size()];
    int count = 0;
    for (int row = 0; row < kept.length; row++) {
      if (keep.test(row)) {
        kept[count++] = row;
      }
    }
    return subset(name, Arrays.copyOf(kept, count), seriesCount == 1);
  }

  private Dataset subset(String newName, int[] rows, boolean oneSeries) {
    TableRows kept = rows.length == size() ? content : content.subset(rows);
    var subset = new Dataset(newName, kept, notes, citation);
    subset.seriesCount = oneSeries && rows.length > 0 ? 1 : 0;
    return subset;
  }

  /** The rows within 0.5 K of a temperature; there must be some. */
  public Dataset isotherm(Temperature temperature) {
    return near(Variable.TEMPERATURE, temperature.kelvin(), 0.5);
  }

  /** The rows within 1 % or 0.01 MPa of a pressure, whichever is more; there must be some. */
  public Dataset isobar(Pressure pressure) {
    double megapascals = pressure.megapascals();
    return near(Variable.PRESSURE, megapascals, Math.max(0.01, megapascals / 100));
  }

  private Dataset near(Variable variable, double target, double tolerance) {
    double[] values = values(variable.column());
    Dataset found = rows(row -> Math.abs(values[row] - target) <= tolerance);
    if (found.size() == 0) {
      throw lacks(
          ("rows at " + variable.symbol() + " = " + Numbers.text(target) + " " + variable.unit())
              .strip(),
          Arrays.stream(values).sorted().distinct().mapToObj(Numbers::text));
    }
    return found;
  }

  /** The components, in order of first appearance. */
  public List<String> components() {
    return new Fluids(content.table(Columns::isComponent)).components();
  }

  /** One dataset for each fluid at each composition, in order of first appearance. */
  public List<Dataset> series() {
    return seriesBy();
  }

  /** The series, split further wherever one of these columns differs. */
  public List<Dataset> seriesBy(String... columns) {
    List<Column<?>> further = splitters(columns);
    var fluids = new Fluids(stored());
    return fluids.groups(further).stream()
        .map(rows -> subset(fluids.name(rows[0], stored().name(), further), rows, true))
        .toList();
  }

  /** How many datasets {@link #series()} would give, without making them. */
  public int seriesCount() {
    if (seriesCount == 0) {
      seriesCount = new Fluids(stored()).groups(splitters()).size();
    }
    return seriesCount;
  }

  private List<Column<?>> splitters(String... columns) {
    var further = new ArrayList<Column<?>>();
    Arrays.stream(columns).distinct().forEach(column -> further.add(lookup().column(column)));
    if (has(Columns.PHASE)
        && !Arrays.asList(columns).contains(Columns.PHASE)
        && stored().column(Columns.PHASE).countUnique() > 1) {
      further.add(stored().column(Columns.PHASE));
    }
    return further;
  }

  /**
   * The series of this name, in any case, such as {@code 1-butanol} or {@code isooctane +
   * 1-butanol, x1 = 0.2}. A compound's name also finds the pure end of a mixture.
   */
  public Dataset series(String seriesName) {
    List<Dataset> all = series();
    var fluids = new Fluids(stored());
    boolean exact =
        fluids.components().contains(seriesName)
            || all.stream().anyMatch(series -> series.name.equals(seriesName));
    String key = Columns.nameKey(seriesName);
    Predicate<String> wanted =
        exact ? other -> key.equals(Columns.nameKey(other)) : seriesName::equalsIgnoreCase;
    for (Dataset series : all) {
      if (wanted.test(series.name)) {
        return series;
      }
    }
    Dataset pure = rows(row -> wanted.test(fluids.pure(row)));
    if (pure.size() == 0 || seriesName.isEmpty()) {
      throw lacks("series named " + seriesName, all.stream().map(Dataset::name));
    }
    return pure.withName(seriesName);
  }

  /** The series of a binary in which the first named has the mole fraction x1, within 0.0005. */
  public Dataset series(String component1, String component2, double x1) {
    Dataset found = system(component1, component2).near(Variable.MOLE_FRACTION, x1, 5e-4);
    return found.withName(new Fluids(found.stored()).name(0, name, List.of()));
  }

  /**
   * All rows of a binary, with those of its two pure ends. In the result, {@code x1} is the mole
   * fraction of the first named, whichever way round the rows were.
   */
  public Dataset system(String component1, String component2) {
    String system = component1 + " + " + component2;
    Table rows = new Fluids(stored()).system(component1, component2);
    if (rows.isEmpty()) {
      throw lacks("mole fractions of " + system, series().stream().map(Dataset::name));
    }
    return new Dataset(system, rows, notes, citation);
  }

  private InputException lacks(String wanted, Stream<String> present) {
    var listed = new ArrayList<>(present.limit(MOST_LISTED + 1).toList());
    if (listed.size() > MOST_LISTED) {
      listed.set(MOST_LISTED, "and more");
    }
    return new InputException(
        name + " has no " + wanted + ". It has: " + String.join("; ", listed) + ".");
  }

  @Override
  public Summary summary() {
    Summary titled = Summary.titled(name);
    return citation()
        .map(titled::withText)
        .orElse(titled)
        .withExhibit(table().setName(""))
        .withWarnings(notes);
  }

  @Override
  public String toString() {
    return summary().toString();
  }
}
