package org.eoc.lang.ide.lsp;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.ILanguageServerShutdownAndExitHandler;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.ide.server.concurrent.IRequestManager;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.util.Modules2;
import org.eoc.lang.elaboration.ElaborationCache;
import org.eoc.lang.ide.EocIdeSetup;
import org.eoc.lang.source.DeepStack;

/** Serves one client on a pair of streams. */
public final class LanguageServerProcess {
    /** Loggers are held weakly, so without this field the level that we set would be lost. */
    private static final Logger LIBRARY_LOG = Logger.getLogger(RemoteEndpoint.class.getName());

    private LanguageServerProcess() {}

    /** Returns when the client says {@code exit} or cannot be reached: true if it asked for a shutdown first. */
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
        DeepStack.start(() -> language.getInstance(ElaborationCache.class).ofPrelude());
        Scheduler scheduler = new Scheduler();
        EocLanguageServer server = new EocLanguageServer(scheduler);
        Guice.createInjector(Modules2.mixin(new ServerModule(), binder -> {
                    binder.bind(IResourceServiceProvider.Registry.class)
                            .toInstance(IResourceServiceProvider.Registry.INSTANCE);
                    binder.bind(ILanguageServerShutdownAndExitHandler.class).toInstance(lifeCycle);
                    binder.bind(IRequestManager.class).toInstance(scheduler);
                }))
                .injectMembers(server);
        CompletableFuture.runAsync(
                        connect(server, in, out, lifeCycle::exit)::read,
                        work -> new Thread(work, "EOC messages").start())
                .whenComplete((closed, failure) -> ended.complete(null));
        ended.join();
        return shutDown.get();
    }

    private static MessageReader connect(EocLanguageServer server, InputStream in, OutputStream out, Runnable end) {
        // LSP4J warns when a cancellation comes after the answer, which is harmless.
        LIBRARY_LOG.setLevel(Level.SEVERE);
        // The handler is given only the client's methods, so LifeCycle gets the server's parameters as JSON.
        MessageJsonHandler json = new MessageJsonHandler(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
        MessageConsumer stream = new StreamMessageConsumer(out, json);
        MessageConsumer writer = message -> {
            try {
                stream.consume(message);
            } catch (JsonRpcException unwritable) {
                end.run();
            }
        };
        RemoteEndpoint remote = new RemoteEndpoint(writer, new LifeCycle(server, server::log), Errors::describe);
        json.setMethodProvider(remote);
        server.connect(ServiceEndpoints.toServiceObject(remote, LanguageClient.class));
        return new MessageReader(in, json, remote, writer);
    }
}
