package org.eoc.lang.monad;

import com.google.common.base.Throwables;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.regex.Pattern;
import org.eoc.api.monad.UserMonad;
import org.eoc.lang.core.MonadDefinition;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.source.UsageException;
import org.eoc.lang.source.Wording;

/** Loads users' monads, and checks what they say of themselves. */
public final class UserMonads {
    private static final Pattern NAME = Pattern.compile("(?U)[\\w-]+");
    private static final Pattern MAGIC_METHOD = Pattern.compile("(?U)\\w+\\.\\w+");

    private UserMonads() {}

    /** Those that the jars or class folders provide. */
    public static List<Monad<?>> load(List<Path> path) throws UsageException {
        List<UserMonad<?>> found = new ArrayList<>();
        try {
            List<URL> urls = new ArrayList<>();
            for (Path entry : path) {
                if (!Files.isReadable(entry)) {
                    throw new UsageException("cannot read " + entry + ", which is on the monad path");
                }
                urls.add(entry.toUri().toURL());
            }
            if (!urls.isEmpty()) {
                ServiceLoader.load(
                                UserMonad.class,
                                new URLClassLoader(urls.toArray(URL[]::new), UserMonad.class.getClassLoader()))
                        .forEach(found::add);
            }
        } catch (MalformedURLException | ServiceConfigurationError | LinkageError broken) {
            throw new UsageException("cannot load a monad from the monad path: " + Throwables.getRootCause(broken));
        }
        if (found.isEmpty() && !path.isEmpty()) {
            throw new UsageException(
                    "the monad path has no monad; name its class in META-INF/services/" + UserMonad.class.getName());
        }
        return all(found);
    }

    public static List<Monad<?>> all(List<UserMonad<?>> given) throws UsageException {
        Set<String> names = Sets.newHashSet(Iterables.concat(MonadStack.names(), List.of(MonadStack.AUTO)));
        List<Monad<?>> monads = new ArrayList<>();
        for (UserMonad<?> monad : given) {
            UserMonadAdapter<?> next = adapted(monad);
            if (!NAME.matcher(next.id()).matches() || !names.add(next.id())) {
                throw new UsageException(monad.getClass().getName() + " cannot be named " + Wording.code(next.id())
                        + ": a monad needs a word that no other has");
            }
            if (!next.magicMethods().stream().allMatch(MAGIC_METHOD.asMatchPredicate())) {
                throw new UsageException(
                        "the monad " + Wording.code(next.id()) + " must name each magic method as in `Cost.pay`");
            }
            monads.add(next);
        }
        return monads;
    }

    public static Monad<?> written(MonadDefinition definition, Prelude prelude) {
        return new WrittenMonad(definition, prelude, () -> {});
    }

    private static UserMonadAdapter<?> adapted(UserMonad<?> monad) throws UsageException {
        try {
            return new UserMonadAdapter<>(monad);
        } catch (RuntimeException | LinkageError failure) {
            throw new UsageException(new MonadFault(monad.getClass().getName(), failure).getMessage());
        }
    }
}
