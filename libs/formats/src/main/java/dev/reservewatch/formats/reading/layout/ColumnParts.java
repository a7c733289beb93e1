package dev.reservewatch.formats.reading.layout;

import dev.reservewatch.actuarial.assumptions.Component;
import dev.reservewatch.actuarial.assumptions.View;
import dev.reservewatch.formats.PartName;
import dev.reservewatch.formats.reading.spelling.Heading;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.spelling.Word;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Columns that are the views or components of one book, such as gross and net, and so make a segment each. */
final class ColumnParts {
    private static final Set<Role> LOSSES =
            EnumSet.of(Role.PAID, Role.REPORTED, Role.INCURRED, Role.CASE, Role.IBNR, Role.BOOKED);

    /** Such a column may hold another's amounts too, or none of a claim's. */
    private static final Pattern UNCLEAR = Pattern.compile("(?i).*((net|gross)[ _]+of|ulae|unalloc|incl|excl|total).*");

    private static final Pattern ADJUSTMENT = Pattern.compile("(?i).*loss[ _]*adj.*");
    private static final Pattern SALVAGE = Pattern.compile("(?i).*(salvage|subro|recours|regress).*");
    private static final Pattern REINSURANCE = Pattern.compile("(?i).*(reins|recoverable|\\bri\\b).*");

    /** What a column is of. Either is null where the table makes no such distinction. */
    record Part(@Nullable View view, @Nullable Component component) {
        String of(String segment) {
            return new PartName(segment, view, component).toString();
        }
    }

    private final Columns columns;
    private final List<Heading> losses;
    private final boolean byView;
    private final boolean byComponent;

    private ColumnParts(Columns columns) {
        this.columns = columns;
        this.losses = columns.headings().stream()
                .filter(heading -> LOSSES.contains(heading.role()))
                .toList();
        this.byView = losses.stream().map(ColumnParts::view).distinct().count() > 1;
        this.byComponent =
                losses.stream().map(ColumnParts::component).distinct().count() > 1;
    }

    /** For each part, the columns with all but its own ignored. None unless two of them would otherwise be one measure. */
    static Map<Part, Columns> of(Columns columns) {
        ColumnParts parts = new ColumnParts(columns);
        return parts.compete() && parts.areClear() ? parts.split() : Map.of();
    }

    private boolean compete() {
        return (byView || byComponent)
                && losses.stream()
                        .noneMatch(heading -> columns.mapping().columns().containsKey(heading.text()))
                && LOSSES.stream()
                        .anyMatch(role -> Columns.narrow(
                                                columns.of(role),
                                                i -> !columns.at(i).has(Word.INCREMENTAL))
                                        .size()
                                > 1);
    }

    /** A column with no view is gross only beside net ones. Beside ceded ones it could be either. */
    private boolean areClear() {
        boolean unnamedView = losses.stream().anyMatch(heading -> !heading.has(Word.GROSS, Word.NET, Word.CEDED));
        return !(byView && unnamedView && losses.stream().anyMatch(heading -> heading.has(Word.GROSS, Word.CEDED)))
                && losses.stream()
                        .noneMatch(heading -> UNCLEAR.matcher(heading.text()).matches()
                                || heading.has(Word.RECOVERY)
                                || (byComponent && heading.has(Word.EXPENSE) && component(heading) == Component.LOSS));
    }

    private static View view(Heading heading) {
        return heading.has(Word.CEDED) ? View.CEDED : heading.has(Word.NET) ? View.NET : View.GROSS;
    }

    private static Component component(Heading heading) {
        return heading.has(Word.EXPENSE)
                        && (!heading.has(Word.LOSS)
                                || ADJUSTMENT.matcher(heading.text()).matches())
                ? Component.ALAE
                : Component.LOSS;
    }

    /** Beside gross and net columns, a bare "recoveries" is as likely to be from reinsurers. */
    private boolean isRecovery(Heading heading) {
        return heading.role() == Role.IGNORE
                && heading.has(Word.RECOVERY)
                && !heading.has(Word.RATIO, Word.COUNT, Word.DATE, Word.CEDED)
                && !columns.mapping().columns().containsKey(heading.text())
                && !REINSURANCE.matcher(heading.text()).matches()
                && (!byView || SALVAGE.matcher(heading.text()).matches());
    }

    private Part part(Heading heading) {
        boolean components = byComponent || columns.headings().stream().anyMatch(this::isRecovery);
        return new Part(
                byView || view(losses.get(0)) != View.GROSS
                        ? view(isRecovery(heading) && !byView ? losses.get(0) : heading)
                        : null,
                isRecovery(heading)
                        ? Component.RECOVERIES
                        : components || component(heading) != Component.LOSS ? component(heading) : null);
    }

    private Map<Part, Columns> split() {
        Map<Part, Columns> split = new LinkedHashMap<>();
        columns.headings().stream()
                .filter(heading -> LOSSES.contains(heading.role()) || isRecovery(heading))
                .map(this::part)
                .forEach(part -> split.computeIfAbsent(
                        part,
                        added -> new Columns(
                                columns.headings().stream()
                                        .map(heading -> heading.as(roleIn(part, heading)))
                                        .toList(),
                                columns.mapping())));
        return split;
    }

    /** Premium and counts go with their own view, and counts only with its losses. Exposure goes with all. */
    private Role roleIn(Part part, Heading heading) {
        if (isRecovery(heading)) {
            return !part(heading).equals(part)
                    ? Role.IGNORE
                    : LOSSES.contains(heading.measure()) ? heading.measure() : Role.PAID;
        }
        if (LOSSES.contains(heading.role())) {
            return part(heading).equals(part) ? heading.role() : Role.IGNORE;
        }
        boolean ofView = !byView || view(heading) == part.view || heading.role() == Role.EXPOSURE;
        boolean ofComponent = heading.role().isVolume() || part.component == null || part.component == Component.LOSS;
        return !heading.role().isMeasure() || (ofView && ofComponent) ? heading.role() : Role.IGNORE;
    }
}
