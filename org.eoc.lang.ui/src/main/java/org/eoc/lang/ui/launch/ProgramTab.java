package org.eoc.lang.ui.launch;

import com.google.common.collect.Maps;
import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.ui.BackgroundJob;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.ResourcePaths;

/**
 * The file, the main, the monad and the run options. It shows the main's type and effect, and whether the monad covers
 * it.
 */
public final class ProgramTab extends AbstractLaunchConfigurationTab {
    private static final String[] MONADS = {
        MonadStack.AUTO,
        "pure",
        "exception",
        "list",
        "distribution",
        "sample",
        "state",
        "output",
        "io",
        "list+exception",
        "distribution+exception",
        "list+exception+state+output",
        "distribution+exception+state+output",
        "exception+state+io"
    };

    private final Map<String, Text> options = new LinkedHashMap<>();
    private final Job check = BackgroundJob.of("Checking the launch", this::check);
    private Text file;
    private Combo main;
    private Combo monad;
    private Combo engine;
    private Button normalize;
    private Text typing;
    private Label verdict;
    private volatile LaunchSettings settings;
    private Optional<String> problem = Optional.empty();
    /** Set until the first configuration is shown: on Windows, giving a combo its items counts as a change. */
    private boolean filling = true;

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        page.setLayout(new GridLayout());
        createProgramGroup(group(page, "Program", 3));
        createOptionsGroup(group(page, "Run options (all may be left empty)", 4));
        setControl(page);
        EocPlugin.later(page, () -> makeRoomFor(page));
    }

    /** The dialog grows only to part of the screen's height, and would cut the run options off. */
    private static void makeRoomFor(Composite page) {
        Shell shell = page.getShell();
        Rectangle bounds = shell.getBounds();
        Rectangle screen = shell.getMonitor().getClientArea();
        int missing =
                page.computeSize(SWT.DEFAULT, SWT.DEFAULT).y - page.getParent().getClientArea().height;
        if (missing > 0 && page.isVisible()) {
            shell.setSize(
                    bounds.width,
                    Math.min(bounds.height + missing, Math.max(bounds.height, screen.y + screen.height - bounds.y)));
        }
    }

    private void createProgramGroup(Group program) {
        file = labelled(program, "&File:", () -> new Text(program, SWT.BORDER), 1);
        createPushButton(program, "&Browse...", null).addListener(SWT.Selection, event -> browse());
        main = labelled(program, "&Main:", () -> new Combo(program, SWT.DROP_DOWN), 2);
        main.setToolTipText("Empty for the unnamed main, or the only one");
        new Label(program, SWT.NONE).setText("Type and effect:");
        typing = new Text(program, SWT.READ_ONLY);
        typing.setFont(JFaceResources.getTextFont());
        GridDataFactory.fillDefaults().span(2, 1).hint(200, SWT.DEFAULT).applyTo(typing);
        monad = labelled(program, "M&onad:", () -> new Combo(program, SWT.DROP_DOWN), 2);
        monad.setToolTipText("Monads combine with +");
        monad.setItems(MONADS);
        options.put(
                LaunchSettings.MONAD_PATH, labelled(program, "Monad pat&h:", () -> new Text(program, SWT.BORDER), 1));
        options.get(LaunchSettings.MONAD_PATH).setMessage("jars with monads of your own");
        createPushButton(program, "Add &Jar...", null).addListener(SWT.Selection, event -> addJar());
        verdict = new Label(program, SWT.WRAP);
        GridDataFactory.fillDefaults().span(3, 1).hint(200, 80).applyTo(verdict);
    }

    private void createOptionsGroup(Group run) {
        option(run, "steps", "S&teps:", "rounds of reduction");
        option(run, "limit", "&Limit:", "outcomes");
        option(run, "precision", "&Precision:", "such as 0.001");
        option(run, "timeout", "T&imeout:", "seconds");
        option(run, "seed", "S&eed:", "for sample");
        option(run, "samples", "&Samples:", "paths to tally");
        option(run, "decimal", "Decim&al:", "places to print");
        engine = labelled(run, "En&gine:", () -> new Combo(run, SWT.READ_ONLY), 1);
        engine.setItems("", "fast", "reference");
        normalize = createCheckButton(run, "Normali&ze: divide by what was not rejected");
        GridDataFactory.fillDefaults().span(4, 1).applyTo(normalize);
        normalize.addListener(SWT.Selection, event -> changed());
    }

    private static Group group(Composite page, String title, int columns) {
        Group group = new Group(page, SWT.NONE);
        group.setText(title);
        group.setLayout(new GridLayout(columns, false));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(group);
        return group;
    }

    private void option(Group parent, String name, String label, String hint) {
        options.put(name, labelled(parent, label, () -> new Text(parent, SWT.BORDER), 1));
        options.get(name).setMessage(hint);
    }

    private <T extends Control> T labelled(Composite parent, String label, Supplier<T> create, int columns) {
        new Label(parent, SWT.NONE).setText(label);
        T control = create.get();
        GridDataFactory.fillDefaults().grab(true, false).span(columns, 1).applyTo(control);
        control.addListener(SWT.Modify, event -> changed());
        return control;
    }

    private void browse() {
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(
                getShell(),
                LabelProvider.createTextImageProvider(
                        found -> ((IFile) found).getFullPath().makeRelative().toString(),
                        found -> EocPlugin.image("eoc")));
        dialog.setTitle("EOC File");
        dialog.setElements(ResourcePaths.sourcesIn(ResourcePaths.root()).toArray());
        if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof IFile chosen) {
            file.setText(chosen.getFullPath().toPortableString());
        }
    }

    private void addJar() {
        FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
        dialog.setFilterExtensions(new String[] {"*.jar"});
        Text path = options.get(LaunchSettings.MONAD_PATH);
        Optional.ofNullable(dialog.open())
                .ifPresent(jar ->
                        path.setText(path.getText().isBlank() ? jar : path.getText() + File.pathSeparator + jar));
    }

    private LaunchSettings entered() {
        Map<String, String> texts = new LinkedHashMap<>(Maps.transformValues(options, Text::getText));
        texts.put("engine", engine.getText());
        texts.put(LaunchSettings.NORMALIZE, normalize.getSelection() ? "true" : "");
        return new LaunchSettings(
                file.getText().strip(), main.getText().strip(), monad.getText().strip(), texts);
    }

    private void changed() {
        if (!filling) {
            settings = entered();
            check.schedule();
            updateLaunchConfigurationDialog();
        }
    }

    private void check(CancelIndicator cancel) {
        LaunchSettings asked = settings;
        LaunchPreview preview = LaunchPreview.of(asked, cancel);
        EocPlugin.later(verdict, () -> {
            if (asked == settings) {
                show(preview);
            }
        });
    }

    private void show(LaunchPreview preview) {
        offer(main, preview.mains());
        offer(
                monad,
                Stream.concat(Stream.of(MONADS), preview.userMonads().stream()).toList());
        problem = preview.problem();
        typing.setText(preview.typing());
        verdict.setText(problem.orElseGet(() -> "The run will be in the monad "
                        + preview.plan().orElseThrow().stack() + ", which covers the effect.")
                .replace("&", "&&"));
        updateLaunchConfigurationDialog();
    }

    private void offer(Combo combo, List<String> choices) {
        if (!choices.equals(List.of(combo.getItems()))) {
            filling = true;
            String chosen = combo.getText();
            combo.setItems(choices.toArray(String[]::new));
            combo.setText(chosen);
            filling = false;
        }
    }

    @Override
    public boolean isValid(ILaunchConfiguration configuration) {
        setErrorMessage(problem.flatMap(text -> text.lines().findFirst()).orElse(null));
        return problem.isEmpty();
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
        IEditorPart editor = Editors.page().getActiveEditor();
        if (editor != null
                && editor.getEditorInput() instanceof IFileEditorInput input
                && ResourcePaths.EXTENSION.equals(input.getFile().getFileExtension())) {
            LaunchSettings.of(input.getFile(), "").writeTo(configuration);
        }
    }

    @Override
    public void initializeFrom(ILaunchConfiguration configuration) {
        filling = true;
        try {
            LaunchSettings stored = LaunchSettings.read(configuration);
            file.setText(stored.file());
            main.setText(stored.main());
            monad.setText(stored.monad());
            options.forEach((name, text) -> text.setText(stored.options().get(name)));
            engine.setText(stored.options().get("engine"));
            normalize.setSelection(Boolean.parseBoolean(stored.options().get(LaunchSettings.NORMALIZE)));
        } catch (CoreException failure) {
            EocPlugin.show("Cannot read the launch configuration", failure);
        }
        filling = false;
        problem = Optional.empty();
        settings = entered();
        check.schedule();
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
        entered().writeTo(configuration);
    }

    @Override
    public String getName() {
        return "Program";
    }

    @Override
    public Image getImage() {
        return EocPlugin.image("eoc");
    }
}
