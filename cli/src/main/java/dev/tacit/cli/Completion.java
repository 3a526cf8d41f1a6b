package dev.tacit.cli;

import static java.util.stream.Collectors.joining;

import dev.tacit.engine.results.Format;
import dev.tacit.regimes.runtime.StandardRegime;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import picocli.CommandLine;

/** Writes the completion scripts of the distribution, from the commands' own options. */
public final class Completion {
  private Completion() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    Files.writeString(folder.resolve("tacit.bash"), bash());
    Files.writeString(
        folder.resolve("tacit.zsh"),
        "autoload -U +X compinit bashcompinit && compinit && bashcompinit\n" + bash());
  }

  static String bash() {
    Map<String, CommandLine> commands = Main.commandLine("").getSubcommands();
    String options =
        commands.entrySet().stream()
            .map(
                command ->
                    "        "
                        + command.getKey()
                        + ") words='"
                        + String.join(
                            " ", command.getValue().getCommandSpec().optionsMap().keySet())
                        + "' ;;")
            .collect(joining("\n"));
    return """
  _tacit() {
    local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD-1]} joined= words=
    # Bash splits --option=value at the sign, and zsh does not.
    if [[ $word == --*=* ]]; then before=${word%%%%=*} joined=${word%%%%=*}= word=${word#*=}
    elif [ "$word" = "=" ]; then word=
    elif [ "$before" = "=" ]; then before=${COMP_WORDS[COMP_CWORD-2]}; fi
    case $before in
      -r | --regime) words='%s' ;;
      -f | --format) words='%s text' ;;
      --profile) words='rl dl' ;;
      --strategy) words='materialize rewrite' ;;
      *)
        if [ "$COMP_CWORD" = 1 ]; then words='%s --help --version'; fi
        if [ "$COMP_CWORD" != 1 ] && [[ $word == -* ]]; then case ${COMP_WORDS[1]} in
  %s
        esac; fi ;;
    esac
    COMPREPLY=($(compgen -P "$joined" -W "$words" -- "$word"))
  }
  complete -o default -F _tacit tacit
  """
        .formatted(
            Arrays.stream(StandardRegime.values()).map(StandardRegime::label).collect(joining(" ")),
            Arrays.stream(Format.values()).map(Format::label).collect(joining(" ")),
            String.join(" ", commands.keySet()),
            options);
  }
}
