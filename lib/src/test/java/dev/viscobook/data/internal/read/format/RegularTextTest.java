package dev.viscobook.data.internal.read.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The quick splitter either gives the cells of the general parser, or gives up. */
class RegularTextTest {
  private static final String SEPARATORS = ",;|\t";
  private static final List<String> PIECES =
      List.of(
          "",
          "",
          " ",
          "1.5",
          "07",
          "12345678",
          ".",
          "Aa",
          "BB",
          "η",
          "#",
          "'",
          "\\",
          "\u00A0",
          "\u200B",
          "𝜌",
          "!");
  private static final List<String> HAZARDS =
      List.of(
          "\"", "\"\"", "\n", "\r", "\r\n", "\t", ",", "\0", "\f", "\u0085", "\u2028", "\uFEFF");

  @Property(tries = 300, seed = "1")
  void splitsARegularTableAsTheParserDoes(@ForAll Random random) throws IOException {
    char separator = SEPARATORS.charAt(random.nextInt(SEPARATORS.length()));
    byte[] text = table(random, separator, random.nextInt(20) == 0 ? 9000 : 4).getBytes(UTF_8);
    assertThat(quick(text, separator)).contains(general(text, separator));
  }

  @Property(tries = 5000, seed = "2")
  void neverSplitsADamagedTableDifferently(@ForAll Random random) throws IOException {
    char separator = SEPARATORS.charAt(random.nextInt(SEPARATORS.length()));
    var damaged = new StringBuilder(table(random, separator, 3));
    for (int n = random.nextInt(3); n >= 0; n--) {
      damaged.insert(random.nextInt(damaged.length() + 1), any(HAZARDS, random));
    }
    byte[] text = damaged.toString().getBytes(UTF_8);
    if (random.nextInt(10) == 0) {
      text[random.nextInt(text.length)] = (byte) random.nextInt();
    }
    var quick = quick(text, separator);
    if (quick.isPresent()) {
      assertThat(quick).contains(general(text, separator));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a,b", "a,b\n", "a,\"b\"\r\n", "a,"})
  void findsTheLastLineWhereverTheBufferEnds(String last) throws IOException {
    for (int spare = -3; spare < 12; spare++) {
      String text = "x\n" + "y".repeat(RegularText.LINE_BYTES - 8 - spare) + "\n" + last;
      byte[] bytes = text.getBytes(UTF_8);
      assertThat(quick(bytes, ',')).contains(general(bytes, ','));
    }
  }

  @Test
  void aCommaIsPartOfANumberOnlyWhereItIsNoSeparator() throws IOException {
    byte[] text = "1,5;1,50\n1,5;1,5\n1,55;1,5\r\n".getBytes(UTF_8);
    assertThat(quick(text, ';'))
        .contains(List.of(List.of("1,5", "1,50"), List.of("1,5", "1,5"), List.of("1,55", "1,5")));
    assertThat(quick(text, ',')).contains(general(text, ','));
  }

  @Test
  void leavesWhatIsOverALimitToTheParser() throws IOException {
    assertThat(quick("x".repeat(40_000).getBytes(UTF_8), ',')).isEmpty();
    assertThat(quick(",".repeat(SizeLimits.COLUMNS).getBytes(UTF_8), ',')).isEmpty();
  }

  private static String table(Random random, char separator, int mostRows) {
    var text = new StringBuilder(random.nextInt(5) == 0 ? "\uFEFF" : "");
    String lineEnd = random.nextBoolean() ? "\n" : "\r\n";
    for (int row = random.nextInt(mostRows); row >= 0; row--) {
      for (int column = random.nextInt(4); column >= 0; column--) {
        String cell = any(PIECES, random) + any(PIECES, random);
        boolean quoted = random.nextInt(4) == 0;
        String inner = random.nextBoolean() && separator != '\t' ? separator + cell : "";
        text.append(quoted ? '"' + cell + inner + '"' : cell);
        text.append(column > 0 ? String.valueOf(separator) : "");
      }
      text.append(row > 0 || random.nextBoolean() ? lineEnd : "");
    }
    return text.toString();
  }

  private static String any(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static Optional<List<List<String>>> quick(byte[] text, char separator)
      throws IOException {
    return RegularText.split("file", new ByteArrayInputStream(text), separator)
        .map(RegularTextTest::rows);
  }

  private static List<List<String>> general(byte[] text, char separator) throws IOException {
    try (Reader in = new TextFile("file", () -> new ByteArrayInputStream(text), UTF_8).open()) {
      return rows(DelimitedText.split("file", in, separator));
    }
  }

  private static List<List<String>> rows(Grid grid) {
    return IntStream.range(0, grid.size()).mapToObj(row -> List.copyOf(grid.cells(row))).toList();
  }
}
