package dev.tacit.engine.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tacit.engine.work.Work;
import dev.tacit.spi.Problem;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A warning as the value of {@code Tacit-Warning}: its code, and then its parts as quoted ASCII.
 */
public final class WarningHeader {
  public static final String NAME = "Tacit-Warning";

  /** The codes that are errors when strict. The others are hints. */
  private static final Set<String> DOUBTS =
      Set.of("incomplete", "inconsistent", "ambiguous-import", "unknown-graph", "unknown-function");

  private static final int LONGEST_PART = 900;
  private static final Pattern FORM =
      Pattern.compile("([\\w-]+); where=\"([^\"]*)\"; detail=\"([^\"]*)\"; remedy=\"([^\"]*)\"");

  private WarningHeader() {}

  public static String write(Problem warning) {
    return warning.code().replaceAll("[^\\w-]", "-")
        + "; where="
        + quoted(warning.where())
        + "; detail="
        + quoted(warning.cause())
        + "; remedy="
        + quoted(warning.remedy());
  }

  private static String quoted(String text) {
    String ascii =
        Pattern.compile("[^ -~]|[\"%\\\\]")
            .matcher(text)
            .replaceAll(
                match ->
                    HexFormat.of()
                        .withPrefix("%")
                        .withUpperCase()
                        .formatHex(match.group().getBytes(UTF_8)));
    return '"'
        + (ascii.length() > LONGEST_PART
            ? ascii.substring(0, LONGEST_PART).replaceFirst("%.?$", "") + "..."
            : ascii)
        + '"';
  }

  static boolean castsDoubt(Problem warning) {
    return DOUBTS.contains(warning.code());
  }

  /** Gives some work a warning that has arisen elsewhere. */
  public static void passOn(Problem warning, Work work) {
    if (castsDoubt(warning)) {
      work.warn(warning);
    } else {
      work.hint(warning);
    }
  }

  static List<Problem> read(String header) {
    return FORM.matcher(header)
        .results()
        .map(
            each ->
                new Problem(
                    each.group(1),
                    PercentEncoding.decode(each.group(2)),
                    PercentEncoding.decode(each.group(3)),
                    PercentEncoding.decode(each.group(4))))
        .toList();
  }
}
