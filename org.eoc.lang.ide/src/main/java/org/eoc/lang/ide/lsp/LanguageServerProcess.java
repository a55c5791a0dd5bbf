package org.eoc.lang.ide.lsp;

import com.google.common.util.concurrent.Futures;
import com.google.inject.Guice;
import com.google.inject.Injector;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.ILanguageServerShutdownAndExitHandler;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.util.Modules2;
import org.eoc.lang.elaboration.Elaborations;
import org.eoc.lang.ide.EocIdeSetup;
import org.eoc.lang.source.DeepStack;

/** Serves one client on a pair of streams. */
public final class LanguageServerProcess {
    private LanguageServerProcess() {}

    /** Returns when the client says {@code exit} or goes away: true if it asked for a shutdown first. */
    public static boolean serve(InputStream in, OutputStream out) {
        CompletableFuture<Void> ended = new CompletableFuture<>();
        AtomicBoolean shutDown = new AtomicBoolean();
        ILanguageServerShutdownAndExitHandler lifeCycle = new ILanguageServerShutdownAndExitHandler() {
            @Override
            public void shutdown() {
                shutDown.set(true);
            }

            @Override
            public void exit() {
                ended.complete(null);
            }
        };
        Injector language = EocIdeSetup.ideInjector();
        DeepStack.start(() -> language.getInstance(Elaborations.class).ofPrelude());
        EocLanguageServer server = new EocLanguageServer();
        Guice.createInjector(Modules2.mixin(new ServerModule(), binder -> {
                    binder.bind(IResourceServiceProvider.Registry.class)
                            .toInstance(IResourceServiceProvider.Registry.INSTANCE);
                    binder.bind(ILanguageServerShutdownAndExitHandler.class).toInstance(lifeCycle);
                }))
                .injectMembers(server);
        Launcher<LanguageClient> launcher = Launcher.createLauncher(server, LanguageClient.class, in, out);
        server.connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        CompletableFuture.runAsync(
                        () -> Futures.getUnchecked(listening), work -> new Thread(work, "EOC client watch").start())
                .whenComplete((closed, failure) -> ended.complete(null));
        ended.join();
        return shutDown.get();
    }
}
