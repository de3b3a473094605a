package dev.viscobook.kernel.internal.cli;

import dev.viscobook.InputException;
import dev.viscobook.data.Dataset;
import dev.viscobook.data.Mapping;
import dev.viscobook.data.internal.Columns;
import dev.viscobook.data.internal.read.TypedQuantity;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A file of measurements and the options that explain it, which read and fit share. */
final class InputOptions {
  @Parameters(paramLabel = "FILE", description = "CSV, TSV, pasted text, xlsx or ThermoML.")
  private Path file = Path.of("");

  @Option(names = "--sheet", paramLabel = "NAME", description = "A workbook's sheet.")
  private String sheet = "";

  @Option(
      names = "--column",
      paramLabel = "HEADING=QUANTITY",
      description =
          "What a column is: temperature, pressure, viscosity, density, x1, component1,"
              + " u(viscosity), other, ignore...")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--unit",
      paramLabel = "COLUMN=UNIT",
      description = "The unit of a heading or a quantity, as in temperature=C.")
  private List<String> units = new ArrayList<>();

  @Option(
      names = "--across",
      paramLabel = "HEADING",
      description = "What the numbers across the top are, as in 'T (K)'.")
  private String across = "";

  @Option(
      names = "--values",
      paramLabel = "HEADING",
      description = "What a wide table's cells are, as in 'viscosity (cP)'.")
  private String values = "";

  @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark.")
  private String decimal = "";

  @Option(
      names = "--separator",
      paramLabel = "CHARACTER",
      description = "What is between cells: a character, tab or space.")
  private String separator = "";

  @Option(names = "--encoding", paramLabel = "NAME", description = "A text file's encoding.")
  private @Nullable Charset encoding;

  @Option(names = "--missing", paramLabel = "TEXT", description = "A text that marks a gap.")
  private List<String> missing = new ArrayList<>();

  @Option(
      names = "--gaps",
      paramLabel = "left|right",
      description = "Where the short rows of pasted text lack their cells.")
  private Mapping.@Nullable Gaps gaps;

  @Option(
      names = {"-T", "--temperature"},
      paramLabel = "25C",
      description = "The temperature of rows with none.")
  private String temperature = "";

  @Option(
      names = {"-p", "--pressure"},
      paramLabel = "10MPa",
      description = "The pressure of rows with none; one atmosphere by default.")
  private String pressure = "";

  @Option(
      names = "--density",
      paramLabel = "850kg/m3",
      description = "The density for kinematic viscosities with none.")
  private String density = "";

  @Option(
      names = "--components",
      paramLabel = "'A + B'",
      description = "The fluid, or the mixture's components.")
  private String components = "";

  @Option(
      names = "--molar-masses",
      paramLabel = "M1[,M2]",
      description =
          "In g/mol: two for x1 from mass or volume fractions, or one for a molar density.")
  private String molarMasses = "";

  @Option(
      names = "--component-densities",
      paramLabel = "D1,D2",
      description = "With their units, to turn volume fractions into x1.")
  private String componentDensities = "";

  /** For picocli, which sets the fields. */
  InputOptions() {}

  /** A file with no options. */
  InputOptions(Path file) {
    this.file = file;
  }

  /** Reads the file, and says on standard error what was assumed. */
  Dataset read() {
    Dataset data = Dataset.read(file, states(layout()));
    if (data.columns().stream().noneMatch(Columns::isProperty)) {
      throw new InputException(
          "%s has no column that is recognised as a viscosity or a density. Its columns are: %s. Name one with --column 'HEADING=QUANTITY (UNIT)'; for a wide table, use --across and --values."
              .formatted(
                  file, data.columns().stream().limit(40).collect(Collectors.joining("; "))));
    }
    data.citation().ifPresent(citation -> System.err.println("Source: " + citation));
    data.notes().forEach(note -> System.err.println("Note: " + note));
    return data;
  }

  /** Refuses, before any work, an output with the wrong ending or that would replace the input. */
  void checkOutput(String option, @Nullable Path out, String... endings) throws IOException {
    if (out == null) {
      return;
    }
    if (Stream.of(endings).noneMatch(out.toString().toLowerCase(Locale.ROOT)::endsWith)) {
      throw new InputException(
          "%s cannot write %s. End its name in %s."
              .formatted(option, out, String.join(" or ", endings)));
    }
    if (Files.exists(out) && Files.exists(file) && Files.isSameFile(file, out)) {
      throw new InputException(option + " would overwrite " + file + ". Choose another name.");
    }
  }

  private Mapping layout() {
    Mapping mapping =
        Mapping.automatic()
            .withSheet(sheet)
            .withAcross(across)
            .withValues(values)
            .withMissing(missing.toArray(String[]::new));
    for (String entry : columns) {
      var pair = NamedValue.atLast("--column", entry);
      mapping = mapping.withColumn(pair.name(), pair.value());
    }
    for (String entry : units) {
      var pair = NamedValue.atLast("--unit", entry);
      mapping = mapping.withUnit(pair.name(), pair.value());
    }
    mapping =
        decimal.isEmpty() ? mapping : mapping.withDecimalMark(character("--decimal", decimal));
    mapping =
        separator.isEmpty() ? mapping : mapping.withSeparator(character("--separator", separator));
    mapping = encoding == null ? mapping : mapping.withEncoding(encoding);
    return gaps == null ? mapping : mapping.withGaps(gaps);
  }

  private Mapping states(Mapping layout) {
    Mapping mapping =
        temperature.isEmpty()
            ? layout
            : layout.withTemperature(TypedQuantity.temperature(temperature));
    mapping = pressure.isEmpty() ? mapping : mapping.withPressure(TypedQuantity.pressure(pressure));
    mapping = density.isEmpty() ? mapping : mapping.withDensity(TypedQuantity.density(density));
    if (!components.isBlank()) {
      mapping = mapping.withComponents(components.strip().split("\\s*(?<!\\()\\+\\s*"));
    }
    if (!molarMasses.isEmpty() && !molarMasses.contains(",")) {
      mapping = mapping.withMolarMass(NamedValue.number("--molar-masses", molarMasses));
    } else if (!molarMasses.isEmpty()) {
      List<String> two = two("--molar-masses", molarMasses);
      mapping =
          mapping.withMolarMasses(
              NamedValue.number("--molar-masses", two.get(0)),
              NamedValue.number("--molar-masses", two.get(1)));
    }
    if (!componentDensities.isEmpty()) {
      List<String> two = two("--component-densities", componentDensities);
      mapping =
          mapping.withComponentDensities(
              TypedQuantity.density(two.get(0)), TypedQuantity.density(two.get(1)));
    }
    return mapping;
  }

  private static List<String> two(String option, String text) {
    List<String> parts = List.of(text.split(",", -1));
    if (parts.size() != 2) {
      throw new InputException(
          option + " takes two values with a comma between them, not " + text + ".");
    }
    return parts;
  }

  private static char character(String option, String text) {
    String character =
        switch (text.toLowerCase(Locale.ROOT)) {
          case "point", "dot" -> ".";
          case "comma" -> ",";
          case "semicolon" -> ";";
          case "tab", "\\t" -> "\t";
          case "space" -> " ";
          default -> text;
        };
    if (character.length() != 1) {
      throw new InputException(
          option
              + " takes one character, or point, comma, semicolon, tab or space; not "
              + text
              + ".");
    }
    return character.charAt(0);
  }
}
