package org.pbls.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pbls.api.InputException;

class IntReaderTest {
    @TempDir
    Path temp;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsEachEncodingWithAndWithoutAMark(String encoding) throws IOException {
        assertThat(read("1 -1\r\n30", encoding)).containsExactly(1, -1, 30);
        assertThat(read("\uFEFF1 -1\r\n30", encoding)).containsExactly(1, -1, 30);
    }

    @Test
    void takesAnyWhiteSpace() throws IOException {
        assertThat(read("\n\n 1\t2\u00A03\r4 \f5\r\n\r\n\u001A")).containsExactly(1, 2, 3, 4, 5);
    }

    @Test
    void readsFilesShorterThanAMark() throws IOException {
        assertThat(read("")).isEmpty();
        assertThat(read("7")).containsExactly(7);
    }

    @Test
    void readsNumbersThatStraddleItsBuffer() throws IOException {
        List<Integer> numbers = IntStream.range(0, 20_000).boxed().toList();
        assertThat(read(numbers.stream().map(String::valueOf).collect(Collectors.joining(" "))))
                .isEqualTo(numbers);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void countsLinesWithAnyEnding(String end) {
        assertThatThrownBy(() -> read("1" + end + end + "2 two" + end))
                .isInstanceOf(InputException.class)
                .hasMessage(temp.resolve("f") + ", line 3: expected a count (-1 or more), but found \"two\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", "-2", "1.0", "1,2", "1-", "2147483648", "4294967297", "18446744073709551617"})
    void refusesWhatIsNotANumberInRange(String word) {
        assertThatThrownBy(() -> read(word)).hasMessageEndingWith("found \"" + word + "\"");
    }

    @Test
    void quotesOnlyTheStartOfALongWord() {
        assertThatThrownBy(() -> read("0".repeat(100_000))).hasMessageEndingWith("\"" + "0".repeat(24) + "...\"");
    }

    private List<Integer> read(String text) throws IOException {
        return read(text, "UTF-8");
    }

    private List<Integer> read(String text, String encoding) throws IOException {
        List<Integer> numbers = new ArrayList<>();
        try (IntReader in = new IntReader(Files.write(temp.resolve("f"), text.getBytes(Charset.forName(encoding))))) {
            while (in.hasNext()) {
                numbers.add(in.require("a count", -1, Integer.MAX_VALUE));
            }
        }
        return numbers;
    }
}
