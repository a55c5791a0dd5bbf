package org.eoc.lang.core;

import java.util.List;

/** Writes core terms as source text on one line, with every type argument and effect. */
public final class TermPrinter {
    private final StringBuilder out = new StringBuilder();
    private final TypePrinter types = new TypePrinter(TypeDeclaration::name, TypeVariable::name);
    private final VariableNames names = new VariableNames();

    private TermPrinter() {
    }

    public static String print(Term term) {
        TermPrinter printer = new TermPrinter();
        if (term instanceof Value value) {
            printer.value(value);
        } else {
            printer.computation((Computation) term);
        }
        return printer.out.toString();
    }

    private void value(Value abbreviated) {
        Value value = abbreviated.unfolded();
        if (value instanceof Variable variable) {
            out.append(names.of(variable));
        } else if (value instanceof IntValue number) {
            out.append(number.value());
        } else if (value instanceof StringValue string) {
            out.append(StringLiterals.quote(string.value()));
        } else if (value instanceof RefValue ref) {
            out.append("Ref").append(types.arguments(List.of(ref.content())));
        } else {
            object((ObjectValue) value);
        }
    }

    private void object(ObjectValue object) {
        if (object.methods().isEmpty()) {
            out.append(types.parents(object.parents()));
            return;
        }
        out.append(object.parents().isEmpty() ? "{" : types.parents(object.parents()) + " {");
        String separator = " ";
        for (MethodDefinition method : object.methods()) {
            out.append(separator).append("def ");
            separator = "  ";
            names.within(() -> {
                if (method.body().footprint().mayMention(name -> name == method.self())) {
                    String self = names.bind(method.self());
                    out.append(Variable.THIS.equals(self) ? "" : self + ".");
                } else {
                    out.append(names.isBound(Variable.THIS) ? "_." : "");
                }
                out.append(method.name()).append(types.header(method.type(), names.bind(method.parameters()))).append(" = ");
                computation(method.body());
            });
        }
        out.append(" }");
    }

    private void computation(Computation term) {
        if (term instanceof Call call) {
            operand(call.receiver());
            out.append('.').append(call.method()).append(types.arguments(call.typeArguments())).append('(');
            for (int i = 0; i < call.arguments().size(); i++) {
                out.append(i == 0 ? "" : ", ");
                value(call.arguments().get(i));
            }
            out.append(')');
        } else if (term instanceof Return result) {
            out.append("return ");
            value(result.value());
        } else if (term instanceof Do sequence) {
            sequence(sequence);
        } else if (term instanceof Try attempt) {
            out.append("try ");
            computation(attempt.body());
            handler(attempt.handler());
        } else if (term instanceof LiteralDivision division) {
            operand(division.dividend());
            out.append(division.isRemainder() ? " % " : " / ").append(division.divisor());
        } else {
            out.append(((NamedComputation) term).name());
        }
    }

    private void operand(Value value) {
        boolean bracket = value.unfolded() instanceof IntValue number && number.value().signum() < 0
                || value.unfolded() instanceof ObjectValue object && object.parents().size() > 1;
        out.append(bracket ? "(" : "");
        value(value);
        out.append(bracket ? ")" : "");
    }

    private void sequence(Do sequence) {
        Variable variable = sequence.sequel().variable();
        String name = names.choose(variable);
        boolean bracket = sequence.first() instanceof Do;
        out.append("do ").append(Variable.WILDCARD.equals(name) ? "" : name + " = ").append(bracket ? "(" : "");
        computation(sequence.first());
        out.append(bracket ? "); " : "; ");
        names.within(() -> {
            names.bind(variable);
            computation(sequence.sequel().body());
        });
    }

    private void handler(Handler handler) {
        out.append(" with { ");
        for (Clause clause : handler.clauses()) {
            names.within(() -> {
                String self = names.bind(clause.self());
                out.append(clause.mode().keyword()).append(' ').append(Variable.WILDCARD.equals(self) ? "" : self + ": ")
                        .append(types.nominal(clause.receiver())).append('.').append(clause.method())
                        .append(types.arguments(clause.typeParameters()))
                        .append('(').append(String.join(", ", names.bind(clause.parameters()))).append(") => ");
                computation(clause.body());
            });
            out.append("  ");
        }
        names.within(() -> {
            out.append("return ").append(names.bind(handler.last().variable())).append(" => ");
            computation(handler.last().body());
        });
        out.append(" }");
    }
}
