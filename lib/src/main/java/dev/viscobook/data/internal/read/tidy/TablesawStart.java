package dev.viscobook.data.internal.read.tidy;

import dev.viscobook.internal.Logging;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * Tablesaw's first table loads its readers, formats and locale, which takes about as long as
 * reading a small file. This does the two side by side.
 */
public final class TablesawStart {
  private static @Nullable CompletableFuture<Table> first;

  private TablesawStart() {}

  public static void begin() {
    var unused = started();
  }

  private static synchronized CompletableFuture<Table> started() {
    if (first == null) {
      Logging.quietSlf4j();
      first =
          CompletableFuture.supplyAsync(
              () -> Table.create("", DoubleColumn.create("a"), StringColumn.create("b")));
    }
    return first;
  }

  /** Must come before any use of tablesaw: two threads that initialise its classes can deadlock. */
  public static void await() {
    started().join();
  }
}
