package dev.orifmt.internal.syntax;

/** Takes the bodies out of an item's functions. What others need to know of the item stays. */
final class Skeleton {
    private Skeleton() {}

    static Part.Item of(Part.Item item) {
        return new Part.Item(item.first(), item.end(), item.attributes(), item.isPublic(), of(item.declaration()));
    }

    private static Declaration of(Declaration declaration) {
        if (declaration instanceof Declaration.Function f && f.body() != null) {
            Expr leftOut = new Expr.Omitted(f.body().first(), f.end());
            return new Declaration.Function(
                    f.first(),
                    f.end(),
                    f.name(),
                    f.generics(),
                    f.open(),
                    f.parameters(),
                    f.returnType(),
                    f.clauses(),
                    leftOut);
        }
        if (declaration instanceof Declaration.Impl impl) {
            NodeList<Part.Item> items = new NodeList<>();
            impl.members().items().forEach(member -> items.append(of(member)));
            Part.Members members = new Part.Members(impl.members().first(), impl.end(), items);
            return new Declaration.Impl(
                    impl.first(),
                    impl.end(),
                    impl.kind(),
                    impl.generics(),
                    impl.leading(),
                    impl.trailing(),
                    impl.where(),
                    members);
        }
        return declaration;
    }
}
