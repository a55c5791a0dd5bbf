package org.eoc.lang.tests.lsp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eoc.lang.tests.support.RealProcess;

/** A language client that talks to the real process. */
final class Client implements LanguageClient {
    private final Map<String, BlockingQueue<List<Diagnostic>>> diagnostics = new ConcurrentHashMap<>();
    private final Process process;
    private final LanguageServer server;

    Client(Path folder) throws IOException {
        ProcessBuilder builder = RealProcess.of(List.of("-XX:TieredStopAtLevel=1"), "lsp")
                .redirectError(folder.resolve("log.txt").toFile());
        builder.environment().put("XDG_CACHE_HOME", folder.resolve(".cache").toString());
        process = builder.start();
        Launcher<LanguageServer> launcher = Launcher.createLauncher(
                this, LanguageServer.class, process.getInputStream(), process.getOutputStream());
        launcher.startListening();
        server = launcher.getRemoteProxy();
    }

    Process process() {
        return process;
    }

    LanguageServer server() {
        return server;
    }

    List<Diagnostic> nextDiagnostics(String uri) throws InterruptedException {
        return Objects.requireNonNull(queue(uri).poll(1, TimeUnit.MINUTES), "no diagnostics came");
    }

    private BlockingQueue<List<Diagnostic>> queue(String uri) {
        return diagnostics.computeIfAbsent(uri, key -> new LinkedBlockingQueue<>());
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams params) {
        queue(params.getUri()).add(params.getDiagnostics());
    }

    @Override
    public void telemetryEvent(Object event) {
        throw new AssertionError(event);
    }

    @Override
    public void showMessage(MessageParams message) {
        throw new AssertionError(message);
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        throw new AssertionError(request);
    }

    @Override
    public void logMessage(MessageParams message) {
        throw new AssertionError(message);
    }
}
