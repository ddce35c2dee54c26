package org.pbls.ical;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;

class IcalFormatTest {
    @Test
    void aStudentHasTheClassesOfTheirGroupsAtFullLengthAndWithARoomOnlyIfThereIsOne() throws IOException {
        InstanceBuilder builder = Instance.builder(2, 1, 0, 1).length(0, 3).noRoom(1);
        int year = builder.addGroup(0);
        int half = builder.addGroup(0);
        builder.nest(half, year).join(0, half).attend(year, 0).attend(half, 1);
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        new IcalFormat()
                .write(
                        builder.build(),
                        Assignment.of(new int[] {1, 9}, new int[] {0, -1}),
                        Map.of("student", "S0", "term", "2027-01-11..2027-01-15", "zone", "UTC"),
                        out);

        assertThat(out.toString(UTF_8).lines().filter(line -> line.matches("(DTSTART|DTEND|LOCATION).*")))
                .containsExactly(
                        "DTSTART:20270111T100000Z",
                        "DTEND:20270111T130000Z",
                        "LOCATION:R0",
                        "DTSTART:20270112T090000Z",
                        "DTEND:20270112T100000Z");
    }
}
