<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The product -->

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="EOC" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="EOC"/>
      <property name="aboutText" value="EOC: a workbench for An Effectful Object Calculus (Dagnino, Giannini and Zucca, ECOOP 2025)."/>
      <property name="windowImages" value="icons/window.png"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.eoc.lang.ui.workbench.FirstStart"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.eoc.lang.ui.perspective" name="EOC" icon="icons/eoc.svg" class="org.eoc.lang.ui.workbench.EocPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.eoc.lang.ui.wizards" name="EOC"/>
    <wizard id="org.eoc.lang.ui.newProject" name="EOC Project" category="org.eoc.lang.ui.wizards" project="true" icon="icons/eoc.svg"
        class="org.eoc.lang.ui.workbench.NewProjectWizard"/>
    <wizard id="org.eoc.lang.ui.newFile" name="EOC File" category="org.eoc.lang.ui.wizards" icon="icons/eoc.svg"
        class="org.eoc.lang.ui.workbench.NewFileWizard"/>
    <wizard id="org.eoc.lang.ui.newExamples" name="EOC Examples" category="org.eoc.lang.ui.wizards" project="true" icon="icons/eoc.svg"
        class="org.eoc.lang.ui.workbench.NewExamplesWizard"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.eoc.lang.ui.preferences" name="EOC" class="org.eoc.lang.ui.workbench.EocPreferencePage"/>
  </extension>
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.eoc.lang.ui.light" label="EOC on a light background"/>
    <colorDefinition id="org.eoc.lang.ui.light.keyword" categoryId="org.eoc.lang.ui.light" label="Keywords" value="127,0,85"/>
    <colorDefinition id="org.eoc.lang.ui.light.literal" categoryId="org.eoc.lang.ui.light" label="Numbers and strings" value="30,60,200"/>
    <colorDefinition id="org.eoc.lang.ui.light.comment" categoryId="org.eoc.lang.ui.light" label="Comments" value="63,120,95"/>
    <colorDefinition id="org.eoc.lang.ui.light.doc" categoryId="org.eoc.lang.ui.light" label="Doc comments" value="63,95,175"/>
    <colorDefinition id="org.eoc.lang.ui.light.type" categoryId="org.eoc.lang.ui.light" label="Types" value="0,105,115"/>
    <colorDefinition id="org.eoc.lang.ui.light.val" categoryId="org.eoc.lang.ui.light" label="Vals and mains" value="0,0,170"/>
    <colorDefinition id="org.eoc.lang.ui.light.magic" categoryId="org.eoc.lang.ui.light" label="Magic methods" value="190,70,0"/>
    <colorDefinition id="org.eoc.lang.ui.light.effect" categoryId="org.eoc.lang.ui.light" label="Effects" value="150,85,0"/>
    <colorDefinition id="org.eoc.lang.ui.light.redex" categoryId="org.eoc.lang.ui.light" label="Background of the redex" value="255,236,170"/>
    <themeElementCategory id="org.eoc.lang.ui.dark" label="EOC on a dark background"/>
    <colorDefinition id="org.eoc.lang.ui.dark.keyword" categoryId="org.eoc.lang.ui.dark" label="Keywords" value="222,140,200"/>
    <colorDefinition id="org.eoc.lang.ui.dark.literal" categoryId="org.eoc.lang.ui.dark" label="Numbers and strings" value="130,200,150"/>
    <colorDefinition id="org.eoc.lang.ui.dark.comment" categoryId="org.eoc.lang.ui.dark" label="Comments" value="140,150,145"/>
    <colorDefinition id="org.eoc.lang.ui.dark.doc" categoryId="org.eoc.lang.ui.dark" label="Doc comments" value="130,160,200"/>
    <colorDefinition id="org.eoc.lang.ui.dark.type" categoryId="org.eoc.lang.ui.dark" label="Types" value="90,200,215"/>
    <colorDefinition id="org.eoc.lang.ui.dark.val" categoryId="org.eoc.lang.ui.dark" label="Vals and mains" value="150,190,255"/>
    <colorDefinition id="org.eoc.lang.ui.dark.magic" categoryId="org.eoc.lang.ui.dark" label="Magic methods" value="255,165,80"/>
    <colorDefinition id="org.eoc.lang.ui.dark.effect" categoryId="org.eoc.lang.ui.dark" label="Effects" value="235,200,110"/>
    <colorDefinition id="org.eoc.lang.ui.dark.redex" categoryId="org.eoc.lang.ui.dark" label="Background of the redex" value="95,80,30"/>
  </extension>

  <!-- Checking on save -->

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.eoc.lang.ui.source" name="EOC Source" base-type="org.eclipse.core.runtime.text" file-extensions="eoc" default-charset="UTF-8"/>
  </extension>
  <extension id="nature" name="EOC" point="org.eclipse.core.resources.natures">
    <runtime><run class="org.eoc.lang.ui.build.EocNature"/></runtime>
    <builder id="org.eoc.lang.ui.builder"/>
    <content-type id="org.eoc.lang.ui.source"/>
  </extension>
  <extension id="builder" name="EOC Builder" point="org.eclipse.core.resources.builders">
    <builder hasNature="true"><run class="org.eoc.lang.ui.build.EocBuilder"/></builder>
  </extension>
  <extension id="problem" name="EOC Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="code"/>
    <attribute name="hasRelated"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.eoc.lang.ui.problem" class="org.eoc.lang.ui.editor.assist.MarkerFixes"/>
  </extension>

  <!-- The editor -->

  <extension point="org.eclipse.ui.editors">
    <editor id="org.eoc.lang.ui.editor" name="EOC Editor" icon="icons/eoc.svg" default="true" class="org.eoc.lang.ui.editor.EocEditor"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.eoc.lang.ui.source"/>
    </editor>
  </extension>
  <extension point="org.eclipse.core.filebuffers.annotationModelCreation">
    <factory contentTypeId="org.eoc.lang.ui.source" class="org.eoc.lang.ui.editor.presentation.LiveModel$Factory"/>
  </extension>
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.eoc.lang.ui.occurrence"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.eoc.lang.ui.occurrence" label="EOC Occurrences" presentationLayer="4" contributesToHeader="false"
        colorPreferenceKey="eocOccurrenceColor" colorPreferenceValue="150,150,150"
        textPreferenceKey="eocOccurrenceInText" textPreferenceValue="true"
        textStylePreferenceKey="eocOccurrenceStyle" textStylePreferenceValue="BOX"
        highlightPreferenceKey="eocOccurrenceHighlighted" highlightPreferenceValue="false"
        overviewRulerPreferenceKey="eocOccurrenceInOverview" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="eocOccurrenceInRuler" verticalRulerPreferenceValue="false"/>
  </extension>
  <extension point="org.eclipse.search.searchResultViewPages">
    <viewPage id="org.eoc.lang.ui.symbolResults" searchResultClass="org.eoc.lang.ui.search.SymbolResult" class="org.eoc.lang.ui.search.SymbolResultPage"/>
  </extension>

  <!-- Commands, under the Java editor's keys -->

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.eoc.lang.ui.inEditor">
      <with variable="activeEditorId"><equals value="org.eoc.lang.ui.editor"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.eoc.lang.ui.editorScope" name="Editing EOC Source" parentId="org.eclipse.ui.textEditorScope"/>
    <context id="org.eoc.lang.ui.workbenchScope" name="Working with EOC" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.eoc.lang.ui.commands" name="EOC"/>
    <command id="org.eoc.lang.ui.openDeclaration" name="Open Declaration" categoryId="org.eoc.lang.ui.commands" defaultHandler="org.eoc.lang.ui.editor.EditorCommands"/>
    <command id="org.eoc.lang.ui.findReferences" name="Find References" categoryId="org.eoc.lang.ui.commands" defaultHandler="org.eoc.lang.ui.editor.EditorCommands"/>
    <command id="org.eoc.lang.ui.findImplementations" name="Find Implementations" categoryId="org.eoc.lang.ui.commands" defaultHandler="org.eoc.lang.ui.editor.EditorCommands"/>
    <command id="org.eoc.lang.ui.quickOutline" name="Quick Outline" categoryId="org.eoc.lang.ui.commands" defaultHandler="org.eoc.lang.ui.editor.EditorCommands"/>
    <command id="org.eoc.lang.ui.matchingBracket" name="Go to Matching Bracket" categoryId="org.eoc.lang.ui.commands" defaultHandler="org.eoc.lang.ui.editor.EditorCommands"/>
    <command id="org.eoc.lang.ui.rename" name="Rename..." categoryId="org.eoc.lang.ui.commands" defaultHandler="org.eoc.lang.ui.editor.EditorCommands"/>
    <command id="org.eoc.lang.ui.format" name="Format" categoryId="org.eoc.lang.ui.commands" defaultHandler="org.eoc.lang.ui.editor.EditorCommands"/>
    <command id="org.eoc.lang.ui.toggleComment" name="Toggle Comment" categoryId="org.eoc.lang.ui.commands" defaultHandler="org.eoc.lang.ui.editor.EditorCommands"/>
    <command id="org.eoc.lang.ui.extractLocal" name="Extract Local..." categoryId="org.eoc.lang.ui.commands" defaultHandler="org.eoc.lang.ui.editor.EditorCommands"/>
    <command id="org.eoc.lang.ui.extractFunction" name="Extract Function..." categoryId="org.eoc.lang.ui.commands" defaultHandler="org.eoc.lang.ui.editor.EditorCommands"/>
    <command id="org.eoc.lang.ui.inline" name="Inline..." categoryId="org.eoc.lang.ui.commands" defaultHandler="org.eoc.lang.ui.editor.EditorCommands"/>
    <command id="org.eoc.lang.ui.organizeImports" name="Organize Imports" categoryId="org.eoc.lang.ui.commands" defaultHandler="org.eoc.lang.ui.editor.EditorCommands"/>
    <command id="org.eoc.lang.ui.callHierarchy" name="Open Call Hierarchy" categoryId="org.eoc.lang.ui.commands" defaultHandler="org.eoc.lang.ui.editor.EditorCommands"/>
    <command id="org.eoc.lang.ui.typeHierarchy" name="Open Type Hierarchy" categoryId="org.eoc.lang.ui.commands" defaultHandler="org.eoc.lang.ui.editor.EditorCommands"/>
    <command id="org.eoc.lang.ui.effectHierarchy" name="Open Effect Hierarchy" categoryId="org.eoc.lang.ui.commands" defaultHandler="org.eoc.lang.ui.editor.EditorCommands"/>
    <command id="org.eoc.lang.ui.evaluate" name="Evaluate in the REPL" categoryId="org.eoc.lang.ui.commands" defaultHandler="org.eoc.lang.ui.editor.EditorCommands"/>
    <command id="org.eoc.lang.ui.breakpointCondition" name="Breakpoint Condition..." categoryId="org.eoc.lang.ui.commands" defaultHandler="org.eoc.lang.ui.editor.EditorCommands"/>
    <command id="org.eoc.lang.ui.openType" name="Open EOC Type..." categoryId="org.eoc.lang.ui.commands" defaultHandler="org.eoc.lang.ui.search.OpenTypeHandler"/>
    <command id="org.eoc.lang.ui.addNature" name="Check EOC Files on Save" categoryId="org.eoc.lang.ui.commands" defaultHandler="org.eoc.lang.ui.build.AddNatureHandler"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F3" commandId="org.eoc.lang.ui.openDeclaration" contextId="org.eoc.lang.ui.editorScope" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+G" commandId="org.eoc.lang.ui.findReferences" contextId="org.eoc.lang.ui.editorScope" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+T" commandId="org.eoc.lang.ui.findImplementations" contextId="org.eoc.lang.ui.editorScope" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+O" commandId="org.eoc.lang.ui.quickOutline" contextId="org.eoc.lang.ui.editorScope" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+P" commandId="org.eoc.lang.ui.matchingBracket" contextId="org.eoc.lang.ui.editorScope" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+R" commandId="org.eoc.lang.ui.rename" contextId="org.eoc.lang.ui.editorScope" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F" commandId="org.eoc.lang.ui.format" contextId="org.eoc.lang.ui.editorScope" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="org.eoc.lang.ui.toggleComment" contextId="org.eoc.lang.ui.editorScope" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+7" commandId="org.eoc.lang.ui.toggleComment" contextId="org.eoc.lang.ui.editorScope" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+L" commandId="org.eoc.lang.ui.extractLocal" contextId="org.eoc.lang.ui.editorScope" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+M" commandId="org.eoc.lang.ui.extractFunction" contextId="org.eoc.lang.ui.editorScope" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+I" commandId="org.eoc.lang.ui.inline" contextId="org.eoc.lang.ui.editorScope" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+O" commandId="org.eoc.lang.ui.organizeImports" contextId="org.eoc.lang.ui.editorScope" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M3+H" commandId="org.eoc.lang.ui.callHierarchy" contextId="org.eoc.lang.ui.editorScope" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F4" commandId="org.eoc.lang.ui.typeHierarchy" contextId="org.eoc.lang.ui.editorScope" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M3+E" commandId="org.eoc.lang.ui.effectHierarchy" contextId="org.eoc.lang.ui.editorScope" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+D" commandId="org.eoc.lang.ui.evaluate" contextId="org.eoc.lang.ui.editorScope" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+F5" commandId="org.eoc.lang.ui.reduce" contextId="org.eoc.lang.ui.workbenchScope" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M3+F5" commandId="org.eoc.lang.ui.stepBack" contextId="org.eoc.lang.ui.workbenchScope" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+T" commandId="org.eoc.lang.ui.openType" contextId="org.eoc.lang.ui.workbenchScope" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=edit">
      <menu id="org.eoc.lang.ui.sourceMenu" label="Source" mnemonic="S">
        <visibleWhen><reference definitionId="org.eoc.lang.ui.inEditor"/></visibleWhen>
        <command commandId="org.eoc.lang.ui.toggleComment"/>
        <command commandId="org.eoc.lang.ui.format"/>
        <command commandId="org.eoc.lang.ui.organizeImports"/>
        <command commandId="org.eoc.lang.ui.rename"/>
        <command commandId="org.eoc.lang.ui.extractLocal"/>
        <command commandId="org.eoc.lang.ui.extractFunction"/>
        <command commandId="org.eoc.lang.ui.inline"/>
        <command commandId="org.eoc.lang.ui.evaluate"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:navigate?after=open.ext">
      <command commandId="org.eoc.lang.ui.openDeclaration">
        <visibleWhen><reference definitionId="org.eoc.lang.ui.inEditor"/></visibleWhen>
      </command>
      <command commandId="org.eoc.lang.ui.findReferences">
        <visibleWhen><reference definitionId="org.eoc.lang.ui.inEditor"/></visibleWhen>
      </command>
      <command commandId="org.eoc.lang.ui.findImplementations">
        <visibleWhen><reference definitionId="org.eoc.lang.ui.inEditor"/></visibleWhen>
      </command>
      <command commandId="org.eoc.lang.ui.callHierarchy">
        <visibleWhen><reference definitionId="org.eoc.lang.ui.inEditor"/></visibleWhen>
      </command>
      <command commandId="org.eoc.lang.ui.typeHierarchy">
        <visibleWhen><reference definitionId="org.eoc.lang.ui.inEditor"/></visibleWhen>
      </command>
      <command commandId="org.eoc.lang.ui.effectHierarchy">
        <visibleWhen><reference definitionId="org.eoc.lang.ui.inEditor"/></visibleWhen>
      </command>
      <command commandId="org.eoc.lang.ui.quickOutline">
        <visibleWhen><reference definitionId="org.eoc.lang.ui.inEditor"/></visibleWhen>
      </command>
      <command commandId="org.eoc.lang.ui.matchingBracket">
        <visibleWhen><reference definitionId="org.eoc.lang.ui.inEditor"/></visibleWhen>
      </command>
      <command commandId="org.eoc.lang.ui.openType"/>
    </menuContribution>
    <menuContribution locationURI="popup:#EocEditorContext?after=group.open">
      <command commandId="org.eoc.lang.ui.openDeclaration"/>
      <command commandId="org.eoc.lang.ui.findReferences"/>
      <command commandId="org.eoc.lang.ui.findImplementations"/>
      <command commandId="org.eoc.lang.ui.quickOutline"/>
      <command commandId="org.eoc.lang.ui.callHierarchy"/>
      <command commandId="org.eoc.lang.ui.typeHierarchy"/>
      <command commandId="org.eoc.lang.ui.effectHierarchy"/>
    </menuContribution>
    <menuContribution locationURI="popup:#EocEditorContext?after=group.edit">
      <command commandId="org.eoc.lang.ui.evaluate"/>
      <command commandId="org.eoc.lang.ui.breakpointCondition"/>
      <command commandId="org.eoc.lang.ui.rename"/>
      <command commandId="org.eoc.lang.ui.extractLocal"/>
      <command commandId="org.eoc.lang.ui.extractFunction"/>
      <command commandId="org.eoc.lang.ui.inline"/>
      <command commandId="org.eoc.lang.ui.organizeImports"/>
      <command commandId="org.eoc.lang.ui.format"/>
      <command commandId="org.eoc.lang.ui.toggleComment"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.projectConfigure?after=additions">
      <command commandId="org.eoc.lang.ui.addNature">
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IProject">
              <test property="org.eclipse.core.resources.open"/>
              <not><test property="org.eclipse.core.resources.projectNature" value="org.eoc.lang.ui.nature"/></not>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Launching -->

  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.eoc.lang.ui.program" name="EOC Program" modes="run" delegate="org.eoc.lang.ui.launch.ProgramDelegate"/>
  </extension>
  <extension point="org.eclipse.debug.core.launchDelegates">
    <launchDelegate id="org.eoc.lang.ui.debugDelegate" type="org.eoc.lang.ui.program" modes="debug" delegate="org.eoc.lang.ui.debug.DebugDelegate"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.eoc.lang.ui.programImage" configTypeID="org.eoc.lang.ui.program" icon="icons/eoc.svg"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.eoc.lang.ui.programTabs" type="org.eoc.lang.ui.program" class="org.eoc.lang.ui.launch.ProgramTabs"
        description="Run a main of an EOC file in a monad"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.eoc.lang.ui.programShortcut" label="EOC Program" modes="run,debug" icon="icons/eoc.svg" class="org.eoc.lang.ui.launch.ProgramShortcut">
      <configurationType id="org.eoc.lang.ui.program"/>
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <test property="org.eclipse.core.resources.extension" value="eoc"/>
              </adapt>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
    </shortcut>
    <shortcut id="org.eoc.lang.ui.testShortcut" label="EOC Tests" modes="run" icon="icons/test.svg" class="org.eoc.lang.ui.testing.TestShortcut">
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <iterate ifEmpty="false">
              <adapt type="org.eclipse.core.resources.IResource">
                <instanceof value="org.eclipse.core.resources.IContainer"/>
                <test property="org.eclipse.core.resources.projectNature" value="org.eoc.lang.ui.nature"/>
              </adapt>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
    </shortcut>
  </extension>
  <extension point="org.eclipse.ui.console.consolePatternMatchListeners">
    <consolePatternMatchListener id="org.eoc.lang.ui.placeLinks" class="org.eoc.lang.ui.launch.PlaceLinks" qualifier="\.eoc:" regex="(?m)^.*?\.eoc:\d+:\d+">
      <enablement>
        <test property="org.eclipse.debug.ui.processTypeTest" value="eoc"/>
      </enablement>
    </consolePatternMatchListener>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.eoc.lang.ui.onSource">
      <with variable="selection">
        <iterate ifEmpty="false">
          <adapt type="org.eclipse.core.resources.IResource"><test property="org.eclipse.core.resources.extension" value="eoc"/></adapt>
        </iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.eoc.lang.ui.runTests" name="Run Tests" categoryId="org.eoc.lang.ui.commands" defaultHandler="org.eoc.lang.ui.testing.TestShortcut"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.run?endof=runGroup">
      <menu label="Run in Monad" icon="icons/main.svg">
        <dynamic id="org.eoc.lang.ui.monads" class="org.eoc.lang.ui.launch.MonadMenu"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:#EocEditorContext?after=additions">
      <command commandId="org.eoc.lang.ui.runTests" icon="icons/test.svg"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=additions">
      <command commandId="org.eoc.lang.ui.runTests" icon="icons/test.svg">
        <visibleWhen><reference definitionId="org.eoc.lang.ui.onSource"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Moving files, and help -->

  <extension point="org.eclipse.ltk.core.refactoring.renameParticipants">
    <renameParticipant id="org.eoc.lang.ui.renamedImports" name="EOC imports" class="org.eoc.lang.ui.refactor.MovedImports$OnRename">
      <enablement><with variable="element"><instanceof value="org.eclipse.core.resources.IResource"/></with></enablement>
    </renameParticipant>
  </extension>
  <extension point="org.eclipse.ltk.core.refactoring.moveParticipants">
    <moveParticipant id="org.eoc.lang.ui.movedImports" name="EOC imports" class="org.eoc.lang.ui.refactor.MovedImports$OnMove">
      <enablement><with variable="element"><instanceof value="org.eclipse.core.resources.IResource"/></with></enablement>
    </moveParticipant>
  </extension>
  <extension point="org.eclipse.ui.helpSupport">
    <config class="org.eoc.lang.ui.help.ManualHelp$Factory"/>
  </extension>

  <!-- Debugging -->

  <!-- Our own workbench has no debugger that these menu items would serve. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.eoc.lang.ui.otherDebuggers" name="Other debuggers">
      <enabledWhen>
        <with variable="org.eclipse.core.runtime.Platform">
          <not><test property="org.eclipse.core.runtime.product" value="org.eoc.lang.ui.product"/></not>
        </with>
      </enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.eoc.lang.ui.otherDebuggers"
        pattern="org\.eclipse\.debug\.ui/.*(ToggleWatchpoint|ToggleMethodBreakpoint|ToggleTracepoint|RunToLine).*"/>
  </extension>

  <extension point="org.eclipse.debug.core.watchExpressionDelegates">
    <watchExpressionDelegate debugModel="org.eoc.lang.ui.debug" delegateClass="org.eoc.lang.ui.debug.WatchDelegate"/>
  </extension>

  <extension id="lineBreakpoint" name="EOC Line Breakpoint" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.debug.core.lineBreakpointMarker"/>
    <persistent value="true"/>
  </extension>
  <extension id="magicBreakpoint" name="EOC Magic Call Breakpoint" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.debug.core.breakpointMarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.debug.core.breakpoints">
    <breakpoint id="org.eoc.lang.ui.lineBreakpoint" name="EOC Line Breakpoints" markerType="org.eoc.lang.ui.lineBreakpoint"
        class="org.eoc.lang.ui.debug.EocLineBreakpoint"/>
    <breakpoint id="org.eoc.lang.ui.magicBreakpoint" name="EOC Magic Calls" markerType="org.eoc.lang.ui.magicBreakpoint"
        class="org.eoc.lang.ui.debug.MagicBreakpoint"/>
  </extension>
  <extension point="org.eclipse.debug.ui.debugModelPresentations">
    <debugModelPresentation id="org.eoc.lang.ui.debug" class="org.eoc.lang.ui.debug.ModelPresentation"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.eoc.lang.ui.debugging">
      <with variable="debugContext">
        <iterate ifEmpty="false"><instanceof value="org.eoc.lang.ui.debug.EocDebugElement"/></iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.editorActions">
    <editorContribution id="org.eoc.lang.ui.rulerActions" targetID="org.eoc.lang.ui.editor">
      <action id="org.eoc.lang.ui.toggleBreakpoint" actionID="RulerDoubleClick" label="Toggle Breakpoint"
          class="org.eclipse.debug.ui.actions.RulerToggleBreakpointActionDelegate"/>
    </editorContribution>
  </extension>
  <extension point="org.eclipse.ui.popupMenus">
    <viewerContribution id="org.eoc.lang.ui.rulerMenu" targetID="#EocRulerContext">
      <action id="org.eoc.lang.ui.toggleBreakpointInMenu" menubarPath="debug" label="Toggle Breakpoint"
          class="org.eclipse.debug.ui.actions.RulerToggleBreakpointActionDelegate"/>
    </viewerContribution>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.eoc.lang.ui.stepBack" name="Step Back" categoryId="org.eoc.lang.ui.commands" defaultHandler="org.eoc.lang.ui.debug.StepHandler"/>
    <command id="org.eoc.lang.ui.reduce" name="Step One Reduction" categoryId="org.eoc.lang.ui.commands" defaultHandler="org.eoc.lang.ui.debug.StepHandler"/>
    <command id="org.eoc.lang.ui.breakOnMagic" name="Toggle Breakpoint on Any Magic Call" categoryId="org.eoc.lang.ui.commands"
        defaultHandler="org.eoc.lang.ui.debug.MagicBreakpoint$Toggle"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.run?endof=stepGroup">
      <command commandId="org.eoc.lang.ui.reduce" icon="icons/reduction.svg">
        <visibleWhen><reference definitionId="org.eoc.lang.ui.debugging"/></visibleWhen>
      </command>
      <command commandId="org.eoc.lang.ui.stepBack" icon="icons/step-back.svg">
        <visibleWhen><reference definitionId="org.eoc.lang.ui.debugging"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.run?endof=breakpointGroup">
      <command commandId="org.eoc.lang.ui.breakOnMagic" icon="icons/magic-method.svg"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eoc.lang.ui.reduction">
      <command commandId="org.eoc.lang.ui.reduce" icon="icons/reduction.svg"/>
      <command commandId="org.eoc.lang.ui.stepBack" icon="icons/step-back.svg"/>
      <command commandId="org.eoc.lang.ui.breakOnMagic" icon="icons/magic-method.svg"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.debug.ui.DebugView">
      <command commandId="org.eoc.lang.ui.stepBack" icon="icons/step-back.svg">
        <visibleWhen><reference definitionId="org.eoc.lang.ui.debugging"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.debug.ui.BreakpointView">
      <command commandId="org.eoc.lang.ui.breakOnMagic" icon="icons/magic-method.svg"/>
    </menuContribution>
  </extension>

  <!-- Views -->

  <extension point="org.eclipse.ui.views">
    <category id="org.eoc.lang.ui.views" name="EOC"/>
    <view id="org.eoc.lang.ui.outcomes" name="Outcomes" category="org.eoc.lang.ui.views" icon="icons/outcomes.svg" class="org.eoc.lang.ui.views.OutcomesView"/>
    <view id="org.eoc.lang.ui.reduction" name="Reduction" category="org.eoc.lang.ui.views" icon="icons/reduction.svg" class="org.eoc.lang.ui.views.ReductionView"/>
    <view id="org.eoc.lang.ui.tests" name="Tests" category="org.eoc.lang.ui.views" icon="icons/test.svg" class="org.eoc.lang.ui.testing.TestsView"/>
    <view id="org.eoc.lang.ui.hierarchy" name="Hierarchy" category="org.eoc.lang.ui.views" icon="icons/effect.svg" class="org.eoc.lang.ui.hierarchy.HierarchyView"/>
    <view id="org.eoc.lang.ui.manual" name="EOC Manual" category="org.eoc.lang.ui.views" icon="icons/eoc.svg" class="org.eoc.lang.ui.help.ManualView"/>
    <view id="org.eoc.lang.ui.derivation" name="Derivation" category="org.eoc.lang.ui.views" icon="icons/derivation.svg" class="org.eoc.lang.ui.views.DerivationView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.eoc.lang.ui.perspective">
      <view id="org.eoc.lang.ui.tests" relative="org.eoc.lang.ui.outcomes" relationship="stack" visible="false"/>
      <view id="org.eoc.lang.ui.hierarchy" relative="org.eoc.lang.ui.outcomes" relationship="stack" visible="false"/>
      <view id="org.eoc.lang.ui.manual" relative="org.eclipse.ui.editorss" relationship="right" ratio="0.3" visible="false"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="org.eclipse.debug.ui.DebugPerspective">
      <view id="org.eoc.lang.ui.reduction" relative="org.eclipse.ui.console.ConsoleView" relationship="right" ratio="0.3"/>
      <view id="org.eoc.lang.ui.outcomes" relative="org.eoc.lang.ui.reduction" relationship="stack"/>
      <viewShortcut id="org.eoc.lang.ui.reduction"/>
      <perspectiveShortcut id="org.eoc.lang.ui.perspective"/>
    </perspectiveExtension>
  </extension>
</plugin>
