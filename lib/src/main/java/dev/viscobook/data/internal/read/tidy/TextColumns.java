package dev.viscobook.data.internal.read.tidy;

import it.unimi.dsi.fastutil.objects.Object2ShortOpenHashMap;
import it.unimi.dsi.fastutil.shorts.Short2IntOpenHashMap;
import it.unimi.dsi.fastutil.shorts.Short2ObjectOpenHashMap;
import java.util.Arrays;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.columns.strings.ShortDictionaryMap.ShortDictionaryBuilder;

/**
 * Makes a long column of text run by run. Tablesaw would look up each cell twice, and then all of
 * them again when its dictionary outgrows a byte.
 */
final class TextColumns {
  /** A shorter column is made soon enough by tablesaw, and kept in less memory. */
  private static final int FEWEST_ROWS = 256;

  // The keys of tablesaw's dictionary lie between these two.
  private static final short NO_KEY = Short.MIN_VALUE;
  private static final short EMPTY_KEY = Short.MAX_VALUE;

  private TextColumns() {}

  /** What {@code StringColumn.create} gives for the first so many texts. */
  static StringColumn of(String name, String[] texts, int size) {
    if (size < FEWEST_ROWS) {
      return StringColumn.create(name, Arrays.copyOf(texts, size));
    }
    var keys = new short[size];
    var keyOfText = new Object2ShortOpenHashMap<String>();
    var textOfKey = new Short2ObjectOpenHashMap<String>();
    var counts = new Short2IntOpenHashMap();
    keyOfText.defaultReturnValue(NO_KEY);
    short lastKey = NO_KEY;
    for (int start = 0, end; start < size; start = end) {
      String text = texts[start];
      short key = keyOfText.getShort(text);
      if (key == NO_KEY) {
        if (lastKey == EMPTY_KEY - 1) {
          return StringColumn.create(name, Arrays.copyOf(texts, size));
        }
        key = text.isEmpty() ? EMPTY_KEY : ++lastKey;
        keyOfText.put(text, key);
        textOfKey.put(key, text);
      }
      end = endOfRun(texts, start, size);
      Arrays.fill(keys, start, end, key);
      counts.addTo(key, end - start);
    }
    return StringColumn.createInternal(
        name,
        new ShortDictionaryBuilder()
            .setValues(keys)
            .setValueToKey(keyOfText)
            .setKeyToValue(textOfKey)
            .setKeyToCount(counts)
            .setNextIndex(lastKey)
            .setCanPromoteToText(true)
            .build());
  }

  private static int endOfRun(String[] texts, int start, int size) {
    int end = start + 1;
    while (end < size && texts[end].equals(texts[start])) {
      end++;
    }
    return end;
  }
}
