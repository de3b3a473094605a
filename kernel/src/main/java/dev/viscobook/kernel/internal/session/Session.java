package dev.viscobook.kernel.internal.session;

import dev.viscobook.kernel.internal.render.Bundle;
import dev.viscobook.kernel.internal.render.Renderers;
import dev.viscobook.units.Units;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * A JShell with the library imported. It owns the standard output streams while it is open, so a
 * process has one session at a time. Only {@link #interrupt} and {@link #flush} may be called from
 * a second thread.
 */
public final class Session implements AutoCloseable {
  private final Engine engine = new Engine();
  private final LazyIndex index = new LazyIndex();
  private final Streams streams = new Streams();
  private final Tracebacks tracebacks = new Tracebacks();
  private final JShell shell;
  private final Evaluator evaluator;
  private final Magics magics;
  private final Assistant assistant;
  private boolean running;

  /** Starts a session. */
  public Session() {
    this(new CompilerFiles());
  }

  /** Starts a session, after any other that had these files has been closed. */
  public Session(CompilerFiles files) {
    // A process may run several notebooks, and each starts in the same units.
    Units.reset();
    // Tablesaw loads while the compiler does, and where no interrupt can ruin its initialiser.
    Worker.daemon("tablesaw").newThread(() -> Table.create()).start();
    shell =
        JShell.builder()
            .executionEngine(engine, Map.of())
            .fileManager(fresh -> index.guard(files.inPlaceOf(fresh)))
            .build();
    assistant = new Assistant(shell.sourceCodeAnalysis(), index, engine.variables);
    evaluator = new Evaluator(shell, engine, tracebacks, assistant, this::warn);
    magics = new Magics(shell, evaluator, engine.worker);

    // One snippet holds all the imports, which saves compiling each. JShell files it under the
    // first, so that must be one that no user will repeat.
    String imports =
        "import " + CellHooks.class.getName() + ";\n" + Imports.KERNEL + Imports.source();
    for (SnippetEvent event : shell.eval(imports)) {
      if (event.status() != Snippet.Status.VALID) {
        throw new IllegalStateException("The library is not on the class path. Build it again.");
      }
    }
  }

  /**
   * Runs a cell.
   *
   * @param origin what messages call the code, such as "cell 3"
   * @return the value of its last expression, unless that is void or null
   * @throws Failure if it does not compile, throws, is interrupted or tries to exit
   */
  public Optional<Bundle> run(String origin, String code, Output output) throws Failure {
    return supervised(
        output,
        () -> {
          Object value =
              Assistant.isQuestion(code)
                  ? assistant.answer(code)
                  : magics.evaluate(Piece.whole(origin, code));
          // Rendering calls the user's toString(), which may throw or loop like any other code.
          return value == null ? null : engine.worker.call(() -> Renderers.render(value));
        });
  }

  /** Shows one state of an interaction, from within the cell that makes it or between cells. */
  public void draw(ControlledView view, double[] positions, Output output) throws Failure {
    if (!isRunning()) {
      supervised(
          output,
          () ->
              engine.worker.call(
                  () -> {
                    view.show(positions);
                    return null;
                  }));
      return;
    }
    Output cell = streams.flushed();
    streams.attach(output);
    try {
      view.show(positions);
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      throw tracebacks.thrown(e);
    } finally {
      streams.attach(cell);
    }
  }

  private interface UsersCode {
    @Nullable Bundle run() throws Failure, ExecutionException;
  }

  private Optional<Bundle> supervised(Output output, UsersCode code) throws Failure {
    streams.attach(output);
    CellHooks.streams = streams;
    setRunning(true);
    try {
      Bundle result = code.run();
      evaluator.stopIfAsked();
      return Optional.ofNullable(result);
    } catch (ExecutionException e) {
      evaluator.stopIfAsked();
      throw tracebacks.thrown(e.getCause() == null ? e : e.getCause());
    } catch (RuntimeException | VirtualMachineError | AssertionError e) {
      // A magic refused its arguments, or the compiler itself broke down.
      throw tracebacks.thrown(e);
    } finally {
      setRunning(false);
      streams.flush();
    }
  }

  /** Completion and documentation, which know this session's variables. */
  public Assistant assistant() {
    return assistant;
  }

  /** Passes on at once the text that waits to be sent in a batch. */
  public void flush() {
    streams.flush();
  }

  private void warn(String message) {
    streams.print("stderr", message + "\n");
  }

  private synchronized boolean isRunning() {
    return running;
  }

  private synchronized void setRunning(boolean now) {
    running = now;
    CellHooks.stopping = false;
    CellHooks.exitStatus = null;
  }

  /** Stops the running cell, if there is one. */
  public synchronized void interrupt() {
    if (running) {
      CellHooks.stopping = true;
      engine.worker.interrupt();
    }
  }

  @Override
  public void close() {
    Units.reset();
    CellHooks.streams = null;
    streams.close();
    index.close();
    shell.close();
  }
}
