package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput;

/** A timetabling officer's day on the web page. */
@Tag("long")
class FinishingTest extends BrowserTest {
    private static final String CLASS = ".class[data-event='3']";
    private static final String OPEN = ".slot:is([data-status=free], [data-status=costs])";

    /** The words that lie on two lines, the things that scroll or overflow, and the number of days that are in full view. */
    private static final String FLAWS = """
            const flaws = [];
            const texts = document.createTreeWalker(document.getElementById("job"), NodeFilter.SHOW_TEXT);
            for (let text; (text = texts.nextNode()); ) {
              for (const word of text.data.matchAll(/[\\p{L}\\d]+/gu)) {
                const range = new Range();
                range.setStart(text, word.index);
                range.setEnd(text, word.index + word[0].length);
                if (new Set([...range.getClientRects()].map((box) => box.top)).size > 1) flaws.push(word[0]);
              }
            }
            for (const node of document.querySelectorAll("html, .class, .band")) {
              if (node.scrollWidth > node.clientWidth) flaws.push(node.textContent.slice(0, 20));
            }
            const days = [...document.querySelectorAll("button.day")].filter((day) => day.getBoundingClientRect().right <= innerWidth);
            return [...flaws, days.length].join();
            """;

    @Test
    void fromTheTemplateToADownloadThatHasThePin() throws Exception {
        Served server = Served.start(this);
        signIn(server, "");
        click("#template");
        find("#new [name=instance]").sendKeys(downloaded("template.xlsx").toString());
        find("#new [name=label]").sendKeys("Spring");
        find("#new [name=time]").clear();
        find("#new [name=time]").sendKeys("2 minutes", Keys.ENTER);
        awaitText("#verdict", "Complete");
        server.post(Served.JOBS + "/1/cancel", "{}").json(200);
        until(driver -> find("#mark").isEnabled());
        assertThat(browser.executeScript(FLAWS)).isEqualTo("5");
        String first = place();

        click(CLASS);
        click(".slot[data-status=blocked]:not([aria-label*=swap])");
        awaitText("#prospect", "Not done. BIO101 #1 cannot go to");
        assertThat(server.get(Served.JOBS + "/1").json(200).get("edition").asInt())
                .isZero();
        String target = find(OPEN).getDomAttribute("data-slot");
        click(OPEN);
        String moved = awaitMoveFrom(first);
        undoTo(first);

        new Actions(browser).clickAndHold(find(CLASS)).moveByOffset(10, 0).perform();
        new Actions(browser).moveToElement(find(OPEN)).release().perform();
        assertThat(awaitMoveFrom(first)).isEqualTo(moved);
        undoTo(first);

        moveByKeyboard(Integer.parseInt(target));
        assertThat(awaitMoveFrom(first)).isEqualTo(moved);
        undoTo(first);

        emulate(400, true);
        until(driver -> driver.findElements(By.className("band")).size() > 1);
        assertThat(browser.executeScript(FLAWS)).isEqualTo("5");
        tap(CLASS);
        tap(".slot[data-status][data-slot='" + target + "']");
        assertThat(awaitMoveFrom(first)).isEqualTo(moved);
        emulate(1280, false);

        markQuicklyAndUndo(server);

        click(CLASS);
        click("#pin");
        awaitText(CLASS, "pinned");
        click("#open-again");
        click("#again [name=stability][value='1']");
        find("#again [name=time]").clear();
        find("#again [name=time]").sendKeys("2 seconds", Keys.ENTER);
        awaitText("#job-about", "revision of no. 1");
        server.awaitState(Served.JOBS + "/2", "done");

        server.child().process().destroyForcibly().waitFor();
        signIn(Served.start(this), "#job=2");
        awaitText(CLASS, "pinned");
        assertThat(place()).startsWith(moved);
        click("#open-download");
        click("#download");
        Path timetable = downloaded("Spring 2 timetable.xlsx");
        click("#download-data");
        Path data = downloaded("Spring 2 data.xlsx");
        pbls("validate", data, timetable).exits(0);
        pbls("convert", data, "tables").exits(0);
        Matcher pin = Pattern.compile("(\\w+) (\\d\\d:\\d\\d), ([^,]+)").matcher(moved);
        assertThat(pin.find()).isTrue();
        assertThat(Files.readAllLines(work.resolve("tables/events.csv")))
                .filteredOn(row -> row.startsWith("BIO101,"))
                .singleElement()
                .asString()
                .contains(pin.group(1) + ";", pin.group(2) + ";", pin.group(3) + ";");
    }

    /** Each edit is sent before the last has been answered, and none is refused. The grid stays where it is. */
    private void markQuicklyAndUndo(Served server) throws Exception {
        String before = server.get(Served.JOBS + "/1/timetable?format=csv").text();
        int edition = server.get(Served.JOBS + "/1").json(200).get("edition").asInt();
        click("#mark");
        int top = find("#grid").getRect().getY();
        browser.executeScript("[0, 1, 3].forEach((day) => document.querySelectorAll('button.day')[day].click())");
        awaitText("#said", "unavailable on Thu");
        awaitText("#verdict", "Not complete");
        assertThat(find("#grid").getRect().getY()).isEqualTo(top);
        browser.executeScript("[0, 1, 2].forEach(() => document.getElementById('undo').click())");
        server.await(Served.JOBS + "/1", job -> job.get("edition").asInt() == edition + 6);
        assertThat(server.get(Served.JOBS + "/1/timetable?format=csv").text()).isEqualTo(before);
        awaitText("#verdict", "Complete");
        click("#mark");
    }

    /** The faculty's days have 8 periods, of which the fifth is lunch. */
    private void moveByKeyboard(int target) {
        find(CLASS).sendKeys(Keys.ENTER);
        until(driver -> focusedSlot() != null);
        for (int step = 0; step < 12 && Integer.parseInt(focusedSlot()) != target; step++) {
            int slot = Integer.parseInt(focusedSlot());
            Keys across = slot / 8 < target / 8 ? Keys.ARROW_RIGHT : Keys.ARROW_LEFT;
            Keys along = slot < target ? Keys.ARROW_DOWN : Keys.ARROW_UP;
            new Actions(browser)
                    .sendKeys(slot / 8 == target / 8 ? along : across)
                    .perform();
        }
        new Actions(browser).sendKeys(Keys.ENTER).perform();
    }

    private String focusedSlot() {
        return browser.switchTo().activeElement().getDomAttribute("data-slot");
    }

    private void tap(String selector) {
        browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", find(selector));
        new Actions(browser)
                .setActivePointer(PointerInput.Kind.TOUCH, "finger")
                .click(find(selector))
                .perform();
    }

    private void undoTo(String place) {
        click("#undo");
        until(driver -> place().equals(place));
    }

    private String awaitMoveFrom(String place) {
        until(driver -> !place().equals(place) && !find("#hand").isDisplayed());
        return place();
    }

    /** As in {@code BIO101 #1, Cell biology, Mon 14:00, Theatre 1, Lecturer B}. */
    private String place() {
        return until(driver -> driver.findElement(By.cssSelector(CLASS)).getDomAttribute("aria-label"));
    }

    private Path downloaded(String name) throws InterruptedException {
        Child.await(name, () -> Files.exists(work.resolve(name)));
        return work.resolve(name);
    }
}
