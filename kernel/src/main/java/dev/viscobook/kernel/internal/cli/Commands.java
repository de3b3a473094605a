package dev.viscobook.kernel.internal.cli;

import dev.viscobook.InputException;
import dev.viscobook.internal.Progress;
import dev.viscobook.kernel.internal.Product;
import dev.viscobook.kernel.internal.setup.Jdk;
import dev.viscobook.units.internal.DisplayUnits;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Finds the command that the arguments name, and turns its failures into exit codes. */
public final class Commands {
  /** In the order of the help. */
  private static final List<Class<?>> ALL =
      List.of(
          ReproduceCommand.class,
          ReproduceCommand.Worker.class,
          RunCommand.class,
          ReadCommand.class,
          FitCommand.class,
          EstimateCommand.class,
          BlendCommand.class,
          RefitSurfacesCommand.class,
          LabCommand.class,
          InitCommand.class,
          AssignCommand.class,
          GradeCommand.class,
          GradeCommand.GradeWorker.class,
          InstallCommand.class,
          UninstallCommand.class,
          DoctorCommand.class,
          KernelCommand.class,
          PrepareCommand.class,
          RehearseCommand.class);

  private Commands() {}

  /** Runs a command on the standard streams, and gives its exit code. */
  public static int execute(String... args) {
    PrintStream err = System.err;
    Progress.listen(new TerminalProgress(err));
    try {
      Callable<Integer> bare = withoutOptions(args);
      return bare == null ? parseAndRun(args) : run(bare);
    } catch (OutOfMemoryError e) {
      err.println("Out of memory. Give Java more, for example with JDK_JAVA_OPTIONS=-Xmx4g.");
      return 1;
    } catch (NoClassDefFoundError e) {
      if (Jdk.isPresent()) {
        throw e;
      }
      err.println(Jdk.explanation());
      return 2;
    } finally {
      DisplayUnits.reset();
    }
  }

  /** A command that is given only its file has nothing to parse, and picocli is slow to load. */
  private static @Nullable Callable<Integer> withoutOptions(String... args) {
    if (args.length != 2 || args[1].startsWith("-")) {
      return null;
    }
    try {
      Path file = Path.of(args[1]);
      return switch (args[0]) {
        case "kernel" -> () -> KernelCommand.serve(file);
        case "read" -> new ReadCommand(file);
        default -> null;
      };
    } catch (InvalidPathException forPicocliToExplain) {
      return null;
    }
  }

  private static int run(Callable<Integer> command) {
    try {
      return command.call();
    } catch (Exception e) {
      return failure(e, writer(System.err));
    }
  }

  private static int parseAndRun(String... args) {
    String wanted = args.length == 0 ? "" : args[0];
    var headStart = HeadStart.of(wanted);
    CommandLine line = commandLine(wanted);
    line.setExecutionStrategy(
        parsed -> {
          headStart.join();
          return new CommandLine.RunLast().execute(parsed);
        });
    line.setOut(writer(System.out)).setErr(writer(System.err));
    if (args.length == 0) {
      line.usage(line.getErr());
      return 2;
    }
    try {
      return line.execute(args);
    } finally {
      // After a misuse it may still be running, and the caller may go on to another command.
      headStart.handle((loaded, failure) -> wanted).join();
      line.getOut().flush();
      line.getErr().flush();
    }
  }

  private static CommandLine commandLine(String wanted) {
    // No option is a date or a database's, and loading their converters is slow.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    CommandSpec root = CommandSpec.create().name("viscobook");
    root.mixinStandardHelpOptions(true).version("Viscobook " + Product.version());
    root.usageMessage()
        .description("Viscosity and density of fuels, biofuels and their blends.")
        .footer("%nExit codes: 0 success; 1 a cell or a fit failed; 2 bad input or usage.");
    var line = new CommandLine(root);
    // Reading a command's annotations takes time, so only the one that will run is read.
    List<Class<?>> named = ALL.stream().filter(type -> name(type).equals(wanted)).limit(1).toList();
    for (Class<?> type : named.isEmpty() ? ALL : named) {
      var command = new CommandLine(type);
      if (command.getCommandSpec().findOption("--help") == null) {
        command.getCommandSpec().mixinStandardHelpOptions(true).version(root.version());
      }
      line.addSubcommand(command);
    }
    return line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, args) -> misuse(e))
        .setExecutionExceptionHandler((e, command, parsed) -> failure(e, command.getErr()));
  }

  private static String name(Class<?> command) {
    return command.getAnnotation(CommandLine.Command.class).name();
  }

  private static int misuse(ParameterException e) {
    CommandLine command = e.getCommandLine();
    PrintWriter err = command.getErr();
    err.println(e.getCause() instanceof InputException cause ? cause.getMessage() : e.getMessage());
    UnmatchedArgumentException.printSuggestions(e, err);
    err.println("See: " + command.getCommandSpec().qualifiedName() + " --help");
    return 2;
  }

  private static int failure(Exception e, PrintWriter err) {
    if (Boolean.getBoolean("viscobook.debug")) {
      e.printStackTrace(err);
    }
    boolean ours = e.getClass().getName().startsWith("dev.viscobook.");
    err.println(ours || e instanceof IllegalStateException ? e.getMessage() : e.toString());
    return e instanceof InputException ? 2 : 1;
  }

  private static PrintWriter writer(PrintStream stream) {
    return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
  }
}
