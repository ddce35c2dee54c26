package org.pbls.xlsx;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.pbls.api.InputException;
import org.pbls.io.memory.Allowance;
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

    static <T> T open(Path file, Allowance memory, Consumer<String> notes, Use<T> use) throws IOException {
        long held;
        try (ZipFile zip = Limits.openZip(file, "an .xlsx workbook", memory)) {
            held = Survey.of(zip, file, memory, notes);
        }
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
            T result = use.of(workbook.getSheets().toList());
            memory.giveBack(held);
            return result;
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | IOException e) {
            // The library reports a missing or malformed part with whatever exception that leads to.
            throw new InputException(file + ": it is not an .xlsx workbook, or is damaged", e);
        }
    }

    static Grid gridOf(Sheet sheet, String source, Allowance memory) throws IOException {
        Grid.Builder grid = new Grid.Builder(source, memory);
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
        if (format.matches("0\\.0+")) {
            // 9.00 is a time, and 1.10 another room than 1.1.
            return number.setScale(format.length() - 2, RoundingMode.HALF_UP).toPlainString();
        }
        String plain = number.round(PRECISION).stripTrailingZeros().toPlainString();
        // A number shown as 0001 is an identifier.
        return format.matches("0+") && plain.matches("\\d+")
                ? "0".repeat(Math.max(0, format.length() - plain.length())) + plain
                : plain;
    }
}
