package dev.tacit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableMap;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.work.Parallel;
import dev.tacit.engine.work.Wording;
import dev.tacit.spi.Problem;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParameterException;

/**
 * The entry point: parses the arguments, runs a command, and turns what happens into an exit
 * status.
 */
@Command(
    name = "tacit",
    versionProvider = Main.Version.class,
    description = "Answers SPARQL with what the data implies.",
    footer = {
      "",
      "Example: tacit query examples/orchestra.ttl -e 'SELECT ?x { ?x a :Musician }'",
      "tacit COMMAND --help lists the options of a command."
    })
public final class Main {
  private static final Map<String, Supplier<Task>> COMMANDS =
      ImmutableMap.of(
          "query",
          QueryCommand::new,
          "materialize",
          MaterializeCommand::new,
          "explain",
          ExplainCommand::new,
          "check",
          CheckCommand::new,
          "serve",
          ServeCommand::new,
          "conformance",
          ConformanceCommand::new);

  @Mixin HelpOptions help = new HelpOptions();

  private Main() {}

  public static void main(String[] arguments) {
    // Jena takes as long to start as the arguments take to parse.
    Parallel.thread("tacit-start", Namespaces::awaitJena).start();
    // The JSON-LD library logs to standard error what Tacit reports itself.
    System.setProperty("java.util.logging.config.file", "");
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    System.exit(
        run(
            new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                err,
                Boolean.getBoolean("tacit.terminal")),
            arguments));
  }

  static int run(Terminal terminal, String... arguments) {
    // Java has replaced the bytes that it could not decode, and they are lost.
    Optional<String> garbled =
        Arrays.stream(arguments).filter(argument -> argument.contains("\uFFFD")).findFirst();
    if (garbled.isPresent()) {
      terminal.report(
          "error",
          new Problem(
              "bad-encoding",
              "an argument is not valid UTF-8: " + Wording.cut(garbled.get()),
              "Set the terminal to UTF-8, or rename the file. In a query, the character U+FFFD itself is written \\uFFFD."));
      return 3;
    }
    CommandLine line = commandLine(arguments.length > 0 ? arguments[0] : "");
    line.setOut(new PrintWriter(new OutputStreamWriter(terminal.out(), UTF_8), true));
    try {
      CommandLine.ParseResult parsed = line.parseArgs(arguments);
      if (CommandLine.printHelpIfRequested(parsed)) {
        return 0;
      }
      if (!parsed.hasSubcommand()) {
        line.usage(terminal.err());
        return 2;
      }
      return new Supervisor(terminal).run((Task) parsed.subcommand().commandSpec().userObject());
    } catch (ParameterException e) {
      terminal.report(
          "error",
          new Problem(
              "usage",
              String.valueOf(e.getMessage()),
              "See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help."));
      return 2;
    }
  }

  /** Reading the annotations of a command takes time, so only the one that is called is read. */
  static CommandLine commandLine(String called) {
    CommandLine line = new CommandLine(new Main());
    COMMANDS.forEach(
        (name, command) -> {
          if (name.equals(called) || !COMMANDS.containsKey(called)) {
            line.addSubcommand(name, command.get());
          }
        });
    return line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setInterpolateVariables(false)
        .setUsageHelpLongOptionsMaxWidth(28)
        .setUsageHelpWidth(100);
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "tacit "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
      };
    }
  }
}
