package org.pbls.xlsx;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.pbls.api.InputException;
import org.pbls.model.Labels;
import org.pbls.sheets.Grid;
import org.pbls.sheets.Limits;

/** Reads a workbook's sheets as the text that their cells show. */
final class WorkbookReader {
    private static final int DAY_MINUTES = 24 * 60;

    /** What a spreadsheet keeps of a number. */
    private static final MathContext PRECISION = new MathContext(15);

    /** Quoted text and brackets in a number format are no codes for dates or times. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hH]+])[^]]*]");

    interface Use<T> {
        T of(List<Sheet> sheets) throws IOException;
    }

    private WorkbookReader() {}

    static <T> T open(Path file, Use<T> use) throws IOException {
        Limits.openZip(file, "an .xlsx workbook").close();
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
            return use.of(workbook.getSheets().toList());
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | IOException e) {
            // The library reports a missing or malformed part with whatever exception that leads to.
            throw new InputException(file + ": it is not an .xlsx workbook, or is damaged", e);
        }
    }

    static Grid gridOf(Sheet sheet, String source) throws IOException {
        Grid.Builder grid = new Grid.Builder(source);
        try (Stream<Row> rows = sheet.openStream()) {
            rows.forEach(row -> grid.add(
                    row.getRowNum(), row.stream().map(WorkbookReader::textOf).toList()));
        }
        return grid.build();
    }

    private static String textOf(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return textOf(number, cell);
        }
        return Escapes.decode(
                cell.getValue() == null ? Objects.requireNonNullElse(cell.getRawValue(), "") : cell.getText());
    }

    private static String textOf(BigDecimal number, Cell cell) {
        String format = LITERALS.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), ""))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        if (Math.abs(number.scale()) > 400) {
            return number.toString();
        }
        boolean time = format.contains("h");
        if (time && number.signum() >= 0) {
            long minutes = Math.round(number.doubleValue() * DAY_MINUTES);
            return Labels.clock((int) (minutes == DAY_MINUTES ? minutes : minutes % DAY_MINUTES));
        }
        if (format.matches("d{3,4}")) {
            return cell.asDate().getDayOfWeek().toString();
        }
        if (format.contains("d") || format.contains("yy")) {
            return cell.asDate().toLocalDate().toString();
        }
        String plain = number.round(PRECISION).stripTrailingZeros().toPlainString();
        // A number shown as 0001 is an identifier.
        return format.matches("0+") && plain.matches("\\d+")
                ? "0".repeat(Math.max(0, format.length() - plain.length())) + plain
                : plain;
    }
}
