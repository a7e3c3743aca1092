@echo off
rem Runs namemap from this distribution. JAVA_HOME chooses the JVM, and JAVA_OPTS adds options.
setlocal DisableDelayedExpansion
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

rem This loads the program without running it, which only Java 17 or later can do.
"%JAVA%" --dry-run -cp "%~dp0..\lib\*" org.namemap.cli.Main >nul 2>&1
if errorlevel 1 goto needsJava

rem Felix uses sun.misc.Unsafe, of which Java 24 and later warn.
set "UNSAFE=-Dsun.misc.unsafe.memory.access=allow"

rem java.exe would expand wildcards, and lose the characters that its code page lacks.
set NAMEMAP_ARGUMENTS=%*
"%JAVA%" %UNSAFE% %JAVA_OPTS% "-Dnamemap.home=%~dp0.." -Dnamemap.windowsArguments=true -cp "%~dp0..\lib\*" org.namemap.cli.Main
exit /b %errorlevel%

:needsJava
echo namemap: "%JAVA%" is missing or too old. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b 2
