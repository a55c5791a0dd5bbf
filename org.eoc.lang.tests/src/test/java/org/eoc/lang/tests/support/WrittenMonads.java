package org.eoc.lang.tests.support;

/** Monads that are written in EOC, one of each shape that a tool must cope with. */
public final class WrittenMonads {
    public static final String TEXT = """
        type Fare { mgc pay(amount: Int): Unit }
        type Fresh { mgc next(): Int }
        monad Priced[A] = List[(Int, A)] with {
          def unit(a) = [(0, a)]
          def bind(m, k) = m.flatMap(fun((paid, a)) => k(a).map(fun((more, b)) => (paid + more, b)))
          def observe(m) = m.map(fun((paid, a)) => ("costs " + paid, Some(a)))
          run Fare.pay(amount) => [(amount, ())]
          run Chooser.choose() => [(0, True), (0, False)]
          run Search.range(from, to) => from.to(to).map(fun(n) => (0, n))
        }
        monad Cheapest[data A] = Map[A, Int] with {
          def unit(a) = [(a, 0)].toMap()
          def bind(m, k) = m.toList()
            .flatMap(fun((a, paid)) => k(a).toList().map(fun((b, more)) => (b, paid + more)))
            .sortBy(fun((_, cost)) => -cost).toMap()
          def observe(m) = m.toList().map(fun((a, cost)) => ("least " + cost, Some(a)))
          run Fare.pay(amount) => [((), amount)].toMap()
          run Chooser.choose() => [(True, 0), (False, 0)].toMap()
        }
        monad Supply[A] = (Int) -> (A, Int) ! pure with {
          def unit(a) = fun(n) => (a, n)
          def bind(m, k) = fun(n) => do (a, next) = m(n); k(a)(next)
          def observe(m) = do (a, used) = m(0); [("used " + used, Some(a))]
          run Fresh.next() => fun(n) => (n, n + 1)
        }
        monad First[A] = List[A] with {
          def unit(a) = [a]
          def bind(m, k) = m.flatMap(k)
          def observe(m) = if m.isEmpty() then [("nothing", None)] else m.take(1).map(fun(a) => ("", Some(a)))
          run Chooser.choose() => [True, False]
          run Search.reject() => []
        }
        monad Lawless[A] = List[A] with {
          def unit(a) = [a]
          def bind(m, k) = m.drop(1).flatMap(k)
          def observe(m) = m.map(fun(a) => ("", Some(a))).prepend(("lost", None))
          run Chooser.choose() => [True, False]
        }
        def spin[A](a: A): A = spin(a)
        monad Stuck[A] = List[A] with {
          def unit(a) = [a]
          def bind(m, k) = m.flatMap(k)
          def observe(m) = m.map(fun(a) => ("", Some(a)))
          run Chooser.choose() => [True, False]
          run Fresh.next() => spin([])
        }
        """;

    public static final String TOLLS =
            "do Fare.pay(if Chooser.choose() then 3 else 2); do Fare.pay(if Chooser.choose() then 1 else 5); 7";

    private WrittenMonads() {}
}
