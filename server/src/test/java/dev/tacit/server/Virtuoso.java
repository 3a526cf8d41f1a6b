package dev.tacit.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tacit.testing.Shared;
import dev.tacit.testing.Turtle;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A real Virtuoso on loopback, with a cap on rows and a lower bound on sorting than usual. */
final class Virtuoso implements AutoCloseable {
  static final int CAP = 100;

  private final Path folder;
  private final int sqlPort;
  private final int httpPort;
  private final Process process;
  private int graphs;

  /** Starts it in an empty folder, or skips the test if it is not installed. */
  Virtuoso(Path folder) throws IOException, InterruptedException {
    Shared.require(
        Stream.of("virtuoso-t", "isql-vt")
            .allMatch(name -> Files.isExecutable(Path.of("/usr/bin", name))),
        "Virtuoso (Debian's virtuoso-opensource-7-bin)");
    this.folder = folder;
    try (ServerSocket one = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        ServerSocket other = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      sqlPort = one.getLocalPort();
      httpPort = other.getLocalPort();
    }
    Files.writeString(
        folder.resolve("virtuoso.ini"),
        """
        [Database]
        DatabaseFile = data.db
        [Parameters]
        ServerPort = 127.0.0.1:%d
        DisableUnixSocket = 1
        DirsAllowed = .
        NumberOfBuffers = 5000
        MaxSortedTopRows = 250
        [HTTPServer]
        ServerPort = 127.0.0.1:%d
        ServerThreads = 4
        [SPARQL]
        ResultSetMaxRows = %d
        """
            .formatted(sqlPort, httpPort, CAP));
    Path log = folder.resolve("server.out");
    process = start(log, "/usr/bin/virtuoso-t", "+foreground", "+configfile", "virtuoso.ini");
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    for (int tries = 0; tries < 1200 && process.isAlive() && !isOnline(log); tries++) {
      Thread.sleep(100);
    }
    assertThat(isOnline(log)).as(Files.readString(log)).isTrue();
  }

  private boolean isOnline(Path log) throws IOException {
    String said = Files.readString(log);
    return said.contains("HTTP server online at 127.0.0.1:" + httpPort)
        && said.contains("Server online at 127.0.0.1:" + sqlPort);
  }

  private Process start(Path log, String... command) throws IOException {
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .start();
  }

  /** Loads a new graph, and gives the URL of an endpoint whose default graph it is. */
  String serving(String turtle) throws IOException, InterruptedException {
    String graph = "urn:graph:" + ++graphs;
    Files.writeString(
        folder.resolve(graphs + ".ttl"),
        Turtle.HEADER.replaceAll("PREFIX (\\S+ \\S+)", "@prefix $1 .") + turtle);
    Path log = folder.resolve("load.out");
    String load = "exec=DB.DBA.TTLP(file_to_string_output('%d.ttl'), '', '%s');";
    start(
            log,
            "/usr/bin/isql-vt",
            "127.0.0.1:" + sqlPort,
            "dba",
            "dba",
            load.formatted(graphs, graph))
        .waitFor();
    assertThat(Files.readString(log)).contains("Done.").doesNotContain("Error");
    return "http://127.0.0.1:" + httpPort + "/sparql?default-graph-uri=" + graph;
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
