package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;

class HtmlTimetableTest extends BrowserTest {
    @Test
    @Tag("long")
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

    @Test
    void thePageOpensOnAGroupWithTheLongClassesOfItsPartsSideBySide() throws Exception {
        Path tables = Files.createDirectory(work.resolve("tables"));
        Files.writeString(tables.resolve("rooms.csv"), "room,capacity\nHall,50\nLab,50\n");
        Files.writeString(tables.resolve("groups.csv"), "group,size,within\n7,40,\n7A,20,7\n7B,20,7\n");
        Files.writeString(tables.resolve("events.csv"), """
                event,groups,duration,day,period
                TALK,7,1,Mon,09:00
                CHEM,7A,3,Mon,10:00
                PHYS,7B,2,Mon,10:00
                """);
        pbls("solve", tables, "--moves", "1k", "--out", "week.html").exits(0);
        browser.get(work.resolve("week.html").toUri().toString());

        assertThat(find("h2").getText()).isEqualTo("7");
        assertThat(browser.findElements(By.cssSelector(".class"))).hasSize(3);
        assertThat(find("td[rowspan='3']").getText()).contains("10:00–13:00", "CHEM", "7A");
        assertThat(find("td[rowspan='3'] + td[rowspan='2']").getText()).contains("10:00–12:00", "PHYS", "7B");
        assertThat(find("tbody td[colspan='2']").getText()).contains("TALK");
    }

    private int classesFound(String query) {
        find("#search").clear();
        find("#search").sendKeys(query);
        return browser.findElements(By.cssSelector(".class")).size();
    }
}
