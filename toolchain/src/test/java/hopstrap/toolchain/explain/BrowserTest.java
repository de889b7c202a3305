package hopstrap.toolchain.explain;

import static hopstrap.toolchain.testing.HopResult.hop;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.Installed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the page in headless Chromium, through a script that is added to its end. */
class BrowserTest {
  private static final String USER =
      """
      <script>
      const said = [];
      const find = (pane, text) =>
        [...document.querySelectorAll(pane + " p")].find((p) => p.textContent.includes(text));
      const texts = (all) => [...document.querySelectorAll(all)].map((e) => e.textContent.trim());
      const look = () => said.push(texts(".marked span").join(" / "));
      const mouse = (kind, line) => line.dispatchEvent(new MouseEvent(kind, {bubbles: true}));
      mouse("mousemove", find("#source", "gosub OUTCH")); look();
      mouse("mousemove", find("#code", "LDA TEXT,X")); look();
      mouse("click", find("#source", "gosub OUTCH"));
      mouse("mousemove", find("#source", "begin")); look();
      source.dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowDown"})); look();
      const filter = document.querySelector("input");
      filter.value = "outc";
      filter.dispatchEvent(new Event("input"));
      said.push(texts("li:not([hidden])").join());
      document.body.textContent = said.join("\\n");
      </script>
      """;

  @Test
  void pointingAtALineMarksItsCounterparts(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path chromium = Installed.program("chromium", "google-chrome");
    Path page = folder.resolve("page.html");
    assertThat(hop("explain", Checkout.ROOT.resolve("examples/hello.ghp"), "-o", page).status())
        .isZero();
    Files.writeString(page, Files.readString(page).replace("</body>", USER + "</body>"));

    Path shown = folder.resolve("shown.html");
    Process browser =
        new ProcessBuilder(
                chromium.toString(),
                "--headless",
                System.getProperty("user.name").equals("root") ? "--no-sandbox" : "--no-first-run",
                "--disable-gpu",
                "--disable-background-networking",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                page.toUri().toString())
            .redirectOutput(shown.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(browser.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      browser.destroyForcibly();
    }
    assertThat(StringUtils.substringBetween(Files.readString(shown), "<body>", "</body>").strip())
        .isEqualTo(
            """
            gosub OUTCH; / JSR OUTCH
            TEXT,X -&gt; A; / LDA TEXT,X
            gosub OUTCH; / JSR OUTCH
            inc X / INX
            OUTCH $2343""");
  }
}
