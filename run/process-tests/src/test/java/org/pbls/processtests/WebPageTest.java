package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

@Tag("long")
class WebPageTest extends BrowserTest {
    private static final String FILES = "#new [name=instance]";

    @Test
    void uploadsWatchesSwapsAndDownloadsWithNamesAsText() throws Exception {
        Served server = Served.start(this, "--cores", 1);
        Path folder = departmentWithMarkup();
        browser.get(server.address().toString());
        find("#token").sendKeys("wrong", Keys.ENTER);
        awaitText("#alert", "not the server's token");
        find("#token").sendKeys(server.token(), Keys.ENTER);
        until(driver -> find(FILES).isDisplayed());

        Files.writeString(folder.resolve("enrolments.csv"), "S01," + MARKUP + "!\n", StandardOpenOption.APPEND);
        upload(folder);
        awaitText("#new .problems", "unknown event \"" + MARKUP + "!\"");
        assertThat(find("#new .problems b").getText()).startsWith("enrolments.csv, row");
        // A student with one class keeps the penalty above 0, and so the job running.
        Files.writeString(
                folder.resolve("enrolments.csv"),
                Files.readString(folder.resolve("enrolments.csv")).replace("S01," + MARKUP + "!", "S99," + MARKUP));
        upload(folder);
        awaitText("#verdict", "Complete: 33 classes");
        awaitText("#solving", "Solving");
        click("[data-tab=solver]");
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

        click("#explain");
        awaitText("#explanation", MARKUP);
        click("#open-download");
        click("#format [value=csv]");
        assertThat(browser.findElements(By.cssSelector("#format [value=fet]"))).isEmpty();
        click("#download");
        Path download = work.resolve("ALG1, PRG1 and 16 more courses 1 timetable.csv");
        Child.await("the download", () -> Files.exists(download));
        assertThat(download).content().hasLineCount(34).contains(MARKUP);

        click("[data-tab=timetable]");
        click("#broken summary");
        until(driver -> driver.findElements(By.cssSelector("#broken summary")).stream()
                .anyMatch(rule -> rule.getText().startsWith("single-class")));
        click("#kinds [data-key=student]");
        until(driver -> find("#names").getText().contains("S99"));
        find("#find").sendKeys("s99");
        awaitText("#grid", MARKUP);
        click(".class");
        awaitText("#held", MARKUP);
        click("#unpin");
        awaitText("#said", "Unpinned " + MARKUP);
        until(driver -> !find("#hand").isDisplayed());
        click(".class");
        click("#remove");
        awaitText("#tray", MARKUP);
        awaitText("#verdict", "Not complete: 1 of 33 classes is left out");
        click("[data-tab=changes]");
        awaitText("#edits", "Took " + MARKUP);
        assertThat(browser.findElements(By.tagName("img"))).isEmpty();
    }

    private void upload(Path folder) {
        find(FILES).clear();
        find(FILES)
                .sendKeys(Arrays.stream(folder.toFile().listFiles())
                        .map(File::getPath)
                        .collect(Collectors.joining("\n")));
        find("#new [name=time]").clear();
        find("#new [name=time]").sendKeys("1 hour", Keys.ENTER);
    }
}
