package dev.viscobook.literature;

import dev.viscobook.InputException;
import dev.viscobook.internal.PackedData;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Castillejos's survey of methods for estimating viscosity. Misprints stay in its printed tables,
 * where a correction has a column of its own. The methods themselves are in {@code
 * dev.viscobook.classical}.
 */
public final class Castillejos1973 extends Publication {
  private static final List<String> TABLES =
      List.of(
          "2.1.1.a",
          "2.1.1.b",
          "2.1.2.a",
          "2.1.7.a",
          "2.1.7.b",
          "2.1.9.a",
          "2.1.9.b",
          "2.1.11.a",
          "2.1.11.b",
          "2.1.14.a",
          "2.1.14.b",
          "2.2.1.d",
          "2.2.1.d-rest",
          "2.2.2.d",
          "2.2.2.d-rest",
          "2.2.2.e",
          "2.2.2.h",
          "2.3.1.g",
          "2.4.1",
          "2.4.2",
          "2.4.3",
          "3");

  Castillejos1973() {
    super(
        "castillejos-1973",
        "Castillejos 1973",
        "A. Castillejos Salazar, Recopilación de métodos para la estimación de la viscosidad,"
            + " monograph, Universidad Nacional Autónoma de México, 1973.");
  }

  /** The lost grid of Table 2.2.1.d, calibrated afresh. */
  public NomogramGrid liquidGrid() {
    return new NomogramGrid(printed("Table 2.2.1.d"), true);
  }

  /** The lost grid of Table 2.2.2.d, calibrated afresh. */
  public NomogramGrid gasGrid() {
    return new NomogramGrid(printed("Table 2.2.2.d"), false);
  }

  /**
   * The charts of some families of §2.3.2, drawn from the compound table for members of our choice.
   *
   * @param first the first family's Roman numeral, from {@code I} to {@code XLIII}
   * @param last the last one's
   */
  public List<LedgerEntry> familyCharts(String first, String last) {
    List<PackedData.Row> captions = PackedData.rows("castillejos-1973/families.csv");
    List<String> numerals = captions.stream().map(row -> row.text("family")).toList();
    int from = numerals.indexOf(first);
    int to = numerals.lastIndexOf(last);
    if (from < 0 || to < from) {
      throw new InputException(
          "There are no families from %s to %s. Give two numerals from I to XLIII, in order."
              .formatted(first, last));
    }
    return captions.subList(from, to + 1).stream()
        .map(row -> new FamilyChart(row).entry(this))
        .toList();
  }

  @Override
  Map<String, String> printedFiles() {
    return TABLES.stream().collect(Collectors.toMap(n -> "Table " + n, n -> "table-" + n));
  }
}
