package org.eoc.lang.elaboration.expressions;

import com.google.common.collect.Streams;
import java.util.List;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Guesses;
import org.eoc.lang.elaboration.facts.Place;
import org.eoc.lang.elaboration.inference.Arms;
import org.eoc.lang.elaboration.inference.Draft;
import org.eoc.lang.elaboration.inference.Expected;
import org.eoc.lang.elaboration.inference.Joins;
import org.eoc.lang.elaboration.sugar.CoreBuilder;
import org.eoc.lang.eoc.ListLiteral;
import org.eoc.lang.rules.Ancestors;

/** Finds the type of the items of {@code [a, b]}. */
record ListLiterals(FileContext file, Expressions expressions, CoreBuilder core) {

    Draft draft(ListLiteral node, Expected expected) {
        Expected ofItems = ofItems(expected);
        List<Draft> items = node.getItems().stream()
                .map(item -> expressions.draft(item, ofItems))
                .toList();
        Joins joins = new Joins(file);
        Arms arms = new Arms(joins, items, ofItems, joins::widened);
        return Draft.of(
                arms.isOpen() && !Expected.isKnown(ofItems.type()),
                () -> file.prelude().type("List", arms.outline()),
                late -> {
                    Expected lateItems = ofItems(late);
                    Type common = arms.close(lateItems);
                    // Lists are invariant, so here even Object is worth following.
                    boolean ofObjects =
                            ObjectType.OBJECT.equals(ofItems.type()) || ObjectType.OBJECT.equals(lateItems.type());
                    Place place = file.place(node);
                    Type element = ofObjects
                            ? ObjectType.OBJECT
                            : items.isEmpty() && ObjectType.OBJECT.equals(common)
                                    ? file.guesses().objectFor(new Guesses.Guess(place, "", List.of()))
                                    : expressions.numeric(common, items);
                    return core.list(
                            Streams.zip(
                                            node.getItems().stream(),
                                            items.stream(),
                                            (written, item) -> expressions.converted(written, item.close(), element))
                                    .toList(),
                            element,
                            place);
                });
    }

    private Expected ofItems(Expected ofList) {
        if (ofList.type() == InvalidType.INSTANCE) {
            return ofList;
        }
        return Ancestors.elementOf(ofList.type(), file.prelude())
                .map(ofList::part)
                .orElse(Expected.NOTHING);
    }
}
