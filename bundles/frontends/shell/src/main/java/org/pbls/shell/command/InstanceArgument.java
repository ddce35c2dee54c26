package org.pbls.shell.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pbls.api.InputException;
import org.pbls.io.files.Formats;
import org.pbls.io.options.Occasion;
import org.pbls.model.Instance;
import org.pbls.sheets.book.Book;
import org.pbls.sheets.header.Hints;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** An instance, with the options that go with it: a mixin. */
public final class InstanceArgument {
    @Parameters(
            index = "0",
            paramLabel = "INSTANCE",
            description = "A .tim, .ctt or .fet file, a folder or zip of CSV files, or a workbook.")
    public Path file = Path.of("");

    @Mixin
    public final DeclaredOptions options;

    /** It takes the options for reading, and those of some more occasions. */
    public InstanceArgument(Occasion... occasions) {
        options = new DeclaredOptions(Stream.concat(Stream.of(Occasion.READING), Arrays.stream(occasions))
                .toArray(Occasion[]::new));
    }

    /** Returns the formats as they read under the options. */
    public Formats formats(Invocation invocation, Services services) {
        return options.values().appliedTo(services.formats(invocation));
    }

    /** Returns it as the options leave it, and bound. */
    public Instance read(Formats formats, Services services) {
        return options.values().appliedTo(formats.readInstance(file), services.scoring());
    }

    /** Refuses to write over the instance, or over one of its tables. */
    public void protectFrom(@Nullable Path out) {
        try {
            if (out == null || !Files.exists(file)) {
                return;
            }
            Path folder = out.toAbsolutePath().getParent();
            boolean table = Files.isDirectory(file)
                    && folder != null
                    && Files.exists(folder)
                    && Files.isSameFile(folder, file)
                    && isTable(out);
            if (table || (Files.exists(out) && Files.isSameFile(out, file))) {
                throw new InputException(out + " is the instance, or one of its tables; give another name");
            }
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read: " + Formats.reason(e), e);
        }
    }

    private boolean isTable(Path out) throws IOException {
        try (Stream<Path> files = Files.list(file)) {
            List<String> all = Stream.concat(files, Stream.of(out))
                    .map(InstanceArgument::titleOf)
                    .toList();
            return Book.isTable(titleOf(out), all, new Hints(options.values().forReading()))
                    && !titleOf(out).equals(String.valueOf(out.getFileName()));
        }
    }

    private static String titleOf(Path table) {
        return String.valueOf(table.getFileName()).replaceFirst("(?i)\\.csv$", "");
    }
}
