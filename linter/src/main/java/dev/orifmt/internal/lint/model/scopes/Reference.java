package dev.orifmt.internal.lint.model.scopes;

/** A use of a name that no local binds: a function, constant, type, trait, variant, capability or module alias. */
public record Reference(int token, String name, Role role) {
    public enum Role {
        /** An expression or a pun. */
        VALUE,
        /** The start of a type, or of the path of a struct literal. It may be a type parameter. */
        TYPE,
        /** In a pattern. A capitalised name that stands alone is a variant if one is in scope, and else a local. */
        PATTERN,
        /** Behind {@code uses}, {@code with} or the {@code =} of a {@code capset}. */
        CAPABILITY,
        /** The {@code f} of {@code tests @f}. */
        TESTED,
        /** In an attribute's arguments, which may also be plain words. */
        ATTRIBUTE,
        /** The {@code name} of the map <code>{ name: v }</code>. Only older compilers read it as a variable. */
        KEY
    }
}
