package dev.viscobook.data.internal.read.dialogue;

import dev.viscobook.InputException;
import dev.viscobook.data.internal.read.notation.ColumnRole;
import dev.viscobook.data.internal.read.notation.Heading;
import dev.viscobook.data.internal.read.notation.Numeral;
import dev.viscobook.data.internal.read.notation.Spelling;
import dev.viscobook.data.internal.read.notation.WrittenUnit;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Applies the user's mapping to headings, and notices the entries that match nothing. */
public final class ColumnChoices {
  public final ReadOptions options;
  private final Set<String> usedColumns = new HashSet<>();
  private final Set<String> usedUnits = new HashSet<>();
  private final Set<String> seen = new LinkedHashSet<>();

  ColumnChoices(ReadOptions options) {
    this.options = options;
  }

  /** Whether the user has spoken of a heading by its text. */
  public boolean names(String text) {
    return options.columns.keySet().stream().anyMatch(key -> matches(key, text));
  }

  public boolean isMissing(String cell) {
    return Numeral.isMissing(cell) || (hasOwnGaps() && options.missing.contains(cell));
  }

  /** Whether the user has named gaps of their own, so that even a number may be one. */
  public boolean hasOwnGaps() {
    return !options.missing.isEmpty();
  }

  private static boolean matches(String key, String text) {
    return (Spelling.same(key, text) || Spelling.same(key, text.replaceFirst(" ?[(\\[/].*", "")));
  }

  /** The entry for a column: by its whole text, else by its name, else by its number. */
  private static Optional<String> key(Set<String> keys, List<Heading> all, int column) {
    String text = all.get(column).text;
    return keys.stream()
        .filter(
            key -> {
              if (all.stream().anyMatch(other -> other.text.equals(key))) {
                return text.equals(key);
              }
              return key.matches("\\d+")
                  ? key.equals(String.valueOf(column + 1))
                  : matches(key, text);
            })
        .findFirst();
  }

  public void apply(List<Heading> headings) {
    for (int column = 0; column < headings.size(); column++) {
      Heading heading = headings.get(column);
      if (!heading.text.isEmpty()) {
        seen.add(Spelling.quoted(heading.text));
      }
      Optional<String> key = key(options.columns.keySet(), headings, column);
      if (key.isPresent()) {
        usedColumns.add(key.get());
        heading.become(quantity(Objects.requireNonNull(options.columns.get(key.get()))));
        heading.mapped = true;
      }
    }
  }

  /** Comes after the quantities are known, since an entry may name a quantity. */
  public void applyUnits(List<Heading> headings) {
    for (int column = 0; column < headings.size(); column++) {
      Heading heading = headings.get(column);
      Optional<String> key = key(options.units.keySet(), headings, column);
      if (key.isPresent()) {
        WrittenUnit unit = unit(key.get());
        if (heading.role == ColumnRole.OTHER || heading.role.isFormOf(unit.role())) {
          heading.role = unit.role();
        }
        if (!unit.suits(heading.role)
            && !(heading.aspect == Heading.Aspect.UNCERTAINTY && unit.role() == ColumnRole.OTHER)) {
          throw new InputException(
              "%s is not a unit of %s. Correct it, or say what the column is with %s."
                  .formatted(
                      options.units.get(key.get()), Spelling.quoted(heading.text), Advice.COLUMN));
        }
        heading.setUnit(unit);
      } else if (heading.aspect == Heading.Aspect.VALUE) {
        unitOf(heading.role)
            .ifPresent(
                unit -> {
                  heading.role = heading.role.isFormOf(unit.role()) ? unit.role() : heading.role;
                  heading.setUnit(unit);
                });
      }
    }
  }

  /** The unit that the user gave for a quantity, as in temperature=K. */
  public Optional<WrittenUnit> unitOf(ColumnRole role) {
    for (String key : options.units.keySet()) {
      Heading named = Heading.of(key);
      if (role.isNumeric()
          && named.role == role
          && named.qualifier.isEmpty()
          && named.aspect == Heading.Aspect.VALUE
          && !seen.contains(Spelling.quoted(key))) {
        WrittenUnit unit = unit(key);
        if (!unit.suits(role) && !role.isFormOf(unit.role())) {
          throw new InputException(
              options.units.get(key) + " is not a unit of " + role.noun + ". Correct it.");
        }
        return Optional.of(unit);
      }
    }
    return Optional.empty();
  }

  private WrittenUnit unit(String key) {
    usedUnits.add(key);
    String text = Objects.requireNonNull(options.units.get(key));
    return text.equals("1")
        ? WrittenUnit.ONE
        : WrittenUnit.parse(text)
            .map(unit -> unit.doubted(""))
            .orElseThrow(
                () ->
                    new InputException(
                        Spelling.quoted(text)
                            + " is not a known unit. The manual lists them under Input files."));
  }

  public static Heading quantity(String text) {
    Heading heading = Heading.withoutConditions(text);
    if (text.equalsIgnoreCase("ignore")) {
      heading.role = ColumnRole.IGNORED;
    } else if (heading.role == ColumnRole.OTHER
        && heading.aspect == Heading.Aspect.VALUE
        && !text.equalsIgnoreCase("other")) {
      throw new InputException(
          Spelling.quoted(text)
              + " is not a quantity. Choose from temperature, pressure, viscosity, kinematic"
              + " viscosity, density, API gravity, specific gravity, T50, cloud point, pour point,"
              + " x1, w1, phi1, component1, component2, u(viscosity), u(density), other and"
              + " ignore.");
    }
    return heading;
  }

  public void refuseUnused(String place) {
    Stream.concat(
            options.columns.keySet().stream().filter(key -> !usedColumns.contains(key)),
            options.units.keySet().stream().filter(key -> !usedUnits.contains(key)))
        .findFirst()
        .ifPresent(
            key -> {
              throw new InputException(
                  "%s has no column %s. Name one of %s, or give its number."
                      .formatted(
                          place,
                          Spelling.quoted(key),
                          seen.stream().limit(40).collect(Collectors.joining(", "))));
            });
  }
}
