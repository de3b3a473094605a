package dev.viscobook.data.internal.read.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A packed number says all that its text says. */
class PlainNumberTest {
  private static String text(Random random) {
    var text = new StringBuilder();
    for (int n = random.nextInt(random.nextBoolean() ? 8 : 22); n > 0; n--) {
      text.append("0000123456789999..,,- e".charAt(random.nextInt(random.nextBoolean() ? 16 : 23)));
    }
    return text.toString();
  }

  @Property(tries = 20_000, seed = "1")
  void keepsTheSpellingAndTheValueOfJustThePlainNumbers(@ForAll Random random) {
    String text = text(random);
    long number = PlainNumber.of(text);
    String digits = text.replaceAll("[.,]", "");
    if (!text.matches("\\d+([.,]\\d+)?") || digits.length() > 15) {
      assertThat(number).isEqualTo(PlainNumber.NONE);
      return;
    }
    assertThat(number).isNotNegative();
    assertThat(PlainNumber.text(number)).isEqualTo(text);
    assertThat(PlainNumber.value(number)).isEqualTo(Double.parseDouble(text.replace(',', '.')));
    assertThat(PlainNumber.whole(number)).isEqualTo(Long.parseLong(digits));
    assertThat(PlainNumber.isPadded(number)).isEqualTo(text.matches("0\\d.*"));
    assertThat(PlainNumber.isAmbiguous(number)).isEqualTo(DecimalMarks.isAmbiguous(text));
    assertThat(PlainNumber.spells(number, 9)).isEqualTo(text.equals("9"));
  }
}
