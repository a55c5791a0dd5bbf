@echo off
rem The launcher of a release, for Windows.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1 || (
  echo eoc: cannot find Java; install Java 17 or later, or set JAVA_HOME to it 1>&2
  exit /b 2
)
"%JAVA%" -XX:+UseSerialGC -XX:MaxRAMPercentage=50 -Deoc.terminal=true "-Deoc.workbench=%~dp0..\lib\workbench" %EOC_JAVA_OPTS% -jar "%~dp0..\lib\eoc.jar" %*
exit /b %ERRORLEVEL%
