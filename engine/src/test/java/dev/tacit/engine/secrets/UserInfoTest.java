package dev.tacit.engine.secrets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tacit.engine.work.Wording;
import dev.tacit.spi.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UserInfoTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "ann",
        "ann:secret",
        ":1234",
        "a:s@cret",
        "a:se/cret",
        "a:#x y",
        "a:b/c@d",
        "a:%2F"
      })
  void noPartOfAProblemHasIt(String userInfo) {
    String text = "at <HTTPS://" + userInfo + "@example.org/a@b>, twice";
    String hidden = "at <HTTPS://***@example.org/a@b>, twice";
    Problem problem = new Problem("code", text, text, text);
    assertThat(new String[] {problem.where(), problem.cause(), problem.remedy()})
        .containsOnly(hidden);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://example.org/@ann",
        "http://example.org:3030/?to=a@b",
        "http://[::1]:3030/a@b",
        "http://example.org: \"x\"@en",
        "<http://example.org:80> \"x\"@en"
      })
  void otherTextStays(String text) {
    assertEquals(text, UserInfo.hide(text));
  }

  @Test
  void aCutDoesNotLeaveHalfOfIt() {
    assertThat(Wording.cut("x".repeat(280) + " http://ann:swordfish-swordfish@example.org/"))
        .doesNotContain("sword");
  }
}
