package org.pbls.io.options;

import static org.pbls.io.options.ValueType.COUNT;
import static org.pbls.io.options.ValueType.FILE;
import static org.pbls.io.options.ValueType.FLAG;
import static org.pbls.io.options.ValueType.NAMES;
import static org.pbls.io.options.ValueType.PAIRS;
import static org.pbls.io.options.ValueType.SMALL_COUNT;
import static org.pbls.io.options.ValueType.TEXT;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.pbls.api.solver.Budget;
import org.pbls.api.solver.Request;
import org.pbls.io.rules.Statement;
import org.pbls.io.rules.UseReader;

/**
 * The options that several commands or front ends share, in the order of the help. The shell's syntax and completion,
 * experiment files, the fields of HTTP and the OpenAPI description all come from here.
 */
public final class Options {
    private static final List<Option<?>> ALL = new ArrayList<>();

    public static final Option<String> WEIGHTS = declare(
                    "weights",
                    "A,B,C",
                    TEXT,
                    "Of a last slot, a third class in a row and a single class (default 1,1,1); 0 turns one off.")
            .onInstance(Objectives::weigh);

    public static final Option<List<Statement>> RULE = declare(
                    "rule",
                    "RULE",
                    ValueType.RULES,
                    "Add a rule, as NAME[:for=...,value=...,when=...,weight=...]; may be repeated. The weight is a number or required.")
            .onInstance((instance, rules) -> UseReader.adding(instance, rules, ""))
            .onSwap((swap, rules) -> swap.rules = rules)
            .in(Occasion.EXPERIMENT);

    public static final Option<String> PRESET = declare(
                    "preset", "PRESET", TEXT, "The line-up: best (default) or paper.")
            .onRequest(Request.Builder::preset);

    public static final Option<Duration> TIME = declare(
                    "time",
                    "TIME",
                    ValueType.TIME,
                    "Stop after this long, such as 30s or 5m. With no budget: 10s, or the paper's iterations if --preset is paper.")
            .onRequest((request, time) -> limit(request, old -> new Budget(time, old.moves(), old.iterations())));

    public static final Option<Long> MOVES = declare("moves", "N", COUNT, "Stop after pricing N moves, such as 10M.")
            .onRequest((request, moves) -> limit(request, old -> new Budget(old.time(), moves, old.iterations())));

    public static final Option<Long> ITERATIONS = declare(
                    "iterations", "N", COUNT, "Stop after N iterations of the controller.")
            .onRequest((request, count) -> limit(request, old -> new Budget(old.time(), old.moves(), count)));

    public static final Option<Boolean> ENDLESS = declare(
                    "endless", "", FLAG, "Have no budget: go on until the target, Ctrl-C or cancel.")
            .onRequest((request, endless) -> request.budget(Budget.ENDLESS));

    public static final Option<Integer> TARGET = declare(
                    "target", "PENALTY", SMALL_COUNT, "Stop at this penalty or below (default 0).")
            .onRequest(Request.Builder::target);

    public static final Option<Long> SEED =
            declare("seed", "N", COUNT, "The random seed (default 1).").onRequest(Request.Builder::seed);

    public static final Option<Integer> THREADS = declare(
                    "threads", "N", SMALL_COUNT, "Search threads (default: the preset's, or 1 in a server).")
            .onRequest(Request.Builder::threads);

    public static final Option<String> CONSTRUCTION = declare(
                    "construction", "CONSTRUCTION", TEXT, "What builds the first timetable.")
            .onRequest(Request.Builder::construction);

    public static final Option<String> CONTROLLER = declare(
                    "controller", "CONTROLLER", TEXT, "What steers the local search.")
            .onRequest(Request.Builder::controller)
            .onSwap((swap, name) -> swap.controller = name);

    public static final Option<String> SEARCH = declare("search", "SEARCH", TEXT, "The local search.")
            .onRequest(Request.Builder::search)
            .onSwap((swap, name) -> swap.search = name);

    public static final Option<List<String>> NEIGHBOURHOODS = declare(
                    "neighbourhoods", "NEIGHBOURHOOD", NAMES, "What the local search draws moves from, or all.")
            .onRequest(Request.Builder::neighbourhoods);

    public static final Option<List<String>> SHAKES = declare(
                    "shakes", "SHAKE", NAMES, "What the controller shakes with, or all.")
            .onRequest(Request.Builder::shakes);

    public static final Option<List<String>> ADD = declare(
                    "add", "MOVES", NAMES, "Add neighbourhoods, shakes or rules.")
            .onSwap((swap, names) -> swap.add = names);

    public static final Option<List<String>> REMOVE =
            declare("remove", "MOVES", NAMES, "Take some out.").onSwap((swap, names) -> swap.remove = names);

    public static final Option<Map<String, String>> SET = declare(
                    "set",
                    "NAME.PARAMETER=VALUE",
                    PAIRS,
                    "Set a parameter; may be repeated. The components command lists them.")
            .onRequest((request, settings) -> settings.forEach(request::set))
            .onSwap((swap, settings) -> swap.settings = settings);

    public static final Option<Path> FROM = declare(
                    "from", "TIMETABLE", FILE, "Start from this timetable, even if the data has changed since.")
            .in(Occasion.START);

    public static final Option<Integer> STABILITY = declare(
                    "stability", "WEIGHT", SMALL_COUNT, "With --from: charge this much for each event moved.")
            .in(Occasion.START);

    public static final Option<Map<String, String>> COLUMN = declare(
                    "column", "THEIRS=OURS", PAIRS, "Read a column of your tables as one of ours; may be repeated.")
            .in(Occasion.READING);

    public static final Option<Map<String, String>> TABLE = declare(
                    "table", "THEIRS=OURS", PAIRS, "Read a file or sheet as one of our tables; may be repeated.")
            .in(Occasion.READING);

    public static final Option<List<String>> IGNORE = declare(
                    "ignore",
                    "NAME",
                    ValueType.TEXTS,
                    "Pass over these columns, tables or kinds of FET constraint, between commas; may be repeated.")
            .in(Occasion.READING);

    public static final Option<String> ENCODING = declare(
                    "encoding", "ENCODING", TEXT, "That of text files, such as windows-1251, in place of a guess.")
            .in(Occasion.READING);

    public static final Option<String> STUDENT = declare(
                    "student", "NAME", TEXT, "For .ics: the calendar of this student.")
            .in(Occasion.WRITING);

    public static final Option<String> GROUP = declare(
                    "group", "NAME", TEXT, "For .ics: the calendar of this group, with its parts.")
            .in(Occasion.WRITING);

    public static final Option<String> TEACHER = declare(
                    "teacher", "NAME", TEXT, "For .ics: the calendar of this teacher.")
            .in(Occasion.WRITING);

    public static final Option<String> ROOM = declare("room", "NAME", TEXT, "For .ics: the calendar of this room.")
            .in(Occasion.WRITING);

    public static final Option<String> TERM = declare(
                    "term", "FIRST..LAST", TEXT, "For .ics: the dates, as in 2027-01-11..2027-04-30.")
            .in(Occasion.WRITING);

    public static final Option<String> ZONE = declare(
                    "zone", "ZONE", TEXT, "For .ics: the time zone, as in Europe/London.")
            .in(Occasion.WRITING);

    public static final Option<String> SKIP = declare(
                    "skip", "DATES", TEXT, "For .ics: dates and ranges with no classes, between commas.")
            .in(Occasion.WRITING);

    public static final Option<String> DEPARTMENT = declare(
                    "department",
                    "NAME",
                    TEXT,
                    "For .ics: keeps its classes apart from another department's of the same names. Give the same one each time.")
            .in(Occasion.WRITING);

    public static final Option<Boolean> REPLACE = declare(
                    "replace", "", FLAG, "With --department: also cancel the classes as they were exported without it.")
            .in(Occasion.WRITING);

    /** The limits that together are one budget. */
    static final List<Option<?>> LIMITS = List.of(TIME, MOVES, ITERATIONS);

    private Options() {}

    /** Returns the options that have any of some occasions. */
    public static List<Option<?>> of(Occasion... occasions) {
        return ALL.stream()
                .filter(option -> Arrays.stream(occasions).anyMatch(option::appliesTo))
                .toList();
    }

    private static <T> Option<T> declare(String name, String label, ValueType<T> type, String description) {
        Option<T> option = new Option<>(name, label, type, description);
        ALL.add(option);
        return option;
    }

    private static void limit(Request.Builder request, UnaryOperator<Budget> change) {
        request.budget(change.apply(request.build().budget().orElse(Budget.ENDLESS)));
    }
}
