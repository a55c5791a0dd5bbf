package org.eoc.lang.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eoc.lang.eoc.Program;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.DeepStack;
import org.eoc.lang.source.FileUris;
import org.eoc.lang.source.Limits;
import org.eoc.lang.source.SourceEncoding;
import org.eoc.lang.source.SourceFile;

/** An EOC file in EMF. It decodes its own bytes, and keeps what is derived from each version of its text. */
public class EocResource extends LazyLinkingResource {
    /** The scheme of resources that are in no file. */
    private static final String LABEL_SCHEME = "eoc";

    private final Map<Class<?>, Object> derived = new ConcurrentHashMap<>();
    private SyntaxError unreadable;
    private SourceFile source;
    private Ranges ranges;
    private EocResource host;

    public static URI uriOf(Path file) {
        return URI.createURI(FileUris.uriOf(file));
    }

    /** The address of text that is in no file; the label names its source. */
    public static URI uriOfLabel(String label) {
        return URI.createURI(LABEL_SCHEME + ":/" + URI.encodeSegment(label, false) + ".eoc");
    }

    public static EocResource of(EObject node) {
        return (EocResource) node.eResource();
    }

    public Optional<Path> path() {
        return FileUris.pathOf(getURI().toString());
    }

    public Program program() {
        return (Program) getParseResult().getRootASTElement();
    }

    /** Every node of the program, each before what it contains. */
    public List<EObject> nodes() {
        return ((ParsedText) getParseResult()).nodes();
    }

    public SourceFile source() {
        return source;
    }

    public Ranges ranges() {
        return ranges;
    }

    /** For text given beside a file, such as an expression to run: the file whose names it sees. */
    public Optional<EocResource> host() {
        return Optional.ofNullable(host);
    }

    public void setHost(EocResource host) {
        this.host = host;
    }

    public int parseErrorCount() {
        return parseErrors().size();
    }

    /** What the parser and the decoder found wrong, in source order. */
    List<SyntaxError> parseErrors() {
        List<SyntaxError> errors = unreadable != null ? List.of(unreadable) : ((ParsedText) getParseResult()).errors();
        return errors.stream()
                .sorted(Comparator.comparingInt(SyntaxError::start))
                .toList();
    }

    /** The one instance of the class for this version of the text. If two threads derive it at once, the first wins. */
    public <T> T derived(Class<T> kind, Function<EocResource, T> derive) {
        if (!derived.containsKey(kind)) {
            derived.putIfAbsent(kind, derive.apply(this));
        }
        return kind.cast(derived.get(kind));
    }

    /** The instance, if it has been derived. */
    public <T> Optional<T> ifDerived(Class<T> kind) {
        return Optional.ofNullable(kind.cast(derived.get(kind)));
    }

    /** Has the instance derived anew. Nothing may have kept it. */
    public void forget(Class<?> kind) {
        derived.remove(kind);
    }

    public void loadText(String text) {
        try {
            load(new LazyStringInputStream(text, StandardCharsets.UTF_8.name()), null);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    @Override
    protected Reader createReader(InputStream input) throws IOException {
        unreadable = null;
        if (input instanceof LazyStringInputStream text) {
            return new StringReader(text.getString());
        }
        byte[] bytes = input.readNBytes(Limits.FILE_BYTES + 1);
        if (bytes.length > Limits.FILE_BYTES) {
            unreadable = new SyntaxError(
                    Code.LIMIT_EXCEEDED,
                    0,
                    0,
                    "the file is larger than " + (Limits.FILE_BYTES >> 20) + " MB; split it and use `import`");
            return new StringReader("");
        }
        SourceEncoding encoding = SourceEncoding.of(bytes);
        encoding.firstInvalid(bytes)
                .ifPresent(offset -> unreadable = new SyntaxError(
                        offset,
                        offset + 1,
                        "the file is not valid " + encoding.charset()
                                + " here; if it is in a legacy encoding such as Windows-1252, save it again as UTF-8"));
        return new StringReader(encoding.decode(bytes));
    }

    @Override
    protected void updateInternalState(IParseResult result) {
        String name = path().map(Path::toString)
                .orElseGet(() -> URI.decode(getURI().trimFileExtension().lastSegment()));
        source = new SourceFile(name, ((ParsedText) result).text());
        ranges = new Ranges(source);
        derived.clear();
        DeepStack.run(() -> super.updateInternalState(result));
    }

    /** The validator reports them, one for each declaration. */
    @Override
    protected void addSyntaxErrors() {
        getErrors().clear();
    }
}
