package org.pbls.shell.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.pbls.api.InputException;
import org.pbls.catalogue.Published;
import org.pbls.experiments.BundleStamps;
import org.pbls.experiments.Experiment;
import org.pbls.experiments.ExperimentFile;
import org.pbls.experiments.LineUpSpec;
import org.pbls.experiments.Rules;
import org.pbls.experiments.Store;
import org.pbls.experiments.Subject;
import org.pbls.io.options.Naming;
import org.pbls.io.options.Occasion;
import org.pbls.io.options.OptionValues;
import org.pbls.io.options.Options;
import org.pbls.io.rules.InForce;
import org.pbls.io.text.Text;
import org.pbls.model.Instance;
import org.pbls.shell.command.DeclaredOptions;
import org.pbls.shell.command.Invocation;
import org.pbls.shell.command.Services;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What an experiment consists of: a mixin. */
final class ExperimentOptions {
    private static final int DEFAULT_SEEDS = 5;

    @Parameters(paramLabel = "INSTANCE", arity = "0..*", description = "The instance files.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--file",
            paramLabel = "FILE",
            description = "Read instances, options and line-ups from an experiment file.")
    @Nullable
    Path file;

    @Option(
            names = "--seeds",
            paramLabel = "N",
            description = "Runs for each instance and line-up (default 5). Raise it to add runs.")
    @Nullable
    Integer seeds;

    @Option(
            names = "--line-up",
            paramLabel = "'NAME: OPTIONS'",
            description = "A line-up, by solve's options; may be repeated.")
    List<String> lineUps = new ArrayList<>();

    @Option(
            names = "--program",
            paramLabel = "'NAME: COMMAND'",
            description = "An outside solver, with {instance}, {output}, {seconds} and {seed}; may be repeated.")
    List<String> programs = new ArrayList<>();

    @Option(
            names = "--grace",
            paramLabel = "TIME",
            description = "Stop a program this long after its time (default 2s).")
    Duration grace = Duration.ofSeconds(2);

    @Mixin
    DeclaredOptions options = new DeclaredOptions(Occasion.LINE_UP, Occasion.EXPERIMENT);

    /** An experiment, and the file of each of its instances; none if they are those of the folder. */
    record Plan(Experiment experiment, List<Path> sources) {}

    /**
     * Reads every file, so that a bad one is found now.
     *
     * @param out the folder, if one is named; an experiment in it supplies the instances, line-ups or seeds that are not given
     */
    Plan plan(Optional<Path> out, Invocation invocation, Services services) {
        Optional<Experiment> stored = out.flatMap(Store::find).map(Store::experiment);
        List<Path> sources = new ArrayList<>(files);
        List<LineUpSpec> specs = new ArrayList<>();
        OptionValues common = new OptionValues(Naming.FLAGS);
        Integer seedCount = seeds;
        if (file != null) {
            ExperimentFile read = ExperimentFile.read(file);
            sources.addAll(files.isEmpty() ? read.instances() : List.of());
            specs.addAll(read.lineUps());
            common.overrideWith(read.common());
            seedCount = seeds == null ? read.seeds().orElse(null) : seeds;
        }
        common.overrideWith(options.values());
        lineUps.forEach(text -> specs.add(TypedLineUps.parse(text, false, invocation.path(""))));
        programs.forEach(text -> specs.add(TypedLineUps.parse(text, true, invocation.path(""))));
        if (sources.isEmpty() && stored.isEmpty()) {
            throw new InputException(
                    out.map(folder -> folder + " holds no experiment; name at least one instance to start one there")
                            .orElse(
                                    "bench: name at least one instance, or an experiment's folder with --out; see bench --help"));
        }
        boolean storedLineUps = stored.isPresent() && specs.isEmpty() && !describesLineUp(common);
        List<String> storedRules = stored.map(old -> old.rules().added()).orElse(List.of());
        if ((storedLineUps || sources.isEmpty()) && !common.has(Options.RULE) && !storedRules.isEmpty()) {
            common.put(Options.RULE, storedRules);
        }
        if (specs.isEmpty()) {
            specs.add(new LineUpSpec(common.request().build().preset(), invocation.path("")));
        }
        List<Subject> subjects = new ArrayList<>();
        Set<String> rules = new TreeSet<>();
        if (sources.isEmpty()) {
            subjects.addAll(stored.orElseThrow().subjects());
            rules.addAll(stored.orElseThrow().rules().bundles().keySet());
        }
        for (int index = 0; index < sources.size(); index++) {
            Instance instance = read(sources.get(index), common, invocation, services);
            instance.rules().forEach(use -> rules.add(use.rule()));
            subjects.add(subject(sources, index, instance, services));
        }
        BundleStamps stamps = new BundleStamps(services.context(), services.solver());
        Experiment experiment = new Experiment(
                subjects,
                storedLineUps
                        ? stored.orElseThrow().contenders().stream()
                                .map(stamps::present)
                                .toList()
                        : specs.stream()
                                .map(spec -> spec.resolve(common, grace, stamps))
                                .toList(),
                Rules.stamped(common.texts(Options.RULE), rules, stamps),
                common.get(Options.SEED)
                        .or(() -> stored.map(Experiment::firstSeed))
                        .orElse(1L),
                Objects.requireNonNullElse(
                        seedCount, stored.map(Experiment::seeds).orElse(DEFAULT_SEEDS)));
        return new Plan(experiment, sources);
    }

    private static boolean describesLineUp(OptionValues common) {
        return Options.of(Occasion.LINE_UP).stream()
                .anyMatch(option -> !option.equals(Options.SEED) && common.has(option));
    }

    private static Instance read(Path source, OptionValues common, Invocation invocation, Services services) {
        if (Files.exists(source) && !Files.isRegularFile(source) && !Files.isDirectory(source)) {
            throw new InputException(source + ": an experiment keeps a copy of each instance, so it cannot be a pipe");
        }
        Instance instance = services.formats(invocation).readInstance(source);
        try {
            return common.appliedTo(instance, services.scoring());
        } catch (InputException e) {
            // A rule may suit one instance and not the next.
            throw new InputException(source + ": " + e.getMessage(), e);
        }
    }

    private static Subject subject(List<Path> sources, int index, Instance instance, Services services) {
        Path source = sources.get(index);
        String fileName = nameOf(source);
        boolean unique =
                sources.stream().filter(other -> nameOf(other).equals(fileName)).count() == 1;
        return new Subject(
                (unique ? fileName : source.toString()).replaceFirst("(?<=.)\\.(tim|ctt|fet)$", ""),
                (index + 1) + "-" + Text.slug(fileName),
                services.catalogue()
                        .orElseThrow(() -> new InputException(
                                "the catalogue bundle is not running; find it with lb, and start it"))
                        .fingerprint(instance),
                instance.rules().isEmpty() ? "" : InForce.line(instance),
                services.published(instance).map(Published::figures).orElse(null));
    }

    private static String nameOf(Path source) {
        return String.valueOf(source.toAbsolutePath().normalize().getFileName());
    }
}
