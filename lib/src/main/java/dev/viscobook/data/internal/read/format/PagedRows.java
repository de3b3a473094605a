package dev.viscobook.data.internal.read.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Rows of codes, end to end in large arrays. An array for each row would keep the garbage collector
 * busy for as long as splitting the file takes.
 */
final class PagedRows {
  /** More than the widest row has. */
  private static final int PAGE_CELLS = 1 << 13;

  private final List<String> texts;
  private final List<long[]> pages = new ArrayList<>();
  private int used = PAGE_CELLS;

  /** Two for each row: its page, and then its start and its length in one. */
  private int[] places = new int[64];

  private int size;

  PagedRows(List<String> texts) {
    this.texts = texts;
  }

  int size() {
    return size;
  }

  /** Adds a row of the first so many codes. */
  void add(long[] codes, int count) {
    if (used + count > PAGE_CELLS) {
      pages.add(new long[PAGE_CELLS]);
      used = 0;
    }
    if (2 * size == places.length) {
      places = Arrays.copyOf(places, 2 * places.length);
    }
    System.arraycopy(codes, 0, pages.get(pages.size() - 1), used, count);
    places[2 * size] = pages.size() - 1;
    places[2 * size + 1] = count * PAGE_CELLS + used;
    size++;
    used += count;
  }

  CellRow get(int row) {
    int place = places[2 * Objects.checkIndex(row, size) + 1];
    return new CellRow(pages.get(places[2 * row]), place % PAGE_CELLS, place / PAGE_CELLS, texts);
  }
}
