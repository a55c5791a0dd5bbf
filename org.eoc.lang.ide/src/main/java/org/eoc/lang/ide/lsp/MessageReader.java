package org.eoc.lang.ide.lsp;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;

/** Reads the client's messages. The library's own reader leaves one that is malformed unanswered, and half read. */
final class MessageReader extends StreamMessageProducer {
    private final MessageJsonHandler json;
    private final MessageConsumer in;
    private final MessageConsumer out;

    MessageReader(InputStream input, MessageJsonHandler json, MessageConsumer in, MessageConsumer out) {
        super(input, json);
        this.json = json;
        this.in = in;
        this.out = out;
    }

    /** Returns at the end of the input. */
    void read() {
        listen(in);
    }

    @Override
    protected boolean handleMessage(InputStream input, Headers headers) {
        byte[] content;
        try {
            content = input.readNBytes(headers.contentLength);
        } catch (IOException closed) {
            return false;
        }
        parse(new String(content, StandardCharsets.UTF_8)).ifPresent(in::consume);
        return content.length == headers.contentLength;
    }

    private Optional<Message> parse(String text) {
        Optional<Message> message;
        try {
            message = Optional.ofNullable(json.parseMessage(text));
        } catch (JsonParseException | MessageIssueException | IllegalArgumentException malformed) {
            message = Optional.empty();
        }
        if (message.isEmpty() && isJson(text)) {
            refuse(ResponseErrorCode.InvalidRequest, "The message is not a request, a response or a notification.");
        } else if (message.isEmpty()) {
            refuse(ResponseErrorCode.ParseError, "The message is not JSON.");
        }
        return message;
    }

    private static boolean isJson(String text) {
        try {
            return new GsonBuilder().setStrictness(Strictness.STRICT).create().fromJson(text, JsonElement.class)
                    != null;
        } catch (JsonParseException malformed) {
            return false;
        }
    }

    @Override
    protected void fireError(Throwable error) {
        refuse(ResponseErrorCode.ParseError, "The message has no valid Content-Length.");
    }

    /** With a null id, as there is none to be sure of. */
    private void refuse(ResponseErrorCode code, String reason) {
        ResponseMessage response = new ResponseMessage();
        response.setError(new ResponseError(code, reason, null));
        out.consume(response);
    }
}
