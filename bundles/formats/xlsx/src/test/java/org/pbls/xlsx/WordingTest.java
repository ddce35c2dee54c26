package org.pbls.xlsx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pbls.api.InputException;
import org.pbls.io.memory.Allowance;
import org.pbls.io.options.Naming;

/** What the readers say of bad input has no flag once it is worded for fields. */
class WordingTest {
    @TempDir
    Path temp;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            notes        | a~b                                   |          |           | the option table with "THEIRS=OURS" reads one
            courses      | event~B                               |          |           | pass over it with the option ignore
            room times   | room,day~R,Mon                        |          |           | . The option ignore with "room times" passes over it
            rooms        | Raum,capacity~R,9                     |          |           | give the option column with "THEIRS=room"
            events       | event,group,max 5" size~A,G,3         |          |           | The option ignore with "max 5" size" passes over it
            events       | event,group,size,size~A,G,1,2         |          |           | the option ignore
            events       | event,group,teacher~A,G,T~A,G,U       |          |           | the option column with "THEIRS=variant"
            availability | who,day~T,Mon                         |          |           | the option column with "THEIRS=teacher"
            events       | event,group~Gebäude,G                 |          |           | give the option encoding or save it
            events       | event,group~Gebäude,G                 | encoding | utf-8     | the option encoding
            events       | event,group~A,G                       | ignore   | it's gone | the option ignore with "it's gone" has no effect
            events       | event,group~A,G                       | column   | a=b       | the option column with "THEIRS=OURS"
            """)
    void ofTables(String table, String rows, String option, String value, String expected) throws IOException {
        Files.writeString(temp.resolve("rooms.csv"), "room,capacity\nR,9");
        Files.writeString(temp.resolve("events.csv"), "event,group\nA,G");
        Files.writeString(temp.resolve(table + ".csv"), rows.replace('~', '\n'), ISO_8859_1);

        assertThat(saidOf(temp, option == null ? Map.of() : Map.of(option, List.of(value))))
                .contains(expected);
    }

    @Test
    void ofAFetFile() throws IOException {
        Path school = Examples.FOLDER.resolve("school.fet");
        Path odd = Files.writeString(
                temp.resolve("a.fet"),
                Files.readString(school)
                        .replace("</Time_Constraints_List>", "<ConstraintOdd/></Time_Constraints_List>"));

        assertThat(saidOf(odd, Map.of())).contains("the option ignore with \"ConstraintOdd\" solves without them");
        assertThat(saidOf(school, Map.of("ignore", List.of("odd"))))
                .contains("the option ignore with \"odd\" has no effect");
    }

    @Test
    void ofAFileThatIsTooLarge() {
        long usual = Allowance.limitTo(1000);
        try {
            assertThat(saidOf(Examples.FOLDER.resolve("pbls-small.tim"), Map.of()))
                    .endsWith("which is the limit; whoever runs the server can give it more memory");
        } finally {
            Allowance.limitTo(usual);
        }
    }

    private static String saidOf(Path file, Map<String, List<String>> options) {
        List<String> said = new ArrayList<>();
        try {
            Examples.formats(said::add).reading(options).readInstance(file);
        } catch (InputException e) {
            said.add(String.valueOf(e.getMessage()));
        }
        String plain =
                String.join("\n", said.stream().map(Naming.FIELDS::reword).toList());
        assertThat(plain).doesNotContainPattern("--[a-z]|-Xmx|JAVA_OPTS");
        return plain;
    }
}
