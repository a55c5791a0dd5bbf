package org.eoc.lang.ide.lsp;

import com.google.common.base.Throwables;
import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageServer;

/**
 * Lets a message through to the server if the protocol allows it now, the server offers it, and its parameters can be
 * read. They come as JSON, so that those questions are asked in that order.
 */
final class LifeCycle implements Endpoint {
    private static final String INITIALIZE = "initialize";
    private static final String SHUTDOWN = "shutdown";

    private final Map<String, JsonRpcMethod> methods = ServiceEndpoints.getSupportedMethods(LanguageServer.class);
    private final Gson gson = new MessageJsonHandler(methods).getGson();

    /** The server offers what it overrides. Each method of the protocol has a type of parameters of its own. */
    private final Set<List<Type>> offered = Stream.of(
                    DocumentServer.class, ProjectServer.class, EocLanguageServer.class)
            .flatMap(own -> Stream.of(own.getDeclaredMethods()))
            .filter(method -> Modifier.isPublic(method.getModifiers()) && method.getParameterCount() > 0)
            .map(method -> List.of(method.getGenericParameterTypes()))
            .collect(Collectors.toSet());

    private final Endpoint server;
    private final Consumer<String> log;
    private Stage stage = Stage.STARTED;

    private enum Stage {
        STARTED,
        INITIALIZED,
        SHUT_DOWN
    }

    /** The log is told why a notification had no effect. */
    LifeCycle(LanguageServer server, Consumer<String> log) {
        this.server = ServiceEndpoints.toEndpoint(server);
        this.log = log;
    }

    @Override
    public CompletableFuture<?> request(String method, Object params) {
        if (stage == Stage.SHUT_DOWN) {
            throw Errors.of(ResponseErrorCode.InvalidRequest, "The server has been shut down.");
        }
        if (method.equals(INITIALIZE)) {
            return initialize(params);
        }
        if (stage == Stage.STARTED) {
            throw Errors.of(ResponseErrorCode.ServerNotInitialized, "The first request must be `initialize`.");
        }
        if (method.equals(SHUTDOWN)) {
            stage = Stage.SHUT_DOWN;
            return server.request(method, null);
        }
        if (!offers(method, false)) {
            throw Errors.of(ResponseErrorCode.MethodNotFound, "The server has no request `" + method + "`.");
        }
        return server.request(method, read(method, params));
    }

    private CompletableFuture<?> initialize(Object params) {
        if (stage != Stage.STARTED) {
            throw Errors.of(ResponseErrorCode.InvalidRequest, "`initialize` may be sent only once.");
        }
        CompletableFuture<?> result = server.request(INITIALIZE, read(INITIALIZE, params));
        stage = Stage.INITIALIZED;
        return result;
    }

    @Override
    public void notify(String method, Object params) {
        if (method.equals("exit")) {
            server.notify(method, null);
        } else if (stage == Stage.INITIALIZED && offers(method, true)) {
            try {
                server.notify(method, read(method, params));
            } catch (RuntimeException failure) {
                log.accept("`" + method + "` was ignored. "
                        + Errors.describe(failure).getMessage());
            }
        }
    }

    private boolean offers(String name, boolean asNotification) {
        JsonRpcMethod method = methods.get(name);
        return method != null
                && method.isNotification() == asNotification
                && offered.contains(List.of(method.getParameterTypes()));
    }

    /** Absent parameters are empty ones. A client in Lua writes those as an empty array. */
    private Object read(String method, Object params) {
        JsonElement json = params == null || params.equals(new JsonArray()) ? new JsonObject() : (JsonElement) params;
        Type type = methods.get(method).getParameterTypes()[0];
        try {
            return gson.fromJson(json, type);
        } catch (JsonParseException | IllegalArgumentException | IllegalStateException malformed) {
            String reason = String.valueOf(Throwables.getRootCause(malformed).getMessage())
                    .lines()
                    .findFirst()
                    .orElse("");
            throw Errors.of(ResponseErrorCode.InvalidParams, "The parameters cannot be read: " + reason);
        }
    }
}
