package org.pbls.experiments;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pbls.api.InputException;
import org.pbls.api.Names;
import org.pbls.io.files.Folders;
import org.pbls.io.files.Formats;
import org.pbls.io.options.Naming;
import org.pbls.io.options.Occasion;
import org.pbls.io.options.Option;
import org.pbls.io.options.OptionValues;
import org.pbls.io.options.Options;
import org.pbls.io.options.Quantities;
import org.pbls.text.TextFiles;

/**
 * An experiment in a file: lines of {@code option = value}, first those for all line-ups and then, under {@code
 * [name]}, each one's own. Paths are relative to the file.
 */
public final class ExperimentFile {
    private static final String VERSION = "1";
    private static final Set<String> NOT_FOR_A_LINE_UP = Set.of("version", "instances", "seeds", "seed", "rule");

    private final List<Path> instances = new ArrayList<>();
    private final List<LineUpSpec> lineUps = new ArrayList<>();
    private final OptionValues common = new OptionValues(Naming.FLAGS);
    private @Nullable Integer seeds;
    private final Path folder;

    private ExperimentFile(Path file) {
        folder = file.resolveSibling("");
    }

    public static ExperimentFile read(Path file) {
        ExperimentFile experiment = new ExperimentFile(file);
        int number = 0;
        try (BufferedReader lines = new BufferedReader(TextFiles.open(file))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                number++;
                experiment.take(line.replace('\u00A0', ' ').strip());
            }
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read: " + Formats.reason(e), e);
        } catch (InputException | IllegalArgumentException e) {
            throw new InputException(file + ", line " + number + ": " + e.getMessage(), e);
        }
        return experiment;
    }

    public List<Path> instances() {
        return instances;
    }

    public List<LineUpSpec> lineUps() {
        return lineUps;
    }

    /** Returns the options for all line-ups. */
    public OptionValues common() {
        return common;
    }

    public Optional<Integer> seeds() {
        return Optional.ofNullable(seeds);
    }

    private void take(String line) throws IOException {
        if (line.isEmpty() || line.startsWith("#")) {
            return;
        }
        if (line.startsWith("[") && line.endsWith("]")) {
            lineUps.add(new LineUpSpec(line.substring(1, line.length() - 1), folder));
            return;
        }
        int equals = line.indexOf('=');
        if (equals < 0) {
            throw new InputException("expected option = value or [name of a line-up], but found \"" + line + "\"");
        }
        String key = line.substring(0, equals).strip().toLowerCase(Locale.ROOT).replaceFirst("^--", "");
        String value = line.substring(equals + 1).strip();
        if (lineUps.isEmpty()) {
            takeForAll(key, value);
        } else if (NOT_FOR_A_LINE_UP.contains(key)) {
            throw new InputException(key + " is for the whole experiment, so it goes above the first [line-up]");
        } else if (key.equals("program")) {
            lineUps.get(lineUps.size() - 1).useProgram(Words.of(value));
        } else {
            addOption(key, value, lineUps.get(lineUps.size() - 1).options());
        }
    }

    private void takeForAll(String key, String value) throws IOException {
        switch (key) {
            case "version" -> {
                if (!value.equals(VERSION)) {
                    throw new InputException("this pbls reads version " + VERSION + ", not " + value);
                }
            }
            case "instances", "instance" -> {
                for (String word : Words.of(value)) {
                    instances.addAll(matching(word));
                }
            }
            case "seeds" -> seeds = Quantities.smallCount(value);
            default -> addOption(key, value, common);
        }
    }

    /** Unlike options that override others, the limits within one section add up to one budget. */
    private static void addOption(String key, String value, OptionValues section) {
        List<Option<?>> known = Options.of(Occasion.LINE_UP, Occasion.EXPERIMENT);
        Option<?> option = known.stream()
                .filter(each -> each.name().equals(key))
                .findFirst()
                .orElseThrow(() -> Names.unknown(
                        "option",
                        "--" + key,
                        known.stream().map(Naming.FLAGS::of).toList()));
        section.overrideWith(section.limits().put(option, List.of(value)));
    }

    /** The last part of a path may be a pattern. */
    private List<Path> matching(String word) throws IOException {
        Path path = folder.resolve(word);
        if (Files.exists(path) || !word.matches(".*[*?\\[{].*")) {
            return List.of(path);
        }
        PathMatcher pattern = FileSystems.getDefault().getPathMatcher("glob:" + path.getFileName());
        List<Path> found = Folders.list(path.resolveSibling("")).stream()
                .filter(file -> pattern.matches(file.getFileName()))
                .toList();
        if (found.isEmpty()) {
            throw new InputException("no file matches " + path);
        }
        return found;
    }
}
