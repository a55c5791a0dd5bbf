package org.eoc.lang.tests.soundness;

/** What a generated program may have in it. The report says how often each occurs. */
enum Feature {
    HANDLER,
    RECURSION,
    EFFECT_POLYMORPHISM,
    WIDENED_RECEIVER,
    MULTIPLE_INHERITANCE,
    BOUNDED_CLAUSE,
    NARROWED_EFFECT,
    STRUCTURAL_TYPE,
    PARENT_NAMES_CHILD,
    CYCLIC_EFFECT,
    STATE,
    UNREACHABLE_CELL,
    SHADOWED_VARIABLE,
    SHADOWED_TYPE_VARIABLE,
    VISITOR,
    PRINTED_OBJECT,
    PRINTED_FUNCTION,
    WIDE_METHOD,
    RETRY_LOOP,
    RARE_EVIDENCE
}
