package dev.tacit.engine.input;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import dev.tacit.engine.work.Parallel;
import dev.tacit.engine.work.Work;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.apache.hc.client5.http.classic.methods.HttpUriRequestBase;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.ManagedHttpClientConnectionFactory;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.impl.routing.SystemDefaultRoutePlanner;
import org.apache.hc.client5.http.ssl.DefaultClientTlsStrategy;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.io.SocketConfig;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;

/**
 * One request and its response, which end when the work is stopped. The client is Apache's, because
 * the JDK's cannot read trailers.
 */
final class HttpExchange {
  private static final int MAX_CONNECTIONS = 4096;

  /** All the warnings that a Tacit gives late come in one trailer. */
  private static final int LONGEST_FIELD = 1 << 18;

  private static final String USER_AGENT =
      "Tacit/"
          + Optional.ofNullable(HttpExchange.class.getPackage().getImplementationVersion())
              .orElse("unpackaged");

  /** It sends just what it is given, once: redirects and retries are for its callers to judge. */
  private static final CloseableHttpClient CLIENT =
      HttpClients.custom()
          .setUserAgent(USER_AGENT)
          .disableRedirectHandling()
          .disableAutomaticRetries()
          .disableCookieManagement()
          .disableContentCompression()
          .setDefaultRequestConfig(
              RequestConfig.custom()
                  .setAuthenticationEnabled(false)
                  .setProtocolUpgradeEnabled(false)
                  .build())
          .setRoutePlanner(new SystemDefaultRoutePlanner(null))
          .setConnectionManager(
              PoolingHttpClientConnectionManagerBuilder.create()
                  .setMaxConnTotal(MAX_CONNECTIONS)
                  .setMaxConnPerRoute(MAX_CONNECTIONS)
                  .setTlsSocketStrategy(DefaultClientTlsStrategy.createSystemDefault())
                  .setConnectionFactory(
                      ManagedHttpClientConnectionFactory.builder()
                          .http1Config(
                              Http1Config.custom()
                                  .setMaxLineLength(LONGEST_FIELD)
                                  .setMaxHeaderCount(1000)
                                  .build())
                          .build())
                  .setDefaultSocketConfig(
                      SocketConfig.custom().setSoTimeout(Timeout.DISABLED).build())
                  .setDefaultConnectionConfig(
                      ConnectionConfig.custom()
                          .setConnectTimeout(Timeout.ofSeconds(20))
                          .setValidateAfterInactivity(TimeValue.ZERO_MILLISECONDS)
                          .build())
                  .build())
          .build();

  private final HttpUriRequestBase request;
  private final ClassicHttpResponse response;

  /** Sends the request, and waits for the head of the response. */
  HttpExchange(String method, URI url, Map<String, String> headers, byte[] body, Work work)
      throws IOException {
    request = new HttpUriRequestBase(method, URI.create(url.toASCIIString()));
    headers.forEach(request::addHeader);
    if (body.length > 0) {
      request.setEntity(new ByteArrayEntity(body, null));
    }
    // Neither the look-up of a name nor a socket heeds an interrupt, so another thread waits.
    FutureTask<ClassicHttpResponse> head =
        new FutureTask<>(() -> CLIENT.executeOpen(null, request, null));
    work.onStop(request::cancel);
    work.onStop(() -> head.cancel(false));
    Parallel.thread("tacit-http", head).start();
    try {
      response = head.get();
    } catch (InterruptedException e) {
      throw work.interrupted();
    } catch (ExecutionException | CancellationException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
  }

  int status() {
    return response.getCode();
  }

  HttpHeaders headers() {
    return byName(List.of(response.getHeaders()));
  }

  /** Closing it early drops the connection. The client would read on to the end, if any. */
  InputStream body() throws IOException {
    HttpEntity entity = response.getEntity();
    return new FilterInputStream(
        entity == null ? InputStream.nullInputStream() : entity.getContent()) {
      @Override
      public void close() {
        request.cancel();
      }
    };
  }

  HttpHeaders trailers() {
    return byName(
        Optional.ofNullable(response.getEntity())
            .map(HttpEntity::getTrailers)
            .<List<? extends Header>>map(trailers -> trailers.get())
            .orElse(List.of()));
  }

  private static HttpHeaders byName(List<? extends Header> fields) {
    return HttpHeaders.of(
        fields.stream()
            .filter(field -> !field.getName().isBlank())
            .collect(
                groupingBy(
                    field -> field.getName().strip().toLowerCase(Locale.ROOT),
                    mapping(Header::getValue, toList()))),
        (name, value) -> true);
  }
}
