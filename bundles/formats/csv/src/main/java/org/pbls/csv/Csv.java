package org.pbls.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.pbls.api.InputException;
import org.pbls.io.memory.Allowance;
import org.pbls.sheets.grid.Grid;
import org.pbls.sheets.grid.Limits;
import org.pbls.sheets.header.Schema;
import org.pbls.text.Formulas;
import org.pbls.text.TextFiles;
import org.pbls.text.encoding.Encoding;

/** One table as CSV text, in whatever encoding and with whatever separator it was saved. */
final class Csv {
    static final String SEPARATORS = ",;\t|";

    private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=([^\\r\\n\"])\"?[,;\\t ]*(?=[\\r\\n])");
    private static final int SAMPLE_CHARS = 1 << 16;
    private static final int SAMPLE_ROWS = 100;

    private Csv() {}

    static Grid read(
            TextFiles.Source bytes,
            String source,
            Encoding encoding,
            Schema schema,
            Allowance memory,
            Consumer<String> notes)
            throws IOException {
        try (InputStream in = bytes.open()) {
            Limits.requireSize(in, source, memory);
        }
        // What is no text at all needs no note on its encoding.
        List<String> onEncoding = new ArrayList<>();
        Encoding.Text decoded = encoding.of(bytes, source, onEncoding::add);
        Survey.check(decoded, source);
        onEncoding.forEach(notes);
        try (Reader text = new BufferedReader(decoded.open())) {
            String sample = peek(text);
            Matcher sep = SEP_LINE.matcher(sample);
            boolean stated = sep.lookingAt();
            // The line stays as an empty one, so that rows keep their numbers.
            text.skip(stated ? sep.end() : 0);
            return parse(text, stated ? sep.group(1).charAt(0) : separatorOf(sample, schema), source, memory);
        }
    }

    /** The byte-order mark is what makes Excel read UTF-8. */
    static void write(List<List<Object>> rows, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        text.write('\uFEFF');
        CSVPrinter csv = new CSVPrinter(text, CSVFormat.RFC4180);
        for (List<Object> row : rows) {
            csv.printRecord(row.stream()
                    .map(cell -> cell instanceof String name ? Formulas.disarm(name) : cell)
                    .toList());
        }
        csv.flush();
    }

    private static String peek(Reader text) throws IOException {
        CharBuffer sample = CharBuffer.allocate(SAMPLE_CHARS);
        text.mark(SAMPLE_CHARS + 1);
        for (int count = 0; count >= 0 && sample.hasRemaining(); ) {
            count = text.read(sample);
        }
        text.reset();
        return sample.flip().toString();
    }

    private static Grid parse(Reader text, char separator, String source, Allowance memory) throws IOException {
        Grid.Builder grid = new Grid.Builder(source, memory);
        RowMeter meter = new RowMeter(text, source, memory);
        try (CSVParser parser = CSVParser.parse(meter, formatWith(separator))) {
            for (CSVRecord record : parser) {
                grid.add(meter.row(), record.stream().map(Formulas::restore).toList());
                meter.endRow();
            }
        } catch (UncheckedIOException e) {
            if (!(e.getCause() instanceof CSVException)) {
                throw new IOException(e.getMessage(), e);
            }
            throw new InputException(List.of(new InputException.Problem(
                    source,
                    meter.row(),
                    "",
                    "a quote is not closed, or text follows the closing one; a quote within a cell is written twice")));
        }
        return grid.build();
    }

    /** The one that splits some row into the most known headings; failing that, the first row into the most cells. */
    private static char separatorOf(String sample, Schema schema) throws IOException {
        char best = ',';
        int most = 0;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            int score = scoreOf(sample, SEPARATORS.charAt(i), schema);
            if (score > most) {
                most = score;
                best = SEPARATORS.charAt(i);
            }
        }
        return best;
    }

    private static int scoreOf(String sample, char separator, Schema schema) throws IOException {
        CSVFormat lenient = formatWith(separator)
                .builder()
                .setLenientEof(true)
                .setTrailingData(true)
                .get();
        try (CSVParser parser = CSVParser.parse(sample, lenient)) {
            return parser.stream()
                    .limit(SAMPLE_ROWS)
                    .mapToInt(record -> 1_000 * schema.headingsIn(record.toList()) + Math.min(999, record.size()))
                    .max()
                    .orElse(0);
        }
    }

    private static CSVFormat formatWith(char separator) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
    }
}
