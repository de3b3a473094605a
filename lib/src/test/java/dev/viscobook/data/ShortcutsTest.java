package dev.viscobook.data;

import static dev.viscobook.data.Cases.texts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.viscobook.InputException;
import dev.viscobook.internal.Numbers;
import java.io.ByteArrayOutputStream;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The shortcuts that make a large file quick give what the general path gives. */
class ShortcutsTest {
  private static final List<String> HEADINGS =
      List.of("fluid", "η/cP", "ρ (g/cm3)", "p (bar)", "x1", "u(η)", "run", "No.", "viscosity");
  private static final List<String> ODD_CELLS =
      List.of(
          "",
          "-",
          "0",
          "007",
          "1,234",
          "1.234",
          "12.345",
          "0,5",
          "-3",
          "2 cP",
          "1e3",
          "30000",
          "1.5(2)",
          "Total",
          "# a",
          "water",
          "0.12345678901234567");

  /** With a gap of the user's own, no cell may be taken for a number without a look at its text. */
  @Property(tries = 1500, seed = "21")
  void anUntidyTableIsReadOrRefusedTheSameWithoutThem(@ForAll Random random) {
    int width = 1 + random.nextInt(3);
    var text = new StringBuilder("T (°C);density (kg/m3)");
    random.ints(width, 0, HEADINGS.size()).forEach(i -> text.append(';').append(HEADINGS.get(i)));
    for (int row = 1, rows = 2 + random.nextInt(8); row <= rows; row++) {
      for (int column = 0; column < width + 2; column++) {
        text.append(column == 0 ? '\n' : ';');
        text.append(
            random.nextInt(12) == 0
                ? ODD_CELLS.get(random.nextInt(ODD_CELLS.size()))
                : column == 2 ? String.valueOf(row) : "0." + (1 + random.nextInt(3)));
      }
    }
    assertThat(outcome(text, Mapping.automatic()))
        .isEqualTo(outcome(text, Mapping.automatic().withMissing("in no cell")));
  }

  private static String outcome(CharSequence text, Mapping mapping) {
    try {
      Dataset data = Dataset.parse(text.toString(), mapping);
      return Tables.toCsv(data.table()) + data.notes();
    } catch (InputException refusal) {
      return refusal.getMessage();
    }
  }

  @Test
  void longCellsAndWideCharactersSurviveTheWritersBuffer() {
    String[] cells = {"η".repeat(200_000), "𝜌,", "𝜌,", "", "b".repeat(70_000)};
    Dataset data = Dataset.named("n").with("a", cells).with("b", 1, -0.5, Double.NaN, 0, 1e-9);
    String expected =
        "a,b\n%s,1\n\"𝜌,\",-0.5\n\"𝜌,\",\n,0\n%s,1e-9\n".formatted(cells[0], cells[4]);
    var bytes = new ByteArrayOutputStream();
    var characters = new StringWriter();
    data.writeCsv(bytes);
    data.writeCsv(characters);
    assertThat(bytes.toString(StandardCharsets.UTF_8)).isEqualTo(expected);
    assertThat(characters).hasToString(expected);
  }

  @Test
  void rowsOfRowsHaveTheSameNumbersAsTheirTable() {
    Dataset data =
        Dataset.parse("fluid,T_K,density_kg_m3\na,300,801\nb,310,802\na,320,803\na,330,804");
    Dataset rows = data.sortByDescending("T_K").series("a").tail(2);
    assertThat(rows.values("density_kg_m3")).containsExactly(803, 801);
    assertThat(rows.components()).containsExactly("a");
    assertThat(rows.table().doubleColumn("density_kg_m3").asDoubleArray())
        .containsExactly(803, 801);
  }

  /** An exponent, a leading byte-order mark and Windows line ends each rule a shortcut out. */
  @Property(tries = 60, seed = "20")
  void aTableReadsTheSameWithoutThem(@ForAll Random random) {
    var quick = new StringBuilder("fluid;T/K;η/cP;run;remark");
    var general = new StringBuilder("\uFEFF" + quick);
    var expected = new double[30];
    String[] cells = new String[5];
    char mark = random.nextBoolean() ? '.' : ',';
    for (int row = 0; row < expected.length; row++) {
      for (int column = 0; column < cells.length; column++) {
        if (row == 0 || random.nextBoolean()) {
          long digits = 1 + (long) (random.nextDouble() * Math.pow(10, 1 + random.nextInt(17)));
          String number =
              BigDecimal.valueOf(digits, row == 0 ? 4 : random.nextInt(14)).toPlainString();
          cells[column] = column % 4 == 0 ? "name " + random.nextInt(3) : number.replace('.', mark);
        }
        quick.append(column == 0 ? "\n" : ";").append(cells[column]);
        general
            .append(column == 0 ? "\r\n" : ";")
            .append(cells[column])
            .append(column % 4 == 0 ? " ".repeat(row % 2) : "e" + "0".repeat(1 + row % 2));
      }
      expected[row] = Double.parseDouble(cells[2].replace(mark, '.'));
    }
    Mapping mapping = Mapping.automatic().withDecimalMark(mark);
    Dataset one = Dataset.parse(quick.toString(), mapping);
    Dataset other = Dataset.parse(general.toString(), mapping);
    assertThat(one.values("viscosity_mPa_s")).containsExactly(expected);
    assertThat(one.values("T_K")).containsExactly(other.values("T_K"));
    assertThat(other.values("viscosity_mPa_s")).containsExactly(expected);
    assertThat(texts(one, "component1")).isEqualTo(texts(other, "component1"));
    assertThat(texts(one, "remark")).isEqualTo(texts(other, "remark"));
    assertThat(one.notes()).isEqualTo(other.notes());
  }

  @Property(tries = 100, seed = "20")
  void aNumberIsWrittenWithItsFewestDigits(@ForAll Random random) {
    var numbers = new double[100];
    var expected = new StringBuilder("a\n");
    for (int i = 0; i < numbers.length; i++) {
      long digits = random.nextLong() % (long) Math.pow(10, 1 + random.nextInt(17));
      numbers[i] = BigDecimal.valueOf(digits, random.nextInt(16)).doubleValue();
      expected.append(Numbers.exact(numbers[i])).append('\n');
    }
    assertThat(Tables.toCsv(Dataset.named("n").with("a", numbers).table()))
        .isEqualTo(expected.toString());
  }
}
