package dev.viscobook.kernel.internal.notebook;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import dev.viscobook.kernel.internal.session.CompilerFiles;
import dev.viscobook.kernel.internal.session.Failure;
import dev.viscobook.kernel.internal.session.Output;
import dev.viscobook.kernel.internal.session.Session;
import java.util.ArrayList;
import java.util.List;

/** Runs a notebook in this process, in a fresh session, with no need of Jupyter. */
public final class NotebookRunner {
  /**
   * A cell that failed.
   *
   * @param number its place among all the notebook's cells, from 1
   */
  public record FailedCell(String notebook, int number, Failure failure) {
    /** The notebook, the cell and the cause. */
    public String message() {
      return notebook + ", cell " + number + " failed:\n" + String.join("\n", failure.traceback());
    }
  }

  /**
   * The outcome of a run.
   *
   * @param executed a copy of the notebook, with the outputs of the cells that ran
   */
  public record Run(Notebook executed, List<FailedCell> failures) {}

  private NotebookRunner() {}

  /**
   * Runs the code cells in order. The tags {@code skip-execution} and {@code raises-exception} mean
   * what they do in Jupyter.
   *
   * @param echo hears of each output as it is made
   * @param keepGoing whether to run the cells after one that fails
   */
  public static Run run(Notebook notebook, Output echo, boolean keepGoing) {
    return run(notebook, echo, keepGoing, new CompilerFiles());
  }

  /** The same for one of many notebooks, which are run in turn. */
  public static Run run(Notebook notebook, Output echo, boolean keepGoing, CompilerFiles files) {
    Notebook executed = notebook.copy();
    List<Cell> cells = executed.cells();
    var failures = new ArrayList<FailedCell>();
    try (var session = new Session(files)) {
      int count = 0;
      for (int number = 1; number <= cells.size(); number++) {
        Cell cell = cells.get(number - 1);
        if (!cell.isCode()) {
          continue;
        }
        cell.json().add("execution_count", JsonNull.INSTANCE);
        cell.json().add("outputs", new JsonArray());
        if (cell.source().isBlank()
            || cell.hasTag("skip-execution")
            || !(failures.isEmpty() || keepGoing)) {
          continue;
        }
        int thisCount = ++count;
        var outputs = new CellOutputs(echo);
        try {
          session
              .run("cell " + number, cell.source(), outputs)
              .ifPresent(result -> outputs.result(result, thisCount));
        } catch (Failure failure) {
          outputs.error(failure);
          if (!cell.hasTag("raises-exception")) {
            failures.add(new FailedCell(notebook.name(), number, failure));
          }
        }
        cell.json().addProperty("execution_count", thisCount);
        cell.json().add("outputs", outputs.json());
      }
    }
    return new Run(executed, List.copyOf(failures));
  }
}
