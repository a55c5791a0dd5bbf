package org.eoc.lang.ide.lsp;

import java.io.UncheckedIOException;
import java.util.concurrent.CompletionException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eoc.lang.ide.text.Refused;

/** The protocol's errors. */
final class Errors {
    private Errors() {}

    static ResponseErrorException of(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }

    /** The library leaves null what a message lacks. */
    static <T> T required(T value, String name) {
        if (value == null) {
            throw of(ResponseErrorCode.InvalidParams, "The message lacks `" + name + "`.");
        }
        return value;
    }

    static ResponseErrorException outdated() {
        return of(ResponseErrorCode.ContentModified, "The document has changed meanwhile.");
    }

    /** What to tell the client. Only a fault of the server's own leaves a trace, on standard error. */
    static ResponseError describe(Throwable thrown) {
        Throwable failure = thrown instanceof CompletionException ? thrown.getCause() : thrown;
        if (failure instanceof ResponseErrorException refusal) {
            return refusal.getResponseError();
        }
        if (failure instanceof Refused || failure instanceof UncheckedIOException) {
            return new ResponseError(ResponseErrorCode.RequestFailed, failure.getMessage(), null);
        }
        Logger.getLogger(Errors.class.getName()).log(Level.SEVERE, "Internal error", failure);
        return new ResponseError(ResponseErrorCode.InternalError, "Internal error: " + failure, null);
    }
}
