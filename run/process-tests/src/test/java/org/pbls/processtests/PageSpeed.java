package org.pbls.processtests;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** A benchmark, not a test: how soon the page answers on 3,000 classes, in a new server whose cores are all solving. */
@EnabledIfSystemProperty(named = "soak", matches = "true")
class PageSpeed extends BrowserTest {
    private static final int PICKS = 30;

    /** Does something, and gives the milliseconds until an element is there and a frame has been drawn. */
    private static final String TIMED = """
            const done = arguments[0];
            const start = performance.now();
            %s;
            const look = () => document.querySelector("%s")
              ? requestAnimationFrame(() => done(Math.round(performance.now() - start)))
              : setTimeout(look, 2);
            look();
            """;

    @Test
    void measure() throws Exception {
        environment.remove("JAVA_OPTS");
        pbls("generate", "--kind", "university", "--out", "university.zip").exits(0);
        Path university = work.resolve("university.zip");
        Served server = Served.start(this);
        server.awaitState(server.submit("instance", university, "time", "15s"), "done");
        server.child().process().destroy();
        server.child().ended();
        server = Served.start(this);
        for (int core = 0; core < Runtime.getRuntime().availableProcessors(); core++) {
            server.awaitComplete(server.submit("instance", university, "time", "1h", "seed", core));
        }
        signIn(server, "");
        find("#jobs a");
        measure("a job that has ended", 1);
        measure("a job that is being solved", 2);
    }

    private void measure(String what, int job) throws InterruptedException {
        browser.executeScript("location.hash = ''; document.getElementById('grid').replaceChildren()");
        long grid = timed("location.hash = 'job=" + job + "'", ".class");
        // Nobody picks a class up in the frame that first shows it.
        Thread.sleep(1_000);
        List<Long> picks = new ArrayList<>();
        for (int pick = 0; pick < PICKS; pick++) {
            picks.add(timed(
                    "const all = document.querySelectorAll('.class'); all[" + pick + " % all.length].click()",
                    ".slot[data-status]"));
            click("#put-down");
            if (pick % 3 == 2) {
                timed(
                        "document.getElementById('grid').replaceChildren(); document.getElementById('next').click()",
                        ".class");
            }
        }
        long first = picks.get(0);
        Collections.sort(picks);
        System.out.printf(
                "%s: grid %d ms; places first %d, median %d, 90%% %d, most %d ms%n",
                what, grid, first, picks.get(PICKS / 2), picks.get(PICKS * 9 / 10 - 1), picks.get(PICKS - 1));
    }

    private long timed(String action, String awaited) {
        return (Long) browser.executeAsyncScript(TIMED.formatted(action, awaited));
    }
}
