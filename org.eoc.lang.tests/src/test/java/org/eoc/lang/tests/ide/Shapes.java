package org.eoc.lang.tests.ide;

import java.io.IOException;
import java.nio.file.Path;
import org.eoc.lang.tests.support.Editor;

/** A file with a declaration of each kind that functions and data bring, for the tests to import. */
final class Shapes {
    static final String IMPORT = "import \"shapes.eoc\"\n";

    static final String TEXT = """
        data Tree[T] {
          case Leaf
          /** A fork. */
          case Node(left: Tree[T], value: T, right: Tree[T])
        }
        data Point(x: Int, y: Int)
        effect Both = Console | Chooser
        extend[T] List[T] {
          /** The one after the first. */
          def second(): Option[T] = this.at(1)
        }
        extend Point { def plus(other: Point): Point = other }
        def twice[effect E](n: Int, body: () -> Int ! E): Int ! E = body() + n
        """;

    private Shapes() {}

    static Editor editor(Path folder, String marked) throws IOException {
        return new Editor(folder, IMPORT + marked).withFile("shapes.eoc", TEXT);
    }
}
