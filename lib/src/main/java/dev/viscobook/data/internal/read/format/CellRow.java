package dev.viscobook.data.internal.read.format;

import dev.viscobook.data.internal.read.notation.PlainNumber;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * The cells of one row of a grid. Each has a code: a {@link PlainNumber}, or else the complement of
 * its place among the grid's texts. Cells with the same code have the same text, so a loop over
 * many rows can pass over what it has just seen.
 */
public final class CellRow extends AbstractList<String> implements RandomAccess {
  /** The code of every empty cell. */
  public static final long EMPTY = ~0L;

  /** The code of no cell. */
  public static final long UNSEEN = Long.MIN_VALUE;

  private final long[] page;
  private final int start;
  private final int size;
  private final List<String> texts;

  CellRow(long[] page, int start, int size, List<String> texts) {
    this.page = page;
    this.start = start;
    this.size = size;
    this.texts = texts;
  }

  public static boolean isPlainNumber(long code) {
    return code >= 0;
  }

  /** A cell's code. Cells beyond the end of the row are empty. */
  public long code(int column) {
    return column < size ? page[start + column] : EMPTY;
  }

  /** A cell; empty beyond the end of the row. */
  public String text(int column) {
    long code = code(column);
    return isPlainNumber(code) ? PlainNumber.text(code) : texts.get((int) ~code);
  }

  @Override
  public String get(int column) {
    return text(Objects.checkIndex(column, size));
  }

  @Override
  public int size() {
    return size;
  }
}
