package dev.viscobook.data.internal.read.tidy;

import dev.viscobook.data.internal.Columns;
import dev.viscobook.data.internal.read.format.SizeLimits;
import dev.viscobook.internal.Numbers;
import dev.viscobook.internal.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** A growing table in which a column appears when it is first given a value. */
public final class Points {
  private static final int FIRST_CAPACITY = 16;
  private static final int ROWS_BETWEEN_INTERRUPTS = 4096;

  /** Each column is a double[] with NaN for a gap, or a String[] with an empty text for one. */
  private final Map<String, Object> columns = new LinkedHashMap<>();

  private final BitSet gravities = new BitSet();
  private boolean pressureUnknown;
  private int capacity = FIRST_CAPACITY;
  private int size;

  /** Starts a row, which the calls that follow fill. */
  public void begin() {
    if (size == SizeLimits.ROWS) {
      throw SizeLimits.exceeded("The table", SizeLimits.ROWS + " points");
    }
    if (size % ROWS_BETWEEN_INTERRUPTS == 0) {
      Progress.checkInterrupt();
    }
    reserve(1);
    size++;
  }

  /** Makes room for so many more rows at once. */
  public void reserve(int rows) {
    if (size + rows > capacity) {
      capacity = Math.max(size + rows, capacity + capacity / 2);
      columns.replaceAll((name, column) -> grown(column));
    }
  }

  private Object grown(Object column) {
    Object longer = column instanceof double[] ? noNumbers() : noTexts();
    System.arraycopy(column, 0, longer, 0, size);
    return longer;
  }

  private double[] noNumbers() {
    var numbers = new double[capacity];
    Arrays.fill(numbers, Double.NaN);
    return numbers;
  }

  private String[] noTexts() {
    var texts = new String[capacity];
    Arrays.fill(texts, "");
    return texts;
  }

  /** Gives a column its place now, though its first cells be empty. */
  public void declare(String name, boolean numeric) {
    columns.computeIfAbsent(name, key -> numeric ? noNumbers() : noTexts());
  }

  public void put(String name, double value) {
    set(name, size - 1, value);
  }

  /** Gives the present row a text, unless it has one there. */
  public void put(String name, String text) {
    if (!text.isEmpty()) {
      String[] texts = texts(name);
      texts[size - 1] = texts[size - 1].isEmpty() ? text : texts[size - 1];
    }
  }

  /** Sets a number; NaN changes nothing. */
  public void set(String name, int row, double value) {
    if (Double.isNaN(value)) {
      return;
    }
    Object column = columns.get(name);
    if (column == null) {
      column = noNumbers();
      columns.put(name, column);
    }
    if (column instanceof double[] numbers) {
      numbers[row] = value;
    } else {
      texts(name)[row] = Numbers.exact(value);
    }
  }

  /** A column as text, into which one of numbers is turned. */
  private String[] texts(String name) {
    if (columns.get(name) instanceof String[] texts) {
      return texts;
    }
    String[] texts = noTexts();
    for (int row = 0; row < size && has(name); row++) {
      texts[row] = text(name, row);
    }
    columns.put(name, texts);
    return texts;
  }

  /**
   * Says that the present row is a gravity, which counts only for a fluid with no other density.
   */
  public void markAsGravity() {
    gravities.set(size - 1);
  }

  BitSet gravities() {
    return gravities;
  }

  /** Says that the points are not at one atmosphere, though they have no pressure. */
  public void leavePressureUnknown() {
    pressureUnknown = true;
  }

  boolean isPressureUnknown() {
    return pressureUnknown;
  }

  /** A number; NaN for a gap. */
  public double number(String name, int row) {
    return columns.get(name) instanceof double[] numbers ? numbers[row] : Double.NaN;
  }

  /** A copy of a column; all NaN if there is none. */
  public double[] numbers(String name) {
    return Arrays.copyOf(
        columns.get(name) instanceof double[] numbers ? numbers : noNumbers(), size);
  }

  /** A text of the present row; empty if it has none. */
  public String text(String name) {
    return text(name, size - 1);
  }

  public String text(String name, int row) {
    Object column = columns.get(name);
    if (column instanceof double[] numbers) {
      return Double.isNaN(numbers[row]) ? "" : Numbers.exact(numbers[row]);
    }
    return column instanceof String[] texts ? texts[row] : "";
  }

  boolean isSame(String name, int row, int other) {
    return isSame(columns.get(name), row, other);
  }

  private static boolean isSame(@Nullable Object column, int row, int other) {
    if (column instanceof double[] numbers) {
      return Double.compare(numbers[row], numbers[other]) == 0;
    }
    return !(column instanceof String[] texts) || texts[row].equals(texts[other]);
  }

  /** Marks the rows in which a column differs from the row before. */
  void markChanges(String name, boolean[] changes) {
    Object column = columns.get(name);
    for (int row = 1; row < size; row++) {
      changes[row] |= !isSame(column, row - 1, row);
    }
  }

  /** The spelling under which a name is kept, since a table's names ignore case. */
  public String spelling(String name) {
    return columns.keySet().stream().filter(name::equalsIgnoreCase).findFirst().orElse(name);
  }

  public boolean has(String name) {
    return columns.containsKey(name);
  }

  public List<String> names() {
    return List.copyOf(columns.keySet());
  }

  /** The columns that together say which fluid a row is of. */
  List<String> fluidColumns() {
    return names().stream()
        .filter(
            name -> Columns.isComponent(name) || Columns.isFraction(name) || name.equals("sample"))
        .toList();
  }

  public int size() {
    return size;
  }

  void removeColumn(String name) {
    columns.remove(name);
  }

  void removeRows(BitSet unwanted) {
    int[] kept = IntStream.range(0, size).filter(row -> !unwanted.get(row)).toArray();
    capacity = Math.max(FIRST_CAPACITY, kept.length);
    columns.replaceAll(
        (name, column) -> {
          Object shorter = column instanceof double[] ? noNumbers() : noTexts();
          for (int i = 0; i < kept.length; i++) {
            System.arraycopy(column, kept[i], shorter, i, 1);
          }
          return shorter;
        });
    size = kept.length;
    gravities.clear();
  }

  public Table table() {
    TablesawStart.await();
    var all = new ArrayList<Column<?>>();
    columns.forEach(
        (name, column) ->
            all.add(
                column instanceof String[] texts
                    ? TextColumns.of(name, texts, size)
                    : DoubleColumn.create(name, numbers(name))));
    return Table.create("", all);
  }
}
