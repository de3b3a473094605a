package dev.viscobook.kernel.internal.report;

import com.google.gson.Gson;
import dev.viscobook.internal.Progress;
import dev.viscobook.kernel.internal.ChildJvm;
import dev.viscobook.kernel.internal.notebook.Notebook;
import dev.viscobook.kernel.internal.notebook.NotebookRunner;
import dev.viscobook.kernel.internal.page.LedgerRow;
import dev.viscobook.kernel.internal.page.Page;
import dev.viscobook.kernel.internal.session.CompilerFiles;
import dev.viscobook.kernel.internal.session.Output;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/**
 * The inside of a {@link WorkerProcess}. It runs notebook after notebook, each in a fresh session,
 * because starting Java and warming its compiler costs more than most notebooks do.
 */
public final class NotebookWorker {
  /** Sets an answer apart from whatever else the JVM prints. */
  static final String ANSWER = "viscobook-outcome ";

  /** One line of the worker's input: a notebook's file name, and its text. */
  record Request(String name, String text) {}

  private NotebookWorker() {}

  /** Answers each request on standard input, and leaves the pages and copies in this folder. */
  public static void serve(Path folder) throws IOException {
    var requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    PrintStream answers = System.out;
    System.setIn(InputStream.nullInputStream());
    Progress.listen((work, ended) -> {});
    ChildJvm.endWithParent();
    var gson = new Gson();
    var files = new CompilerFiles();
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      Request request = gson.fromJson(line, Request.class);
      answers.println(
          ANSWER + gson.toJson(run(Notebook.parse(request.name, request.text), folder, files)));
    }
  }

  private static Outcome run(Notebook notebook, Path folder, CompilerFiles files) {
    NotebookRunner.Run run = NotebookRunner.run(notebook, Output.NONE, false, files);
    Page page =
        Page.folded(run.executed())
            .withLink("Executed notebook", IndexPage.address(notebook.name()))
            .withLink("← All tables and figures", IndexPage.FILE);
    page.write(folder.resolve(Outcome.pageOf(notebook.name())));
    run.executed().write(folder.resolve(notebook.name()));
    List<LedgerRow> rows =
        run.executed().cells().stream()
            .flatMap(cell -> cell.outputs().stream())
            .flatMap(output -> LedgerRow.in(output).stream())
            .toList();
    List<String> failures =
        run.failures().stream().map(NotebookRunner.FailedCell::message).toList();
    return new Outcome(notebook.name(), page.title(), true, rows, failures);
  }
}
