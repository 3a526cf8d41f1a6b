package dev.tacit.server;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.tacit.testing.Shared;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.remote.RemoteWebDriver;

/** The page in headless Chromium. */
class WorkbenchTest {
  private static final String DATA =
      """
  :Cat rdfs:subClassOf :Animal ; rdfs:label "cat" . :Dog rdfs:subClassOf :Animal ; owl:disjointWith :Cat . :Catdog rdfs:subClassOf :Cat, :Dog .
  :feeds owl:inverseOf :fedBy ; rdfs:range :Animal . :rex :fedBy :ann . :ann rdfs:label "<img src=x onerror=alert(1)><b>Ann</b>" ; :likes <javascript:alert(1)> .
  :tom a :Cat ; rdfs:label "Tom" . :nemo a :Animal ."""
          + IntStream.range(0, 120).mapToObj(i -> ":s :number " + i + " .").collect(joining());
  private static Served served;
  private static ChromeDriverService driver;
  private static RemoteWebDriver browser;

  @BeforeAll
  static void start() throws IOException {
    Shared.require(
        new File("/usr/bin/chromedriver").canExecute()
            && new File("/usr/bin/chromium").canExecute(),
        "chromium with chromium-driver");
    served = new Served(DATA);
    // ChromeDriver itself would want Selenium's downloader.
    driver =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(new File("/usr/bin/chromedriver"))
            .build();
    driver.start();
    browser =
        new RemoteWebDriver(
            driver.getUrl(),
            new ChromeOptions()
                .setBinary("/usr/bin/chromium")
                .addArguments(
                    "--headless=new",
                    "--no-sandbox",
                    "--disable-dev-shm-usage",
                    "--no-proxy-server",
                    "--disable-background-networking",
                    "--window-size=1100,900"));
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
    if (driver != null) {
      driver.stop();
    }
    if (served != null) {
      served.close();
    }
  }

  @AfterEach
  void nothingBrokeThePolicyOrThrew() {
    assertThat(browser.manage().logs().get("browser").getAll())
        .noneMatch(
            entry -> entry.getMessage().matches("(?s).*(Content Security Policy|Uncaught).*"));
  }

  private static void open(String query, String more) {
    browser.get("about:blank");
    browser.get(served.url() + "/#query=" + Served.encode(query) + more);
  }

  private static List<String> texts(String selector) {
    return ((List<?>)
            browser.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(node => node.innerText.replace(/\\s+/g, ' ').trim())",
                selector))
        .stream().map(String::valueOf).toList();
  }

  private static void await(String selector, String text) {
    for (int i = 0;
        i < 600 && texts(selector).stream().noneMatch(shown -> shown.contains(text));
        i++) {
      Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(50));
    }
    assertThat(texts(selector))
        .as(texts("body").toString())
        .anyMatch(shown -> shown.contains(text));
  }

  private static void click(String selector) {
    browser.findElement(By.cssSelector(selector)).click();
  }

  @Test
  void aQueryShowsLabelsAndWhichRowsAreInferred() {
    open("SELECT ?x { ?x a :Animal }", "");
    await("#status", "3 rows, 2 of them inferred");
    assertThat(texts("tbody tr"))
        .containsExactlyInAnyOrder(
            "Tom:tom inferred why?", ":rex inferred why?", ":nemo asserted why?");
    assertThat(texts("#regime option")).hasSize(7);
  }

  @Test
  void theKeyboardCompletesAndRuns() {
    open("", "&regime=rdfs");
    await("#status", "No answer");
    click(".CodeMirror-line");
    new Actions(browser)
        .sendKeys("ASK { :tom a :Anim")
        .keyDown(Keys.CONTROL)
        .sendKeys(Keys.SPACE)
        .keyUp(Keys.CONTROL)
        .perform();
    await(".CodeMirror-hint", ":Animal");
    new Actions(browser)
        .sendKeys(Keys.ENTER, " }")
        .keyDown(Keys.CONTROL)
        .sendKeys(Keys.ENTER)
        .keyUp(Keys.CONTROL)
        .sendKeys(Keys.TAB)
        .perform();
    await("#results", "rdfs: true");
    assertEquals("Run", browser.switchTo().activeElement().getText());
    assertThat(browser.getCurrentUrl()).contains("regime=rdfs", "Animal");
  }

  @Test
  void aComparisonMarksTheRowsThatDiffer() {
    open("SELECT ?x { ?x a :Animal }", "&regime=rdfs&compare=owl-rdf-based");
    await("#status", "0 rows only under rdfs, 1 only under owl-rdf-based, 2 under both");
    assertThat(texts("tr.second")).containsExactly(":rex only owl-rdf-based why?");
  }

  @Test
  void whyDrawsTheProofOfItsRow() {
    open("SELECT ?x { ?x a :Animal } ORDER BY ?x LIMIT 2", "");
    await("#status", "2 rows");
    click("tr.inferred button");
    await("#why", "owl:inverseOf");
    assertThat(texts("#why .leaf")).contains(":rex :fedBy :annasserted").hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"owl-rdf-based", "owl-direct"})
  void theTreeHasCountsAndUnsatisfiableClasses(String regime) {
    open("", "&view=classes&regime=" + regime);
    await("#status", "4 classes, 1 unsatisfiable");
    assertThat(texts("#classes summary")).containsExactly(":Animal3 instances");
    assertThat(texts("#classes .leaf"))
        .containsExactlyInAnyOrder(":Catdogunsatisfiablewhy?", "cat:Cat1 instance", ":Dog");
    click("#classes .leaf button");
    await("#why", "isjointWith");
  }

  @Test
  void anErrorIsShownAtItsLine() {
    open("SELECT ?x {\n ?x a :Animal ?y\n}", "");
    await(".CodeMirror-linewidget", "line 2");
    assertThat(texts(".faulty-line")).hasSize(1);
  }

  @Test
  void aLongResultIsPagedAndAnEndlessOneCanBeCancelled() {
    open("SELECT ?n { :s :number ?n } ORDER BY ?n", "");
    await("#status", "120 rows");
    click("#next");
    await("#results", "51–100 of 120");
    open("ASK { :s :number ?a, ?b, ?c, ?d, ?e, ?f FILTER(?a + ?b + ?c + ?d + ?e + ?f < 0) }", "");
    await("#status", "Working");
    click("#cancel");
    await("#status", "Cancelled");
  }

  @Test
  void markupInALabelStaysText() {
    open("SELECT * { ?x :likes ?y }", "");
    await("tbody", "<img src=x onerror=alert(1)><b>Ann</b>");
    assertThat(texts("#results img, #results b, #results a")).isEmpty();
    assertThat(served.get("/").headers().firstValue("Content-Security-Policy").orElse(""))
        .contains("default-src 'none'; script-src 'self';");
  }
}
