package dev.viscobook.data.internal.read.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SpellingTest {
  private static final List<String> PIECES =
      List.of("T", "a", " ", "\t", "+/-", "+-", "&deg;", "&#956;", "<sup>", "\\rho", "$", "**");

  /** A dropped Â and a dropped accent each keep ASCII from its shortcut. */
  @Property(tries = 3000, seed = "1")
  void asciiIsSpeltTheSameWithoutItsShortcut(@ForAll Random random) {
    var text = new StringBuilder();
    for (int n = random.nextInt(6); n > 0; n--) {
      text.append(
          random.nextBoolean()
              ? PIECES.get(random.nextInt(PIECES.size()))
              : Character.toString(random.nextInt(128)));
    }
    assertThat(Spelling.plain(text.toString())).isEqualTo(Spelling.plain("Â" + text));
    assertThat(Spelling.folded(text.toString())).isEqualTo(Spelling.folded("\u0301" + text));
  }
}
