package dev.tacit.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.ObjectArrays;
import dev.tacit.engine.work.Work;
import dev.tacit.regimes.runtime.Database;
import dev.tacit.regimes.runtime.Settings;
import dev.tacit.server.http.ServiceOptions;
import dev.tacit.testing.Turtle;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.function.Consumer;

/** A service on loopback, and a client of it. */
final class Served implements AutoCloseable {
  static final String ZOO =
      ":Cat a owl:Class ; rdfs:subClassOf :Animal . :Animal a owl:Class . :tom a :Cat .";
  static final String ANIMALS = "SELECT ?x { ?x a <http://example.org/Animal> }";
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Database database;
  private final Service service;

  Served(String trig) {
    this(trig, ServiceOptions.local(true), settings -> {});
  }

  Served(String trig, ServiceOptions options, Consumer<Settings> more) {
    Settings settings = new Settings();
    settings.trustsAllData = false;
    settings.data.add(
        loader -> {
          loader.prefix("", Turtle.EX);
          loader.add(Turtle.dataset(trig));
        });
    more.accept(settings);
    database = Database.open(settings, Work.unbounded());
    service = new Service(options).start(database);
  }

  String url() {
    return service.url();
  }

  static String encode(String text) {
    return URLEncoder.encode(text, UTF_8);
  }

  HttpResponse<String> send(String method, String path, String body, String... headers) {
    return send(method, path, body.getBytes(UTF_8), headers);
  }

  HttpResponse<String> send(String method, String path, byte[] body, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url() + path))
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
    if (headers.length > 0) {
      request.headers(headers);
    }
    try {
      return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  HttpResponse<String> get(String path, String... headers) {
    return send("GET", path, "", headers);
  }

  HttpResponse<String> query(String regime, String query) {
    return send(
        "POST",
        "/sparql/" + regime,
        Turtle.HEADER + query,
        "Content-Type",
        "application/sparql-query",
        "Accept",
        "text/csv");
  }

  HttpResponse<String> update(String update, String... headers) {
    return send(
        "POST",
        "/update",
        Turtle.HEADER + update,
        ObjectArrays.concat(
            new String[] {"Content-Type", "application/sparql-update"}, headers, String.class));
  }

  static void assertProblem(int status, String code, HttpResponse<String> reply) {
    assertEquals(status, reply.statusCode(), reply.body());
    assertEquals("application/problem+json", reply.headers().firstValue("Content-Type").orElse(""));
    assertThat(reply.body()).contains("\"code\":\"" + code + "\"");
  }

  @Override
  public void close() {
    service.close();
    database.close();
  }
}
