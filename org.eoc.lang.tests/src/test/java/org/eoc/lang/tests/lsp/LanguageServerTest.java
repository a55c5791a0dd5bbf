package org.eoc.lang.tests.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentOnTypeFormattingParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.ImplementationParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eoc.lang.source.FileUris;
import org.eoc.lang.tests.support.SavedForms;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Every service over the protocol, on text with CRLF line ends and characters outside the BMP before each position. */
@Timeout(120)
class LanguageServerTest {
    private static final String TEXT = String.join(
            "\r\n",
            "type Shape { abs area(): Int ! pure }",
            "type Square <: Shape {",
            "  /* 😀 */ def area() = 4",
            "  /* 😀 */ def pick(): Int = Search.range(1, this.area())",
            "}",
            "main  = Square.pick()");

    @TempDir
    private static Path folder;

    private static Client client;
    private static TextDocumentService documents;

    private TextDocumentIdentifier id;
    private List<Diagnostic> first;

    @BeforeAll
    static void start() throws Exception {
        client = new Client(folder);
        InitializeParams params = new InitializeParams();
        params.setCapabilities(new MessageJsonHandler(Map.of()).getGson().fromJson("""
            {textDocument: {
              codeAction: {codeActionLiteralSupport: {}}, documentSymbol: {hierarchicalDocumentSymbolSupport: true},
              publishDiagnostics: {relatedInformation: true}}}
            """, ClientCapabilities.class));
        params.setWorkspaceFolders(List.of(new WorkspaceFolder(folder.toUri().toString(), "test")));
        assertTrue(client.server()
                .initialize(params)
                .get()
                .getCapabilities()
                .getHoverProvider()
                .getLeft());
        client.server().initialized(new InitializedParams());
        documents = client.server().getTextDocumentService();
    }

    @AfterAll
    static void stop() throws Exception {
        try {
            client.server().shutdown().get(1, TimeUnit.MINUTES);
            client.server().exit();
            assertTrue(client.process().waitFor(1, TimeUnit.MINUTES));
            assertEquals(0, client.process().exitValue());
            assertEquals("", Files.readString(folder.resolve("log.txt")));
        } finally {
            client.process().destroyForcibly();
        }
    }

    @BeforeEach
    void open(TestInfo test) throws InterruptedException {
        id = new TextDocumentIdentifier(
                folder.resolve("é " + test.getTestMethod().orElseThrow().getName() + ".eoc")
                        .toUri()
                        .toString());
        first = open(id.getUri(), TEXT);
    }

    private static List<Diagnostic> open(String uri, String text) throws InterruptedException {
        documents.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "eoc", 1, text)));
        return client.nextDiagnostics(uri);
    }

    @AfterEach
    void close() {
        documents.didClose(new DidCloseTextDocumentParams(id));
    }

    private static Range range(int line, int start, int end) {
        return new Range(new Position(line, start), new Position(line, end));
    }

    private List<Diagnostic> change(TextEdit edit) throws InterruptedException {
        documents.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(id.getUri(), 2),
                List.of(new TextDocumentContentChangeEvent(edit.getRange(), edit.getNewText()))));
        return client.nextDiagnostics(id.getUri());
    }

    @Test
    void diagnosticsAndQuickFixes() throws Exception {
        assertEquals(
                List.of("effect-not-declared"),
                first.stream().map(found -> found.getCode().getLeft()).toList());
        assertEquals(range(3, 29, 57), first.get(0).getRange());
        CodeAction declare = documents
                .codeAction(new CodeActionParams(id, first.get(0).getRange(), new CodeActionContext(first)))
                .get()
                .get(0)
                .getRight();
        assertEquals(
                List.of(new TextEdit(range(3, 26, 26), " ! Search.range")),
                declare.getEdit().getChanges().get(id.getUri()));
        assertEquals(
                List.of(),
                change(declare.getEdit().getChanges().get(id.getUri()).get(0)));
    }

    @Test
    void aRelatedPlaceMayBeInAnotherFileOrInThePrelude() throws Exception {
        String uri = folder.resolve("related.eoc").toUri().toString();
        List<Location> places = open(uri, """
                    import "é aRelatedPlaceMayBeInAnotherFileOrInThePrelude.eoc"
                    type Wide <: Shape { def area(): Int ! Chooser = 1 }
                    main = Pair[Bool, Int] { def first() = Chooser.choose()  def second() = 1 }
                    """).stream()
                .flatMap(found ->
                        Stream.ofNullable(found.getRelatedInformation()).flatMap(List::stream))
                .map(DiagnosticRelatedInformation::getLocation)
                .toList();
        documents.didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri)));
        assertEquals(new Location(id.getUri(), range(0, 31, 35)), places.get(0));
        Range inPrelude = places.get(1).getRange();
        String line = Files.readAllLines(FileUris.pathOf(places.get(1).getUri()).orElseThrow())
                .get(inPrelude.getStart().getLine());
        assertEquals(
                "pure",
                line.substring(
                        inPrelude.getStart().getCharacter(), inPrelude.getEnd().getCharacter()));
    }

    @Test
    void importersSeeUnsavedText() throws Exception {
        String importer = folder.resolve("importer.eoc").toUri().toString();
        assertEquals(List.of(), open(importer, "import \"é importersSeeUnsavedText.eoc\" main = Square"));
        change(new TextEdit(range(1, 5, 11), "Round"));
        assertEquals(
                "unresolved-name",
                Iterables.getLast(client.nextDiagnostics(importer)).getCode().getLeft());
        documents.didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(importer)));
    }

    @Test
    void anImportReadsTheSameHoweverItWasSaved() throws Exception {
        for (Map.Entry<String, byte[]> form : SavedForms.all().entrySet()) {
            Path library = Files.write(folder.resolve(form.getKey() + ".eoc"), form.getValue());
            String uri =
                    folder.resolve("uses " + form.getKey() + ".eoc").toUri().toString();
            assertEquals(
                    List.of(),
                    open(uri, "\uFEFFimport \"" + library.getFileName() + "\"\rmain\u00A0= Perche\u0301.値()"),
                    form.getKey());
            Location found = documents
                    .definition(new DefinitionParams(new TextDocumentIdentifier(uri), new Position(1, 15)))
                    .get()
                    .getLeft()
                    .get(0);
            assertEquals(new Range(new Position(2, 6), new Position(2, 7)), found.getRange(), form.getKey());
            documents.didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri)));
            Files.delete(library);
        }
    }

    @Test
    void aDocumentInNoFile() throws Exception {
        assertEquals(range(0, 7, 8), open("untitled:New-1", "main = x").get(0).getRange());
    }

    @Test
    void hoverHintsAndSignatures() throws Exception {
        Hover hover = documents.hover(new HoverParams(id, new Position(3, 37))).get();
        assertEquals(range(3, 36, 41), hover.getRange());
        assertTrue(hover.getContents().getRight().getValue().contains("mgc Search.range(from: Int, to: Int): Int"));
        InlayHint hint = documents
                .inlayHint(new InlayHintParams(id, range(2, 0, 99)))
                .get()
                .get(0);
        assertEquals(
                List.of(new Position(2, 21), ": Int"),
                List.of(hint.getPosition(), hint.getLabel().getLeft()));
        assertEquals(
                1,
                documents
                        .signatureHelp(new SignatureHelpParams(id, new Position(3, 45)))
                        .get()
                        .getActiveParameter());
    }

    @Test
    void completion() throws Exception {
        List<CompletionItem> items = documents
                .completion(new CompletionParams(id, new Position(3, 51)))
                .get()
                .getRight()
                .getItems();
        assertEquals(
                List.of(new TextEdit(range(3, 50, 51), "area")),
                items.stream().map(item -> item.getTextEdit().getLeft()).toList());
    }

    @Test
    void navigation() throws Exception {
        Position call = new Position(3, 51);
        assertEquals(
                List.of(new Location(id.getUri(), range(2, 15, 19))),
                documents.definition(new DefinitionParams(id, call)).get().getLeft());
        assertEquals(
                List.of(new Location(id.getUri(), range(3, 50, 54))),
                documents
                        .references(new ReferenceParams(id, call, new ReferenceContext(false)))
                        .get());
        assertEquals(
                range(2, 15, 19),
                documents
                        .implementation(new ImplementationParams(id, new Position(0, 18)))
                        .get()
                        .getLeft()
                        .get(0)
                        .getRange());
        assertEquals(
                3,
                documents
                        .documentHighlight(new DocumentHighlightParams(id, call))
                        .get()
                        .size());
        Location prelude = documents
                .definition(new DefinitionParams(id, new Position(3, 30)))
                .get()
                .getLeft()
                .get(0);
        assertEquals(
                "type Search {",
                Files.readAllLines(Path.of(java.net.URI.create(prelude.getUri())))
                        .get(prelude.getRange().getStart().getLine()));
    }

    @Test
    void symbolsAndFolds() throws Exception {
        assertEquals(
                range(3, 15, 19),
                documents
                        .documentSymbol(new DocumentSymbolParams(id))
                        .get()
                        .get(1)
                        .getRight()
                        .getChildren()
                        .get(1)
                        .getSelectionRange());
        assertEquals(
                List.of(new FoldingRange(1, 4)),
                documents.foldingRange(new FoldingRangeRequestParams(id)).get());
        assertEquals(
                List.of("Square"),
                client.server().getWorkspaceService().symbol(new WorkspaceSymbolParams("squ")).get().getRight().stream()
                        .map(WorkspaceSymbol::getName)
                        .toList());
    }

    @Test
    void rename() throws Exception {
        assertEquals(
                range(2, 15, 19),
                documents
                        .prepareRename(new PrepareRenameParams(id, new Position(2, 16)))
                        .get()
                        .getFirst());
        assertEquals(
                List.of(range(0, 17, 21), range(2, 15, 19), range(3, 50, 54)),
                documents
                        .rename(new RenameParams(id, new Position(2, 16), "size"))
                        .get()
                        .getChanges()
                        .get(id.getUri())
                        .stream()
                        .map(TextEdit::getRange)
                        .toList());
        Throwable refusal = assertThrows(ExecutionException.class, () -> documents
                .rename(new RenameParams(id, new Position(2, 16), "pick"))
                .get());
        assertTrue(refusal.getCause().getMessage().startsWith("That would clash"), refusal::toString);
    }

    @Test
    void formatting() throws Exception {
        FormattingOptions options = new FormattingOptions(2, true);
        assertEquals(
                List.of(new TextEdit(range(5, 4, 6), " "), new TextEdit(range(5, 21, 21), "\r\n")),
                documents.formatting(new DocumentFormattingParams(id, options)).get());
        assertEquals(
                List.of(),
                documents
                        .rangeFormatting(new DocumentRangeFormattingParams(id, options, range(2, 0, 5)))
                        .get());
        change(new TextEdit(range(4, 0, 0), "   "));
        assertEquals(
                List.of(new TextEdit(range(4, 0, 3), "")),
                documents
                        .onTypeFormatting(new DocumentOnTypeFormattingParams(id, options, new Position(4, 4), "}"))
                        .get());
    }

    @Test
    void semanticTokens() throws Exception {
        List<String> magic = new ArrayList<>();
        int line = 0;
        int column = 0;
        for (List<Integer> token : Lists.partition(
                documents.semanticTokensFull(new SemanticTokensParams(id)).get().getData(), 5)) {
            column = token.get(1) + (token.get(0) == 0 ? column : 0);
            line += token.get(0);
            // The legend has `macro`, for magic methods, at 7.
            if (token.get(3) == 7) {
                magic.add(line + ":" + column + "+" + token.get(2));
            }
        }
        assertEquals(List.of("3:36+5"), magic);
    }
}
