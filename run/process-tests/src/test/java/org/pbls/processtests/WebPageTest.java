package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;

@Tag("long")
class WebPageTest extends BrowserTest {
    @Test
    void uploadsWatchesSwapsAndDownloadsWithNamesAsText() throws Exception {
        Served server = Served.start(this, "--cores", 1);
        Path folder = departmentWithMarkup();
        browser.get(server.address().toString());
        find("#token").sendKeys("wrong", Keys.ENTER);
        awaitText("#alert", "not the server's token");
        find("#token").sendKeys(server.token(), Keys.ENTER);
        until(driver -> find("#files").isDisplayed());

        Files.writeString(folder.resolve("enrolments.csv"), "S01," + MARKUP + "!\n", StandardOpenOption.APPEND);
        upload(folder);
        awaitText("#problems", "unknown event \"" + MARKUP + "!\"");
        assertThat(find("#problems td").getText()).isEqualTo("enrolments.csv");
        // A student with one class keeps the penalty above 0, and so the job running.
        Files.writeString(
                folder.resolve("enrolments.csv"),
                Files.readString(folder.resolve("enrolments.csv")).replace("S01," + MARKUP + "!", "S99," + MARKUP));
        upload(folder);
        awaitText("#state", "running: improving");

        find("input[name=ns1]").sendKeys(Keys.SPACE);
        awaitText("#events", "ns1 (org.pbls.ns1 1.0.0) joined");
        until(driver -> !find("tr[data-key=ns1] td").getText().isEmpty());
        assertThat(browser.switchTo().activeElement().getDomAttribute("name"))
                .as("the focus stays")
                .isEqualTo("ns1");
        assertThat(browser.findElements(By.cssSelector("#chart .mark, #chart .curve")))
                .hasSize(2);
        find("#cancel").sendKeys(Keys.ENTER);
        awaitText("#state", "cancelled");

        find("#explain").click();
        awaitText("#view", MARKUP);
        find("#download").click();
        Child.await("the download", () -> Files.exists(work.resolve("job-1.csv")));
        assertThat(work.resolve("job-1.csv")).content().hasLineCount(34).contains(MARKUP);
        find("#browse").click();
        browser.switchTo().frame(find("iframe"));
        awaitText("#grids", MARKUP);
        assertThat(browser.findElements(By.tagName("img"))).isEmpty();
        browser.switchTo().defaultContent();
        assertThat(browser.findElements(By.tagName("img"))).isEmpty();

        find("#example").click();
        awaitText("#job-title", "Job 2: example department");
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 1600, "deviceScaleFactor", 1, "mobile", true));
        until(driver -> browser.executeScript("return innerWidth + ' ' + document.documentElement.scrollWidth")
                .equals("360 360"));
        Files.write(ROOT.resolve("run/process-tests/target/narrow.png"), browser.getScreenshotAs(OutputType.BYTES));
    }

    private void upload(Path folder) {
        find("#files").clear();
        find("#files")
                .sendKeys(Arrays.stream(folder.toFile().listFiles())
                        .map(File::getPath)
                        .collect(Collectors.joining("\n")));
        find("input[name=time]").clear();
        find("input[name=time]").sendKeys("1h", Keys.ENTER);
    }
}
