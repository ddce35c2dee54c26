package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;

class HtmlTimetableTest extends BrowserTest {
    @Test
    void searchingShowsTheWeekOfARoomTeacherStudentOrEventWithNamesAsText() throws Exception {
        pbls("solve", departmentWithMarkup(), "--moves", "5k", "--out", "week.html")
                .exits(0);
        browser.get(work.resolve("week.html").toUri().toString());

        assertThat(find("h2").getText()).isEqualTo("Hall");
        assertThat(find("tbody tr:nth-child(3) td:nth-child(4)").getText())
                .as("Wednesday at 11")
                .contains(MARKUP, "</script><b>");
        assertThat(browser.findElements(By.cssSelector("img, b"))).isEmpty();
        assertThat(find("tr.break").getText()).isEqualTo("13:00–14:00");
        assertThat(classesFound("lecturer a")).isEqualTo(8);
        assertThat(classesFound("alg1")).isEqualTo(3);
        find(".people button").click();
        assertThat(find("h2").getText()).isEqualTo("S01");

        find("#kinds button").click();
        find("#all").click();
        assertThat(browser.findElements(By.cssSelector(".class")))
                .as("in all rooms")
                .hasSize(33);

        browser.manage().window().setSize(new Dimension(400, 800));
        awaitText(".agenda", "11:00–12:00");
        assertThat(browser.findElements(By.cssSelector(".agenda .class")))
                .as("listed by day on a phone")
                .hasSize(33);
    }

    private int classesFound(String query) {
        find("#search").clear();
        find("#search").sendKeys(query);
        return browser.findElements(By.cssSelector(".class")).size();
    }
}
