package dev.viscobook.kernel.internal.render;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;

/**
 * Redraws a chart with a palette. A chart has a few colours and their blends along edges, so this
 * cannot be seen, and its PNG is far smaller and quicker to write.
 */
final class IndexedColours {
  private static final int MOST_COLOURS = 256;

  /** A colour this near to one of the palette, in squared steps of red, green and blue, is it. */
  private static final int UNSEEN_DISTANCE = 3 * 8 * 8;

  /** A colour on this many pixels fills something, and is kept exactly. */
  private static final int FILLING_PIXELS = 500;

  /** One colour of the picture, and the nearest in the palette so far. */
  private static final class Shade {
    final int rgb;
    long pixels;
    int distance = Integer.MAX_VALUE;
    byte index;

    Shade(int rgb) {
      this.rgb = rgb;
    }

    long error() {
      return distance <= UNSEEN_DISTANCE && pixels < FILLING_PIXELS ? 0 : pixels * distance;
    }
  }

  /** Pixels of one colour in a row, of which a chart mostly consists. */
  private record Run(Shade shade, int length) {}

  private IndexedColours() {}

  /** The same picture with a byte for each pixel; it must be of three bytes, blue first. */
  static BufferedImage reduce(BufferedImage image) {
    byte[] bgr = bytes(image);
    var shades = new LinkedHashMap<Integer, Shade>();
    var runs = new ArrayList<Run>();
    for (int from = 0; from < bgr.length; ) {
      int length = runLength(bgr, from);
      int rgb = (bgr[from] & 0xFF) | (bgr[from + 1] & 0xFF) << 8 | (bgr[from + 2] & 0xFF) << 16;
      Shade shade = shades.computeIfAbsent(rgb, Shade::new);
      shade.pixels += length;
      runs.add(new Run(shade, length));
      from += 3 * length;
    }
    int[] colours = choose(shades.values().toArray(Shade[]::new));
    var model = new IndexColorModel(8, colours.length, colours, 0, false, -1, DataBuffer.TYPE_BYTE);
    var reduced =
        new BufferedImage(
            image.getWidth(), image.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, model);
    byte[] indices = bytes(reduced);
    int next = 0;
    for (Run run : runs) {
      Arrays.fill(indices, next, next + run.length, run.shade.index);
      next += run.length;
    }
    return reduced;
  }

  /** The run ends where a pixel first differs from the one before it. */
  private static int runLength(byte[] bgr, int from) {
    // Most runs are one pixel of an edge, for which the general search is slow to start.
    if (from + 3 < bgr.length && bgr[from] != bgr[from + 3]) {
      return 1;
    }
    int same = Arrays.mismatch(bgr, from, bgr.length - 3, bgr, from + 3, bgr.length);
    return same < 0 ? (bgr.length - from) / 3 : same / 3 + 1;
  }

  /** Takes, again and again, the colour whose pixels are the most wrong in all. */
  private static int[] choose(Shade[] shades) {
    int[] colours = new int[MOST_COLOURS];
    int count = 0;
    Shade worst = shades[0];
    while (count < MOST_COLOURS && worst.error() > 0) {
      int rgb = worst.rgb;
      long largest = -1;
      for (Shade shade : shades) {
        int distance = distance(shade.rgb, rgb);
        if (distance < shade.distance) {
          shade.distance = distance;
          shade.index = (byte) count;
        }
        long error = shade.error();
        if (error > largest) {
          largest = error;
          worst = shade;
        }
      }
      colours[count++] = rgb;
    }
    return Arrays.copyOf(colours, count);
  }

  private static int distance(int one, int other) {
    int red = (one >> 16) - (other >> 16);
    int green = (one >> 8 & 0xFF) - (other >> 8 & 0xFF);
    int blue = (one & 0xFF) - (other & 0xFF);
    return red * red + green * green + blue * blue;
  }

  private static byte[] bytes(BufferedImage image) {
    return ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
  }
}
