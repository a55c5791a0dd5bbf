<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.eoc.lang.ui.program">
    <listAttribute key="org.eclipse.debug.core.MAPPED_RESOURCE_PATHS">
        <listEntry value="/my dice/game.eoc"/>
    </listAttribute>
    <listAttribute key="org.eclipse.debug.core.MAPPED_RESOURCE_TYPES">
        <listEntry value="1"/>
    </listAttribute>
    <stringAttribute key="org.eclipse.debug.ui.ATTR_CONSOLE_ENCODING" value="UTF-8"/>
    <stringAttribute key="org.eoc.lang.ui.engine" value="reference"/>
    <stringAttribute key="org.eoc.lang.ui.file" value="/my dice/game.eoc"/>
    <stringAttribute key="org.eoc.lang.ui.limit" value="5"/>
    <stringAttribute key="org.eoc.lang.ui.main" value="two"/>
    <stringAttribute key="org.eoc.lang.ui.monad" value="sample"/>
    <stringAttribute key="org.eoc.lang.ui.monad-path" value="lib/monad.jar"/>
    <stringAttribute key="org.eoc.lang.ui.normalize" value="true"/>
    <stringAttribute key="org.eoc.lang.ui.precision" value="0.001"/>
    <stringAttribute key="org.eoc.lang.ui.samples" value="50"/>
    <stringAttribute key="org.eoc.lang.ui.seed" value="7"/>
    <stringAttribute key="org.eoc.lang.ui.steps" value="1000"/>
    <stringAttribute key="org.eoc.lang.ui.timeout" value="60"/>
</launchConfiguration>
