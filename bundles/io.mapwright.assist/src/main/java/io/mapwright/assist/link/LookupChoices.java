package io.mapwright.assist.link;

import io.mapwright.assist.link.Proposal.Choice;
import io.mapwright.engine.ForeignKey;
import io.mapwright.model.Action;
import io.mapwright.model.Lookup;
import io.mapwright.model.MapFormat;
import io.mapwright.model.Mapping;
import io.mapwright.model.ModelFactory;
import io.mapwright.model.TypeKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Text that is linked to a foreign key is more likely a code or a name than the id itself. */
final class LookupChoices {
    private LookupChoices() {}

    /** A lookup by each column that could hold the text, and then the plain link; only that if none could. */
    static Proposal around(Proposal plain, Mapping mapping, End source, End target) {
        ForeignKey key = ForeignKey.at(mapping, target.path());
        boolean text = source.kind() == TypeKind.STRING || source.isUntyped();
        if (key == null || key.matches().isEmpty() || !text || plain.choices().size() != 1) {
            return plain;
        }
        Choice link = plain.choices().get(0);
        List<Choice> choices = new ArrayList<>();
        key.matches().stream()
                .sorted(Comparator.comparing(match -> !resembles(source.name(), match)))
                .forEach(match -> choices.add(new Choice(
                        "Look up " + key.table() + " by " + match,
                        () -> withLookup(link.apply(), mapping, key, match))));
        choices.add(new Choice("Link as the id itself", link.edit()));
        return Proposal.of(choices);
    }

    private static boolean resembles(String field, String column) {
        String one = letters(field);
        String other = letters(column);
        return one.endsWith(other) || other.endsWith(one);
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    private static Action withLookup(Action action, Mapping mapping, ForeignKey key, String match) {
        Lookup lookup = ModelFactory.eINSTANCE.createLookup();
        // A payload leaves the table to the foreign key: naming it is an extension that only Mapwright reads.
        lookup.setTable(mapping.getFormat() == MapFormat.FIELDMAPS ? null : key.table());
        lookup.setMatch(match);
        action.setLookup(lookup);
        return action;
    }
}
