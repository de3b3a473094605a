package dev.viscobook.data.internal.read.layout;

import dev.viscobook.InputException;
import dev.viscobook.data.internal.read.dialogue.ColumnChoices;
import dev.viscobook.data.internal.read.dialogue.ReadNotes;
import dev.viscobook.data.internal.read.format.CellRow;
import dev.viscobook.data.internal.read.format.Grid;
import dev.viscobook.data.internal.read.layout.TextRow.RowKind;
import dev.viscobook.data.internal.read.notation.Caption;
import dev.viscobook.data.internal.read.notation.Heading;
import dev.viscobook.data.internal.read.notation.Numeral;
import dev.viscobook.data.internal.read.notation.Spelling;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Walks down a grid, and tells its headers and data from its titles and footnotes. */
final class BlockFinder {
  private static final int MOST_ROWS_BEFORE_DATA = 1_000;
  private static final int MOST_ROWS_LOOKED_BACK = 40;
  private final Grid grid;
  private final ColumnChoices choices;
  private final ReadNotes notes;
  private final List<Block> blocks = new ArrayList<>();
  private final List<Integer> pending = new ArrayList<>();
  private final Map<Integer, TextRow> analysed = new HashMap<>();
  private final IntArrayList run = new IntArrayList();
  private Caption runCaption = new Caption(List.of());
  private Caption footnotes = new Caption(List.of());
  private final DataRows dataRows;
  private boolean anyHeader;

  BlockFinder(Grid grid, ColumnChoices choices, ReadNotes notes) {
    this.grid = grid;
    this.choices = choices;
    this.notes = notes;
    dataRows = new DataRows(grid, choices);
  }

  /** The tables with headings that are understood; failing those, the first table of any kind. */
  List<Block> find() {
    walk();
    if (blocks.isEmpty()) {
      anyHeader = true;
      pending.clear();
      walk();
    }
    if (!blocks.isEmpty()) {
      while (!pending.isEmpty() && dataRows.isMistyped(pending.get(0))) {
        run.add(pending.remove(0).intValue());
      }
      closeRun();
      footnotes = skip(pending);
    }
    return blocks;
  }

  Caption footnotes() {
    return footnotes;
  }

  private void walk() {
    for (int row = 0;
        row < grid.size() && (!blocks.isEmpty() || pending.size() < MOST_ROWS_BEFORE_DATA);
        row++) {
      CellRow cells = grid.cells(row);
      boolean plainly = dataRows.isPlainlyData(cells);
      if (!plainly && DataRows.isBlank(cells)) {
        continue;
      }
      boolean data = plainly || (!isOpenCorner(row, cells) && dataRows.isData(row, cells));
      if (data && ((!blocks.isEmpty() && pending.isEmpty()) || begin(row, cells))) {
        run.add(row);
      } else {
        pending.add(row);
      }
    }
  }

  /** Whether the row is bare numbers across the top of a table, with nothing in its corner. */
  private boolean isOpenCorner(int row, List<String> cells) {
    if (!cells.get(0).isEmpty()
        || !(blocks.isEmpty() || last().header().stream().anyMatch(TextRow::hasBareLabels))) {
      return false;
    }
    int first = DataRows.firstFilled(cells);
    List<String> filled = grid.filled(row);
    if (filled.size() < 2
        || !filled.stream().allMatch(Numeral::isBare)
        || dataRows.below(row, first - 1).isEmpty()) {
      return false;
    }
    return pending.stream()
        .skip(Math.max(0, pending.size() - 3))
        .map(this::analysed)
        .noneMatch(
            above ->
                above.kind == RowKind.LABELS
                    || (above.kind == RowKind.NAMES && above.filled() > filled.size()));
  }

  /** Deals with the rows before a data row; false if it has no header to go under. */
  private boolean begin(int row, List<String> cells) {
    List<TextRow> header = header();
    if (blocks.isEmpty() && header.isEmpty()) {
      if (!anyHeader || grid.filled(row).size() < 2) {
        return false;
      }
      header =
          pending.stream()
              .skip(Math.max(0, pending.size() - 1))
              .map(this::analysed)
              .filter(r -> r.filled() > 1)
              .toList();
    } else if (header.isEmpty()) {
      resume();
      return true;
    }
    var unused = new ArrayList<>(pending);
    header.forEach(part -> unused.remove(Integer.valueOf(part.row)));
    int top = header.isEmpty() ? row : header.get(0).row;
    List<Integer> before = unused.stream().filter(r -> r < top).toList();
    Caption caption = caption(before);
    if (!blocks.isEmpty()) {
      closeRun();
      if (header.stream().allMatch(part -> part.kind == RowKind.LABELS && part.named == 0)) {
        header = Stream.concat(unlabelled().stream(), header.stream()).toList();
        caption = caption.then(last().opening());
      } else if (caption.name().isEmpty()) {
        caption = caption.then(runCaption).then(last().caption());
      }
    }
    List<String> above =
        before.isEmpty() || grid.spaced() ? List.of() : grid.cells(before.get(before.size() - 1));
    blocks.add(new Block(header, above, caption, new ArrayList<>()));
    dataRows.expectLike(cells, header);
    List<Integer> unmeasured =
        unused.stream().filter(r -> r > top && dataRows.describesSample(grid.cells(r))).toList();
    run.addAll(unmeasured);
    unused.removeAll(unmeasured);
    runCaption = caption(unused.stream().filter(r -> r > top).toList());
    skip(
        unused.stream()
            .filter(r -> r > top && grid.filled(r).stream().anyMatch(Numeral::isBare))
            .toList());

    pending.clear();
    analysed.clear();
    return true;
  }

  /** Goes on under the same header, after a line such as "T = 313.15 K" or a remark. */
  private void resume() {
    Caption caption = caption(pending);
    boolean newProperty = changesProperty(caption);
    Set<String> fixed = caption.conditions().keySet();
    boolean relabelled =
        last().header().stream()
            .filter(part -> part.kind == RowKind.LABELS)
            .flatMap(part -> part.headings.stream())
            .flatMap(heading -> heading.conditions.stream())
            .anyMatch(c -> fixed.contains(c.column()));
    boolean underName =
        !runCaption.name().isEmpty()
            || (pending.size() == 1
                && dataRows.isName(pending.get(0))
                && !last().caption().name().isEmpty());
    boolean renamed =
        !caption.fluid().isEmpty()
            || (!caption.name().isEmpty()
                && underName
                && pending.stream().noneMatch(dataRows::isSpoiltData));
    if (newProperty || renamed || !fixed.isEmpty()) {
      closeRun();
      runCaption = caption.then(runCaption);
      if (newProperty || relabelled) {
        Block last = last();
        List<TextRow> header =
            (relabelled ? unlabelled() : last.header())
                .stream()
                    .filter(
                        part ->
                            !(newProperty
                                && part.kind == RowKind.LONE
                                && part.promisesMeasurements()))
                    .toList();
        blocks.add(new Block(header, last.above(), last.caption(), new ArrayList<>()));
      }
    } else {
      // Words where the numbers belong are for the reader of cells to refuse.
      run.addAll(pending.stream().filter(dataRows::isSpoiltData).toList());
      pending.removeIf(dataRows::isSpoiltData);
      skip(pending);
    }
    pending.clear();
    analysed.clear();
  }

  /** Whether the pending rows say that the cells from here on are of another property. */
  private boolean changesProperty(Caption caption) {
    Optional<Heading> said = caption.property();
    List<Heading> named =
        last().header().stream()
            .filter(part -> part.kind != RowKind.LONE)
            .flatMap(part -> part.headings.stream())
            .filter(h -> h.role.isProperty())
            .toList();
    boolean lone =
        pending.stream()
            .map(this::analysed)
            .anyMatch(part -> part.kind == RowKind.LONE || part.kind == RowKind.UNITS);
    if (said.isPresent()
        && lone
        && !named.isEmpty()
        && named.stream().noneMatch(h -> Objects.equals(h.unit, said.get().unit))) {
      throw new InputException(
          "%s says %s, but the columns are headed %s. Give the rows after it their own header."
              .formatted(
                  grid.place(pending.get(0)),
                  Spelling.quoted(said.get().text),
                  Spelling.quoted(named.get(0).text)));
    }
    return named.isEmpty() && said.filter(heading -> lone || heading.unit != null).isPresent();
  }

  private List<TextRow> unlabelled() {
    return last().header().stream().filter(part -> part.kind != RowKind.LABELS).toList();
  }

  /** The last of the pending rows that together make a header. */
  private List<TextRow> header() {
    var parts = new ArrayList<TextRow>();
    for (int i = pending.size() - 1;
        i >= Math.max(0, pending.size() - MOST_ROWS_LOOKED_BACK);
        i--) {
      TextRow part = analysed(pending.get(i));
      boolean opened = parts.stream().anyMatch(p -> p.kind != RowKind.LONE && p.filled() > 1);
      if (joins(part, parts, opened)) {
        parts.add(0, part);
      } else if (opened
          && part.kind != RowKind.LONE
          && !part.headings.stream().allMatch(h -> h.text.isEmpty() || h.isLabel())) {
        break;
      }
    }
    int evidence =
        parts.stream()
            .mapToInt(
                p ->
                    p.kind == RowKind.LABELS
                        ? 2
                        : p.kind == RowKind.LONE || p.filled() < 2 ? 0 : p.named)
            .sum();
    return evidence >= (blocks.isEmpty() ? 1 : 2) ? parts : List.of();
  }

  private boolean joins(TextRow part, List<TextRow> below, boolean opened) {
    boolean named =
        below.stream().anyMatch(p -> p.kind == RowKind.NAMES || p.kind == RowKind.PROSE);
    boolean units = below.stream().anyMatch(p -> p.kind == RowKind.UNITS);
    boolean labels = below.stream().anyMatch(p -> p.kind == RowKind.LABELS);
    return switch (part.kind) {
      case LABELS, LONE -> true;
      case UNITS -> !named && !units;
      case NAMES ->
          !opened
              || (!named && (units || !labels))
              || (!grid.spaced()
                  && below.stream()
                      .filter(p -> p.kind != RowKind.UNITS)
                      .noneMatch(part::clashesWith));
      case PROSE ->
          units
              && !named
              && !labels
              && part.filled() >= Math.max(2, below.get(0).filled())
              && !grid.spaced();
    };
  }

  private TextRow analysed(int row) {
    return analysed.computeIfAbsent(row, key -> new TextRow(grid, row, choices));
  }

  private Caption skip(List<Integer> rows) {
    rows.forEach(row -> notes.add("Passed over %s as remarks.", row));
    return caption(rows);
  }

  private Caption caption(List<Integer> rows) {
    return new Caption(
        rows.stream()
            .sorted(Comparator.reverseOrder())
            .limit(MOST_ROWS_LOOKED_BACK)
            .map(grid::line)
            .toList());
  }

  private Block last() {
    return blocks.get(blocks.size() - 1);
  }

  private void closeRun() {
    last().sections().add(new Section(run.toIntArray(), runCaption));
    run.clear();
  }
}
