package dev.viscobook.data.internal.read.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.viscobook.data.internal.read.notation.PlainNumber;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;

/**
 * Splits UTF-8 as programs write it: one row on each line, and quotation marks only around a whole
 * cell. It works on the bytes, and makes no string for a plain number or for a cell like the one
 * above it, which is many times as quick as the general parser. At anything else it gives up, and
 * that parser reads the file.
 */
final class RegularText {
  /** No line may be longer, so no cell is over the limit. */
  static final int LINE_BYTES = SizeLimits.CELL_CHARACTERS;

  private static final byte[] BYTE_ORDER_MARK = "\uFEFF".getBytes(UTF_8);

  private final byte separator;
  private final byte[] buffer = new byte[LINE_BYTES + 1];
  private final Grid grid;

  /** For each column, the code of its last cell, and where that starts and ends in the buffer. */
  private final long[] codes = new long[SizeLimits.COLUMNS];

  private final int[] starts = new int[SizeLimits.COLUMNS];
  private final int[] ends = new int[SizeLimits.COLUMNS];

  /** The place in the buffer of the next byte to be split. */
  private int at;

  private RegularText(Grid grid) {
    this.grid = grid;
    separator = (byte) grid.separator();
  }

  /** Empty if the text is not regular. */
  static Optional<Grid> split(String name, InputStream in, char separator) throws IOException {
    var grid = new Grid(name, separator);
    boolean usual = ",;|\t".indexOf(separator) >= 0;
    return usual && new RegularText(grid).fill(in) ? Optional.of(grid) : Optional.empty();
  }

  private boolean fill(InputStream in) throws IOException {
    int length = in.readNBytes(buffer, 0, LINE_BYTES);
    int mark = BYTE_ORDER_MARK.length;
    at = Arrays.equals(buffer, 0, mark, BYTE_ORDER_MARK, 0, mark) ? mark : 0;
    while (at < length) {
      if (length < LINE_BYTES && buffer[length - 1] != '\n') {
        buffer[length++] = '\n';
      }
      int end = length;
      while (end > at && buffer[end - 1] != '\n') {
        end--;
      }
      if (end == at || !addLines(end)) {
        return false;
      }
      length -= end;
      System.arraycopy(buffer, end, buffer, 0, length);
      length += in.readNBytes(buffer, length, LINE_BYTES - length);
      at = 0;
    }
    return true;
  }

  private boolean addLines(int end) {
    // The cells above have left the buffer.
    Arrays.fill(ends, 0);
    while (at < end) {
      if (!addLine()) {
        return false;
      }
    }
    return true;
  }

  private boolean addLine() {
    int count = 0;
    do {
      if (count == codes.length || !(isLikeAbove(count) || takeCell(count))) {
        return false;
      }
      count++;
    } while (buffer[at++] == separator);
    if (buffer[at - 1] != '\n' && (buffer[at - 1] != '\r' || buffer[at++] != '\n')) {
      return false;
    }
    grid.addCodes(codes, count);
    return true;
  }

  /** Passes over a cell that has the bytes of the column's last, and of the one that ended it. */
  private boolean isLikeAbove(int column) {
    byte[] bytes = buffer;
    int end = ends[column];
    int here = at;
    int above = starts[column];
    while (above < end && bytes[above] == bytes[here]) {
      above++;
      here++;
    }
    if (end == 0 || above < end) {
      return false;
    }
    at = here - 1;
    return true;
  }

  /** Stops at the first byte that is no part of a regular cell; false if the cell is not one. */
  private boolean takeCell(int column) {
    starts[column] = at;
    long code = plainNumber();
    codes[column] = code != PlainNumber.NONE ? code : text();
    ends[column] = at + 1;
    return codes[column] != CellRow.UNSEEN;
  }

  private long plainNumber() {
    byte[] bytes = buffer;
    int end = at;
    int mark = -1;
    long whole = 0;
    int b = bytes[end];
    for (; ; b = bytes[++end]) {
      if (b >= '0' && b <= '9') {
        whole = 10 * whole + (b - '0');
      } else if (mark < 0 && (b == '.' || b == ',') && b != separator) {
        mark = end - at;
      } else {
        break;
      }
    }
    long number =
        b == separator || b == '\n' || b == '\r'
            ? PlainNumber.of(whole, end - at, mark, mark >= 0 && bytes[at + mark] == ',')
            : PlainNumber.NONE;
    at = number == PlainNumber.NONE ? at : end;
    return number;
  }

  private long text() {
    byte[] bytes = buffer;
    boolean quoted = bytes[at] == '"';
    int start = quoted ? at + 1 : at;
    int last = quoted ? '"' : separator;
    int end = start;
    boolean ascii = true;
    for (int b = bytes[end]; b != last && (b > '"' || isText(b)); b = bytes[++end]) {
      ascii &= b > 0;
    }
    String cell = new String(bytes, start, end - start, UTF_8);
    if ((quoted && bytes[end] != '"') || !(ascii || isSound(cell))) {
      return CellRow.UNSEEN;
    }
    at = quoted ? end + 1 : end;
    return grid.code(cell);
  }

  /** Of the bytes up to a quotation mark. Those that are not ASCII are negative. */
  private static boolean isText(int b) {
    return b < 0 || b == ' ' || b == '!';
  }

  private static boolean isSound(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (TextFile.isChanged(cell.charAt(i)) || cell.charAt(i) == '\uFFFD') {
        return false;
      }
    }
    return true;
  }
}
