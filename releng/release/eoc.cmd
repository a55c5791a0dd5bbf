@echo off
rem The launcher of a release, for Windows.
setlocal DisableDelayedExpansion
set "JAVA=java"
if defined JAVA_HOME set JAVA=%JAVA_HOME:"=%\bin\java
"%JAVA%" -version >nul 2>&1
if not errorlevel 1 goto found
echo eoc: cannot start Java; install Java 17 or later, or set JAVA_HOME to it 1>&2
exit /b 2

:found
rem The JVM refuses two collectors, so ours is only for a user who gives it no options.
set "COLLECTOR="
if not defined EOC_JAVA_OPTS if not defined JAVA_TOOL_OPTIONS if not defined JDK_JAVA_OPTIONS if not defined _JAVA_OPTIONS set "COLLECTOR=-XX:+UseSerialGC"

rem Java reads its arguments in the ANSI code page, and its environment in Unicode.
set EOC_ARGUMENTS=%*
"%JAVA%" %COLLECTOR% -XX:MaxRAMPercentage=50 -XX:-UsePerfData "-Deoc.workbench=%~dp0..\lib\workbench" %EOC_JAVA_OPTS% -jar "%~dp0..\lib\eoc.jar"
exit /b %ERRORLEVEL%
