package org.pbls.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.pbls.api.InputException;
import org.pbls.sheets.Grid;
import org.pbls.sheets.Limits;
import org.pbls.sheets.Schema;
import org.pbls.text.Formulas;
import org.pbls.text.TextFiles;

/** One table as CSV text, in whatever encoding and with whatever separator it was saved. */
final class Csv {
    private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=([^\\r\\n\"])\"?[,;\\t ]*(?=[\\r\\n])");
    private static final String SEPARATORS = ",;\t|";
    private static final int SAMPLE_CHARS = 1 << 16;
    private static final int SAMPLE_ROWS = 100;

    private Csv() {}

    static Grid read(InputStream in, String source, Schema schema, Consumer<String> notes) throws IOException {
        String text = TextFiles.decode(Limits.read(in, source), why -> notes.accept(source + ": " + why));
        if (text.startsWith("PK\u0003\u0004") || text.indexOf('\0') >= 0) {
            throw new InputException(source + ": it is not text; if it is a workbook, its name must end in .xlsx");
        }
        Matcher sep = SEP_LINE.matcher(text);
        boolean stated = sep.lookingAt();
        // The line stays as an empty one, so that rows keep their numbers.
        String body = stated ? text.substring(sep.end()) : text;
        char separator = stated ? sep.group(1).charAt(0) : separatorOf(body, schema);
        Grid.Builder grid = new Grid.Builder(source);
        int row = 0;
        try (CSVParser parser = CSVParser.parse(body, formatWith(separator))) {
            for (CSVRecord record : parser) {
                grid.add(++row, record.stream().map(Formulas::restore).toList());
            }
        } catch (UncheckedIOException e) {
            throw new InputException(List.of(new InputException.Problem(
                    source,
                    row + 1,
                    "",
                    "a quote is not closed, or text follows the closing one; a quote within a cell is written twice")));
        }
        return grid.build();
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

    /** The one that splits some row into the most known headings; failing that, the first row into the most cells. */
    private static char separatorOf(String text, Schema schema) throws IOException {
        String sample = text.substring(0, Math.min(text.length(), SAMPLE_CHARS));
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
