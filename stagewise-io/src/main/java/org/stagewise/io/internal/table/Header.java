package org.stagewise.io.internal.table;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stagewise.io.internal.input.NumberText;
import org.stagewise.io.internal.input.Refusal;
import org.stagewise.io.internal.model.Notes;
import org.stagewise.io.internal.spelling.FileSpelling;

/**
 * A line of words, and which of its columns have the names that are looked for.
 *
 * @param columns the column of each name, or {@link #ABSENT}
 */
record Header(long line, Delimiter delimiter, List<String> titles, List<Integer> columns) {
    static final int ABSENT = -1;

    /** Such as {@code (m/s)} or {@code [kW]}. */
    private static final Pattern UNIT = Pattern.compile("[(\\[][^()\\[\\]]*+[)\\]]$");

    /** The reading of a line in which it has the most names. */
    static Header of(long line, String content, List<String> names) {
        Header best = of(line, content, Delimiter.of(content, true), names);
        for (Delimiter delimiter : Delimiter.values()) {
            Header other = of(line, content, delimiter, names);
            best = other.isComplete() && !best.isComplete() ? other : best;
        }
        return best;
    }

    /** An exact title goes before one that differs in case or by a unit. */
    private static Header of(long line, String content, Delimiter delimiter, List<String> names) {
        List<String> titles = Cells.trimmed(delimiter.split(content));
        List<Integer> columns = new ArrayList<>(Collections.nCopies(names.size(), ABSENT));
        match(titles, names, Header::plain, Header::plain, columns);
        match(titles, names, Header::folded, Header::folded, columns);
        match(titles, names, title -> folded(UNIT.matcher(title).replaceFirst("")), Header::folded, columns);
        return new Header(line, delimiter, titles, columns);
    }

    private static void match(
            List<String> titles,
            List<String> names,
            UnaryOperator<String> titleKey,
            UnaryOperator<String> nameKey,
            List<Integer> columns) {
        Map<String, Deque<Integer>> free = new HashMap<>();
        unmatched(titles, columns)
                .forEach(
                        column -> free.computeIfAbsent(titleKey.apply(titles.get(column)), unused -> new ArrayDeque<>())
                                .add(column));
        for (int i = 0; i < names.size(); i++) {
            Deque<Integer> found = free.get(nameKey.apply(names.get(i)));
            if (columns.get(i) == ABSENT && found != null && !found.isEmpty()) {
                columns.set(i, found.remove());
            }
        }
    }

    /** A name as our own tables spell it, less the apostrophe that guards a formula. */
    private static String plain(String name) {
        String text = FileSpelling.printable(NumberText.plain(name)).strip();
        return text.startsWith("'") ? text.substring(1).strip() : text;
    }

    private static String folded(String name) {
        return Normalizer.normalize(plain(name), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[ _']", "");
    }

    private static List<Integer> unmatched(List<String> titles, List<Integer> columns) {
        Set<Integer> taken = new HashSet<>(columns);
        return IntStream.range(0, titles.size())
                .filter(column -> !taken.contains(column) && !titles.get(column).isEmpty())
                .boxed()
                .toList();
    }

    boolean isComplete() {
        return !columns.isEmpty() && !columns.contains(ABSENT);
    }

    boolean hasAnyName() {
        return columns.stream().anyMatch(column -> column != ABSENT);
    }

    /** The columns that have a title, but none of the names. */
    List<Integer> otherColumns() {
        return unmatched(titles, columns);
    }

    /** Refuses a header that lacks some of the names, or has one of them twice. */
    void requireEachOnce(List<String> names) {
        List<String> absent = IntStream.range(0, names.size())
                .filter(i -> columns.get(i) == ABSENT)
                .mapToObj(names::get)
                .toList();
        if (!absent.isEmpty()) {
            throw new Refusal(
                    line, "", "the header has no column for " + Notes.list(absent) + "; it has " + Notes.list(titles));
        }
        Set<String> exact = names.stream().map(Header::plain).collect(Collectors.toSet());
        Set<String> inexact = IntStream.range(0, names.size())
                .filter(i -> !exact.contains(plain(titles.get(columns.get(i)))))
                .mapToObj(i -> folded(names.get(i)))
                .collect(Collectors.toSet());
        for (int column : otherColumns()) {
            String title = titles.get(column);
            if (exact.contains(plain(title))
                    || inexact.contains(folded(UNIT.matcher(title).replaceFirst("")))) {
                throw new Refusal(
                        line,
                        "column " + (column + 1),
                        "\"" + Refusal.excerpt(title) + "\" names a state a second time");
            }
        }
    }
}
