package org.eoc.lang.ide.lsp;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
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

    /** The name may be in any case, and may follow the content of an earlier message that had no length. */
    @Override
    protected void parseHeader(String line, Headers headers) {
        super.parseHeader(line.replaceFirst("(?is)^.*content-length\\s*:", "Content-Length:"), headers);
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
        if (message.filter(this::isExpected).isPresent()) {
            return message;
        }
        JsonElement content = jsonOrNull(text);
        if (content == null) {
            refuse(new ResponseMessage(), ResponseErrorCode.ParseError, "The message is not JSON.");
        } else if (!isResponse(content)) {
            ResponseMessage response = new ResponseMessage();
            message.ifPresent(bare -> response.setRawId(((ResponseMessage) bare).getRawId()));
            refuse(
                    response,
                    ResponseErrorCode.InvalidRequest,
                    "The message is not a request, a response or a notification.");
        }
        return Optional.empty();
    }

    /** A message with only an id is a response if we await one with that id: some clients omit a null result. */
    private boolean isExpected(Message message) {
        return !(message instanceof ResponseMessage response)
                || json.getMethodProvider().resolveMethod(response.getId()) != null;
    }

    /** No response is answered, however malformed, or two peers could go on for ever. */
    private static boolean isResponse(JsonElement content) {
        return content instanceof JsonObject object
                && !object.has("method")
                && (object.has("result") || object.has("error"));
    }

    private static JsonElement jsonOrNull(String text) {
        try {
            return new GsonBuilder().setStrictness(Strictness.STRICT).create().fromJson(text, JsonElement.class);
        } catch (JsonParseException malformed) {
            return null;
        }
    }

    @Override
    protected void fireError(Throwable error) {
        refuse(new ResponseMessage(), ResponseErrorCode.ParseError, "The message has no valid Content-Length.");
    }

    /** The response has a null id where there is none to be sure of. */
    private void refuse(ResponseMessage response, ResponseErrorCode code, String reason) {
        response.setError(new ResponseError(code, reason, null));
        out.consume(response);
    }
}
