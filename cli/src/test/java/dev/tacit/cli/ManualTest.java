package dev.tacit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.tacit.engine.input.Folders;
import dev.tacit.reasoning.builtins.Library;
import dev.tacit.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The manual says what the product does. */
class ManualTest {
  private static final Pattern SESSION = Pattern.compile("(?ms)^```console\n(.*?)^```");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

  private static String page(String name) throws IOException {
    return Files.readString(Shared.ROOT.resolve(name));
  }

  private static String manual() throws IOException {
    StringBuilder all = new StringBuilder(page("README.md"));
    for (Path file : Folders.files(Shared.ROOT.resolve("docs"), 1)) {
      if (file.toString().endsWith(".md")) {
        all.append(Files.readString(file));
      }
    }
    return all.toString();
  }

  @TestFactory
  Stream<DynamicTest> eachCommandPrintsWhatIsShown() throws IOException {
    List<String> commands =
        SESSION
            .matcher(manual())
            .results()
            .flatMap(
                block ->
                    Arrays.stream(block.group(1).replace("\\\n", "").split("(?m)^\\$ ./tacit "))
                        .skip(1))
            .toList();
    assertThat(commands).hasSizeGreaterThan(10);
    return commands.stream()
        .map(text -> text.split("\n", 2))
        .map(
            parts ->
                dynamicTest(
                    parts[0],
                    () -> {
                      Run run =
                          Run.of(
                              WORD.matcher(parts[0])
                                  .results()
                                  .map(
                                      word ->
                                          word.group(1) != null
                                              ? word.group(1)
                                              : word.group(2)
                                                  .replaceFirst(
                                                      "^examples/",
                                                      Matcher.quoteReplacement(
                                                          Shared.ROOT + "/examples/")))
                                  .toArray(String[]::new));
                      assertEquals(
                          parts[1],
                          (run.out() + run.err())
                              .replace(Shared.ROOT + "/", "")
                              .replace("\r", "")
                              .replaceAll("(?m) +$", ""));
                    }));
  }

  @Test
  void eachCodeIsAHeading() throws IOException {
    Pattern code =
        Pattern.compile(
            "(?:Problem|Rejection|refused|malformed|unreadable|problem|tally\\.add)\\(\\s*(?:[\\w.()]+,\\s*)?\"([a-z-]+)\",");
    Set<String> codes = new TreeSet<>();
    for (String module : Shared.MODULES) {
      for (Path file :
          Folders.files(Shared.ROOT.resolve(module + "/src/main/java"), Integer.MAX_VALUE)) {
        code.matcher(Files.readString(file)).results().forEach(found -> codes.add(found.group(1)));
      }
    }
    assertThat(
            page("docs/messages.md")
                .lines()
                .filter(line -> line.startsWith("### "))
                .map(line -> line.substring(4)))
        .containsExactlyInAnyOrderElementsOf(codes);
  }

  @Test
  void eachOptionIsDocumented() throws IOException {
    assertThat(manual())
        .contains(
            Main.commandLine("").getSubcommands().values().stream()
                .flatMap(command -> command.getCommandSpec().options().stream())
                .map(option -> option.longestName())
                .toList());
  }

  @Test
  void eachBuiltInIsListed() throws IOException {
    assertThat(page("docs/rules.md"))
        .contains(
            Library.all().keySet().stream()
                .filter(iri -> iri.contains("rif-builtin") && !iri.contains("is-literal"))
                .map(iri -> "`" + iri.replaceFirst(".*#", "") + "`")
                .toList());
  }

  @Test
  void theShellCompletesCommandsOptionsAndRegimes() throws IOException {
    Shared.require(Files.exists(Path.of("/bin/bash")), "bash");
    String trials =
        "try() { COMP_WORDS=(tacit \"$@\"); COMP_CWORD=$#; _tacit; echo \"${COMPREPLY[*]}\"; }; try ex; try serve --po; try query -r owl-d; try query --regime = ri; try query --regime=ri";
    assertEquals(
        "explain\n--port\nowl-direct\nrif\n--regime=rif\n",
        new String(
            new ProcessBuilder("/bin/bash", "-c", Completion.bash() + trials)
                .start()
                .getInputStream()
                .readAllBytes(),
            UTF_8));
  }
}
