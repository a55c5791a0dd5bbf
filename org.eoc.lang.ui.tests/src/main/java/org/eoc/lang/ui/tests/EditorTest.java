package org.eoc.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Streams;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.inlined.LineContentAnnotation;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.Palette;
import org.eoc.lang.ui.build.EocBuilder;
import org.eoc.lang.ui.editor.EocEditor;
import org.eoc.lang.ui.editor.assist.EocHover;
import org.eoc.lang.ui.workbench.EocPerspective;
import org.junit.jupiter.api.Test;

/** Each service that shows or changes text, through the real editor. */
class EditorTest extends InWorkbench {
    private static final String EMOJI = "/* 😀 */\r\n";

    static List<String> annotated(EocEditor editor, IAnnotationModel model, Predicate<Annotation> wanted) {
        return Streams.stream(model.getAnnotationIterator())
                .filter(wanted)
                .map(model::getPosition)
                .filter(Objects::nonNull)
                .sorted(Comparator.comparingInt(Position::getOffset))
                .map(place ->
                        editor.document().get().substring(place.getOffset(), place.getOffset() + place.getLength()))
                .toList();
    }

    static List<String> annotated(EocEditor editor, String type) {
        return annotated(editor, editor.viewer().getAnnotationModel(), annotation -> annotation
                .getType()
                .endsWith(type));
    }

    static void type(EocEditor editor, String keys) {
        StyledText widget = editor.viewer().getTextWidget();
        keys.chars().forEach(key -> {
            Event event = new Event();
            event.character = (char) key;
            event.keyCode = key;
            widget.notifyListeners(SWT.KeyDown, event);
        });
    }

    @Test
    void diagnosticsComeAsYouTypeAndAreNeverDoubled() throws Exception {
        EocEditor editor = open("live.eoc", EMOJI + "main = ‸");
        type(editor, "nowhere");
        Ui.untilEquals(List.of("nowhere"), () -> annotated(editor, ".error"));
        Ui.until(() -> editor.viewer()
                                .getTextWidget()
                                .getStyleRangeAtOffset(editor.document().getLength() - 1)
                        != null
                && editor.viewer()
                        .getTextWidget()
                        .getStyleRangeAtOffset(editor.document().getLength() - 1)
                        .underline);
        editor.doSave(null);
        Ui.untilEquals(
                List.of("unresolved-name:nowhere"), () -> markers(project().getFile("live.eoc")));
        Ui.until(() -> Job.getJobManager().find(ResourcesPlugin.FAMILY_AUTO_BUILD).length == 0);
        assertEquals(List.of("nowhere"), annotated(editor, ".error"));
        editor.document().set("main = 1");
        Ui.untilEquals(List.of(), () -> annotated(editor, ".error"));
    }

    @Test
    void aFileSavedAnyWayHasItsMarkerAndItsDiagnosticOnTheSameText() throws Exception {
        String text = "type Perché\nval a = Perche\u0301\nmain\u00A0=\tnowhere";
        List<byte[]> variants = List.of(
                ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8),
                ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE),
                ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16BE),
                text.replace('\n', '\r').getBytes(StandardCharsets.UTF_8));
        for (byte[] content : variants) {
            IFile file = project().getFile("variant" + variants.indexOf(content) + ".eoc");
            file.write(content, true, false, false, null);
            EocEditor editor = (EocEditor) IDE.openEditor(Editors.page(), file);
            Ui.untilEquals(List.of("nowhere"), () -> annotated(editor, ".error"));
            Ui.untilEquals(List.of(text.indexOf("nowhere")), () -> Arrays.stream(
                            file.findMarkers(EocBuilder.MARKER, false, IResource.DEPTH_ZERO))
                    .map(marker -> marker.getAttribute(IMarker.CHAR_START, -1))
                    .toList());
        }
    }

    @Test
    void semanticColoursReachTheMiddleOfALongFile() throws Exception {
        String text = IntStream.range(0, 600)
                .mapToObj(i -> "/** Doc. */\ntype T" + i + " {\n  mgc m" + i + "(): Int\n}\n")
                .collect(Collectors.joining());
        StyledText widget =
                open("long.eoc", text.replace("m300", "‸m300")).viewer().getTextWidget();
        Ui.untilEquals(Optional.of(Palette.MAGIC.colour(Palette.isDark(widget))), () -> Optional.ofNullable(
                        widget.getStyleRangeAtOffset(text.indexOf("m300")))
                .map(style -> style.foreground));
    }

    @Test
    void coloursAreLexicalThenSemantic() throws Exception {
        String text = EMOJI + "main ! Chooser = Chooser.choose() // if";
        StyledText widget = open("colours.eoc", text).viewer().getTextWidget();
        for (Map.Entry<String, Palette> word : Map.of(
                        "main",
                        Palette.KEYWORD,
                        "Chooser =",
                        Palette.EFFECT,
                        "choose(",
                        Palette.MAGIC,
                        "if",
                        Palette.COMMENT)
                .entrySet()) {
            Ui.untilEquals(Optional.of(word.getValue().colour(Palette.isDark(widget))), () -> Optional.ofNullable(
                            widget.getStyleRangeAtOffset(text.indexOf(word.getKey())))
                    .map(style -> style.foreground));
        }
    }

    @Test
    void hoverShowsProblemsAndTypes() throws Exception {
        EocEditor editor = open("hover.eoc", EMOJI + "val v = Chooser.‸choose()");
        String hover = new EocHover(editor)
                .getHoverInfo2(editor.viewer(), new Region(editor.selection().getOffset(), 1));
        assertTrue(hover.contains("must be pure") && hover.contains("mgc Chooser.choose(): Bool"), hover);
    }

    @Test
    void inlayHintsFollowThePreference() throws Exception {
        EocEditor editor = open("hints.eoc", EMOJI + "main = do x = 1; x\r\n");
        Callable<List<String>> hinted =
                () -> annotated(editor, editor.viewer().getAnnotationModel(), LineContentAnnotation.class::isInstance);
        Ui.untilEquals(2, () -> hinted.call().size());
        EocPlugin.get().getPreferenceStore().setValue(EocPlugin.INLAY_HINTS, false);
        try {
            Ui.untilEquals(List.of(), hinted);
        } finally {
            EocPlugin.get().getPreferenceStore().setToDefault(EocPlugin.INLAY_HINTS);
        }
    }

    @Test
    void completionInsertsACallAndSelectsItsFirstArgument() throws Exception {
        EocEditor editor = open("complete.eoc", EMOJI + "main = Search.ra‸");
        editor.viewer().doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
        Ui.choose("range");
        assertEquals(EMOJI + "main = Search.range(from, to)", editor.document().get());
        assertEquals("from", editor.selection().getText());
    }

    @Test
    void parameterHintsShowTheSignature() throws Exception {
        EocEditor editor = open("signature.eoc", EMOJI + "main = Search.range(1, ‸");
        editor.viewer().doOperation(ISourceViewer.CONTENTASSIST_CONTEXT_INFORMATION);
        Ui.untilEquals(Optional.of("range(from: Int, to: Int): Int"), () -> Ui.popup(StyledText.class)
                .map(shell -> Ui.widgets(shell, StyledText.class).get(0).getText()));
    }

    @Test
    void aQuickFixIsOneStepOfUndo() throws Exception {
        EocEditor editor = open("fix.eoc", EMOJI + "val v = ‸\"1\".toInt()");
        String before = editor.document().get();
        editor.viewer().doOperation(ISourceViewer.QUICK_ASSIST);
        Ui.choose("Surround");
        assertEquals(
                EMOJI + "val v = try \"1\".toInt() with { continue Failure[Int].fail() => 0 }",
                editor.document().get());
        editor.viewer().doOperation(ITextOperationTarget.UNDO);
        assertEquals(before, editor.document().get());
    }

    @Test
    void theProblemsViewOffersTheSameFixes() throws Exception {
        IFile file = file("marker.eoc", "main = Cosnole");
        Ui.untilEquals(1, () -> markers(file).size());
        IMarker marker = file.findMarkers(EocBuilder.MARKER, false, IResource.DEPTH_ZERO)[0];
        IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker);
        assertEquals(
                "main = Console",
                ((EocEditor) Editors.page().getActiveEditor()).document().get());
    }

    @Test
    void aMarkerOfAnEarlierReleaseHasItsFixes() throws Exception {
        IFile file = file("stored.eoc", "main = Cosnole");
        Ui.untilEquals(1, () -> markers(file).size());
        IMarker marker = file.findMarkers(EocBuilder.MARKER, false, IResource.DEPTH_ZERO)[0];
        marker.setAttribute(EocBuilder.SUBJECT, null);
        assertEquals(
                "Change to `Console`",
                IDE.getMarkerHelpRegistry().getResolutions(marker)[0].getLabel());
    }

    @Test
    void formatAndToggleComment() throws Exception {
        EocEditor editor = open("format.eoc", EMOJI + "‸main=\r\n1+2");
        Ui.command("format");
        assertEquals(EMOJI + "main =\r\n  1 + 2\r\n", editor.document().get());
        Ui.command("toggleComment");
        assertEquals(EMOJI + "// main =\r\n  1 + 2\r\n", editor.document().get());
    }

    @Test
    void aLineBreakInTheIndentationMovesTheLineDownAsItIs() throws Exception {
        EocEditor editor = open("down.eoc", "main =\n‸  1");
        type(editor, "\r");
        assertEquals("main =\n\n  1", editor.document().get());
    }

    @Test
    void theKeyForABreakpointWorksInOurPerspective() throws Exception {
        Editors.page()
                .setPerspective(
                        PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(EocPerspective.ID));
        EocEditor editor = open("key.eoc", "main = ‸1 + 1");
        IHandlerService commands = editor.getSite().getService(IHandlerService.class);
        commands.executeCommand("org.eclipse.debug.ui.commands.ToggleBreakpoint", null);
        IFile file = project().getFile("key.eoc");
        Ui.untilEquals(
                1, () -> file.findMarkers(IBreakpoint.LINE_BREAKPOINT_MARKER, true, IResource.DEPTH_ZERO).length);
    }

    @Test
    void typingClosesBracketsAndIndents() throws Exception {
        EocEditor editor = open("typing.eoc", "\n‸");
        type(editor, "type T {\rdef m(): String =\r\"a\"");
        assertEquals(
                "\ntype T {\n  def m(): String =\n    \"a\"\n}",
                editor.document().get());
        editor.selectAndReveal(editor.document().getLength(), 0);
        Ui.command("matchingBracket");
        assertEquals("\ntype T {".length(), editor.selection().getOffset());
    }

    @Test
    void occurrencesAndFolds() throws Exception {
        EocEditor editor = open("marks.eoc", EMOJI + "val ‸one = 1\r\nmain = one +\r\n one\r\n");
        Ui.untilEquals(List.of("one", "one", "one"), () -> annotated(editor, ".occurrence"));
        assertEquals(
                List.of("main = one +\r\n one\r\n"),
                annotated(editor, editor.viewer().getProjectionAnnotationModel(), fold -> true));
    }
}
