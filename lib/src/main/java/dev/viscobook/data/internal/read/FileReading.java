package dev.viscobook.data.internal.read;

import dev.viscobook.InputException;
import dev.viscobook.data.internal.read.dialogue.Dialogue;
import dev.viscobook.data.internal.read.dialogue.ReadOptions;
import dev.viscobook.data.internal.read.format.FileFormats;
import dev.viscobook.data.internal.read.format.Grid;
import dev.viscobook.data.internal.read.format.Sheet;
import dev.viscobook.data.internal.read.format.XmlElement;
import dev.viscobook.data.internal.read.thermoml.ThermoMl;
import dev.viscobook.data.internal.read.tidy.Completion;
import dev.viscobook.data.internal.read.tidy.TablesawStart;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import tech.tablesaw.api.Table;

/** The way into the reader: takes a file through every stage, to a tidy table. */
public final class FileReading {
  /** Sends each kind of content down its own path. */
  private record Stages(String name, ReadOptions options) implements FileFormats.Receiver<Reading> {
    @Override
    public Reading table(Grid grid) {
      return TableReading.read(grid, options);
    }

    @Override
    public Reading workbook(List<Sheet> sheets) {
      return SheetChoice.read(sheets, name, options);
    }

    @Override
    public Reading xml(XmlElement root) {
      var dialogue = new Dialogue(options);
      var report = new ThermoMl(name, root, dialogue);
      Table table = Completion.of(name, report.points(), dialogue);
      dialogue.queries.refuseIfAny();
      return new Reading(table, dialogue.notes.all(), report.citation());
    }
  }

  private FileReading() {}

  /** Reads a file, or a pipe. */
  public static Reading read(Path file, ReadOptions options) {
    String name = file.toString();
    TablesawStart.begin();
    try {
      return FileFormats.open(file, options, new Stages(name, options));
    } catch (NoSuchFileException e) {
      throw new InputException(
          "There is no file " + file.toAbsolutePath() + ". Check the name.", e);
    } catch (IOException e) {
      String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new InputException("Cannot read " + name + " (" + cause + "). Save it again.", e);
    } catch (OutOfMemoryError e) {
      throw new InputException(
          name + " does not fit in Java's memory. Allow more with -Xmx, or read it in parts.", e);
    } finally {
      TablesawStart.await();
    }
  }

  /** Reads a table that is given as text. */
  public static Reading parse(String name, String text, ReadOptions options) {
    ReadOptions inUtf8 = options.copy();
    inUtf8.encoding = StandardCharsets.UTF_8;
    TablesawStart.begin();
    try {
      return FileFormats.open(
          name, text.getBytes(StandardCharsets.UTF_8), inUtf8, new Stages(name, inUtf8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      TablesawStart.await();
    }
  }
}
