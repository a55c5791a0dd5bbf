package org.eoc.lang.elaboration;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.Value;
import org.eoc.lang.eoc.ListLiteral;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.source.Span;

/** {@code [a, b]}: a value if its items are values, and otherwise built up from left to right. */
final class ListLiterals {
    private final Elaborator file;

    ListLiterals(Elaborator file) {
        this.file = file;
    }

    static Optional<Type> elementOf(Type list, Prelude prelude) {
        return list instanceof ObjectType
                ? Ancestors.instancesOf(prelude.declaration("List"), list.parents()).stream()
                        .findFirst()
                        .map(type -> type.arguments().get(0))
                : Optional.empty();
    }

    Draft draft(ListLiteral node, Expected expected) {
        Expected ofItems = ofItems(expected);
        List<Draft> items = node.getItems().stream()
                .map(item -> file.expressions().draft(item, ofItems))
                .toList();
        Arms arms = new Arms(file.joins(), items, ofItems, file.joins()::widened);
        return Draft.of(arms.isOpen() && !Expected.isKnown(ofItems.type()), late -> {
            Expected lateItems = ofItems(late);
            Type common = arms.close(lateItems);
            // Lists are invariant, so here even Object is worth following.
            boolean ofObjects = ObjectType.OBJECT.equals(ofItems.type()) || ObjectType.OBJECT.equals(lateItems.type());
            return list(
                    items.stream().map(Draft::close).toList(), ofObjects ? ObjectType.OBJECT : common, file.span(node));
        });
    }

    private Expected ofItems(Expected ofList) {
        if (ofList.type() == InvalidType.INSTANCE) {
            return ofList;
        }
        return elementOf(ofList.type(), file.prelude()).map(ofList::part).orElse(Expected.NOTHING);
    }

    private Typed list(List<Typed> items, Type element, Span span) {
        Prelude prelude = file.prelude();
        Type type = prelude.type("List", element);
        Value list = prelude.object("Nil", element);
        if (items.stream().allMatch(item -> item.term() instanceof Value)) {
            Raised raised = Raised.NOTHING;
            for (Typed item : Lists.reverse(items)) {
                list = prelude.cons(element, (Value) item.term(), list, item.span());
                raised = item.raised().then(raised);
            }
            return new Typed(list, type, raised, span);
        }
        // Each item joins the list at once, so that a long literal does not keep a variable alive for each.
        Operands operands = new Operands();
        for (Typed item : items) {
            Value head = operands.add(item);
            list = operands.add(new Typed(
                    new Return(prelude.cons(element, head, list, item.span()), item.span()),
                    type,
                    Raised.NOTHING,
                    span));
        }
        return operands.around(new Call(list, "reverse", List.of(), List.of(), span), type, Raised.NOTHING, span);
    }
}
