package dev.viscobook.data.internal.read.format;

import dev.viscobook.InputException;
import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A file's characters, in whichever encoding it marks or proves to have. */
final class TextFile {
  /** Opens the bytes afresh. */
  interface Bytes {
    InputStream open() throws IOException;
  }

  private static final int SAMPLE = 1 << 15;

  private final Bytes bytes;
  private final Charset charset;
  private final String sample;

  TextFile(String name, Bytes bytes, @Nullable Charset chosen) throws IOException {
    this.bytes = bytes;
    this.charset = chosen != null ? chosen : detect(bytes);
    sample = readSample();
    if (sample.chars().filter(c -> c < '\t').count() > 8) {
      throw new InputException(
          name + " is not text, xlsx or ThermoML. Save the table as CSV or xlsx.");
    }
  }

  private static Charset detect(Bytes bytes) throws IOException {
    byte[] head;
    try (InputStream in = bytes.open()) {
      head = in.readNBytes(1024);
    }
    String mark = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    if (mark.equals("fffe0000") || mark.equals("0000feff")) {
      return Charset.forName("UTF-32");
    } else if (mark.startsWith("fffe") || mark.startsWith("feff")) {
      return StandardCharsets.UTF_16;
    }
    var zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) > head.length / 4) {
      return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return isAscii(bytes) || isMostlyUtf8(bytes)
        ? StandardCharsets.UTF_8
        : Charset.forName("windows-1252");
  }

  /** Most files are, and this is found out far more quickly than by decoding them. */
  private static boolean isAscii(Bytes bytes) throws IOException {
    var buffer = new byte[SAMPLE];
    var words = new long[SAMPLE / Long.BYTES];
    try (InputStream in = bytes.open()) {
      // What a short read leaves in the buffer has already passed.
      while (in.read(buffer) >= 0) {
        ByteBuffer.wrap(buffer).order(ByteOrder.nativeOrder()).asLongBuffer().get(words);
        if (hasHighBit(words)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean hasHighBit(long[] words) {
    long all = 0;
    for (long word : words) {
      all |= word;
    }
    return (all & 0x8080808080808080L) != 0;
  }

  /** Other encodings seldom make sound UTF-8 by chance, so a stray byte does not outweigh it. */
  private static boolean isMostlyUtf8(Bytes bytes) throws IOException {
    long balance = 0;
    var buffer = new char[SAMPLE];
    try (Reader in = new InputStreamReader(bytes.open(), StandardCharsets.UTF_8)) {
      for (int count = 0; count >= 0; count = in.read(buffer)) {
        for (int i = 0; i < count; i++) {
          balance += buffer[i] == '\uFFFD' ? -1 : buffer[i] > '\u007F' ? 1 : 0;
        }
      }
    }
    return balance >= 0;
  }

  Charset charset() {
    return charset;
  }

  /** The first lines. */
  String sample() {
    return sample;
  }

  private String readSample() throws IOException {
    var start = new char[SAMPLE];
    int length = 0;
    try (BufferedReader in = open()) {
      for (int count = 0; count >= 0 && (length += count) < SAMPLE; ) {
        count = in.read(start, length, SAMPLE - length);
      }
    }
    String text = new String(start, 0, length);
    int end = length < SAMPLE ? -1 : text.lastIndexOf('\n');
    return end < 0 ? text : text.substring(0, end);
  }

  InputStream openBytes() throws IOException {
    return bytes.open();
  }

  /** The text without a byte-order mark, and with every kind of line end as a line feed. */
  BufferedReader open() throws IOException {
    return new BufferedReader(
        new FilterReader(new InputStreamReader(bytes.open(), charset)) {
          private boolean afterReturn;

          @Override
          public int read(char[] buffer, int offset, int length) throws IOException {
            int end = offset;
            while (end == offset) {
              int count = in.read(buffer, offset, length);
              if (count <= 0) {
                return count;
              }
              end = afterReturn ? offset : plainUntil(buffer, offset, offset + count);
              for (int i = end; i < offset + count; i++) {
                char c = buffer[i];
                if (c != '\uFEFF' && !(c == '\n' && afterReturn)) {
                  buffer[end++] = isChanged(c) ? '\n' : c;
                }
                afterReturn = c == '\r';
              }
            }
            return end - offset;
          }
        });
  }

  /** The place of the first character that has to be changed or dropped. */
  private static int plainUntil(char[] text, int from, int to) {
    for (int i = from; i < to; i++) {
      if (isChanged(text[i])) {
        return i;
      }
    }
    return to;
  }

  /** Whether {@link #open} drops a character, or turns it into a line feed. */
  static boolean isChanged(char c) {
    return c == '\r' || c == '\u0085' || c == '\u2028' || c == '\uFEFF';
  }
}
