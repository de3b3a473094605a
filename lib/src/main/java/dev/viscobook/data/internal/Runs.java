package dev.viscobook.data.internal;

import java.util.Objects;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.columns.Column;
import tech.tablesaw.columns.strings.DictionaryMap;
import tech.tablesaw.columns.strings.NullDictionaryMap;

/**
 * Runs of like cells down a column. A long table has few of them in its names, so work that is done
 * once for each run is quick.
 */
public final class Runs {
  private Runs() {}

  /** For each row, whether it starts a run. */
  public static boolean[] starts(Column<?> column) {
    var starts = new boolean[column.size()];
    markStarts(column, starts);
    return starts;
  }

  /** Marks the rows that start a run, and leaves other marks as they are. */
  public static void markStarts(Column<?> column, boolean[] starts) {
    if (starts.length == 0) {
      return;
    }
    starts[0] = true;
    if (column instanceof DoubleColumn numbers) {
      markStarts(numbers.asDoubleArray(), starts);
    } else if (column instanceof StringColumn texts
        && !(texts.getDictionary() instanceof NullDictionaryMap)) {
      markStarts(texts.getDictionary(), starts);
    } else {
      for (int row = 1; row < starts.length; row++) {
        starts[row] |= !Objects.equals(column.get(row - 1), column.get(row));
      }
    }
  }

  private static void markStarts(double[] numbers, boolean[] starts) {
    for (int row = 1; row < starts.length; row++) {
      starts[row] |= Double.compare(numbers[row - 1], numbers[row]) != 0;
    }
  }

  private static void markStarts(DictionaryMap texts, boolean[] starts) {
    int above = texts.getKeyForIndex(0);
    for (int row = 1; row < starts.length; row++) {
      int key = texts.getKeyForIndex(row);
      starts[row] |= key != above;
      above = key;
    }
  }
}
