package org.pbls.io.options;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            pass over it with --ignore                  | pass over it with the option ignore
            --ignore credits has no effect              | the option ignore with "credits" has no effect
            --ignore "it's --time" has no effect        | the option ignore with "it's --time" has no effect
            it matters. --ignore A,B passes over it     | it matters. The option ignore with "A,B" passes over it
            give --column 'No. --time=size', or else    | give the option column with "No. --time=size", or else
            give --column A=groups --column B=groups.   | give the option column with "A=groups" and the option column with "B=groups".
            give --encoding or save it                  | give the option encoding or save it
            give --student, --group or --room           | give the option student, group or room
            a guess (--encoding)                        | a guess (the option encoding)
            no "a --room"; give --zone, not --other     | no "a --room"; give the option zone, not --other
            if "5" disk" is it, give --column '5" d=x'  | if "5" disk" is it, give the option column with "5" d=x"
            give --table, as in column 12" wide         | give the option table, as in column 12" wide
            a--time and --time-out                      | a--time and --time-out
            no room; give more, as in JAVA_OPTS=-Xmx8g  | no room; whoever runs the server can give it more memory
            unknown "a; JAVA_OPTS=-Xmx8g"               | unknown "a; JAVA_OPTS=-Xmx8g"
            """)
    void fieldsAreNamedInWordsAndTheUsersTextStays(String shell, String plain) {
        assertThat(Naming.FLAGS.reword(shell)).isEqualTo(shell);
        assertThat(Naming.FIELDS.reword(shell)).isEqualTo(plain);
        assertThat(Naming.FIELDS.reword(plain)).isEqualTo(plain);
    }
}
