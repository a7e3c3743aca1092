@echo off
rem Runs the command line, and builds it first if it is not there.
if exist "%~dp0tools\cli\target\namemap-*.zip" goto run
echo namemap: building... 1>&2
rem The root is not cleaned, since a user's files may be in its target folder.
call mvn --batch-mode --quiet -Dquick -f "%~dp0pom.xml" -pl "tools/cli,-:namemap-parent" -am clean 1>&2 <nul
if not errorlevel 1 call mvn --batch-mode --quiet -Dquick -f "%~dp0pom.xml" -pl tools/cli -am package 1>&2 <nul
if not errorlevel 1 goto run
echo namemap: the build failed. It needs JDK 17 or later, and Maven on the PATH. 1>&2
exit /b 2

:run
"%~dp0tools\cli\target\namemap\bin\namemap.cmd" %*
