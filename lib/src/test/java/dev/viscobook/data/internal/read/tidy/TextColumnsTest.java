package dev.viscobook.data.internal.read.tidy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.viscobook.data.internal.Runs;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.StringColumn;

/** We fill tablesaw's dictionary ourselves, so a new version of it must pass here. */
class TextColumnsTest {
  @ParameterizedTest
  @CsvSource({"10, 3", "300, 1", "2000, 5", "2000, 400", "66000, 65534", "66000, 66000"})
  void aColumnBehavesAsTablesawsOwn(int size, int distinct) {
    var random = new Random(size);
    var texts = new String[size];
    Arrays.setAll(
        texts,
        row ->
            row == 7 ? "" : "t" + (row < distinct ? row : random.nextInt(Math.min(3, distinct))));
    StringColumn ours = TextColumns.of("a", Arrays.copyOf(texts, size + 5), size);
    StringColumn theirs = StringColumn.create("a", texts);
    assertAlike(ours, theirs);

    boolean[] starts = Runs.starts(ours);
    assertThat(IntStream.range(1, size))
        .allMatch(row -> starts[row] != texts[row].equals(texts[row - 1]));

    for (StringColumn column : new StringColumn[] {ours, theirs}) {
      column.append("new").append("t0").appendMissing().append("newer").set(1, "other");
    }
    assertAlike(ours, theirs);
    assertAlike(ours.copy(), theirs);
  }

  private static void assertAlike(StringColumn ours, StringColumn theirs) {
    assertThat(ours.asList()).isEqualTo(theirs.asList());
    assertThat(ours.countUnique()).isEqualTo(theirs.countUnique());
    assertThat(ours.countMissing()).isEqualTo(theirs.countMissing());
    assertThat(ours.isMissing().toArray()).isEqualTo(theirs.isMissing().toArray());
    for (String text : new String[] {"t0", "t2", "new", "absent"}) {
      assertThat(ours.isEqualTo(text).toArray()).isEqualTo(theirs.isEqualTo(text).toArray());
      assertThat(ours.countOccurrences(text)).isEqualTo(theirs.countOccurrences(text));
    }
  }
}
