@echo off
rem Starts Beamplan. It needs Java 17 or later, from JAVA_HOME or the PATH.
setlocal DisableDelayedExpansion

set "BEAMPLAN_JAVA="
if defined JAVA_HOME goto javaHome
for %%j in (java.exe) do set "BEAMPLAN_JAVA=%%~$PATH:j"
if defined BEAMPLAN_JAVA goto run
echo error: Beamplan needs Java 17 or later. Install it, or set JAVA_HOME. 1>&2
exit /b 1

:javaHome
set "BEAMPLAN_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%BEAMPLAN_JAVA%" goto run
echo error: JAVA_HOME has no bin\java.exe. 1>&2
exit /b 1

:run
rem The optimizing compiler starts later than usual, so that it leaves the start-up code alone.
set "BEAMPLAN_COMPILER=-XX:Tier4InvocationThreshold=60000 -XX:Tier4MinInvocationThreshold=12000 -XX:Tier4CompileThreshold=240000 -XX:Tier4BackEdgeThreshold=400000"
"%BEAMPLAN_JAVA%" "-XX:CompileCommandFile=%~dp0lib\hotspot-compiler.txt" %BEAMPLAN_COMPILER% -Dsun.reflect.inflationThreshold=20000 -XX:-UsePerfData -Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr -Dfile.encoding=UTF-8 -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% %BEAMPLAN_OPTS% -jar "%~dp0lib\org.beamplan.launcher.jar" %*
exit /b %ERRORLEVEL%
